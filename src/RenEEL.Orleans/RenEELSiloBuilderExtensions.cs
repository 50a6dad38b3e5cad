using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace RenEEL.Orleans;

/// <summary>Sets up the silos that an <see cref="OrleansTaskRunner"/> sends tasks to.</summary>
public static class RenEELSiloBuilderExtensions
{
    /// <summary>Makes a silo work on solves. It serves any client that can reach the cluster.</summary>
    /// <param name="silo">The silo.</param>
    /// <param name="options">Its threads, custom base algorithms and objectives, or null for the defaults.</param>
    /// <exception cref="ArgumentException">An option is out of range, or two plug-ins share a name.</exception>
    public static ISiloBuilder AddRenEEL(this ISiloBuilder silo, RenEELSiloOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(silo);
        options ??= new RenEELSiloOptions();
        int threads = options.Threads ?? Environment.ProcessorCount;
        if (threads is < 1 or > 4096)
        {
            throw new ArgumentOutOfRangeException(
                nameof(options), Invariant($"{nameof(options.Threads)} is {threads}. It must be from 1 to 4096."));
        }

        var abandonAfter = Pace.CheckWait(options.AbandonAfter, nameof(options.AbandonAfter));
        var algorithms = new AlgorithmCatalog(options.BaseAlgorithms);
        var objectives = new ObjectiveCatalog(options.Objectives);
        silo.Services.AddSingleton(_ => new SiloMemory(threads));
        silo.Services.AddSingleton(services => new SolveStore(
            new SiloServices(
                new ComputeThreads(threads),
                services.GetRequiredService<SiloMemory>(),
                algorithms,
                objectives,
                services.GetRequiredService<ILogger<SolveStore>>()),
            abandonAfter));
        return silo;
    }
}
