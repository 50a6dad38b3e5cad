using System.Numerics;
using System.Runtime.CompilerServices;

namespace RenEEL.Analysis;

/// <summary>
/// Sorts cuts into groups that can be swept side by side, as in nested dissection. The nodes are halved again and
/// again, which gives a binary tree of ranges. A pair belongs to its lower node, and a cut to the smallest range that
/// all its pairs belong to. So two groups at one level of the tree share no pair, and the result does not depend on
/// threads.
/// </summary>
/// <remarks>Group 0 is the root. Level k has the 2^k groups from 2^k − 1.</remarks>
internal sealed class CutGroups(int nodeCount)
{
    /// <summary>A group's number must fit in a byte.</summary>
    private const int MostLevels = 8;

    /// <summary>With leaves this small, the order by groups slowed convergence by less than 5%.</summary>
    private const int LeastNodesInLeaf = 48;

    public int LevelCount { get; } = Math.Min(BitOperations.Log2((uint)(nodeCount / LeastNodesInLeaf)) + 1, MostLevels);

    public int Count => (1 << LevelCount) - 1;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Of(ReadOnlySpan<CutTerm> members)
    {
        // Every member but the highest is the lower node of some pair.
        var (lowest, secondHighest, highest) = (int.MaxValue, 0, 0);
        foreach (var member in members)
        {
            lowest = Math.Min(lowest, member.Index);
            secondHighest = Math.Max(secondHighest, Math.Min(highest, member.Index));
            highest = Math.Max(highest, member.Index);
        }

        uint first = Leaf(lowest), last = Leaf(secondHighest);
        return (int)(first >> (32 - BitOperations.LeadingZeroCount(first ^ last))) - 1;
    }

    /// <summary>A node's leaf, numbered as in a binary heap whose root is 1.</summary>
    private uint Leaf(int node) => (uint)((((long)node + nodeCount) << (LevelCount - 1)) / nodeCount);
}
