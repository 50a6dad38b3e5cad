namespace RenEEL.Tests;

/// <summary>The naive ensemble and CGGCi, with which the paper compares its scheme.</summary>
internal sealed class RivalLearnerTests
{
    private static readonly Graph Noisy = TestGraph.Planted(300, 10, 3, mixing: 0.6, seed: 1).Build();
    private static readonly IEnsembleLearner[] Rivals = [Learners.Naive, Learners.Cggci];

    [Test]
    public void The_naive_ensemble_is_the_best_of_k_runs()
    {
        List<double> scores = [];
        var spy = new FakeAlgorithm((context, labels) =>
        {
            BaseAlgorithms.RandomizedGreedy.Run(context, labels);
            scores.Add(context.Evaluate(labels));
        });

        var result = RenEELSolver.Solve(Noisy, new()
        {
            Learner = Learners.Naive,
            BaseAlgorithms = [spy],
            EnsembleSize = 17,
            Threads = 1,
        });

        scores.Count.ShouldBe(17);
        result.Score.ShouldBe(scores.Max(), 1e-12);
        result.Trace.ShouldHaveSingleItem().WorstScore.ShouldBe(scores.Min(), 1e-12);
    }

    [Test]
    public void Cggci_reduces_while_the_score_rises_and_then_finishes_on_the_last_network()
    {
        var result = RenEELSolver.Solve(Noisy, new()
        {
            Learner = Learners.Cggci,
            EnsembleSize = 8,
            ReducedEnsembleSize = 3,
        });

        TraceEntry[] rising = [.. result.Trace.SkipLast(2)];
        var (stalled, finish) = (result.Trace[^2], result.Trace[^1]);
        rising.Length.ShouldBeGreaterThan(1);
        rising.Select(entry => entry.BestScore).ShouldBeInOrder();
        rising.Select(entry => entry.ReducedNodeCount).ShouldBeInOrder(SortDirection.Descending);
        stalled.BestScore.ShouldBeLessThan(rising[^1].BestScore + 1e-12);
        stalled.ReducedNodeCount.ShouldBeLessThan(Noisy.NodeCount);
        (stalled.EnsembleSize, finish.EnsembleSize, finish.ReducedNodeCount).ShouldBe((8, 3, stalled.ReducedNodeCount));
        result.Score.ShouldBe(result.Trace.Max(entry => entry.BestScore), 1e-12);
    }

    [Test]
    public void Cggci_searches_reduced_networks_with_their_own_algorithms()
    {
        List<int> nodeCounts = [];
        var spy = new FakeAlgorithm((context, labels) =>
        {
            nodeCounts.Add(labels.Length);
            BaseAlgorithms.Louvain.Run(context, labels);
        });

        RenEELSolver.Solve(Noisy, new()
        {
            Learner = Learners.Cggci,
            ReducedBaseAlgorithms = [spy],
            EnsembleSize = 3,
            Threads = 1,
        });

        nodeCounts.ShouldNotBeEmpty();
        nodeCounts.ShouldAllBe(count => count < Noisy.NodeCount);
    }

    [Test]
    public void The_learners_rank_as_in_the_paper() =>
        new[] { Learners.Naive, Learners.Cggci, Learners.Extremal }
            .Select(learner => Enumerable.Range(1, 3).Average(seed =>
                RenEELSolver.Solve(
                    Noisy, new() { Learner = learner, EnsembleSize = 20, ReducedEnsembleSize = 5, Seed = seed }).Score))
            .ToArray()
            .ShouldBeInOrder();

    [Test]
    public void A_warm_start_is_never_lost([ValueSource(nameof(Rivals))] IEnsembleLearner learner)
    {
        var start = RenEELSolver.Solve(Noisy, new()
        {
            Learner = Learners.Extremal,
            EnsembleSize = 10,
            ReducedEnsembleSize = 4,
        });

        RenEELSolver.Solve(Noisy, new() { Learner = learner, EnsembleSize = 2, InitialPartition = start.Partition })
            .Score.ShouldBeGreaterThanOrEqualTo(start.Score);
    }

    [Test]
    public void A_time_limit_gives_the_best_run_so_far([ValueSource(nameof(Rivals))] IEnsembleLearner learner)
    {
        var best = RenEELSolver.Solve(Noisy, new() { Effort = Effort.Fast });

        var withBestRun = SolveWithSlowRun(best.Partition);
        var withPoorRun = SolveWithSlowRun(Partition.Singletons(Noisy.NodeCount));

        (withBestRun.StopReason, withBestRun.Partition).ShouldBe((StopReason.TimeLimit, best.Partition));
        withPoorRun.Score.ShouldBeLessThan(best.Score, "The solver's own fallback would hide a run that was dropped.");

        RenEELResult SolveWithSlowRun(Partition found)
        {
            var slow = new FakeAlgorithm((context, labels) =>
            {
                found.Labels.CopyTo(labels);
                context.CancellationToken.WaitHandle.WaitOne();
            });
            return RenEELSolver.Solve(
                Noisy, new() { Learner = learner, BaseAlgorithms = [slow], TimeLimit = TimeSpan.FromMilliseconds(20) });
        }
    }
}
