using Microsoft.Extensions.Hosting;

namespace RenEEL.Orleans.Tests;

/// <summary>Real silo processes, killed while they work on a task.</summary>
[TestFixture]
internal sealed class KilledSiloTests
{
    private const string Program = "RenEEL.Orleans.TestSilo";

    private ChildProcess primary = null!;
    private ChildProcess secondary = null!;
    private IHost client = null!;

    [SetUp]
    public async Task StartSilos()
    {
        int port = Loopback.FreePort();
        int[] gateways = [Loopback.FreePort(), Loopback.FreePort()];
        primary = new ChildProcess(Program, port, gateways[0], port);
        await primary.PrintsAsync("is ready");
        secondary = new ChildProcess(Program, Loopback.FreePort(), gateways[1], port);
        await secondary.PrintsAsync("is ready");
        client = await Loopback.ConnectAsync(gateways);
    }

    [TearDown]
    public void KillSilos()
    {
        secondary?.Dispose();
        primary?.Dispose();
        client?.Dispose();
        (primary, secondary, client) = (null!, null!, null!);
    }

    [Test]
    public async Task Killing_a_silo_in_mid_solve_leaves_the_partition_as_it_was()
    {
        // The primary could finish this small solve alone, so it is paused until the victim has joined.
        var joined = new RunnerLog();
        var options = Probed with
        {
            TaskRunner = new OrleansTaskRunner(client.Cluster()) { Timeout = Patience, Logger = joined },
            Progress = InMidSolve(() =>
            {
                Until(() => joined.Of("Joined").Count >= 2, "both silos have joined").Wait();
                Arm(secondary);
            }),
        };

        var solve = RenEELSolver.SolveAsync(Network, options);
        await secondary.PrintsAsync("stalled");
        solve.IsCompleted.ShouldBeFalse();
        secondary.Kill();

        (await solve.WaitAsync(Patience)).ShouldMatchLocalProbed();
    }

    [Test]
    public async Task Losing_every_silo_gives_a_clear_error_and_the_best_partition_so_far()
    {
        // A first solve warms the silos up, so that the short timeout is enough on a busy machine.
        await RenEELSolver.SolveAsync(Network, Probed with { TaskRunner = new OrleansTaskRunner(client.Cluster()) })
            .WaitAsync(Patience);
        double reported = 0;
        var arm = InMidSolve(() => Array.ForEach([primary, secondary], Arm));
        var options = Probed with
        {
            TaskRunner = new OrleansTaskRunner(client.Cluster()) { Timeout = TimeSpan.FromSeconds(6) },
            Progress = new InlineProgress(progress =>
            {
                reported = progress.BestScore;
                arm.Report(progress);
            }),
        };

        var solve = RenEELSolver.SolveAsync(Network, options);
        await Task.WhenAll(primary.PrintsAsync("stalled"), secondary.PrintsAsync("stalled"));
        secondary.Kill();
        primary.Kill();

        var error = await Should.ThrowAsync<TaskRunnerException>(solve.WaitAsync(Patience));
        error.Message.ShouldContain("No silo has answered for 6 s. Every silo is lost or out of reach.");
        error.BestScore.ShouldBeGreaterThanOrEqualTo(reported);
        ModularityEvaluator.Evaluate(Network, error.BestPartition).ShouldBe(error.BestScore, 1e-12);
    }

    /// <summary>Makes a silo stall in its next run of the base algorithm.</summary>
    private static void Arm(ChildProcess silo)
    {
        silo.Send("stall");
        silo.PrintsAsync("armed").Wait();
    }
}
