using System.CommandLine;
using System.Net;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using RenEEL;
using RenEEL.Distribution;
using RenEEL.IO;
using RenEEL.Orleans;

namespace Cluster;

/// <summary>Solves one graph file on the silos.</summary>
internal static class ClientCommand
{
    private static readonly Argument<string> GraphPath = new("graph") { Description = "A graph file." };
    private static readonly Option<string> Output = new("--output") { Description = "A file for the partition." };
    private static readonly Option<int> Window = new("--window")
    {
        Description = "The most tasks at once.",
        DefaultValueFactory = _ => 4,
    };
    private static readonly Option<double?> Seconds = new("--seconds")
    {
        Description = "Search for this long, not at default effort.",
    };
    private static readonly Option<int> Gateway = new("--gateway")
    {
        Description = "A silo's port for clients, on loopback.",
        DefaultValueFactory = _ => 30000,
    };
    private static readonly Option<string> Redis = new("--redis")
    {
        Description = "A Redis server that lists the silos, as HOST:PORT.",
    };

    public static Command Create()
    {
        var command = new Command("client", "Solves a graph on the silos.")
        {
            GraphPath, Output, Window, Seconds, Gateway, Redis,
        };
        command.SetAction(async (line, stop) =>
        {
            try
            {
                return await RunAsync(line, stop);
            }
            catch (Exception error) when (!stop.IsCancellationRequested)
            {
                await Console.Error.WriteLineAsync(error.Message);
                return 1;
            }
        });
        return command;
    }

    private static async Task<int> RunAsync(ParseResult line, CancellationToken stop)
    {
        var file = GraphReader.Read(line.GetRequiredValue(GraphPath));
        int window = line.GetValue(Window);
        TimeSpan? timeLimit = line.GetValue(Seconds) is { } seconds ? TimeSpan.FromSeconds(seconds) : null;
        using var host = await ConnectAsync(line, stop);
        var logger = host.Services.GetRequiredService<ILogger<OrleansTaskRunner>>();

        var options = new RenEELOptions
        {
            TaskRunner = new OrleansTaskRunner(host.Services.GetRequiredService<IClusterClient>()) { Logger = logger },
            Window = window,
            TimeLimit = timeLimit,
        };

        try
        {
            var result = await RenEELSolver.SolveAsync(file.Graph, options, stop);
            Save(result.Partition, result.Score);
            return 0;
        }
        catch (TaskRunnerException error)
        {
            await Console.Error.WriteLineAsync(error.Message);
            Save(error.BestPartition, error.BestScore);
            return 1;
        }
        finally
        {
            await host.StopAsync(CancellationToken.None);
        }

        void Save(Partition partition, double score)
        {
            Console.WriteLine($"Modularity {score:F6}, with {partition}.");
            if (line.GetValue(Output) is { } path)
            {
                PartitionWriter.Write(path, file.Graph, partition, file.NodeNames);
            }
        }
    }

    private static async Task<IHost> ConnectAsync(ParseResult line, CancellationToken stop)
    {
        var builder = Hosts.CreateBuilder();
        builder.UseOrleansClient(client =>
        {
            client.UseConnectionRetryFilter((_, _) => Task.FromResult(false));
            if (line.GetValue(Redis) is { } redis)
            {
                Hosts.ConnectThroughRedis(client, redis);
            }
            else
            {
                client.UseStaticClustering(new IPEndPoint(IPAddress.Loopback, line.GetValue(Gateway)));
            }
        });

        var host = builder.Build();
        await host.StartAsync(stop);
        return host;
    }
}
