namespace RenEEL.Tests;

public class StoppingTests
{
    private static readonly TestGraph Source = TestGraph.Planted(3000, 30, 4, 0.5, seed: 1);
    private static readonly Graph Graph = Source.Build();

    private static IEnsembleLearner[] BuiltIn => [Learners.Recursive, Learners.Extremal, Learners.Cggci, Learners.Naive];

    [Test]
    public void A_token_cancelled_in_mid_solve_throws([ValueSource(nameof(BuiltIn))] IEnsembleLearner learner)
    {
        using var source = new CancellationTokenSource();
        var options =
            new RenEELOptions { Learner = learner, EnsembleSize = 4, Progress = new InlineProgress(_ => source.Cancel()) };

        Assert.Throws<OperationCanceledException>(() => RenEELSolver.Solve(Graph, options, source.Token))!
            .CancellationToken.ShouldBe(source.Token);
    }

    [Test]
    public async Task The_async_form_gives_the_same_result_and_can_be_cancelled()
    {
        var options = new RenEELOptions { Effort = Effort.Fast };
        using var source = new CancellationTokenSource();

        var result = await RenEELSolver.SolveAsync(Graph, options);
        var cancelled = RenEELSolver.SolveAsync(
            Graph, new() { Progress = new InlineProgress(_ => source.Cancel()) }, source.Token);
        await Task.WhenAny(cancelled);

        result.Partition.ShouldBe(RenEELSolver.Solve(Graph, options).Partition);
        cancelled.Status.ShouldBe(TaskStatus.Canceled);
    }

    [Test]
    public async Task The_async_form_takes_its_options_as_they_are_at_the_call()
    {
        using var begun = new ManualResetEventSlim();
        int[] start = Source.RandomLabels(seed: 1);
        IBaseAlgorithm[] algorithms = [BaseAlgorithms.Leiden];
        var options = new RenEELOptions { Effort = Effort.Fast, InitialPartition = start, BaseAlgorithms = algorithms };
        var expected = RenEELSolver.Solve(Graph, options).Partition;

        var solving = RenEELSolver.SolveAsync(new HeldGraph(begun), options);
        Array.Fill(start, -7);
        algorithms[0] = null!;
        begun.Set();

        (await solving).Partition.ShouldBe(expected);
    }

    [Test]
    public void Progress_offers_partitions_that_only_get_better([ValueSource(nameof(BuiltIn))] IEnsembleLearner learner)
    {
        var source = TestGraph.Planted(100, 5, 3, 0.6, seed: 1);
        List<SolveProgress> reports = [];

        var result = RenEELSolver.Solve(
            source.Build(), new() { Learner = learner, Progress = new InlineProgress(reports.Add) });

        reports.Select(report => report.BestScore).ShouldBeInOrder();
        reports.ShouldAllBe(
            report => Math.Abs(Oracle.Modularity(source, report.BestPartition, 1) - report.BestScore) < 1e-12);
        reports[^1].BestScore.ShouldBe(result.Modularity, 1e-12);
    }

    [Test]
    public void Progress_comes_before_the_first_ensemble_is_full([ValueSource(nameof(BuiltIn))] IEnsembleLearner learner)
    {
        using var source = new CancellationTokenSource();
        int? first = null;
        var progress = new InlineProgress(report =>
        {
            first ??= report.Iteration;
            source.Cancel();
        });

        Assert.Throws<OperationCanceledException>(
            () => RenEELSolver.Solve(Graph, new() { Learner = learner, Progress = progress }, source.Token));

        first.ShouldBe(0);
    }

    [Test]
    public void A_progress_callback_can_wait_for_the_thread_that_cancels()
    {
        using var source = new CancellationTokenSource();
        bool cancelled = false;
        var progress = new InlineProgress(report =>
        {
            if (report.Iteration == 1)
            {
                var thread = new Thread(source.Cancel);
                thread.Start();
                cancelled = thread.Join(TimeSpan.FromMinutes(1));
            }
        });

        Assert.Throws<OperationCanceledException>(
            () => RenEELSolver.Solve(Graph, new() { Progress = progress }, source.Token));

        cancelled.ShouldBeTrue();
    }

    [Test]
    public void An_error_in_the_progress_callback_reaches_the_caller() => Should.Throw<TimeoutException>(() =>
        RenEELSolver.Solve(Graph, new() { Progress = new InlineProgress(report => _ = report.Iteration > 0 ? throw new TimeoutException() : 0) }));

    /// <summary>Cannot be read, and so not solved, until it is let go.</summary>
    private sealed class HeldGraph(ManualResetEventSlim release) : IGraph
    {
        public int NodeCount => Graph.NodeCount;

        public IEnumerable<Neighbor> GetNeighbors(int node)
        {
            release.Wait();
            return ((IGraph)Graph).GetNeighbors(node);
        }
    }
}
