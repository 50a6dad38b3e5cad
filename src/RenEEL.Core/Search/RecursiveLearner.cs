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
        var (options, log) = (context.Options, context.Log);
        List<Partition> given = context.InitialPartition is { } initial ? [initial] : [];
        if (options.Effort is Effort.Instant)
        {
            Keep(QuickSearch.Instant(context));
        }
        else if (options.Effort is Effort.Fast)
        {
            Keep(QuickSearch.Fast(context, options.EnsembleSize));
        }
        else
        {
            // A time limit may be too short for even one task.
            if (options.TimeLimit is not null && options.Effort is null)
            {
                Keep(QuickSearch.Fast(context));
            }

            Search(context, given);
        }

        return log.Best!;

        void Keep(ScoredPartition found)
        {
            given.Add(found.Partition);
            log.Offer(found.Score, () => found.Partition);
            log.ReportProgress();
        }
    }

    private static void Search(LearnerContext context, List<Partition> given)
    {
        var (options, log, stop) = (context.Options, context.Log, context.Stop);
        if (stop.IsRequested && given.Count > 0)
        {
            return;
        }

        var searchGraph = context.Workers.Use(workspace => new SearchGraph(context.Graph, workspace));
        var sketch = context.Settle(searchGraph.Lift(searchGraph.Sketch).Labels.ToArray());
        log.Offer(sketch.Score, () => sketch.Partition);
        log.ReportProgress();
        if (searchGraph.Graph.EntryCount == 0)
        {
            return;
        }

        var budget = new Budget(options, searchGraph.Graph, stop, context.Workers.Threads);
        var search = new RecursiveSearch(searchGraph, options, budget, log, context.NextStream());
        search.Start(given.Select(partition => searchGraph.Project(partition.Labels)));
        if (options.TaskRunner is { } runner)
        {
            new RemoteTasks(runner, context, searchGraph.Graph).Run(search);
        }
        else
        {
            LocalTasks.Run(search, new TaskSolver(searchGraph, options), context.Workers, budget.Window, stop);
        }

        search.Salvage();
    }
}
