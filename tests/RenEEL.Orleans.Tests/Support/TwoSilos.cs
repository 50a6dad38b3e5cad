using Microsoft.Extensions.Hosting;

namespace RenEEL.Orleans.Tests;

/// <summary>A fixture with a client and two silos, of two threads and one, in the tests' own process.</summary>
internal abstract class TwoSilos
{
    protected static readonly TimeSpan AbandonAfter = TimeSpan.FromSeconds(6);

    /// <summary>An app's own objective, which both silos have.</summary>
    protected static Objective Cohesion { get; } =
        Objective.FromTerm("cohesion", community => community.InnerWeight / Math.Sqrt(community.Size + 3));

    protected LocalSilo First { get; private set; } = null!;

    protected LocalSilo Second { get; private set; } = null!;

    protected IHost Client { get; private set; } = null!;

    protected OrleansTaskRunner Runner => new(Client.Cluster()) { Timeout = Patience };

    /// <summary>The custom algorithms that only the first silo has.</summary>
    protected virtual IBaseAlgorithm[] FirstOnly => [];

    [OneTimeSetUp]
    public async Task StartCluster()
    {
        var options = new RenEELSiloOptions { Threads = 1, AbandonAfter = AbandonAfter, Objectives = [Cohesion] };
        First = await LocalSilo.StartAsync(primary: null, options with { Threads = 2, BaseAlgorithms = FirstOnly });
        Second = await LocalSilo.StartAsync(First, options);
        Client = await Loopback.ConnectAsync([First.Gateway, Second.Gateway]);
    }

    [TearDown]
    public async Task EverySolveIsReleased()
    {
        First.Reset();
        Second.Reset();
        await Until(() => First.Store.Count + Second.Store.Count == 0, "the silos hold no solve");
    }

    [OneTimeTearDown]
    public async Task StopCluster()
    {
        await Client.StopAsync();
        Client.Dispose();
        await Second.DisposeAsync();
        await First.DisposeAsync();
    }

    protected Task<RenEELResult> SolveAsync(RenEELOptions options, Graph? graph = null, CancellationToken stop = default) =>
        RenEELSolver.SolveAsync(graph ?? Network, options with { TaskRunner = Runner }, stop)
            .WaitAsync(Patience, CancellationToken.None);

    /// <summary>Holds up a silo's tasks until a condition holds, or their solve ends.</summary>
    protected static void HoldUntil(LocalSilo silo, Func<bool> holds) => silo.Probe.OnRun = context =>
    {
        while (!holds() && !context.CancellationToken.WaitHandle.WaitOne(20))
        {
        }
    };
}
