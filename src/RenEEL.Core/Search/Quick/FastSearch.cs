namespace RenEEL;

/// <summary>Fast effort: one small run of the scheme, and then Leiden.</summary>
internal static class FastSearch
{
    /// <summary>Where polishing gains less than this, the nodes are taken to be in place.</summary>
    public const double SlightGain = 2e-5;

    /// <param name="solve">The solve.</param>
    /// <param name="start">A partition that is one of the members.</param>
    /// <param name="size">The number of members, unless the search is stepwise.</param>
    /// <returns>The partition, and whether the last steps gained so little that more work may be wasted.</returns>
    public static (ScoredPartition Found, bool IsClear) Run(Solve solve, ScoredPartition? start, int size = 4)
    {
        if (solve.Plan.FastSearchIsStepwise)
        {
            return RunStepwise(solve, start);
        }

        var (labels, score) = Learn(solve, solve.Plan.FastRun(size), start is { } given ? [given] : []);
        var found = solve.Polish(labels, solve.NextStream(), Cycle.LeidenVCycle);
        return (found, found.Score - score < SlightGain);
    }

    /// <summary>On a huge graph each pass takes seconds. So a step is taken only if the last one gained enough.</summary>
    private static (ScoredPartition Found, bool IsClear) RunStepwise(Solve solve, ScoredPartition? start)
    {
        const int MostIterations = 4;
        const double ShareSolvedAgain = 0.04, WeakStructure = 2e-3, WorthAnotherIteration = 5e-4;
        var (first, residualGain, isSettled) = start is { } given ? new FirstRun(given) : RunFirst(solve);
        solve.Log.Announce(first);
        int[] labels = isSettled
            ? [.. first.Partition.Labels]
            : Learn(solve, solve.Plan.FastRun(ensembleSize: 2) with { SearchLimit = 0.01 }, [first]).Labels;
        return solve.Workers.Use(workspace =>
        {
            workspace.Random.Stream = solve.NextStream();
            if (isSettled)
            {
                new Splitting(workspace)
                    .SplitLargest(solve.Graph, labels, first.Partition.CommunityCount, ShareSolvedAgain);
            }

            double gain = workspace.Kernels.MoveNodes(solve.Graph, labels);
            if (residualGain is null or > WeakStructure)
            {
                gain += workspace.Multilevel.Polish(
                    solve.Graph, labels, Cycle.ShortLeidenVCycle, MostIterations, WorthAnotherIteration);
            }

            // The first run may have been unlucky, so only the gains since then count.
            return (solve.Finish(labels), gain < SlightGain && residualGain is not null);
        });
    }

    private static FirstRun RunFirst(Solve solve) => solve.Workers.Use(workspace =>
    {
        var own = solve.Options.BaseAlgorithms?[0];
        var found = InstantSearch.RunOnce(solve, workspace, own ?? MultilevelAlgorithm.Instant, solve.NextStream());
        var run = workspace.Multilevel;
        bool groupsMerged = run.Depth == 0 || run.MapAt(0).GroupCount > 1.25 * found.Partition.CommunityCount;
        bool isSettled = run.LastGain < SlightGain && !groupsMerged && solve.Options.Objective.PrefersConnectedCommunities;
        return own is null ? new FirstRun(found, run.LastGain, isSettled) : new FirstRun(found);
    });

    private static (int[] Labels, double Score) Learn(
        Solve solve, SchemeSettings settings, ReadOnlySpan<ScoredPartition> given)
    {
        using var arena = new Arena();
        var scheme = ExtremalScheme.Parallel(solve, arena);
        var random = solve.NextStream();
        scheme.Seed(solve.Graph, settings, random, given);
        scheme.Learn(settings, random, ExtremalLearner.Observer(solve, scheme, offers: false));
        solve.Log.EndEnsemble();

        int[] labels = new int[solve.Graph.NodeCount];
        scheme.LiftBest(labels);
        return (labels, scheme.Ensemble.Best.Score);
    }

    /// <param name="Found">The partition.</param>
    /// <param name="ResidualGain">What moving single nodes still gained at the end of the run, if that is known.</param>
    /// <param name="IsSettled">Whether that was slight, and the run's first groups were already its communities.</param>
    private readonly record struct FirstRun(ScoredPartition Found, double? ResidualGain = null, bool IsSettled = false);
}
