namespace RenEEL;

/// <summary>The two efforts that are too short for an outer ensemble. Both work on the graph as it is given.</summary>
internal static class QuickSearch
{
    /// <summary>Where moving single nodes gains less than this, they are taken to be in place.</summary>
    private const double SlightGain = 2e-5;

    private static readonly IBaseAlgorithm Sweep = new MultilevelAlgorithm("sweep", Cycle.OneSweep | Cycle.HubsLast);

    /// <summary>One base run or, from a warm start, one Leiden iteration.</summary>
    public static ScoredPartition Instant(Solve solve) =>
        solve.Options.BaseAlgorithms is [var own, ..] && solve.Initial is null
            ? RunOnce(solve, own, StreamOfInstant(solve)).Found
            : solve.Floor ?? Floor(solve);

    /// <summary>Instant effort with the library's own algorithm, which is sure to end soon.</summary>
    public static ScoredPartition Floor(Solve solve) => solve.Initial is var (initial, _)
        ? solve.Polish(initial.Labels.ToArray(), StreamOfInstant(solve))
        : RunOnce(solve, Sweep, StreamOfInstant(solve)).Found;

    /// <summary>One small run of the scheme, then Leiden.</summary>
    /// <param name="solve">The solve.</param>
    /// <param name="start">A partition that is one of the members.</param>
    /// <param name="size">The number of members, where the graph is not huge.</param>
    /// <returns>The partition, and whether it came so easily that more work may be wasted.</returns>
    public static (ScoredPartition Found, bool IsClear) Fast(Solve solve, ScoredPartition? start, int size = 4) =>
        solve.Graph.IsHuge() ? FastOnHuge(solve, start) : FastWith(solve, start, size);

    /// <summary>Like <see cref="Fast"/>, with that many members whatever the graph.</summary>
    public static (ScoredPartition Found, bool IsClear) FastWith(Solve solve, ScoredPartition? start, int size)
    {
        var (labels, score) = Learn(solve, Settings(solve, size), start is { } given ? [given] : []);
        var found = solve.Polish(labels, solve.NextStream(), Cycle.Refine | Cycle.Descend);
        return (found, found.Score - score < SlightGain);
    }

    private static SchemeSettings Settings(Solve solve, int size) => SchemeSettings.Small(
        solve.Options, solve.Graph, size, solve.Options.ReducedEnsembleSize ?? SchemeSettings.SmallReducedEnsembleSize);

    /// <summary>Each pass is dear here, so each step is taken only if the last one left some doubt.</summary>
    private static (ScoredPartition Found, bool IsClear) FastOnHuge(Solve solve, ScoredPartition? start)
    {
        const int MostIterations = 4;
        const double ShareSolvedAgain = 0.04, WeakStructure = 2e-3, WorthAnotherIteration = 5e-4;
        var (first, doubt) = start is { } given
            ? (given, double.PositiveInfinity)
            : RunOnce(solve, solve.Options.BaseAlgorithms?[0] ?? Sweep, solve.NextStream());
        solve.Log.Announce(first);
        bool isClear = doubt < SlightGain && solve.Options.Objective.PrefersConnectedCommunities;
        int[] labels = isClear
            ? first.Partition.Labels.ToArray()
            : Learn(solve, Settings(solve, size: 2) with { SearchLimit = 0.01 }, [first]).Labels;
        return solve.Workers.Use(workspace =>
        {
            workspace.Random.Stream = solve.NextStream();
            if (isClear)
            {
                Reshaping.Of(workspace).SplitLargest(solve.Graph, labels, first.Partition.CommunityCount, ShareSolvedAgain);
            }

            double gain = workspace.Kernels.MoveNodes(solve.Graph, labels);
            bool goesOn = doubt > WeakStructure;
            for (int left = MostIterations; goesOn && left > 0; left--)
            {
                const Cycle Brisk = Cycle.Refine | Cycle.Descend | Cycle.TwoSweeps;
                double rise = workspace.Multilevel.Iterate(solve.Graph, labels, Brisk);
                (gain, goesOn) = (gain + rise, rise > WorthAnotherIteration);
            }

            // The first run may have left its doubt by bad luck, so only the gains since then count.
            return (solve.Settle(labels), gain < SlightGain && double.IsFinite(doubt));
        });
    }

    private static (int[] Labels, double Score) Learn(
        Solve solve, SchemeSettings settings, ReadOnlySpan<ScoredPartition> given)
    {
        using var arena = new Arena();
        var scheme = solve.CreateScheme(arena);
        var random = solve.NextStream();
        scheme.Seed(solve.Graph, settings, random, given);
        scheme.Learn(settings, random, ExtremalLearner.Observer(solve, scheme, offers: false));
        solve.Log.EndEnsemble();

        int[] labels = new int[solve.Graph.NodeCount];
        scheme.LiftBest(labels);
        return (labels, scheme.Ensemble.Best.Score);
    }

    /// <summary>It stands apart, so that the pass made for a time limit changes no other choice.</summary>
    private static RandomStream StreamOfInstant(Solve solve) => solve.Streams.Derive(-3);

    /// <summary>
    /// The doubt that a run leaves is what moving single nodes still gained at its end. It is only slight if the run's
    /// first groups were already the communities, too.
    /// </summary>
    private static (ScoredPartition Found, double Doubt) RunOnce(
        Solve solve, IBaseAlgorithm algorithm, RandomStream random) =>
        solve.Workers.Use(workspace =>
        {
            int[] labels = new int[solve.Graph.NodeCount];
            workspace.Context.Partition(algorithm, solve.Graph, random, labels);
            var (found, cycle) = (solve.Settle(labels), workspace.Multilevel);
            bool groupsMerged = cycle.Depth == 0 || cycle.GroupCountAt(0) > 1.25 * found.Partition.CommunityCount;
            return (found, algorithm != Sweep ? double.PositiveInfinity : cycle.LastGain + (groupsMerged ? SlightGain : 0));
        });
}
