using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Orleans.Configuration;

namespace RenEEL.Orleans.Tests;

/// <summary>Orleans drops the connection rather than carry a message beyond <c>MaxMessageBodySize</c>.</summary>
[TestFixture]
internal sealed class MessageLimitTests
{
    private const int Low = 30_000;
    private const int High = 100 << 20;

    /// <summary>Each triangle is a community, and takes about three bytes of a partition.</summary>
    private static readonly Graph Triangles = new TestGraph(
        36_000,
        [.. Enumerable.Range(0, 36_000).Select(node => (node, node - (node % 3) + ((node + 1) % 3), 1.0))]).Build();

    [TestCase(Low, High)]
    [TestCase(High, Low)]
    public async Task Graphs_tasks_and_answers_beyond_the_limit_go_in_pieces(int siloLimit, int clientLimit)
    {
        await using var silo = await StartAsync(siloLimit);
        using var client = await ConnectAsync(silo, clientLimit);
        var meter = new MessageMeter(new OrleansTaskRunner(client.Cluster()));
        var options = new RenEELOptions { TaskRunner = meter, EnsembleSize = 2 };

        (await RenEELSolver.SolveAsync(Triangles, options).WaitAsync(Patience)).ShouldMatchLocal(options);

        meter.Lengths.Max(lengths => lengths.Task).ShouldBeGreaterThan(Low);
        meter.Lengths.Max(lengths => lengths.Answer).ShouldBeGreaterThan(Low);
        await client.StopAsync();
    }

    [Test]
    public async Task An_error_beyond_the_limit_is_cut_short()
    {
        await using var silo = await StartAsync(Low);
        using var client = await ConnectAsync(silo, Low);
        silo.Probe.OnRun = _ => throw new FormatException("Out of ideas." + new string('!', Low));

        var error = await FailAsync(Network, Probed, new OrleansTaskRunner(client.Cluster()));

        error.ShouldContain("Out of ideas.");
        await client.StopAsync();
    }

    [Test]
    public async Task A_limit_that_the_runner_cannot_see_ends_in_an_error_that_names_it()
    {
        await using var silo = await StartAsync(High);
        using var client = await ConnectAsync(silo, Low);
        var runner = new OrleansTaskRunner(client.Services.GetRequiredService<IGrainFactory>())
        {
            Timeout = TimeSpan.FromSeconds(8),
        };

        (await FailAsync(Triangles, new RenEELOptions(), runner))
            .ShouldContain("MaxMessageBodySize must be above that");

        await client.StopAsync();
    }

    [Test]
    public async Task An_answer_that_never_gets_through_ends_in_an_error_and_is_not_worked_out_again()
    {
        await using var silo = await StartAsync(High);
        using var client = await ConnectAsync(silo, High);
        silo.AfterCall = method =>
            method.ShouldNotBeOneOf(nameof(IWorkerGrain.RunAsync), nameof(IWorkerGrain.ReadAsync));
        var runner = new OrleansTaskRunner(client.Cluster()) { Timeout = TimeSpan.FromSeconds(6) };

        (await FailAsync(Network, Probed with { Window = 1 }, runner)).ShouldContain("MaxMessageBodySize");

        silo.Pieces.Distinct().ShouldHaveSingleItem();
        await client.StopAsync();
    }

    private static async Task<string> FailAsync(Graph graph, RenEELOptions options, ITaskRunner runner) =>
        (await Should.ThrowAsync<TaskRunnerException>(
            RenEELSolver.SolveAsync(graph, options with { TaskRunner = runner }).WaitAsync(Patience))).Message;

    private static Task<LocalSilo> StartAsync(int limit) => LocalSilo.StartAsync(
        primary: null,
        new RenEELSiloOptions { Threads = 2 },
        configure: silo => silo.Configure<SiloMessagingOptions>(messaging => messaging.MaxMessageBodySize = limit));

    private static Task<IHost> ConnectAsync(LocalSilo silo, int limit) => Loopback.ConnectAsync(
        [silo.Gateway],
        client => client.Configure<ClientMessagingOptions>(messaging => messaging.MaxMessageBodySize = limit));
}
