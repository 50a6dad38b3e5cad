namespace RenEEL.Tests;

public class WarmStartTests
{
    private static RenEELOptions[] WeakSearches =>
    [
        new() { Effort = Effort.Instant },
        new() { Effort = Effort.Fast },
        new() { TimeLimit = TimeSpan.FromTicks(1) },
        new() { Learner = Learners.Extremal, EnsembleSize = 1 },
        new() { Learner = Learners.Extremal, EnsembleSize = 3, ReducedEnsembleSize = 1 },
        new() { Learner = Learners.Naive, EnsembleSize = 1 },
        new() { Learner = new FakeLearner(context => context.Network.Groups) },
    ];

    [Test]
    public void The_result_is_never_worse_than_a_full_start() => Seeds.Check(count: 4, law: seed =>
    {
        var graph = TestGraph.Planted(120, 6, 3, 0.7, seed).Build();
        var start = RenEELSolver.Solve(graph);

        foreach (var options in WeakSearches.Append(new() { Seed = 2 }))
        {
            RenEELSolver.Solve(graph, options with { InitialPartition = start.Partition }).Modularity
                .ShouldBeGreaterThanOrEqualTo(start.Modularity - 1e-12);
        }
    });

    [Test]
    public void Isolated_nodes_stay_together_where_the_start_scores_higher_that_way() => Seeds.Check(count: 40, law: seed =>
    {
        var source = TestGraph.Messy(seed, maxNodes: 5);
        var graph = (source with { NodeCount = source.NodeCount + 2 }).Build();
        var objective = seed % 2 == 0 ? Objective.ModularityDensity() : Objective.ExcessModularityDensity();
        var (best, score) = (Partition.FromLabels(new int[graph.NodeCount]), double.NegativeInfinity);
        Oracle.BruteForce(graph.NodeCount, labels =>
        {
            var partition = Partition.FromLabels(labels);
            double own = objective.Evaluate(graph, partition);
            (best, score) = own > score ? (partition, own) : (best, score);
            return own;
        });

        RenEELSolver.Solve(graph, new() { Objective = objective, InitialPartition = best, Effort = Effort.Instant })
            .Score.ShouldBeGreaterThanOrEqualTo(score - 1e-12);
    });

    [Test]
    public void Progress_never_offers_less_than_the_start()
    {
        var graph = TestGraph.Planted(120, 6, 3, 0.7, seed: 1).Build();
        var start = RenEELSolver.Solve(graph);
        List<double> offered = [];

        foreach (var options in WeakSearches)
        {
            RenEELSolver.Solve(graph, options with { InitialPartition = start.Partition, Progress = new InlineProgress(report => offered.Add(report.BestScore)) });
        }

        offered.Min().ShouldBeGreaterThanOrEqualTo(start.Modularity - 1e-12);
    }

    [Test]
    public void A_partial_start_is_kept_and_completed()
    {
        // A ring has many equally good partitions, so only the start can explain this one.
        var ring = new TestGraph(16, [.. Enumerable.Range(0, 16).Select(node => (node, (node + 1) % 16, 1.0))]).Build();
        int[] start = [9, 5, 5, -1, 5, 6, -1, 6, 6, 7, 7, -1, 7, 9, -1, 9];

        RenEELSolver.Solve(ring, new() { InitialPartition = start }).Partition
            .ShouldBe([0, 1, 1, 1, 1, 2, 2, 2, 2, 3, 3, 3, 3, 0, 0, 0]);
    }

    [TestCase(new[] { 0, 0 }, "has 2 labels, and the graph has 3 nodes")]
    [TestCase(new[] { 0, -2, 0 }, "gives node 1 the label -2")]
    public void A_bad_start_is_refused(int[] start, string cause) =>
        Should.Throw<ArgumentException>(
            () => RenEELSolver.Solve(TestGraph.Parse("0-1 1-2").Build(), new() { InitialPartition = start }))
            .Message.ShouldContain(cause);
}
