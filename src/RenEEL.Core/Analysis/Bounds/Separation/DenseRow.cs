using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace RenEEL.Analysis;

/// <summary>
/// Scratch with a number for each node. It lists the blocks that were touched, and clears only those.
/// </summary>
internal sealed class DenseRow(int blockCount)
{
    private readonly bool[] isTouched = new bool[blockCount];
    private readonly int[] touched = new int[blockCount];
    private int touchedCount;

    public Vector256<float>[] Vectors { get; } = new Vector256<float>[blockCount];

    public ReadOnlySpan<int> Touched => touched.AsSpan(0, touchedCount);

    public ref float this[int node] => ref MemoryMarshal.Cast<Vector256<float>, float>(Vectors.AsSpan())[node];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Touch(int block)
    {
        if (!isTouched[block])
        {
            isTouched[block] = true;
            touched[touchedCount++] = block;
        }
    }

    /// <summary>Adds a multiple of a node's row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(SolutionRows x, int node, float factor)
    {
        var blocks = x.Blocks(node);
        var values = x.Values(node);
        var vectors = Vectors;
        for (int i = 0; i < blocks.Length; i++)
        {
            Touch(blocks[i]);
            vectors[blocks[i]] += values[i] * factor;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Clear()
    {
        foreach (int block in Touched)
        {
            (Vectors[block], isTouched[block]) = (default, false);
        }

        touchedCount = 0;
    }
}
