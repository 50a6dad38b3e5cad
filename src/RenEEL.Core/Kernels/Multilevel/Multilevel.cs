namespace RenEEL;

/// <summary>The driver of Louvain, Leiden and their variants. A <see cref="Cycle"/> says which of them it runs.</summary>
internal sealed class Multilevel(Workspace workspace)
{
    /// <summary>
    /// The mean size that growing groups must reach. In smaller ones many nodes are still misplaced, and on a built
    /// level their edges would make whole communities merge.
    /// </summary>
    private const int LeastGrownSize = 16;

    /// <summary>From this many entries, even the first level is too costly to build while it is nearly as large.</summary>
    private const int LeastEntriesToGrow = 6_000_000;

    private readonly LevelStack levels = new(workspace);
    private int[] upperGroups = [];

    /// <summary>The number of times that the last iteration aggregated.</summary>
    public int Depth { get; private set; }

    /// <summary>What the last iteration gained by moving the graph's own nodes at the end of its way down.</summary>
    public double LastGain { get; private set; }

    /// <summary>The groups that the last iteration aggregated at a depth below <see cref="Depth"/>.</summary>
    public NodeMap MapAt(int depth) => levels[depth].Map;

    /// <summary>Writes the labels of one iteration from single nodes.</summary>
    public void Partition(CsrGraph graph, Span<int> labels, Cycle cycle)
    {
        Labeling.Singletons(labels);
        Iterate(graph, labels, cycle, depth: 0);
    }

    /// <summary>
    /// Improves labels, each below the number of nodes, until an iteration gains no more than <paramref name="leastGain"/>.
    /// Returns the rise in score.
    /// </summary>
    public double Polish(CsrGraph graph, Span<int> labels, Cycle cycle, int mostIterations = 1, double leastGain = 0)
    {
        double total = 0, gain = double.PositiveInfinity;
        for (int left = mostIterations; left > 0 && gain > leastGain; left--)
        {
            total += gain = Iterate(graph, labels, cycle, depth: 0);
        }

        return total;
    }

    /// <summary>Insisting on a fifth of the possible merges keeps the number of levels logarithmic.</summary>
    private static bool ShrinksEnough(int nodeCount, int groupCount, int leastCount = 0) =>
        5L * (nodeCount - groupCount) >= nodeCount - leastCount;

    /// <summary>Algorithm A.2 of the Leiden paper: move the nodes, refine, aggregate, and repeat on the aggregate.</summary>
    private double Iterate(Level graph, Span<int> labels, Cycle cycle, int depth)
    {
        (Depth, LastGain) = (depth, 0);
        double gain = MoveNodes(graph, labels, cycle);
        int communityCount = Labeling.Canonicalize(labels);
        if (communityCount == graph.NodeCount || workspace.Stop.IsRequested)
        {
            return gain;
        }

        var level = levels.Open(depth, graph.NodeCount);
        level.LabelGroups(labels, Refine(graph, labels, communityCount, cycle, level.Groups));
        if (level.Map.GroupCount == graph.NodeCount
            || Aggregate(graph, labels, cycle, depth, ref gain) is not var (coarse, above))
        {
            return gain;
        }

        double gainAbove = Iterate(coarse, level.GroupLabels, above, depth + 1);
        level.Map.Lift(level.GroupLabels, labels);

        bool movesAgain = cycle.IsVCycle && (gainAbove != 0 || cycle.LeavesMovesUndone);
        LastGain = movesAgain ? workspace.Kernels.MoveNodes(graph, labels) : 0;
        return gain + LastGain + gainAbove;
    }

    private double MoveNodes(Level graph, Span<int> labels, Cycle cycle) => cycle.MergesSingletons
        ? workspace.Kernels.Refine(graph, labels: [], groups: labels, cycle.Moving.HubsLast)
        : workspace.Kernels.MoveNodes(graph, labels, cycle.Moving);

    /// <summary>
    /// Writes the groups to aggregate as canonical labels, and returns how many there are. They are the communities
    /// themselves if the cycle does not refine, or if refining merges too little.
    /// </summary>
    private int Refine(Level graph, ReadOnlySpan<int> labels, int communityCount, Cycle cycle, Span<int> groups)
    {
        if (cycle.Refines)
        {
            workspace.Kernels.Refine(graph, labels, groups);
            int groupCount = Labeling.Canonicalize(groups);
            if (ShrinksEnough(graph.NodeCount, groupCount, communityCount))
            {
                return groupCount;
            }
        }

        labels.CopyTo(groups);
        return communityCount;
    }

    /// <summary>Returns the next level and its algorithm, or null if the solve is stopping.</summary>
    private (Level Coarse, Cycle Above)? Aggregate(Level graph, Span<int> labels, Cycle cycle, int depth, ref double gain)
    {
        var grouped = levels.Group(graph, depth);
        bool grows = depth == 0 && graph.EntryCount >= LeastEntriesToGrow && levels.IsTooLargeToBuild(graph, grouped);
        gain += grows ? GrowGroups(graph, labels, cycle, ref grouped) : 0;
        if (workspace.Stop.IsRequested)
        {
            return null;
        }

        // A V-cycle comes back down through every level, so it keeps them all in memory.
        var coarse = levels.Finish(graph, grouped, depth, keepsAll: cycle.IsVCycle);
        bool shrinksSlowly = (cycle.MergesSingletons && !ShrinksEnough(graph.NodeCount, coarse.NodeCount))
            || (cycle.IsVCycle && coarse.EntryCount > Math.Max(2_000_000, 0.75 * graph.EntryCount));

        // Above groups that grew with no refinement, Leiden follows. Above a level that shrank too little, Louvain does.
        return (coarse, grows && !cycle.Refines ? Cycle.ShortLeidenVCycle
            : shrinksSlowly ? Cycle.ShortLouvainVCycle
            : cycle.Above);
    }

    /// <summary>
    /// Makes the first groups of a huge graph larger until their level is worth building. Until then it would be nearly as
    /// large as the graph, and no quicker to sweep. Returns the rise in score.
    /// </summary>
    private double GrowGroups(Level graph, Span<int> labels, Cycle cycle, ref ImplicitGraph grouped)
    {
        var (level, oneSweep) = (levels[0], Cycle.SingleSweep.Moving);
        double gain = 0;
        int countBefore, groupCount;
        do
        {
            countBefore = grouped.NodeCount;
            gain += workspace.Kernels.MoveNodes(grouped, level.GroupLabels, oneSweep);
            groupCount = Labeling.Canonicalize(level.GroupLabels);
            level.Map.Lift(level.GroupLabels, labels);
            if (cycle.Refines)
            {
                var upper = workspace.Arena.Reserve(ref upperGroups, countBefore);
                groupCount = Refine(grouped, level.GroupLabels, groupCount, cycle, upper);
                level.Map.Lift(upper, level.Groups);
            }
            else
            {
                // The way down will not pass this level, so misplaced nodes are moved now.
                gain += workspace.Kernels.MoveNodes(graph, labels, oneSweep);
                groupCount = Refine(graph, labels, Labeling.Canonicalize(labels), cycle, level.Groups);
            }

            level.LabelGroups(labels, groupCount);
            grouped = levels.Group(graph, depth: 0);
        }
        while (ShrinksEnough(countBefore, groupCount) && !workspace.Stop.IsRequested
            && (groupCount > graph.NodeCount / LeastGrownSize || levels.IsTooLargeToBuild(graph, grouped)));

        return gain;
    }
}
