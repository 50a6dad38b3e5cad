namespace RenEEL;

/// <summary>The memory of a multilevel iteration: the groups and the coarse graph at each depth.</summary>
internal sealed class LevelStack(Workspace workspace)
{
    private readonly List<Entry> entries = [];

    public Entry this[int depth] => entries[depth];

    /// <summary>Makes room for the groups of a graph's nodes.</summary>
    public Entry Open(int depth, int nodeCount)
    {
        if (depth == entries.Count)
        {
            entries.Add(new Entry(workspace));
        }

        entries[depth].Resize(nodeCount);
        return entries[depth];
    }

    /// <inheritdoc cref="Contractor.Group"/>
    public ImplicitGraph Group(Level graph, int depth) =>
        entries[depth].Group(graph, workspace.Contractor.Grouped, built: depth == 0 ? entries[0].Built : null);

    /// <summary>
    /// Whether a coarse graph would keep over a third of the entries below it. Four entries a node cost no more than the
    /// scratch that each node has anyway, and a million take only 12 MB. Only pairwise gains can do without rows.
    /// </summary>
    public bool IsTooLargeToBuild(Level graph, ImplicitGraph grouped) => workspace.Objective.IsPairwise
        && Math.Max(graph.EntryCount / 3, Math.Max(4L * graph.NodeCount, 1_000_000)) is var most && most < graph.EntryCount
        && workspace.Contractor.EstimateEntries(grouped) > most;

    /// <summary>
    /// Builds the coarse graph, or leaves it implicit. The first is always built, since the implicit graphs above it
    /// would otherwise read the rows of the original graph. Unless it keeps all levels, they alternate between two buffers.
    /// </summary>
    public Level Finish(Level graph, ImplicitGraph grouped, int depth, bool keepsAll)
    {
        var entry = entries[depth];
        if (depth > 0 && IsTooLargeToBuild(graph, grouped))
        {
            return entry.Group(graph, entry.Implicit);
        }

        workspace.Work += graph.PassCost;

        // Repairs, and gains that are not pairwise, may read all the weights of a level as doubles.
        bool hasCounts = graph.RowSource.CountsEdges && workspace.Objective.IsPairwise && workspace.Repair is null;
        var built = entries[keepsAll || graph is ImplicitGraph ? depth : depth % 2].Built;
        return workspace.Contractor.Build(grouped, built, hasCounts: hasCounts);
    }

    internal sealed class Entry(Workspace workspace)
    {
        private int[] groups = [];
        private int[] groupLabels = [];
        private int nodeCount;
        private int groupCount;

        public NodeMap Map => new(groups, nodeCount, groupCount);

        public Span<int> Groups => groups.AsSpan(0, nodeCount);

        public Span<int> GroupLabels => groupLabels.AsSpan(0, groupCount);

        public ScratchGraph Built { get; } = new();

        public ImplicitGraph Implicit => field ??= new(workspace.Arena, workspace.Parallel);

        public ImplicitGraph Group(Level graph, ImplicitGraph result, ScratchGraph? built = null) =>
            result.Borrow(graph, groups, groupCount, built);

        public void Resize(int nodes) => nodeCount = workspace.Arena.Reserve(ref groups, nodes).Length;

        /// <summary>Gives each of <paramref name="count"/> groups the label of its nodes.</summary>
        public void LabelGroups(ReadOnlySpan<int> labels, int count) =>
            Labeling.Project(Groups, labels, workspace.Arena.Reserve(ref groupLabels, groupCount = count));
    }
}
