using System.Numerics;
using System.Runtime.CompilerServices;

namespace RenEEL;

/// <summary>Finds the nodes that are together in every one of several partitions, in linear time for each.</summary>
internal sealed class CoreGroupFinder(Arena arena)
{
    private int[] groups = [];
    private (int Group, int Label)[] parts = [];
    private (int Label, int Part)[] firstParts = [];

    /// <summary>A hash table of parts, each plus one. It grows with them, so that it stays in the cache.</summary>
    private int[] slots = [];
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
        arena.Reserve(ref parts, nodeCount);
        var first = arena.Reserve(ref firstParts, Count);
        var current = groups.AsSpan(0, nodeCount);
        var table = Index(count: 0, room: Count);
        int seen = 0, count = 0;
        for (int node = 0; node < current.Length; node++)
        {
            int group = current[node], label = labels[node];
            if (group == seen)
            {
                first[seen++] = (label, count);
                parts[count++] = (group, label);
            }

            if (first[group].Label == label)
            {
                current[node] = first[group].Part;
                continue;
            }

            table = 2 * count < table.Length ? table : Index(count, room: count);
            ref int slot = ref SlotOf(table, group, label);
            if (slot == 0)
            {
                parts[count] = (group, label);
                slot = ++count;
            }

            current[node] = slot - 1;
        }

        Count = count;
    }

    /// <summary>Makes a table of the first so many parts, with over twice as many slots as it needs room for.</summary>
    private Span<int> Index(int count, int room)
    {
        var table = arena.Reserve(ref slots, 4 << BitOperations.Log2((uint)room));
        table.Clear();
        for (int part = 0; part < count; part++)
        {
            SlotOf(table, parts[part].Group, parts[part].Label) = part + 1;
        }

        return table;
    }

    /// <summary>The slot that holds a part, or the empty one where it belongs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref int SlotOf(Span<int> table, int group, int label)
    {
        ulong hash = (((ulong)group << 32) | (uint)label) * 0x9E3779B97F4A7C15;
        int slot = (int)(hash >> (BitOperations.LeadingZeroCount((ulong)table.Length) + 1));
        while (table[slot] != 0 && parts[table[slot] - 1] is var part && (part.Group != group || part.Label != label))
        {
            slot = (slot + 1) & (table.Length - 1);
        }

        return ref table[slot];
    }
}
