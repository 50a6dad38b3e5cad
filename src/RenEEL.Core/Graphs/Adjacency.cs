using System.Runtime.CompilerServices;

namespace RenEEL;

/// <summary>The kernels' view of a graph's rows, small enough to live in registers.</summary>
internal readonly ref struct Adjacency
{
    private const int PrefetchBatch = 32;

    public readonly Unchecked<int> Offsets;
    public readonly Unchecked<int> Targets;

    /// <summary>Not to be read with <see cref="HasUnitWeights"/>.</summary>
    public readonly EntryWeights Weights;
    public readonly bool HasUnitWeights;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Adjacency(CsrGraph graph)
        : this(graph.Rows)
    {
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Adjacency(Rows rows)
    {
        Offsets = rows.Offsets;
        Targets = rows.Targets;
        Weights = new(rows);
        HasUnitWeights = rows.HasUnitWeights;
    }

    /// <summary>
    /// Fetches the rows of the next few nodes of a large graph, and returns how many to visit now.
    /// Their cache misses overlap, where visiting one node at a time would wait for each in turn.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public static int Prefetch(CsrGraph graph, ReadOnlySpan<int> upcoming)
    {
        if (!graph.IsWorthPrefetching())
        {
            return Math.Min(upcoming.Length, 8 * PrefetchBatch);
        }

        var adjacency = new Adjacency(graph);
        var nodes = upcoming[..Math.Min(upcoming.Length, PrefetchBatch)];
        foreach (int node in nodes)
        {
            adjacency.PrefetchRow(node);
        }

        return nodes.Length;
    }

    /// <summary>Fetches both ends of a row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void PrefetchRow(int node)
    {
        int first = Offsets[node], last = Offsets[node + 1] - 1;
        Targets.Prefetch(first);
        Targets.Prefetch(last);
        if (!HasUnitWeights)
        {
            Weights.Prefetch(first);
            Weights.Prefetch(last);
        }
    }

    /// <summary>Fetches the labels of a node's neighbors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void PrefetchFarEnds(int node, Unchecked<int> labels)
    {
        for (int entry = Offsets[node], end = Offsets[node + 1]; entry < end; entry++)
        {
            labels.Prefetch(Targets[entry]);
        }
    }

    /// <summary>Fetches the rows of the nodes from <paramref name="first"/> on whose bits are set.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void PrefetchRows(int first, ulong nodes)
    {
        for (; nodes != 0; nodes &= nodes - 1)
        {
            PrefetchRow(first + System.Numerics.BitOperations.TrailingZeroCount(nodes));
        }
    }
}
