using System.Numerics;
using System.Runtime.CompilerServices;

namespace RenEEL;

/// <summary>The weights between adjacent communities, each of which can be read or changed in constant time.</summary>
/// <remarks>A community can be made a hub. Each community lists its pairs with hubs apart from the rest.</remarks>
internal sealed class CommunityPairs(Arena arena)
{
    private const int None = -1;

    // Pair p has the ends 2p and 2p + 1. Community c has its ends in list 2c or, where they lead to a hub, 2c + 1.
    private End[] ends = [];
    private int[] lists = [];
    private int[] degrees = [];
    private bool[] hubs = [];
    private int[] buckets = [];
    private int hashShift;
    private int usedEnds;
    private int freeEnd;

    /// <summary>Starts with a graph's nodes as the communities, and with room for a number of pairs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Load(CsrGraph graph, int capacity)
    {
        int bits = BitOperations.Log2((uint)capacity) + 1;
        (hashShift, usedEnds, freeEnd) = (64 - bits, 0, None);
        arena.Reserve(ref buckets, 1 << bits).Fill(None);
        arena.Reserve(ref lists, 2 * graph.NodeCount).Fill(None);
        arena.Reserve(ref degrees, graph.NodeCount).Clear();
        arena.Reserve(ref hubs, graph.NodeCount).Clear();
        arena.Reserve(ref ends, 2 * capacity);
        var adjacency = new Adjacency(graph);
        for (int node = 0; node < graph.NodeCount; node++)
        {
            for (int entry = adjacency.Offsets[node]; entry < adjacency.Offsets[node + 1]; entry++)
            {
                int other = adjacency.Targets[entry];
                if (other > node)
                {
                    Create(node, other, adjacency.HasUnitWeights ? 1 : adjacency.Weights[entry]);
                }
            }
        }
    }

    /// <summary>The number of communities adjacent to this one.</summary>
    public int Degree(int community) => degrees[community];

    /// <summary>The weight between two communities, or 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Weight(int first, int second) => Find(first, second) is var end and not None ? ends[end].Weight : 0;

    /// <summary>One neighbor of a community and the weight to it, or −1 if it has none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (int Other, double Weight) AnyOf(int community) =>
        Math.Max(lists[2 * community], lists[(2 * community) + 1]) is var end and not None
            ? (ends[end].Other, ends[end].Weight)
            : (None, 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Enumerator WithHubs(int community) => new(ends, lists[(2 * community) + 1], None);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Enumerator Of(int community) => new(ends, lists[2 * community], lists[(2 * community) + 1]);

    public bool IsHub(int community) => hubs[community];

    /// <summary>Makes a community a hub until the next load.</summary>
    public void MakeHub(int community)
    {
        for (var pair = Of(community); pair.MoveNext();)
        {
            Unlink(pair.Index ^ 1, pair.Current.Other);
        }

        hubs[community] = true;
        for (var pair = Of(community); pair.MoveNext();)
        {
            Link(pair.Index ^ 1, pair.Current.Other, community);
        }
    }

    /// <summary>
    /// Changes the weight between two communities, and returns it. A pair lasts until that is exactly 0.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Add(int first, int second, double change)
    {
        ref int slot = ref Find(first, second);
        int end = slot;
        if (end == None)
        {
            Create(first, second, change);
            return change;
        }

        double weight = ends[end + 1].Weight = ends[end].Weight += change;
        if (weight == 0)
        {
            slot = ends[end].NextInBucket;
            Unlink(end, ends[end + 1].Other);
            Unlink(end + 1, ends[end].Other);
            (ends[end].Next, freeEnd) = (freeEnd, end);
        }

        return weight;
    }

    /// <summary>One number for a pair, in whichever order its communities come.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long Key(int first, int second) => ((long)Math.Min(first, second) << 32) + (first ^ second);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref int Bucket(long key) => ref buckets[(int)(((ulong)key * 0x9E3779B97F4A7C15) >> hashShift)];

    /// <summary>The place that names the pair's first end, or else the end of its bucket.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref int Find(int first, int second)
    {
        long key = Key(first, second);
        ref int slot = ref Bucket(key);
        while (slot != None && Key(ends[slot].Other, ends[slot + 1].Other) != key)
        {
            slot = ref ends[slot].NextInBucket;
        }

        return ref slot;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Create(int first, int second, double weight)
    {
        int end = freeEnd;
        if (end == None)
        {
            (end, usedEnds) = (usedEnds, usedEnds + 2);
        }
        else
        {
            freeEnd = ends[end].Next;
        }

        Link(end, first, second);
        Link(end + 1, second, first);
        ends[end].Weight = ends[end + 1].Weight = weight;
        ref int bucket = ref Bucket(Key(first, second));
        (ends[end].NextInBucket, bucket) = (bucket, end);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref int Head(int community, int other) => ref lists[(2 * community) + (hubs[other] ? 1 : 0)];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Link(int end, int community, int other)
    {
        // Where the list is empty, the end takes the write that its successor would get.
        ref int head = ref Head(community, other);
        ref var own = ref ends[end];
        ends[head == None ? end : head].Previous = end;
        (own.Other, own.Next, own.Previous) = (other, head, None);
        head = end;
        degrees[community]++;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Unlink(int end, int community)
    {
        var (previous, next) = (ends[end].Previous, ends[end].Next);
        (previous == None ? ref Head(community, ends[end].Other) : ref ends[previous].Next) = next;
        ends[next == None ? end : next].Previous = previous;
        degrees[community]--;
    }

    /// <summary>A pair, as one of its communities sees it. Only its first end is in a bucket.</summary>
    internal struct End
    {
        public double Weight;
        public int Other;
        public int Next;
        public int Previous;
        public int NextInBucket;
    }

    /// <summary>Walks one list of ends, and then another.</summary>
    internal ref struct Enumerator(Unchecked<End> ends, int next, int later)
    {
        private readonly Unchecked<End> ends = ends;

        public int Index { get; private set; }

        public readonly ref readonly End Current
        {
            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            get => ref ends[Index];
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly Enumerator GetEnumerator() => this;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool MoveNext()
        {
            if (next == None)
            {
                if (later == None)
                {
                    return false;
                }

                (next, later) = (later, None);
            }

            next = ends[Index = next].Next;
            return true;
        }
    }
}
