using System.Runtime.CompilerServices;

namespace RenEEL;

/// <summary>
/// The labels as one block of a batch sees them: those of its own nodes as it has proposed them, and the rest as the
/// batch found them. Without that, two neighbors in one block would swap communities rather than join.
/// </summary>
/// <remarks>Its own labels lie further on in the same array, so choosing between the two takes no branch.</remarks>
internal readonly ref struct BlockView : ILabels
{
    /// <summary>
    /// The number of labels that a view copies. They start at a multiple of it, and no block is longer.
    /// </summary>
    public const int Size = 64;

    private readonly Unchecked<int> labels;
    private readonly int first;
    private readonly int shift;

    /// <summary>Copies the labels around a node to <paramref name="copyAt"/>, which is past all blocks.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public BlockView(int[] labels, int node, int copyAt)
    {
        first = node & -Size;
        labels.AsSpan(first, Size).CopyTo(labels.AsSpan(copyAt));
        this.labels = labels;
        shift = copyAt - first;
    }

    public int this[int node]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => labels[node + (shift & (((node ^ first) - Size) >> 31))];
    }

    /// <summary>The label of one of the block's own nodes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref int Own(int node) => ref labels[node + shift];

    /// <summary>Adds the edges of one of the block's nodes to empty links that have room for one label more.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Gather(
        Level level, int node, scoped ref Links links, scoped in Adjacency rows, PrefetchDepth prefetchDepth) =>
        links.Count = level is ImplicitGraph groups
            ? GatherMembers(groups, node, links, prefetchDepth)
            : GatherRow(rows, node, links);

    /// <summary>Inlined, its loop would have to share the registers with all else that a kernel holds.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private int GatherRow(scoped in Adjacency rows, int node, scoped in Links empty)
    {
        var links = empty;
        var adjacency = rows;
        links.Add(adjacency, adjacency.Offsets[node], adjacency.Offsets[node + 1], this);
        return links.Count;
    }

    /// <summary>The edges inside the group go to a spare label, which is then dropped.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private int GatherMembers(ImplicitGraph level, int group, scoped in Links empty, PrefetchDepth prefetchDepth)
    {
        var view = this;
        var links = empty;
        var adjacency = new Adjacency(level.RowSource);
        Unchecked<int> members = level.Members, groups = level.Groups;
        int current = view.Own(group);
        view.Own(group) = level.NodeCount;
        for (int member = level.Starts[group], end = level.Starts[group + 1]; member < end; member++)
        {
            level.PrefetchAfter(member, adjacency, prefetchDepth != PrefetchDepth.Rows);
            if (prefetchDepth == PrefetchDepth.Totals)
            {
                links.Prefetch(adjacency, members[member + 1], new ByGroup<PlainLabels>(new(view.labels), groups));
            }

            int node = members[member];
            links.Add(
                adjacency, adjacency.Offsets[node], adjacency.Offsets[node + 1], new ByGroup<BlockView>(view, groups));
        }

        view.Own(group) = current;
        links.Drop(level.NodeCount);
        return links.Count;
    }

    private readonly ref struct ByGroup<TLabels>(TLabels groupLabels, Unchecked<int> groups) : ILabels
        where TLabels : ILabels, allows ref struct
    {
        private readonly TLabels groupLabels = groupLabels;
        private readonly Unchecked<int> groups = groups;

        public int this[int node]
        {
            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            get => groupLabels[groups[node]];
        }
    }
}

/// <summary>How much of what the next nodes will read is fetched ahead. It changes no result.</summary>
internal enum PrefetchDepth
{
    /// <summary>Their rows.</summary>
    Rows,

    /// <summary>
    /// The labels of their neighbors too, where those are scattered over more memory than a cache holds.
    /// </summary>
    Labels,

    /// <summary>The totals of those labels too, while there are as many communities.</summary>
    Totals,
}
