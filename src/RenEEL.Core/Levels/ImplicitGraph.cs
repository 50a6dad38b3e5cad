using System.Runtime.CompilerServices;

namespace RenEEL;

/// <summary>
/// A coarse graph with no rows of its own: the edges of a group are read from the rows of its members. It is the first
/// half of a contraction, and stands in for the result where that would take too much memory.
/// </summary>
/// <remarks>Its loops lack the edges between members, and a node's degree is the sum of its members' degrees.</remarks>
internal sealed class ImplicitGraph(Arena arena, ParallelLoop parallel) : Level
{
    private const int Lookahead = 12;

    private int[] groups = [];
    private int[] ownGroups = [];
    private int[] starts = [];
    private int[] members = [];
    private NodeAttributes ownNodes = new();
    private CsrGraph source = null!;
    private ScratchGraph? destination;

    public override CsrGraph RowSource => source;

    /// <summary>The group of each node of the source.</summary>
    public int[] Groups => groups;

    /// <summary>The nodes of the source, group by group.</summary>
    public int[] Members => members;

    /// <summary>Where each group starts in <see cref="Members"/>, and then where the last one ends.</summary>
    public int[] Starts => starts;

    private Action<int, ThreadScratch> LoadPart => field ??= (part, _) =>
    {
        if (part == 0)
        {
            ref var sums = ref destination is null ? ref ownNodes : ref destination.Attributes;
            sums.Sum(source.Nodes, groups.AsSpan(0, source.NodeCount), NodeCount, arena);
            nodes = sums;
        }
        else
        {
            SortByGroup();
        }
    };

    public ReadOnlySpan<int> MembersOf(int group) => members.AsSpan(starts[group]..starts[group + 1]);

    /// <summary>Makes a graph's groups its nodes. If that graph is implicit too, both read the same rows.</summary>
    public ImplicitGraph Load(Level graph, ReadOnlySpan<int> nodeGroups, int groupCount)
    {
        var own = arena.Reserve(ref ownGroups, graph.RowSource.NodeCount);
        if (graph is ImplicitGraph below)
        {
            Labeling.Lift(below.groups.AsSpan(0, own.Length), nodeGroups, own);
        }
        else
        {
            nodeGroups.CopyTo(own);
        }

        return Borrow(graph.RowSource, ownGroups, groupCount);
    }

    /// <summary>
    /// Like <see cref="Load"/>, but it keeps the caller's array where it can, and is valid until that changes. Given the
    /// graph that it will be built into, it keeps its attributes there too.
    /// </summary>
    public ImplicitGraph Borrow(Level graph, int[] nodeGroups, int groupCount, ScratchGraph? built = null)
    {
        if (graph is not CsrGraph rows)
        {
            return Load(graph, nodeGroups.AsSpan(0, graph.NodeCount), groupCount);
        }

        (source, groups, destination, NodeCount, Totals) = (rows, nodeGroups, built, groupCount, graph.Totals);

        // Only the first part may use the arena, since the two run side by side.
        arena.Reserve(ref members, source.NodeCount + Lookahead)[^Lookahead..].Clear();
        arena.Reserve(ref starts, groupCount + 2).Clear();
        arena.Reserve(ref offsets, groupCount + 1).Clear();
        parallel.For(2, LoadPart, source.IsWorthSharing());
        return this;
    }

    /// <summary>Prefetches what the next members will need, each step further ahead than the one that depends on it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void PrefetchAfter(int member, scoped in Adjacency adjacency, bool isScattered)
    {
        Unchecked<int> upcoming = members;
        adjacency.Offsets.Prefetch(upcoming[member + Lookahead]);
        adjacency.PrefetchRow(upcoming[member + (Lookahead / 2)]);
        if (isScattered)
        {
            adjacency.PrefetchFarEnds(upcoming[member + 2], groups);
        }
    }

    /// <summary>A counting sort. Group g is counted at g + 2 and filled through g + 1, which leaves its start at g.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SortByGroup()
    {
        Unchecked<int> rowStarts = source.Offsets, groupOf = groups, entryCounts = offsets, ends = starts, sorted = members;
        int nodeCount = source.NodeCount;
        for (int node = 0; node < nodeCount; node++)
        {
            entryCounts[groupOf[node] + 1] += rowStarts[node + 1] - rowStarts[node];
            ends[groupOf[node] + 2]++;
        }

        for (int group = 0, memberCount = 0, entryCount = 0; group < NodeCount; group++)
        {
            ends[group + 2] = memberCount += ends[group + 2];
            entryCounts[group + 1] = entryCount += entryCounts[group + 1];
        }

        for (int node = 0; node < nodeCount; node++)
        {
            sorted[ends[groupOf[node] + 1]++] = node;
        }
    }
}
