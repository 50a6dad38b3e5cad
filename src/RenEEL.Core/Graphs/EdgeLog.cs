using System.Runtime.CompilerServices;

namespace RenEEL;

/// <summary>Edges in the order of their arrival, in blocks so that growing never copies them.</summary>
internal sealed class EdgeLog
{
    private const int LongestBlock = 1 << 18;

    private readonly List<Block> blocks = [new(64)];

    public long Count { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int source, int target, double weight)
    {
        var block = blocks[^1];
        if (block.Count == block.Ends.Length)
        {
            blocks.Add(block = new Block(Math.Min(2 * block.Count, LongestBlock)));
        }

        if (weight != 1 || block.Weights is not null)
        {
            (block.Weights ??= RowBuilder.Ones(block.Ends.Length))[block.Count] = weight;
        }

        block.Ends[block.Count++] = (source, target);
        Count++;
    }

    /// <summary>Gives the ends of every edge their new numbers.</summary>
    public void Renumber(int[] numbers)
    {
        foreach (var block in blocks)
        {
            foreach (ref var ends in block.Ends.AsSpan(0, block.Count))
            {
                ends = (numbers[ends.Source], numbers[ends.Target]);
            }
        }
    }

    /// <summary>Makes normalized rows, by a counting sort. An arc stands only at its source.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public RowBuilder ToRows(int nodeCount, bool isDirected, DuplicateEdges duplicates)
    {
        // Row v is counted at v + 2 and filled through v + 1, which leaves its start at v with no second array.
        int[] offsets = new int[nodeCount + 2];
        foreach (var block in blocks)
        {
            foreach (var (source, target) in block.Ends.AsSpan(0, block.Count))
            {
                offsets[source + 2]++;
                offsets[target + 2] += isDirected || source == target ? 0 : 1;
            }
        }

        for (int index = 1; index < offsets.Length; index++)
        {
            offsets[index] += offsets[index - 1];
        }

        int[] targets = GC.AllocateUninitializedArray<int>(offsets[^1]);
        double[]? weights = blocks.Exists(block => block.Weights is not null) ? new double[targets.Length] : null;
        foreach (var block in blocks)
        {
            for (int edge = 0; edge < block.Count; edge++)
            {
                var (source, target) = block.Ends[edge];
                int forward = offsets[source + 1]++;
                int backward = isDirected || source == target ? forward : offsets[target + 1]++;
                (targets[backward], targets[forward]) = (source, target);
                if (weights is not null)
                {
                    weights[forward] = weights[backward] = block.Weights?[edge] ?? 1;
                }
            }
        }

        var rows = new RowBuilder(nodeCount, offsets, targets, weights);
        rows.Normalize(duplicates);
        return rows;
    }

    private sealed class Block(int capacity)
    {
        public (int Source, int Target)[] Ends { get; } = new (int, int)[capacity];

        /// <summary>Null while every weight is 1.</summary>
        public double[]? Weights { get; set; }

        public int Count { get; set; }
    }
}
