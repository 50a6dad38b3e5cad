namespace RenEEL.Analysis;

/// <summary>
/// The steps of a search in which nodes pay for leaving home. <see cref="Multilevel"/> cannot serve: it renames the
/// communities at each level, and collapses nodes whose homes differ.
/// </summary>
internal sealed class TetheredSearch : IDisposable
{
    private const int AnnealingPasses = 6;
    private const int FreshRuns = 3;
    private const int Trials = 30;

    // Starting temperatures, as shares of the graph's roughness. Hotter ones use up the allowance on stray nodes.
    private const double Coolest = 0.03;
    private const double Hottest = 0.15;

    private readonly Graph whole;
    private readonly double roughness;
    private readonly Tether tether;
    private readonly Workspace workspace;
    private readonly GainKernels tethered;
    private readonly List<Graph> levels = [];
    private readonly Graph network = new();

    public TetheredSearch(Solve solve)
    {
        (whole, roughness) = (solve.Graph, SearchGraph.MedianRoughness(solve.Graph));
        workspace = new Workspace(solve.Options.Objective, solve.Stop);
        workspace.Random.Stream = solve.NextStream();
        tether = new Tether(whole.TotalSize);
        tethered = TetheredKernels.For(workspace, tether);
    }

    /// <inheritdoc cref="Workspace.Work"/>
    public long Work => workspace.Work * workspace.Objective.WorkFactor;

    public bool IsStopping => workspace.Stop.IsRequested;

    /// <summary>The score, less the charge.</summary>
    public double Worth(Graph graph, Placement placement)
    {
        tether.Homes = placement.Homes;
        workspace.Work += graph.PassCost;
        return workspace.Objective.Score(graph, placement.Labels, graph.NodeCount)
            - tether.Charge(tether.CountAway(graph, placement.Labels));
    }

    /// <summary>One Leiden iteration on the whole graph, which may anneal at each level.</summary>
    public void Polish(Placement placement, bool anneals) => Iterate(whole, placement, anneals ? Temperature() : 0);

    /// <summary>
    /// Tries bolder changes on a reduced network, where they are cheap: the core groups of the cells and of a few fresh
    /// partitions. The labels must be canonical.
    /// </summary>
    public void Reshape(Placement placement, double workLimit)
    {
        var groups = CoreGroups.Find([placement.Cells(), .. Enumerable.Range(0, FreshRuns).Select(_ => FreshRun())]);
        Contract(whole, groups, network);
        var kept = placement.Project(groups);
        double worth = Worth(network, kept);
        for (int left = network.EntryCount > 0 ? Trials : 0; left > 0 && Work < workLimit && !IsStopping; left--)
        {
            var tried = kept.Copy();
            bool dissolves = left % 2 == 1;
            if (dissolves)
            {
                Dissolve(tried);
            }

            Iterate(network, tried, dissolves ? 0 : Temperature());
            Iterate(network, tried, temperature: 0);
            if (Worth(network, tried) is var reached && reached.Beats(worth))
            {
                (kept, worth) = (tried, reached);
            }
        }

        placement.Lift(groups, kept);
    }

    public void Dispose() => workspace.Dispose();

    private double Temperature() => roughness * (Coolest + ((Hottest - Coolest) * workspace.Random.NextDouble()));

    private void Dissolve(Placement placement)
    {
        int count = placement.Canonicalize();
        int drawn = placement.Labels[network.Targets[workspace.Random.Next(network.EntryCount)]];
        Reshaping.Of(workspace).Dissolve(network, placement.Labels, count, drawn, 10 << workspace.Random.Next(5));
    }

    private Partition FreshRun()
    {
        int[] labels = new int[whole.NodeCount];
        Labeling.Singletons(labels);
        workspace.Multilevel.Iterate(whole, labels, Cycle.Pair);
        return new Partition(labels, Labeling.Canonicalize(labels));
    }

    private void Iterate(Graph graph, Placement placement, double temperature, int depth = 0)
    {
        tether.Homes = placement.Homes;
        if (temperature > 0)
        {
            tethered.Anneal(graph, placement.Labels, temperature, AnnealingPasses * graph.PassCost);
        }

        tethered.MoveNodes(graph, placement.Labels);
        placement.Canonicalize();
        var groups = Group(graph, placement.Cells());
        if (groups.CommunityCount == graph.NodeCount || IsStopping)
        {
            return;
        }

        if (depth == levels.Count)
        {
            levels.Add(new Graph());
        }

        var above = placement.Project(groups);
        Iterate(Contract(graph, groups, levels[depth]), above, temperature, depth + 1);
        placement.Lift(groups, above);
        tether.Homes = placement.Homes;
        tethered.MoveNodes(graph, placement.Labels);
    }

    /// <summary>Refines the cells or, once that stalls, takes them whole.</summary>
    private Partition Group(Graph graph, Partition cells)
    {
        int[] groups = new int[graph.NodeCount];
        workspace.Kernels.Refine(graph, cells.Labels, groups);
        int groupCount = Labeling.Canonicalize(groups);
        return Multilevel.ShrinksEnough(graph.NodeCount, groupCount, cells.CommunityCount)
            ? new Partition(groups, groupCount)
            : cells;
    }

    private Graph Contract(Graph graph, Partition groups, Graph reduced)
    {
        workspace.Contractor.Contract(graph, groups.Labels, groups.CommunityCount, reduced);
        workspace.Work += graph.PassCost;
        return reduced;
    }
}
