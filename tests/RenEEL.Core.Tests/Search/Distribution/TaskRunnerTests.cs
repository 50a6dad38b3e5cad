using RenEEL.Distribution;

namespace RenEEL.Tests;

[TestFixture]
internal sealed class TaskRunnerTests
{
    private static readonly Graph Network = TestGraph.Planted(60, 4, 3, mixing: 0.6, seed: 1).Build();
    private static readonly Task<byte[]> Never = new TaskCompletionSource<byte[]>().Task;

    [TestCase("modularity", 1, 1)]
    [TestCase("modularity", 0.5, 16)]
    [TestCase("cpm", 0.2, 4)]
    [TestCase("density", 0, 3)]
    [TestCase("excess-density", 0, 4)]
    [TestCase("generalized-density", 1, 4)]
    public void A_runner_changes_neither_the_result_nor_the_way_there(
        string objective, double parameter, int window) => Seeds.Check(
        seed =>
        {
            var graph = TestGraph.Messy(seed, maxNodes: 40).Build();
            var options = new RenEELOptions
            {
                Seed = seed,
                Window = window,
                Objective = Objective.FromName(objective, parameter),
                InitialPartition = seed % 2 == 0 ? null : new int[graph.NodeCount],
            };

            var local = RenEELSolver.Solve(graph, options);
            var remote = RenEELSolver.Solve(graph, options with { TaskRunner = new InProcessRunner() });

            remote.Partition.ShouldBe(local.Partition);
            remote.StopReason.ShouldBe(StopReason.Completed);
            remote.Trace.Select(Untimed).ShouldBe(local.Trace.Select(Untimed));
        },
        count: 4);

    [Test]
    public void Tasks_go_out_in_order_however_late_the_answers_come()
    {
        var prompt = new InProcessRunner { Answer = (_, run) => Task.FromResult(run()) };
        var erratic = new InProcessRunner
        {
            Answer = (call, run) => Task.Delay(call % 7 == 1 ? 3 : 0).ContinueWith(_ => run(), TaskScheduler.Default),
        };

        Solve(erratic).Partition.ShouldBe(Solve(prompt).Partition);

        erratic.Tasks.Select(Convert.ToHexString).ShouldBe(prompt.Tasks.Select(Convert.ToHexString));
        erratic.Closed.IsCompleted.ShouldBeTrue();
    }

    [TestCase(Effort.Instant, false)]
    [TestCase(Effort.Fast, false)]
    [TestCase(Effort.Default, true)]
    public void Quick_efforts_never_use_the_runner(Effort effort, bool isUsed)
    {
        var runner = new InProcessRunner();

        RenEELSolver.Solve(Network, new RenEELOptions { TaskRunner = runner, Effort = effort });

        (runner.WasAskedToOpen, runner.Tasks.Count > 0).ShouldBe((isUsed, isUsed));
    }

    [TestCase(1)]
    [TestCase(10)]
    public void A_failure_keeps_the_best_partition_so_far(int failingCall)
    {
        var cause = new IOException("The line is dead.");
        var runner = new InProcessRunner { Answer = (call, run) => call == failingCall ? throw cause : Task.Run(run) };
        double reported = 0;

        var error = Should.Throw<TaskRunnerException>(() => RenEELSolver.Solve(
            Network,
            new RenEELOptions { TaskRunner = runner, Progress = new InlineProgress(progress => reported = progress.BestScore) }));

        error.Message.ShouldStartWith("The task runner in-process failed: The line is dead.");
        error.InnerException.ShouldBeSameAs(cause);
        error.BestScore.ShouldBeGreaterThanOrEqualTo(reported);
        ModularityEvaluator.Evaluate(Network, error.BestPartition).ShouldBe(error.BestScore, 1e-12);
        runner.Closed.IsCompleted.ShouldBeTrue();
    }

    [Test]
    public void Every_way_for_a_runner_to_fail_is_named()
    {
        Failure(new() { Opening = Task.FromException(new IOException("No route.")) }).ShouldContain("No route.");
        Failure(new() { Answer = (_, _) => null! }).ShouldContain("It returned null.");
        Failure(new() { Answer = (_, _) => Task.FromResult<byte[]>(null!) }).ShouldContain("It returned null.");
        Failure(new() { Answer = (_, run) => Task.FromResult(run()[..^1]) }).ShouldContain("The message is damaged");
        Failure(new() { Answer = (_, _) => Task.FromCanceled<byte[]>(new CancellationToken(canceled: true)) })
            .ShouldContain("canceled");

        static string Failure(InProcessRunner runner) => Should.Throw<TaskRunnerException>(() => Solve(runner)).Message;
    }

    [Test]
    public void A_failure_to_close_does_not_cost_the_result() =>
        Solve(new InProcessRunner { Closing = Task.FromException(new IOException()) })
            .Partition.ShouldBe(Solve(null).Partition);

    [Test]
    public void A_time_limit_holds_when_no_answer_comes()
    {
        var result = RenEELSolver.Solve(
            Network,
            new RenEELOptions { TaskRunner = new InProcessRunner { Answer = (_, _) => Never }, TimeLimit = TimeSpan.FromSeconds(0.2) });

        result.StopReason.ShouldBe(StopReason.TimeLimit);
        result.Partition.NodeCount.ShouldBe(Network.NodeCount);
    }

    [Test]
    public async Task A_session_that_opens_after_the_solve_was_cancelled_is_closed()
    {
        using var stop = new CancellationTokenSource();
        var opening = new TaskCompletionSource();
        var late = new InProcessRunner { Opening = opening.Task };

        Should.Throw<OperationCanceledException>(
            () => RenEELSolver.Solve(
                Network, new RenEELOptions { TaskRunner = new CancellingRunner(late, stop) }, stop.Token));
        opening.SetResult();

        await late.Closed.WaitAsync(TimeSpan.FromMinutes(1));
        late.Tasks.ShouldBeEmpty();
    }

    [Test]
    public void An_error_in_the_progress_report_is_not_blamed_on_the_runner()
    {
        var runner = new InProcessRunner();
        var progress = new InlineProgress(report => ArgumentOutOfRangeException.ThrowIfEqual(report.Iteration, 2));

        Should.Throw<ArgumentOutOfRangeException>(
            () => RenEELSolver.Solve(Network, new RenEELOptions { TaskRunner = runner, Progress = progress }));

        runner.Closed.IsCompleted.ShouldBeTrue();
    }

    private static RenEELResult Solve(ITaskRunner? runner) =>
        RenEELSolver.Solve(Network, new RenEELOptions { TaskRunner = runner });

    private static TraceEntry Untimed(TraceEntry entry) => entry with { Elapsed = default };

    private sealed class CancellingRunner(ITaskRunner inner, CancellationTokenSource stop) : ITaskRunner
    {
        public Task<ITaskSession> OpenAsync(Graph graph, RenEELOptions options, CancellationToken cancellationToken)
        {
            stop.Cancel();
            return inner.OpenAsync(graph, options, cancellationToken);
        }
    }
}
