using RenEEL.Analysis;

namespace RenEEL.Tests;

/// <summary>
/// Each test runs while every thread that the pool may have is held, so waiting for one would never end.
/// </summary>
[NonParallelizable]
public class BusyPoolTests
{
    private static readonly Graph Graph = TestGraph.Planted(300, 6, 4, 0.4, seed: 1).Build();
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(1);

    private static IEnsembleLearner[] BuiltIn => [Learners.Recursive, Learners.Extremal, Learners.Cggci, Learners.Naive];

    [Test]
    public void A_solve_gets_two_threads_and_neither_is_the_pools([ValueSource(nameof(BuiltIn))] IEnsembleLearner learner)
    {
        using var meeting = new Meeting();
        var options = new RenEELOptions { Learner = learner, Threads = 2, EnsembleSize = 8, BaseAlgorithms = [meeting] };

        var result = BusyPool.Run(() => RenEELSolver.SolveAsync(Graph, options).Result);

        (meeting.TwoMet, meeting.SawPoolThread).ShouldBe((true, false));
        result.Partition.ShouldBe(RenEELSolver.Solve(Graph, options with { Threads = 1 }).Partition);
    }

    [Test]
    public void Stability_gets_two_threads_and_neither_is_the_pools()
    {
        using var meeting = new Meeting();
        var result = RenEELSolver.Solve(Graph, new() { Effort = Effort.Instant });

        BusyPool.Run(() => NodeStability.Measure(result, new() { Threads = 2, Algorithm = meeting }));

        (meeting.TwoMet, meeting.SawPoolThread).ShouldBe((true, false));
    }

    [Test]
    public void An_analysis_needs_no_thread_of_the_pool(
        [ValueSource(typeof(Analyses), nameof(Analyses.Names))] string name)
    {
        bool sawPoolThread = false;
        var watching = new FakeAlgorithm((context, labels) =>
        {
            sawPoolThread = Thread.CurrentThread.IsThreadPoolThread || sawPoolThread;
            BaseAlgorithms.Louvain.Run(context, labels);
        });
        var options = new RenEELOptions { Threads = 3, Effort = Effort.Fast, BaseAlgorithms = [watching] };

        BusyPool.Run(() => Analyses.Run(name, Graph, options with { TimeLimit = TimeSpan.FromHours(1) }))
            .ShouldBe(Analyses.Run(name, Graph, options with { Threads = 1, TimeLimit = TimeSpan.FromHours(1) }));
        sawPoolThread.ShouldBeFalse();
    }

    [Test]
    public void A_time_limit_reaches_a_plug_in_that_only_waits()
    {
        var waiting = new FakeLearner(context =>
        {
            context.CancellationToken.WaitHandle.WaitOne();
            return context.Network.Groups;
        });

        BusyPool.Run(() => RenEELSolver.Solve(Graph, new() { Learner = waiting, TimeLimit = TimeSpan.FromSeconds(0.2) }))
            .StopReason.ShouldBe(StopReason.TimeLimit);
    }

    [Test]
    public void A_failure_wakes_the_workers_that_wait_for_its_task()
    {
        var failing = new FakeAlgorithm((_, _) => throw new FormatException());
        var options = new RenEELOptions { BaseAlgorithms = [failing], EnsembleSize = 1, Threads = 3 };

        BusyPool.Run(() => Assert.Throws<InvalidOperationException>(() => RenEELSolver.Solve(Graph, options)))!
            .InnerException.ShouldBeOfType<FormatException>();
    }

    [Test]
    public void A_runner_that_needs_no_pool_thread_gets_by_without()
    {
        var runner = new InProcessRunner { Answer = (_, run) => Task.FromResult(run()) };

        BusyPool.Run(() => RenEELSolver.Solve(Graph, new() { TaskRunner = runner }))
            .Partition.ShouldBe(RenEELSolver.Solve(Graph).Partition);
    }

    /// <summary>Holds its first run until a second has begun.</summary>
    private sealed class Meeting : IBaseAlgorithm, IDisposable
    {
        private readonly CountdownEvent arrivals = new(2);
        private int runCount;

        public bool TwoMet { get; private set; }

        public bool SawPoolThread { get; private set; }

        public void Run(BaseAlgorithmContext context, Span<int> labels)
        {
            if (Thread.CurrentThread.IsThreadPoolThread)
            {
                SawPoolThread = true;
            }

            if (Interlocked.Increment(ref runCount) is var run and <= 2)
            {
                arrivals.Signal();
                if (run == 1)
                {
                    TwoMet = arrivals.Wait(Patience / 2);
                }
            }

            BaseAlgorithms.Louvain.Run(context, labels);
        }

        public void Dispose() => arrivals.Dispose();
    }
}
