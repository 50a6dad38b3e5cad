namespace RenEEL;

/// <summary>The cycle that Louvain and Leiden share: move nodes, collapse groups of them, and go on one level up.</summary>
internal sealed class Multilevel(Workspace workspace)
{
    /// <summary>
    /// The mean size that growing groups must reach. Among smaller ones many nodes are still astray, and on a built
    /// level their edges would tip whole communities into merging.
    /// </summary>
    private const int LeastGrownSize = 16;

    private readonly List<Level> levels = [];
    private int[] upperGroups = [];

    /// <summary>The number of times that the last cycle collapsed groups.</summary>
    public int Depth { get; private set; }

    /// <summary>What the last cycle gained by moving the graph's own nodes at the end of its way down.</summary>
    public double LastGain { get; private set; }

    /// <summary>The groups that the last cycle collapsed at a depth below <see cref="Depth"/>.</summary>
    public ReadOnlySpan<int> GroupsAt(int depth) => levels[depth].Groups;

    public int GroupCountAt(int depth) => levels[depth].GroupLabels.Length;

    /// <summary>Improves labels, each below the number of nodes. Returns the rise in score.</summary>
    public double Iterate(Graph graph, Span<int> labels, Cycle cycle) => Iterate(graph, labels, cycle, depth: 0);

    /// <summary>Insisting on a fifth of the possible merges keeps the number of levels logarithmic.</summary>
    internal static bool ShrinksEnough(int nodeCount, int groupCount, int leastCount = 0) =>
        5L * (nodeCount - groupCount) >= nodeCount - leastCount;

    private static Cycle CycleAbove(Cycle cycle, Graph graph, Graph reduced)
    {
        // The way down keeps every level. Where they shrink too slowly, collapse whole communities.
        bool stalls = cycle.Has(Cycle.Pair) && !ShrinksEnough(graph.NodeCount, reduced.NodeCount);
        if (stalls || (cycle.Has(Cycle.Descend) && reduced.IsTooLargeToKeepAbove(graph)))
        {
            return Cycle.Descend | Cycle.TwoSweeps;
        }

        return cycle.Has(Cycle.OneSweep) ? (cycle & Cycle.HubsLast) | Cycle.Pair : cycle;
    }

    private double Iterate(Graph graph, Span<int> labels, Cycle cycle, int depth)
    {
        (Depth, LastGain) = (depth, 0);
        double gain = cycle.Has(Cycle.Pair)
            ? workspace.Kernels.Refine(graph, [], labels, cycle)
            : workspace.Kernels.MoveNodes(graph, labels, cycle);
        int communityCount = Labeling.Canonicalize(labels);
        if (communityCount == graph.NodeCount || workspace.Stop.IsRequested)
        {
            return gain;
        }

        if (depth == levels.Count)
        {
            levels.Add(new Level(workspace.Arena, workspace.Parallel));
        }

        // With no way down, a level's graph is dead once the next is built, and two can take turns.
        var level = levels[depth];
        var reduced = levels[cycle.Has(Cycle.Descend) || graph.Grouping is not null ? depth : depth % 2].Reduced;
        level.Resize(graph.NodeCount);
        Outline(graph, labels, level, Group(graph, labels, communityCount, cycle, level.Groups), reduced);
        bool grows = depth == 0 && graph.IsHuge() && IsTooLargeToBuild(graph, reduced);
        gain += grows ? GrowGroups(graph, labels, cycle, level, reduced) : 0;
        if (workspace.Stop.IsRequested)
        {
            return gain;
        }

        BuildOrKeep(graph, reduced, depth);
        var above = grows && !cycle.Has(Cycle.Refine)
            ? Cycle.Refine | Cycle.Descend | Cycle.TwoSweeps
            : CycleAbove(cycle, graph, reduced);
        double gainAbove = Iterate(reduced, level.GroupLabels, above, depth + 1);
        Labeling.Lift(level.Groups, level.GroupLabels, labels);

        bool settled = gainAbove == 0 && !cycle.Has(Cycle.Pair) && !cycle.Has(Cycle.OneSweep);
        LastGain = cycle.Has(Cycle.Descend) && !settled ? workspace.Kernels.MoveNodes(graph, labels) : 0;
        return gain + LastGain + gainAbove;
    }

    /// <summary>Writes the groups to collapse as canonical labels, and returns how many there are.</summary>
    private int Group(Graph graph, ReadOnlySpan<int> labels, int communityCount, Cycle cycle, Span<int> groups)
    {
        if (cycle.Has(Cycle.Refine))
        {
            workspace.Kernels.Refine(graph, labels, groups, cycle);
            int groupCount = Labeling.Canonicalize(groups);
            if (ShrinksEnough(graph.NodeCount, groupCount, communityCount))
            {
                return groupCount;
            }
        }

        labels.CopyTo(groups);
        return communityCount;
    }

    private void Outline(Graph graph, ReadOnlySpan<int> labels, Level level, int groupCount, Graph reduced)
    {
        level.LabelGroups(labels, groupCount);
        workspace.Contractor.Outline(graph, level.Groups, groupCount, reduced);
    }

    /// <summary>
    /// A pass over a level's rows is cheap, so those above it may stay outlines that read them. A pass over the graph's
    /// own is not, so the first level is always built.
    /// </summary>
    private void BuildOrKeep(Graph graph, Graph outline, int depth)
    {
        if (depth > 0 && IsTooLargeToBuild(graph, outline))
        {
            levels[depth].KeepOutline(graph, outline);
        }
        else
        {
            workspace.Contractor.BuildRows(outline);
            workspace.Work += graph.PassCost;
        }
    }

    private bool IsTooLargeToBuild(Graph graph, Graph outline) => workspace.Objective.Sharing == Sharing.Full
        && graph.MostEntriesAbove() is var most && most < graph.EntryCount
        && workspace.Contractor.EstimateEntries(outline) > most;

    /// <summary>
    /// Makes the first groups larger until their level is worth building. Till then it would be nearly as large as the
    /// graph, and no quicker to sweep, so the groups are moved by the rows of their members. Returns the rise in score.
    /// </summary>
    private double GrowGroups(Graph graph, Span<int> labels, Cycle cycle, Level level, Graph outline)
    {
        double gain = 0;
        int countBefore, groupCount;
        do
        {
            countBefore = outline.NodeCount;
            gain += workspace.Kernels.MoveNodes(outline, level.GroupLabels, Cycle.OneSweep);
            groupCount = Labeling.Canonicalize(level.GroupLabels);
            Labeling.Lift(level.Groups, level.GroupLabels, labels);
            if (cycle.Has(Cycle.Refine))
            {
                var upper = workspace.Arena.Reserve(ref upperGroups, countBefore);
                groupCount = Group(outline, level.GroupLabels, groupCount, cycle, upper);
                Labeling.Lift(level.Groups, upper, level.Groups);
            }
            else
            {
                // No way down will pass this level, so its nodes are put right now.
                gain += workspace.Kernels.MoveNodes(graph, labels, Cycle.OneSweep);
                groupCount = Group(graph, labels, Labeling.Canonicalize(labels), cycle, level.Groups);
            }

            Outline(graph, labels, level, groupCount, outline);
        }
        while (ShrinksEnough(countBefore, groupCount) && !workspace.Stop.IsRequested
            && (groupCount > graph.NodeCount / LeastGrownSize || IsTooLargeToBuild(graph, outline)));

        return gain;
    }

    private sealed class Level(Arena arena, ParallelLoop parallel)
    {
        private Grouping? grouping;
        private int[] groups = [];
        private int[] groupLabels = [];
        private int nodeCount;
        private int groupCount;

        public Span<int> Groups => groups.AsSpan(0, nodeCount);

        public Span<int> GroupLabels => groupLabels.AsSpan(0, groupCount);

        public Graph Reduced { get; } = new();

        public void Resize(int nodes) => nodeCount = arena.Reserve(ref groups, nodes).Length;

        /// <summary>Gives each group the label of its nodes.</summary>
        public void LabelGroups(ReadOnlySpan<int> labels, int count) =>
            Labeling.Project(Groups, labels, arena.Reserve(ref groupLabels, groupCount = count));

        /// <summary>Makes the outline of the groups outlast the contractor's next one.</summary>
        public void KeepOutline(Graph graph, Graph outline) =>
            (grouping ??= new(arena, parallel)).Load(graph, Groups, groupCount, outline);
    }
}
