using System.Numerics;
using System.Runtime.CompilerServices;

namespace RenEEL;

/// <summary>Finds the nodes that are together in every one of several partitions, in linear time for each.</summary>
internal sealed class CoreGroupFinder(Arena arena)
{
    private int[] groups = [];
    private (int Label, int NewGroup)[] firstParts = [];
    private (long Key, int NewGroup)[] otherParts = [];
    private int[] usedSlots = [];
    private int nodeCount;

    /// <summary>The core group of each node, as canonical labels.</summary>
    public ReadOnlySpan<int> Groups => groups.AsSpan(0, nodeCount);

    public int Count { get; private set; }

    /// <summary>Starts with all nodes in one group.</summary>
    public void Reset(int nodes)
    {
        nodeCount = nodes;
        arena.Reserve(ref groups, nodes).Clear();
        Count = Math.Min(nodes, 1);
    }

    /// <summary>Splits each group wherever the labels do.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Split(ReadOnlySpan<int> labels)
    {
        if (Count == nodeCount)
        {
            return;
        }

        // Most nodes agree with the first node of their group. Only the others go through the hash table.
        int bits = BitOperations.Log2((uint)nodeCount) + 2;
        int mask = (1 << bits) - 1;
        arena.ReserveFilled(ref otherParts, mask + 1);
        var slots = arena.Reserve(ref usedSlots, nodeCount);
        var first = arena.Reserve(ref firstParts, Count);
        var current = groups.AsSpan(0, nodeCount);
        int seen = 0, count = 0, used = 0;
        for (int node = 0; node < current.Length; node++)
        {
            int group = current[node], label = labels[node];
            if (group == seen)
            {
                first[seen++] = (label, count++);
            }

            if (first[group].Label == label)
            {
                current[node] = first[group].NewGroup;
                continue;
            }

            long key = ((long)(group + 1) << 32) | (uint)label;
            int slot = (int)(((ulong)key * 0x9E3779B97F4A7C15) >> (64 - bits));
            while (otherParts[slot].Key != key && otherParts[slot].Key != 0)
            {
                slot = (slot + 1) & mask;
            }

            if (otherParts[slot].Key == 0)
            {
                otherParts[slots[used++] = slot] = (key, count++);
            }

            current[node] = otherParts[slot].NewGroup;
        }

        foreach (int slot in slots[..used])
        {
            otherParts[slot] = default;
        }

        Count = count;
    }
}
