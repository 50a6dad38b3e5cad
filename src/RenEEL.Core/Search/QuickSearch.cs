namespace RenEEL;

/// <summary>The two efforts that are too short for an outer ensemble. Both work on the graph as it is given.</summary>
internal static class QuickSearch
{
    private const int HugeGraph = 8_000_000;

    private static readonly IBaseAlgorithm Sweep = new MultilevelAlgorithm("sweep", Cycle.OneSweep | Cycle.HubsLast);
    private static readonly IBaseAlgorithm[] Cheapest = [Sweep, MultilevelAlgorithm.Pairing];

    /// <summary>One base run or, from a warm start, one Leiden iteration.</summary>
    public static ScoredPartition Instant(LearnerContext context) => context.InitialPartition is { } initial
        ? context.Polish(initial.Labels.ToArray())
        : context.Workers.Use(workspace =>
        {
            int[] labels = new int[context.Graph.NodeCount];
            var algorithm = context.Options.BaseAlgorithms?[0] ?? Sweep;
            workspace.Context.Partition(algorithm, context.Graph, context.NextStream(), labels);
            return context.Settle(labels);
        });

    /// <summary>One small run of the scheme, then one Leiden iteration.</summary>
    /// <remarks>A pass over a graph that outgrows the cache costs several times as much, so it gets fewer runs.</remarks>
    public static ScoredPartition Fast(LearnerContext context, int? wantedSize = null)
    {
        bool isHuge = context.Graph.EntryCount > HugeGraph;
        int ensembleSize = wantedSize ?? (isHuge ? 2 : 4);
        int reducedSize = context.Options.ReducedEnsembleSize ?? SchemeSettings.SmallReducedEnsembleSize;
        var settings = SchemeSettings.Small(context.Options, ensembleSize, reducedSize);
        if (isHuge)
        {
            settings = settings with { Algorithms = context.Options.BaseAlgorithms ?? Cheapest, SearchLimit = 0.5 };
        }

        var scheme = context.CreateScheme();
        var random = context.NextStream();
        scheme.Seed(context.Graph, settings, random, context.Initial is { } initial ? [initial] : []);
        scheme.Learn(settings, random, ExtremalLearner.Observer(context, scheme, offers: false));

        int[] labels = new int[context.Graph.NodeCount];
        scheme.LiftBest(labels);
        return context.Polish(labels);
    }
}
