using Microsoft.Extensions.DependencyInjection;

namespace RenEEL.Orleans.Tests;

/// <summary>Silos with more threads, or more solves, than their memory can hold.</summary>
[TestFixture]
internal sealed class MemoryTests
{
    [Test]
    public async Task A_silo_with_a_small_heap_and_many_threads_finishes_overlapping_solves()
    {
        const int Threads = 16;
        var graph = TestGraph.Planted(20_000, 100, 5, mixing: 0.1, seed: 1).Build();
        int port = Loopback.FreePort(), gateway = Loopback.FreePort();
        using var silo = new ChildProcess(heapLimit: 80 << 20, "RenEEL.Orleans.TestSilo", port, gateway, port, Threads);
        await silo.PrintsAsync("is ready");
        using var client = await Loopback.ConnectAsync([gateway]);
        var log = new RunnerLog();
        var runner = new OrleansTaskRunner(client.Cluster()) { Logger = log };
        var options = new RenEELOptions { Window = Threads, TaskRunner = runner };

        var results = await Task.WhenAll(Enumerable.Range(0, 2).Select(_ => RenEELSolver.SolveAsync(graph, options)))
            .WaitAsync(Patience);

        results[0].ShouldMatchLocal(options);
        results[1].Partition.ShouldBe(results[0].Partition);
        log.Of("Dropped").ShouldBeEmpty();
        log.Of("Joined").ShouldAllBe(line => !line.EndsWith($"Threads: {Threads}.", StringComparison.Ordinal));
        await client.StopAsync();
    }

    [Test]
    public async Task A_solve_waits_for_memory_before_it_sends_its_graph_and_outlasts_the_timeout()
    {
        var memory = new SiloMemory(threads: 1);
        var other = Guid.NewGuid();
        (TakeHalf(Guid.NewGuid()) && TakeHalf(other)).ShouldBeTrue();
        await using var silo = await LocalSilo.StartAsync(
            primary: null, new RenEELSiloOptions { Threads = 1 },
            configure: silo => silo.Services.AddSingleton(memory));
        using var client = await Loopback.ConnectAsync([silo.Gateway]);
        var log = new RunnerLog();
        var runner = new OrleansTaskRunner(client.Cluster()) { Logger = log, Timeout = TimeSpan.FromSeconds(5) };

        var solve = RenEELSolver.SolveAsync(Network, Probed with { TaskRunner = runner });
        await Until(() => log.Of("Waits").Count > 0, "the solve waits");

        // The client looks at its timeout once a beat, and would call no more if it had given up.
        await silo.StillAnswersAfterAsync(runner.Timeout + (2 * Pace.Beat));
        silo.Pieces.ShouldBeEmpty();
        memory.Release(other);

        (await solve.WaitAsync(Patience)).ShouldMatchLocalProbed();
        await Until(() => TakeHalf(other), "the solve has given up its memory");
        await client.StopAsync();

        bool TakeHalf(Guid id) => memory.TryClaim(id, bytes: 1, freeBytes: 2);
    }
}
