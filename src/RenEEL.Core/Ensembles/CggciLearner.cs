namespace RenEEL;

/// <summary>
/// Iterated core groups graph clustering (Ovelgönne and Geyer-Schulz 2012). Where RenEEL replaces one member at a time,
/// this replaces the whole ensemble, for as long as that raises the best score.
/// </summary>
internal sealed class CggciLearner() : BuiltInLearner("cggci")
{
    private static readonly IBaseAlgorithm[] Finish = [new StrongRun()];

    protected override Partition Run(LearnerContext context)
    {
        var settings = SchemeSettings.Paper(context.Options);
        var network = context.Network;
        var ensemble = context.Generate(network, settings.EnsembleSize);
        if (context.InitialPartition is { } start)
        {
            ensemble = [.. ensemble, new ScoredPartition(start, context.Evaluate(network, start))];
        }

        var best = new ScoredPartition(null!, double.NegativeInfinity);
        while (KeepBest())
        {
            network = network.Reduce(CoreGroups.Find(ensemble.Select(member => member.Partition)));
            ensemble = context.Generate(network, settings.EnsembleSize);
        }

        ensemble = context.Generate(network, settings.ReducedEnsembleSize, Finish);
        KeepBest();
        return best.Partition;

        // Reports the ensemble, and says whether it holds a new best.
        bool KeepBest()
        {
            var (partition, score) = ensemble.MaxBy(member => member.Score);
            context.Report(network, ensemble, score);
            bool improves = best.Partition is null || score.Beats(best.Score);
            best = improves ? new ScoredPartition(network.Lift(partition), score) : best;
            return improves;
        }
    }

    /// <summary>Randomized greedy, and then Leiden iterations until one gains nothing.</summary>
    private sealed class StrongRun() : BuiltInAlgorithm("greedy, then leiden")
    {
        private const int MostIterations = 100;

        protected override void Run(Workspace workspace, CsrGraph graph, Span<int> labels)
        {
            BaseAlgorithms.RandomizedGreedy.Run(BaseAlgorithmContext.Of(workspace), labels);
            workspace.Multilevel.Polish(graph, labels, Cycle.Leiden, MostIterations);
        }
    }
}
