namespace RenEEL;

/// <summary>The two efforts that are too short for an outer ensemble. Both work on the graph as it is given.</summary>
internal static class QuickSearch
{
    private const int HugeGraph = 8_000_000;

    private static readonly IBaseAlgorithm Sweep = new MultilevelAlgorithm("sweep", Cycle.OneSweep | Cycle.HubsLast);
    private static readonly IBaseAlgorithm[] Cheapest = [Sweep, MultilevelAlgorithm.Pairing];

    /// <summary>One base run or, from a warm start, one Leiden iteration.</summary>
    public static ScoredPartition Instant(Solve solve) => solve.Options.BaseAlgorithms is [var own, ..] && solve.Initial is null
        ? RunOnce(solve, own)
        : solve.Floor ?? Floor(solve);

    /// <summary>Instant effort with the library's own algorithm, which is sure to end soon.</summary>
    public static ScoredPartition Floor(Solve solve) => solve.Initial is var (initial, _)
        ? solve.Polish(initial.Labels.ToArray(), StreamOfInstant(solve))
        : RunOnce(solve, Sweep);

    /// <summary>One small run of the scheme, then one Leiden iteration.</summary>
    /// <remarks>A pass over a graph that outgrows the cache costs several times as much, so it gets fewer runs.</remarks>
    public static ScoredPartition Fast(Solve solve, int? wantedSize = null)
    {
        bool isHuge = solve.Graph.EntryCount > HugeGraph;
        int ensembleSize = wantedSize ?? (isHuge ? 2 : 4);
        int reducedSize = solve.Options.ReducedEnsembleSize ?? SchemeSettings.SmallReducedEnsembleSize;
        var settings = SchemeSettings.Small(solve.Options, ensembleSize, reducedSize);
        if (isHuge)
        {
            settings = settings with { Algorithms = solve.Options.BaseAlgorithms ?? Cheapest, SearchLimit = 0.5 };
        }

        var scheme = solve.CreateScheme();
        var random = solve.NextStream();
        scheme.Seed(solve.Graph, settings, random, solve.Initial is { } initial ? [initial] : []);
        scheme.Learn(settings, random, ExtremalLearner.Observer(solve.Log, scheme, offers: false));

        int[] labels = new int[solve.Graph.NodeCount];
        scheme.LiftBest(labels);
        return solve.Polish(labels, solve.NextStream());
    }

    /// <summary>It stands apart, so that the pass made for a time limit changes no other choice.</summary>
    private static RandomStream StreamOfInstant(Solve solve) => solve.Streams.Derive(-3);

    private static ScoredPartition RunOnce(Solve solve, IBaseAlgorithm algorithm) => solve.Workers.Use(workspace =>
    {
        int[] labels = new int[solve.Graph.NodeCount];
        workspace.Context.Partition(algorithm, solve.Graph, StreamOfInstant(solve), labels);
        return solve.Settle(labels);
    });
}
