namespace RenEEL.Orleans.Tests;

/// <summary>Clusters with silos that cannot work on a solve, each for another reason.</summary>
[TestFixture]
internal sealed class MixedClusterTests
{
    private const string Lack = "The silo lacks the assembly RenEEL.Orleans";

    [Test]
    public async Task A_silo_without_the_assembly_is_left_out_and_hides_no_refusal()
    {
        await using var foreign = await LocalSilo.StartForeignAsync(primary: null);
        await using var able = await LocalSilo.StartAsync(foreign, new RenEELSiloOptions { Threads = 1 });
        using var client = await Loopback.ConnectAsync([foreign.Gateway, able.Gateway]);
        var log = new RunnerLog();
        var options = Probed with { TaskRunner = new OrleansTaskRunner(client.Cluster()) { Logger = log } };

        // Tasks wait for the news, which the able silo may have yet to fetch.
        able.Probe.OnRun = _ => Until(() => log.Of("Dropped").Count > 0, "a silo is left out").Wait();
        (await RenEELSolver.SolveAsync(Network, options).WaitAsync(Patience)).ShouldMatchLocalProbed();
        log.Of("Dropped").ShouldHaveSingleItem().ShouldContain($"{foreign.Address} is out of the solve. {Lack}");

        string error = await FailAsync(options with { BaseAlgorithms = [new Probe("unheard of")] });
        error.ShouldContain("Every silo refused the solve. No base algorithm is named 'unheard of'.");
        error.ShouldContain(Lack);
        await client.StopAsync();
    }

    [Test]
    public async Task A_cluster_in_which_no_silo_has_the_assembly_says_so()
    {
        await using var foreign = await LocalSilo.StartForeignAsync(primary: null);
        using var client = await Loopback.ConnectAsync([foreign.Gateway]);

        (await FailAsync(Probed with { TaskRunner = new OrleansTaskRunner(client.Cluster()) }))
            .ShouldContain($"Every silo refused the solve. {Lack}");

        await client.StopAsync();
    }

    [Test]
    public async Task A_client_whose_only_gateway_lacks_the_assembly_is_told_so()
    {
        await using var able = await LocalSilo.StartAsync(primary: null, new RenEELSiloOptions { Threads = 1 });
        await using var foreign = await LocalSilo.StartForeignAsync(able);
        using var client = await Loopback.ConnectAsync([foreign.Gateway]);
        var runner = new OrleansTaskRunner(client.Cluster()) { Timeout = TimeSpan.FromSeconds(5) };

        (await FailAsync(Probed with { TaskRunner = runner })).ShouldContain("the assembly RenEEL.Orleans");

        await client.StopAsync();
    }

    [Test]
    public async Task A_silo_that_never_answers_hides_no_refusal()
    {
        await using var refusing = await LocalSilo.StartAsync(primary: null, options: null);
        await using var silent = await LocalSilo.StartAsync(refusing, new RenEELSiloOptions { Threads = 1 });
        silent.AfterCall = _ => throw new IOException("The reply is lost.");
        using var client = await Loopback.ConnectAsync([refusing.Gateway]);
        var runner = new OrleansTaskRunner(client.Cluster()) { Timeout = TimeSpan.FromSeconds(8) };

        (await FailAsync(Probed with { TaskRunner = runner })).ShouldContain(
            "A silo refused the solve, and no other has answered for 8 s. The silo was not set up with AddRenEEL.");

        await client.StopAsync();
    }

    private static async Task<string> FailAsync(RenEELOptions options) =>
        (await Should.ThrowAsync<TaskRunnerException>(
            RenEELSolver.SolveAsync(Network, options).WaitAsync(Patience))).Message;
}
