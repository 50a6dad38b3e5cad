using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace RenEEL.Orleans.Tests;

/// <summary>The code that docs/cluster.md and the package's README show.</summary>
[TestFixture]
internal sealed class ManualTests
{
    [Test]
    public async Task A_client_and_a_silo_give_the_local_result()
    {
        int gateway = Loopback.FreePort();
        using var silo = await StartSiloAsync(Loopback.FreePort(), gateway).WaitAsync(Patience);

        var result = await SolveOnSilosAsync(Network, gateway).WaitAsync(Patience);

        await silo.StopAsync();
        result.ShouldMatchLocal(new RenEELOptions { Window = 8 });
    }

    // begin-snippet: cluster-silo
    private static async Task<IHost> StartSiloAsync(int siloPort, int gatewayPort)
    {
        var host = Host.CreateApplicationBuilder()
            .UseOrleans(silo => silo
                .UseLocalhostClustering(siloPort, gatewayPort)
                .AddRenEEL(new RenEELSiloOptions { Threads = 4 }))
            .Build();
        await host.StartAsync();
        return host;
    }
    // end-snippet

    // begin-snippet: cluster-client
    private static async Task<RenEELResult> SolveOnSilosAsync(IGraph graph, int gatewayPort)
    {
        using var host = Host.CreateApplicationBuilder()
            .UseOrleansClient(client => client.UseLocalhostClustering(gatewayPort))
            .Build();
        await host.StartAsync();

        var runner = new OrleansTaskRunner(host.Services.GetRequiredService<IClusterClient>());
        var result = await RenEELSolver.SolveAsync(graph, new RenEELOptions { TaskRunner = runner, Window = 8 });
        await host.StopAsync();
        return result;
    }
    // end-snippet
}
