namespace RenEEL.Orleans.Tests;

/// <summary>
/// From 400,000 edges on, some runs of a solve visit their nodes in batches, which changes the result. A silo must
/// choose batches for exactly the runs for which a local solve does.
/// </summary>
[TestFixture]
internal sealed class LargeGraphTests
{
    [Test]
    public async Task Default_effort_gives_the_partition_of_one_process()
    {
        // The work grows with the edges, so there are just enough. With clearer communities, no task would be needed.
        var graph = TestGraph.Planted(20_000, 400, 22, mixing: 0.6, seed: 1).Build();
        graph.EdgeCount.ShouldBeGreaterThan(400_000);
        await using var silo = await LocalSilo.StartAsync(primary: null, new RenEELSiloOptions { Threads = 2 });
        using var client = await Loopback.ConnectAsync([silo.Gateway]);
        var meter = new MessageMeter(new OrleansTaskRunner(client.Cluster()));
        var options = new RenEELOptions { TaskRunner = meter };

        var result = await RenEELSolver.SolveAsync(graph, options).WaitAsync(Patience);

        await client.StopAsync();
        meter.Lengths.Count.ShouldBeGreaterThan(4, "The silo must run tasks beyond the two that fill the first ensemble.");
        result.ShouldMatchLocal(options);
    }
}
