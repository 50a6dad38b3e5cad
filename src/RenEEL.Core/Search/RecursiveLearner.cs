using RenEEL.Distribution;

namespace RenEEL;

/// <summary>
/// The default learner. It takes up the two ideas of the paper's Discussion: the scheme searches its own reduced
/// networks, and fresh partitions of the whole graph keep coming in.
/// </summary>
internal sealed class RecursiveLearner() : BuiltInLearner("recursive")
{
    protected override Partition Run(LearnerContext context)
    {
        var solve = context.Solve;
        switch (solve.Options.Effort)
        {
            case Effort.Instant:
                solve.Log.Announce(InstantSearch.Run(solve));
                break;
            case Effort.Fast:
                solve.Log.Announce(FastSearch.Run(solve, solve.Initial, solve.Options.EnsembleSize ?? 4).Found);
                break;
            default:
                RunRounds(solve);
                break;
        }

        return solve.Log.Best!;
    }

    private static void RunRounds(Solve solve)
    {
        var (options, plan, log, stop) = (solve.Options, solve.Plan, solve.Log, solve.Stop);
        stop.ThrowIfRequested();
        using var remote = options.TaskRunner is { } runner ? new RemoteTasks(runner, solve) : null;
        List<ScoredPartition> given = solve.Initial is { } initial ? [initial] : [];

        if (plan.FollowsClock && solve.Fallback is { } fallback)
        {
            given.Add(RepeatWhileTimeIsShort(solve, fallback));
        }
        else if (plan.BeginsWithFastSearch)
        {
            // Its communities may be so clear that it needs no task at all.
            var (found, isClear) = FastSearch.Run(solve, solve.Initial);
            given.Add(found);
            log.Announce(found);
            stop.ThrowIfRequested();
            if (isClear && plan.MayEndAfterFastSearch && IsFoundAgain(solve, found))
            {
                return;
            }
        }

        var searchGraph = solve.Workers.Use(workspace => new SearchGraph(solve.Problem, workspace));
        log.Announce(solve.Finish(searchGraph.Lift(searchGraph.OrderingPartition).Labels.ToArray()));
        if (searchGraph.IsSolved)
        {
            return;
        }

        var budget = new Budget(plan, stop, solve.Workers.Count);
        var search = new RecursiveSearch(searchGraph, solve, budget);
        search.Start(given.Select(start => searchGraph.Project(start.Partition.Labels)));
        if (remote is null)
        {
            LocalTasks.Run(search, searchGraph, solve.Workers, budget.Window, stop);
        }
        else
        {
            remote.Run(search, searchGraph.Graph);
        }

        search.OfferUnmerged();
    }

    /// <summary>
    /// Improves on the fallback by one fast search after another, each with the best so far as a member. An outer ensemble
    /// finds more in the end, but needs the time of six such searches to draw level.
    /// </summary>
    private static ScoredPartition RepeatWhileTimeIsShort(Solve solve, ScoredPartition best)
    {
        const int SearchesToDrawLevel = 6, PassesForFourRuns = 10;
        var stop = solve.Stop;
        int freshRuns = stop.TimeLeft / PassesForFourRuns < stop.Elapsed / solve.Workers.Count ? 2 : 4;
        TimeSpan started;
        do
        {
            started = stop.Elapsed;
            solve.Log.Announce(best = FastSearch.Run(solve, best, size: 1 + freshRuns).Found);
            stop.ThrowIfRequested();
        }
        while (stop.TimeLeft / SearchesToDrawLevel < stop.Elapsed - started);

        return best;
    }

    /// <summary>
    /// Whether a second fast search ends with nearly the same partition, which leaves nothing to learn.
    /// </summary>
    private static bool IsFoundAgain(Solve solve, ScoredPartition first)
    {
        var second = FastSearch.Run(solve, solve.Initial).Found;
        solve.Log.Announce(second);
        return first.Score.Ties(second.Score)
            || (Math.Abs(first.Score - second.Score) < 1e-5 && Agreement(first.Partition, second.Partition) > 0.99);
    }

    /// <summary>
    /// The share of the nodes that lie in the largest core group of their community, in both partitions.
    /// </summary>
    private static double Agreement(Partition first, Partition second)
    {
        var overlaps = new Overlaps(first, second);
        int fewest = Math.Min(NodesInLargest(overlaps.First), NodesInLargest(overlaps.Second));
        return (double)fewest / first.NodeCount;

        int NodesInLargest(int[] communities) => overlaps.Sizes.Index()
            .GroupBy(cell => communities[cell.Index], cell => cell.Item)
            .Sum(sizes => sizes.Max());
    }
}
