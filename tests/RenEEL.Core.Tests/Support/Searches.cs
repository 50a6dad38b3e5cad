namespace RenEEL.Tests;

internal static class Searches
{
    public static GraphSize PlanSize(this Graph graph) => new SearchPlan(graph.Csr, new()).Size;

    /// <summary>Each effort but the longest, each learner, warm starts, a time limit and a task runner.</summary>
    public static RenEELOptions[] All(TestGraph graph) =>
    [
        new() { Effort = Effort.Instant },
        new() { Effort = Effort.Fast, KeepEnsembles = true },
        new() { TimeLimit = TimeSpan.FromTicks(1) },
        new() { Effort = Effort.Fast, InitialPartition = graph.RandomLabels(seed: 1) },
        new() { Effort = Effort.Instant, InitialPartition = [.. Enumerable.Range(0, graph.NodeCount).Select(node => node % 9 == 0 ? 0 : -1)] },
        new() { Learner = Learners.Extremal, EnsembleSize = 6, ReducedEnsembleSize = 2, KeepEnsembles = true },
        new() { Learner = Learners.Cggci, EnsembleSize = 4, ReducedEnsembleSize = 2 },
        new() { Learner = Learners.Naive, EnsembleSize = 4 },
        new() { TaskRunner = new InProcessRunner() },
    ];
}
