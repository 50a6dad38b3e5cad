using System.Net;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Orleans.Configuration;
using StackExchange.Redis;

namespace Cluster;

/// <summary>What silos and clients have in common, and how they find each other through Redis.</summary>
internal static class Hosts
{
    public static HostApplicationBuilder CreateBuilder()
    {
        var builder = Host.CreateEmptyApplicationBuilder(settings: null);
        builder.Logging.AddSimpleConsole(console => console.SingleLine = true)
            .SetMinimumLevel(LogLevel.Error)
            .AddFilter("RenEEL", LogLevel.Information);
        builder.Services.Configure<ClusterOptions>(cluster => cluster.ClusterId = cluster.ServiceId = "reneel");
        return builder;
    }

    // begin-snippet: cluster-redis
    public static void JoinThroughRedis(
        ISiloBuilder silo, string redis, IPAddress ownAddress, int port, int gateway) => silo
        .UseRedisClustering(options => options.ConfigurationOptions = ConfigurationOptions.Parse(redis))
        .ConfigureEndpoints(ownAddress, port, gateway);

    public static void ConnectThroughRedis(IClientBuilder client, string redis) => client
        .UseRedisClustering(options => options.ConfigurationOptions = ConfigurationOptions.Parse(redis));
    // end-snippet
}
