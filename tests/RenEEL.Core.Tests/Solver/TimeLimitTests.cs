namespace RenEEL.Tests;

public class TimeLimitTests
{
    private static readonly TestGraph Source = TestGraph.Planted(3000, 30, 4, 0.5, seed: 1);
    private static readonly Graph Graph = Source.Build();
    private static readonly TimeSpan Hour = TimeSpan.FromHours(1);

    private static IEnsembleLearner[] BuiltIn => [Learners.Recursive, Learners.Extremal, Learners.Cggci, Learners.Naive];

    private static RenEELOptions[] Searches =>
    [
        .. BuiltIn.Select(learner => new RenEELOptions { Learner = learner }),
        .. Enum.GetValues<Effort>().Select(effort => new RenEELOptions { Effort = effort }),
        new() { Learner = new FakeLearner(context => context.Network.Groups) },
        new() { Effort = Effort.Instant, BaseAlgorithms = [BaseAlgorithms.Spectral] },
        new() { Objective = Objective.ModularityDensity() },
        new() { InitialPartition = Source.RandomLabels(seed: 1) },
    ];

    [Test]
    public void A_limit_that_is_over_at_once_gives_the_quality_of_instant_effort()
    {
        foreach (var options in Searches)
        {
            var instant = options with { Learner = Learners.Recursive, Effort = Effort.Instant, BaseAlgorithms = null };

            var result = RenEELSolver.Solve(Graph, options with { TimeLimit = TimeSpan.FromTicks(1) });

            result.Score.ShouldBeGreaterThanOrEqualTo(RenEELSolver.Solve(Graph, instant).Score, $"{options}");
            result.Modularity.ShouldBe(Oracle.Modularity(Source, result.Partition), 1e-12);
        }
    }

    [Test]
    public void A_time_limit_returns_the_best_so_far([ValueSource(nameof(BuiltIn))] IEnsembleLearner learner)
    {
        const int RunsInTime = 5;
        var clock = new ManualClock();
        List<double> scores = [];
        var ticking = new FakeAlgorithm((context, labels) =>
        {
            BaseAlgorithms.Leiden.Run(context, labels);
            scores.Add(context.Evaluate(labels));
            clock.Advance(Hour / RunsInTime);
        });

        var result = RenEELSolver.Solve(
            Graph, new() { Learner = learner, TimeLimit = Hour, Clock = clock, BaseAlgorithms = [ticking], Threads = 1 });

        result.StopReason.ShouldBe(StopReason.TimeLimit);
        scores.Count.ShouldBe(RunsInTime);
        result.Modularity.ShouldBeGreaterThanOrEqualTo(scores.Max() - 1e-12);
    }

    [TestCase(6, false)]
    [TestCase(60, true)]
    public void Tasks_begin_only_where_the_time_left_is_ample(int runsInTime, bool runsTasks)
    {
        var clock = new ManualClock();
        var ticking = new FakeAlgorithm((context, labels) =>
        {
            BaseAlgorithms.Leiden.Run(context, labels);
            clock.Advance(context.Graph.NodeCount == Graph.NodeCount ? Hour / runsInTime : TimeSpan.Zero);
        });
        var runner = new InProcessRunner
        {
            Answer = (_, _) =>
            {
                clock.Advance(Hour);
                return Task.FromException<byte[]>(new OperationCanceledException());
            },
        };
        var options = new RenEELOptions { BaseAlgorithms = [ticking], TaskRunner = runner, Threads = 1 };

        Task.WaitAny(RenEELSolver.SolveAsync(Graph, options with { TimeLimit = Hour, Clock = clock }));

        (runner.Tasks.Count > 0).ShouldBe(runsTasks);
    }

    [Test]
    public void A_limit_that_is_not_reached_changes_nothing([Values] Effort effort)
    {
        var graph = TestGraph.Planted(60, 4, 3, 0.6, seed: 1).Build();
        var options = new RenEELOptions { Effort = effort };

        var result = RenEELSolver.Solve(graph, options with { TimeLimit = Hour, Clock = new ManualClock() });

        result.StopReason.ShouldBe(StopReason.Completed);
        result.Partition.ShouldBe(RenEELSolver.Solve(graph, options).Partition);
    }

    [Test]
    public void An_infinite_limit_is_no_limit() =>
        new RenEELOptions { TimeLimit = Timeout.InfiniteTimeSpan }.ShouldBe(new RenEELOptions());

    [Test]
    public void A_search_by_the_clock_ends_early_when_it_keeps_finding_the_same() =>
        RenEELSolver.Solve(TestGraph.Parse("0-1 1-2 0-2 3-4 4-5 3-5 2-3").Build(), new() { TimeLimit = TimeSpan.MaxValue })
            .StopReason.ShouldBe(StopReason.Completed);

    [Test]
    [NonParallelizable]
    public void Memory_follows_the_runs_made([Values(0, 1, 2, 3)] int kind)
    {
        var greedy = new FakeLearner(context => context.Generate(context.Network, int.MaxValue)[0].Partition);
        IEnsembleLearner[] learners = [Learners.Naive, Learners.Extremal, Learners.Cggci, greedy];
        var clock = new ManualClock();
        var ticking = new FakeAlgorithm((context, labels) =>
        {
            BaseAlgorithms.Louvain.Run(context, labels);
            clock.Advance(Hour / 3);
        });
        var options = new RenEELOptions { Learner = learners[kind], EnsembleSize = 100_000, BaseAlgorithms = [ticking] };
        long before = GC.GetAllocatedBytesForCurrentThread();

        RenEELSolver.Solve(Graph, options with { TimeLimit = Hour, Clock = clock, Threads = 1 });

        // All the members would take 1.2 GB.
        (GC.GetAllocatedBytesForCurrentThread() - before).ShouldBeLessThan(20 << 20);
    }
}
