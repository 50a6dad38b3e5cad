using System.Net;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Orleans.Configuration;
using RenEEL.Orleans;

namespace RenEEL.Comparison;

/// <summary>Measures the silos of samples/Cluster, which must be running on this machine.</summary>
internal static class ClusterTables
{
    public static void Print(Study study)
    {
        if (study.Gateways is [])
        {
            throw new ArgumentException("This table needs --gateways.");
        }

        using var host = Host.CreateEmptyApplicationBuilder(settings: null).UseOrleansClient(client => client
            .UseStaticClustering([.. study.Gateways.Select(port => new IPEndPoint(IPAddress.Loopback, port))])
            .Configure<ClusterOptions>(cluster => cluster.ClusterId = cluster.ServiceId = "reneel")).Build();
        host.Start();
        var runner = new OrleansTaskRunner(host.Services.GetRequiredService<IClusterClient>());
        foreach (var network in study.Networks)
        {
            Console.WriteLine($"### {network.Name}\n");
            double clientSeconds = new Throughput(network.Graph, runner, study.Threads).Print(study.Seeds);
            Forecast.Print(TaskRecorder.Record(network.Graph), clientSeconds);
        }

        host.StopAsync().GetAwaiter().GetResult();
    }
}
