using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace RenEEL.Analysis;

/// <summary>
/// Finds violated triangle inequalities, x_um + x_mv − x_uv ≤ 1. For each pair of ends u and v it takes the worst
/// middle m among the nodes that have a positive gain with u. Other middles are left out: if these triangles all hold,
/// then x can be changed to obey the rest without loss, since only pairs with no positive gain need to be lowered.
/// </summary>
internal sealed class TriangleSeparator(SolutionRows x, int[][] neighbors)
{
    private readonly DenseRow own = new(x.BlockCount);

    /// <summary>For each end v, the largest x_um + x_mv.</summary>
    private readonly DenseRow paths = new(x.BlockCount);

    private readonly Vector256<int>[] middles = new Vector256<int>[x.BlockCount];
    private readonly List<(float Slack, int End)> violated = [];

    /// <summary>Adds the worst triangles that have a node at one end, up to a number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Separate(int u, int most, float leastViolation, FoundCuts found)
    {
        own.Add(x, u, 1);
        own.Touch(u / SolutionRows.BlockSize);
        own[u] = 1;
        foreach (int middle in neighbors[u])
        {
            if (own[middle] > 0)
            {
                Extend(middle);
                found.Work += x.Blocks(middle).Length;
            }
        }

        violated.Clear();
        foreach (int block in paths.Touched)
        {
            var slacks = Vector256<float>.One + own.Vectors[block] - paths.Vectors[block];
            uint lanes = Vector256.LessThan(slacks, Vector256.Create(-leastViolation)).ExtractMostSignificantBits();
            for (; lanes != 0; lanes &= lanes - 1)
            {
                int lane = (int)uint.TrailingZeroCount(lanes);
                violated.Add((slacks[lane], (block * SolutionRows.BlockSize) + lane));
            }
        }

        if (violated.Count > most)
        {
            violated.Sort();
        }

        var middleOf = MemoryMarshal.Cast<Vector256<int>, int>(middles.AsSpan());
        foreach (var (_, v) in CollectionsMarshal.AsSpan(violated)[..Math.Min(most, violated.Count)])
        {
            found.Add([new(middleOf[v], -1), new(u, 1), new(v, 1)]);
        }

        own.Clear();
        paths.Clear();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Extend(int middle)
    {
        var blocks = x.Blocks(middle);
        var values = x.Values(middle);
        var (first, name) = (Vector256.Create(own[middle]), Vector256.Create(middle));
        for (int i = 0; i < blocks.Length; i++)
        {
            int block = blocks[i];
            paths.Touch(block);
            var sum = first + values[i];
            var isLarger = Vector256.GreaterThan(sum, paths.Vectors[block]);
            paths.Vectors[block] = Vector256.ConditionalSelect(isLarger, sum, paths.Vectors[block]);
            middles[block] = Vector256.ConditionalSelect(isLarger.AsInt32(), name, middles[block]);
        }
    }
}
