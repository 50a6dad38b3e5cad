namespace RenEEL;

/// <summary>Carries out the recursive learner's tasks. It holds no state, so workers share one.</summary>
internal sealed class TaskSolver(SearchGraph searchGraph, RenEELOptions options)
{
    private const int SmallRunSize = 7;

    private readonly RenEELOptions greedyOptions =
        options with { BaseAlgorithms = options.BaseAlgorithms ?? [BaseAlgorithms.RandomizedGreedy] };

    public TaskResult Run(Workspace workspace, SearchTask task)
    {
        // Greedy copies the graph. On a long run that added a fifth to the memory, and nothing to the score.
        var graph = searchGraph.Graph;
        var chosen = task.IsGreedy && !graph.IsWorthBatches() ? greedyOptions : options;
        var smallRun = SchemeSettings.Small(chosen, graph, SmallRunSize, task.ReducedEnsembleSize);
        return new TaskRun(workspace, searchGraph, task, smallRun).Run();
    }
}
