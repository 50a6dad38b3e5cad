using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace RenEEL.Analysis;

/// <summary>
/// A copy of the relaxation's x, as a symmetric matrix with a zero diagonal. A row holds only those blocks of eight
/// columns that are not all zero. So memory follows the pairs in use, and yet a row is read with vector instructions.
/// </summary>
internal sealed class SolutionRows(int nodeCount)
{
    public const int BlockSize = 8;

    /// <summary>An x below this counts as 0.</summary>
    private const double Negligible = 1e-4;

    private readonly int[] entryStarts = new int[nodeCount + 1];
    private readonly int[] blockStarts = new int[nodeCount + 1];
    private readonly List<(int Column, float X)> entries = [];
    private readonly List<int> blocks = [];
    private readonly List<Vector256<float>> values = [];

    public int NodeCount => nodeCount;

    /// <summary>The number of blocks in a full row.</summary>
    public int BlockCount { get; } = (nodeCount + BlockSize - 1) / BlockSize;

    /// <summary>The positions of a row's blocks, in no order.</summary>
    public ReadOnlySpan<int> Blocks(int node) =>
        CollectionsMarshal.AsSpan(blocks)[blockStarts[node]..blockStarts[node + 1]];

    /// <summary>The contents of a row's <see cref="Blocks"/>.</summary>
    public ReadOnlySpan<Vector256<float>> Values(int node) =>
        CollectionsMarshal.AsSpan(values)[blockStarts[node]..blockStarts[node + 1]];

    /// <summary>
    /// Rounds x to a partition by pivoting: each node that is still free takes the free nodes with which its x is above
    /// a half. If x is a partition, this gives it back.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int[] Round()
    {
        int[] labels = new int[nodeCount];
        Array.Fill(labels, -1);
        for (int pivot = 0; pivot < nodeCount; pivot++)
        {
            if (labels[pivot] < 0)
            {
                labels[pivot] = pivot;
                foreach (var (other, x) in Entries(pivot))
                {
                    labels[other] = x > 0.5 && labels[other] < 0 ? pivot : labels[other];
                }
            }
        }

        return labels;
    }

    public void Load(PairTable table)
    {
        LoadEntries(table);
        GatherBlocks();
    }

    /// <summary>The columns of a row where x is above 0, in no order.</summary>
    private ReadOnlySpan<(int Column, float X)> Entries(int node) =>
        CollectionsMarshal.AsSpan(entries)[entryStarts[node]..entryStarts[node + 1]];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void LoadEntries(PairTable table)
    {
        var pairs = table.Pairs;
        var variables = table.Variables;
        Array.Clear(entryStarts);
        for (int pair = 0; pair < pairs.Length; pair++)
        {
            int count = variables[pair].X > Negligible ? 1 : 0;
            entryStarts[pairs[pair].U] += count;
            entryStarts[pairs[pair].V] += count;
        }

        for (int node = 1; node <= nodeCount; node++)
        {
            entryStarts[node] += entryStarts[node - 1];
        }

        CollectionsMarshal.SetCount(entries, entryStarts[nodeCount]);
        var all = CollectionsMarshal.AsSpan(entries);
        for (int pair = 0; pair < pairs.Length; pair++)
        {
            if (variables[pair].X is > Negligible and var x)
            {
                var (u, v, _) = pairs[pair];
                all[--entryStarts[u]] = (v, (float)x);
                all[--entryStarts[v]] = (u, (float)x);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void GatherBlocks()
    {
        blocks.Clear();
        values.Clear();
        var row = new DenseRow(BlockCount);
        for (int node = 0; node < nodeCount; node++)
        {
            foreach (var (column, x) in Entries(node))
            {
                row.Touch(column / BlockSize);
                row[column] = x;
            }

            foreach (int block in row.Touched)
            {
                blocks.Add(block);
                values.Add(row.Vectors[block]);
            }

            row.Clear();
            blockStarts[node + 1] = blocks.Count;
        }
    }
}
