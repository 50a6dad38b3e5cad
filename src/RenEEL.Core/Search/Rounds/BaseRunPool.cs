namespace RenEEL;

/// <summary>
/// The base runs of recent tasks. A run costs several passes over the graph, and splitting core groups by it costs almost
/// nothing, so tasks use them again. The more runs a task uses, the larger its reduced network is.
/// </summary>
internal sealed class BaseRunPool(SearchPlan plan, int nodeCount)
{
    private const int Capacity = 10;
    private const int TasksPerNewRun = 3;
    private const int FewestRuns = 2;
    private const int MostRuns = 6;

    /// <summary>
    /// The wanted size of a reduced network, as a share of the nodes. In a smaller one there is too little to find, and a
    /// larger one costs nearly as much as the graph.
    /// </summary>
    private const double ReducedShare = 0.08;

    private readonly List<Partition> runs = [];
    private int runsPerTask = FewestRuns;

    /// <summary>The runs that an annealing task uses again, and the number of new ones that it makes.</summary>
    public (Partition[] Reused, int NewCount) Draw(int taskIndex, ref RandomStream random)
    {
        int wanted = plan.Uses(SearchRule.ReuseBaseRuns) ? runsPerTask - (taskIndex % TasksPerNewRun == 0 ? 1 : 0) : 0;
        var reused = random.Draw(runs, wanted);
        return (reused, runsPerTask - reused.Length);
    }

    public void Observe(SearchTask task, TaskResult result)
    {
        runs.AddRange(result.BaseRuns);
        runs.RemoveRange(0, Math.Max(0, runs.Count - Capacity));
        if (task is { Parents: not [], Dissolves: false } && plan.Uses(SearchRule.FitReducedNetwork))
        {
            double fitting = (task.BaseRuns.Length + task.NewRunCount) * ReducedShare * nodeCount / Math.Max(1, result.ReducedNodeCount);
            runsPerTask = (int)Math.Clamp(Math.Round(fitting), FewestRuns, MostRuns);
        }
    }
}
