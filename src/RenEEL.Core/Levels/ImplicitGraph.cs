using System.Runtime.CompilerServices;

namespace RenEEL;

/// <summary>
/// A graph's nodes, listed by group. It is the first half of a contraction, and can stand in for the result: the edges
/// of a group are read off the rows of its members.
/// </summary>
internal sealed class Grouping(Arena arena, ParallelLoop parallel)
{
    private const int Lookahead = 12;

    private int[] groups = [];
    private int[] starts = [];
    private int[] members = [];
    private Graph level = null!;

    public Graph Source { get; private set; } = null!;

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
            SumNodes();
        }
        else
        {
            CountMembers();
            SortByGroup();
        }
    };

    /// <summary>
    /// Refills <paramref name="outline"/> with the groups as its nodes. It gets no rows: its offsets count the entries of
    /// its members, and its loops lack the edges between them. The graph may be an outline too, and then both read the
    /// same rows.
    /// </summary>
    public void Load(Graph graph, ReadOnlySpan<int> nodeGroups, int groupCount, Graph outline)
    {
        (Source, level) = (graph.RowSource, outline);
        arena.Reserve(ref groups, Source.NodeCount);
        if (graph.Grouping is { } below)
        {
            Labeling.Lift(below.groups.AsSpan(0, Source.NodeCount), nodeGroups, groups);
        }
        else
        {
            nodeGroups.CopyTo(groups);
        }

        arena.Reserve(ref members, Source.NodeCount + Lookahead)[^Lookahead..].Clear();
        arena.Reserve(ref starts, groupCount + 2).Clear();
        level.BeginLevelAbove(Source, groupCount, arena);
        level.Grouping = this;
        parallel.For(2, LoadPart, isWorthSharing: Source.IsLarge());
    }

    /// <summary>
    /// Fetches what the next members will need, each step further ahead than the one that depends on it.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void PrefetchAfter(int member, scoped in Adjacency adjacency, bool isScattered)
    {
        Unchecked<int> nodes = members;
        adjacency.Offsets.Prefetch(nodes[member + Lookahead]);
        adjacency.PrefetchRow(nodes[member + (Lookahead / 2)]);
        if (isScattered)
        {
            adjacency.PrefetchFarEnds(nodes[member + 2], groups);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SumNodes()
    {
        var (source, sums) = (Source, level);
        Unchecked<int> groupOf = groups;
        for (int node = 0; node < source.NodeCount; node++)
        {
            sums.AddToNode(groupOf[node], source, node);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CountMembers()
    {
        Unchecked<int> offsets = Source.Offsets, groupOf = groups, entryCounts = level.Offsets, memberCounts = starts;
        for (int node = 0, nodeCount = Source.NodeCount; node < nodeCount; node++)
        {
            entryCounts[groupOf[node] + 1] += offsets[node + 1] - offsets[node];
            memberCounts[groupOf[node] + 2]++;
        }
    }

    /// <summary>Group g was counted at g + 2 and is filled through g + 1, which leaves its start at g.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SortByGroup()
    {
        Unchecked<int> ends = starts, offsets = level.Offsets, groupOf = groups, nodes = members;
        for (int group = 0, memberCount = 0, entryCount = 0; group < level.NodeCount; group++)
        {
            ends[group + 2] = memberCount += ends[group + 2];
            offsets[group + 1] = entryCount += offsets[group + 1];
        }

        for (int node = 0, nodeCount = Source.NodeCount; node < nodeCount; node++)
        {
            nodes[ends[groupOf[node] + 1]++] = node;
        }
    }
}
