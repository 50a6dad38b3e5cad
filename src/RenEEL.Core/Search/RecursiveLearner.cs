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
        solve.Stop.ThrowIfRequested();
        using var remote = solve.Options.TaskRunner is { } runner ? new RemoteTasks(runner, solve) : null;
        var opening = solve.Initial;
        if (solve.Plan.BeginsWithFastSearch && (opening = OpeningSearch.Run(solve)) is null)
        {
            return;
        }

        var searchGraph = solve.Workers.Use(workspace => new SearchGraph(solve.Problem, workspace));
        solve.Log.Announce(solve.Finish(searchGraph.Lift(searchGraph.OrderingPartition).Labels.ToArray()));
        if (searchGraph.IsSolved)
        {
            return;
        }

        var start = opening is var (partition, _) ? searchGraph.Project(partition.Labels) : null;
        var (annealed, annealingGain) = AnnealingProbe.Run(solve, searchGraph.Graph, start ?? searchGraph.OrderingPartition);
        var budget = new Budget(solve.Plan, solve.Stop, solve.Workers.Count, searchGraph.Graph, annealingGain);
        var search = new RecursiveSearch(searchGraph, solve, budget, start is null ? null : annealed);
        if (remote is null)
        {
            LocalTasks.Run(search, searchGraph, solve.Workers, budget.Window, solve.Stop);
        }
        else
        {
            remote.Run(search, searchGraph.Graph);
        }

        search.OfferUnmerged();
    }
}
