using System.CommandLine;
using System.Net;
using Microsoft.Extensions.Hosting;
using RenEEL.Orleans;

namespace Cluster;

/// <summary>Runs a silo until it is stopped.</summary>
internal static class SiloCommand
{
    private static readonly Option<int?> Threads = new("--threads")
    {
        Description = "The most tasks at once. The default is one for each processor.",
    };
    private static readonly Option<int> Port = new("--port")
    {
        Description = "The port for other silos.",
        DefaultValueFactory = _ => 11111,
    };
    private static readonly Option<int> Gateway = new("--gateway")
    {
        Description = "The port for clients.",
        DefaultValueFactory = _ => 30000,
    };
    private static readonly Option<int?> Join = new("--join")
    {
        Description = "The port of the first silo on this machine, to join it.",
    };
    private static readonly Option<string> Redis = new("--redis")
    {
        Description = "A Redis server that lists the silos, as HOST:PORT.",
    };
    private static readonly Option<string> Address = new("--address")
    {
        Description = "With --redis, the IP address to use in place of loopback. Whoever can reach it can use the silo.",
    };

    public static Command Create()
    {
        var command = new Command("silo", "Works on solves until it is stopped.")
        {
            Threads, Port, Gateway, Join, Redis, Address,
        };
        command.Validators.Add(line =>
        {
            if (line.GetResult(Redis) is null ? line.GetResult(Address) is not null : line.GetResult(Join) is not null)
            {
                line.AddError("--address needs --redis, and --join is for silos without it.");
            }
        });
        command.SetAction(async (line, stop) =>
        {
            try
            {
                await RunAsync(line, stop);
                return 0;
            }
            catch (Exception error) when (!stop.IsCancellationRequested)
            {
                await Console.Error.WriteLineAsync($"The silo cannot run: {error.Message}");
                return 1;
            }
        });
        return command;
    }

    private static async Task RunAsync(ParseResult line, CancellationToken stop)
    {
        var (threads, port, gateway) = (line.GetValue(Threads), line.GetValue(Port), line.GetValue(Gateway));
        var address = line.GetValue(Address) is { } given ? IPAddress.Parse(given) : IPAddress.Loopback;
        var builder = Hosts.CreateBuilder();

        builder.UseOrleans(silo =>
        {
            silo.AddRenEEL(new RenEELSiloOptions { Threads = threads });
            if (line.GetValue(Redis) is { } redis)
            {
                Hosts.JoinThroughRedis(silo, redis, address, port, gateway);
            }
            else
            {
                // The first silo holds the list of members, so this is only for trying things out.
                silo.UseDevelopmentClustering(new IPEndPoint(address, line.GetValue(Join) ?? port))
                    .ConfigureEndpoints(address, port, gateway);
            }
        });

        using var host = builder.Build();
        await host.StartAsync(stop);
        Console.WriteLine($"The silo is ready for clients at {address}:{gateway}.");
        await host.WaitForShutdownAsync(stop);
    }
}
