namespace RenEEL.Analysis;

/// <summary>
/// Searches a corner by one task of the default learner, with nearby steps as its parents. That costs about two
/// fast solves, and finds far more where a few large communities are about to merge.
/// </summary>
/// <param name="parents">Partitions of the caller's nodes, which obey the limits.</param>
internal sealed class CornerLearner(Partition[] parents) : BuiltInLearner("corner")
{
    private const int AnnealingPasses = 25;

    protected override Partition Run(LearnerContext context)
    {
        var solve = context.Solve;
        var random = solve.NextStream();
        int[] labels = solve.Workers.Use(workspace =>
        {
            var searchGraph = new SearchGraph(solve.Problem, workspace);
            var task = new SearchTask(
                solve.Options.Seed,
                Index: 0,
                solve.Plan.ReducedEnsembleSize,
                IsGreedy: random.Next(2) == 0,
                Dissolves: false,
                AnnealingPasses * searchGraph.Graph.PassCost,
                NewRunCount: 2,
                Array.ConvertAll(parents, parent => searchGraph.Project(solve.Problem.Project([.. parent]))),
                BaseRuns: []);
            var found = searchGraph.IsSolved
                ? searchGraph.OrderingPartition
                : new TaskRun(workspace, searchGraph, task).Run().Partition;
            return searchGraph.Lift(found).Labels.ToArray();
        });
        var settled = solve.Finish(labels);
        solve.Log.Announce(settled);
        return settled.Partition;
    }
}
