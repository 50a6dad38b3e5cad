using System.Collections.Concurrent;
using System.Diagnostics;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace RenEEL.Orleans.Tests;

/// <summary>A silo in the tests' own process, on real sockets, that notes the pieces it is sent.</summary>
internal sealed class LocalSilo : IAsyncDisposable
{
    private readonly IHost host;
    private readonly int port = Loopback.FreePort();
    private bool isDisposed;
    private int storeReads;
    private long lastAnswer;

    private LocalSilo(LocalSilo? primary, RenEELSiloOptions? options, Action<ISiloBuilder>? configure) =>
        host = LoopbackSilo.Build(port, Gateway, primary?.port ?? port, silo =>
        {
            silo.AddIncomingGrainCallFilter(FilterAsync);
            if (options is not null)
            {
                silo.AddRenEEL(options with { BaseAlgorithms = [Probe, .. options.BaseAlgorithms] });
            }

            configure?.Invoke(silo);
        });

    public int Gateway { get; } = Loopback.FreePort();

    public Probe Probe { get; } = new();

    /// <summary>The start of each piece that has come, with its solve.</summary>
    public ConcurrentQueue<(Guid Solve, long Start)> Pieces { get; } = [];

    /// <summary>
    /// Runs after each call to the worker, with the name of its method. If it throws, the reply is lost.
    /// </summary>
    public Action<string>? AfterCall { get; set; }

    /// <summary>How often the whole membership store has been read, if this silo holds it.</summary>
    public int StoreReads => Volatile.Read(ref storeReads);

    public SolveStore Store => host.Services.GetRequiredService<SolveStore>();

    public SiloAddress Address => host.Services.GetRequiredService<ILocalSiloDetails>().SiloAddress;

    /// <summary>With no options, the silo is not set up for solves.</summary>
    public static async Task<LocalSilo> StartAsync(
        LocalSilo? primary,
        RenEELSiloOptions? options,
        Action<LocalSilo>? prepare = null,
        Action<ISiloBuilder>? configure = null)
    {
        var silo = new LocalSilo(primary, options, configure);
        prepare?.Invoke(silo);
        await silo.host.StartAsync().WaitAsync(Patience);
        return silo;
    }

    /// <summary>Starts a silo to which Orleans knows no grain and no message of RenEEL.Orleans.</summary>
    public static Task<LocalSilo> StartForeignAsync(LocalSilo? primary)
    {
        return StartAsync(primary, options: null, configure: silo =>
        {
            var ours = silo.Services.Where(IsOurs).ToList();
            ours.ShouldNotBeEmpty();
            ours.ForEach(service => silo.Services.Remove(service));
        });

        static bool IsOurs(ServiceDescriptor service) =>
            !service.IsKeyedService && service.ImplementationType?.Assembly == typeof(WorkerGrain).Assembly;
    }

    /// <summary>Waits until the worker answers a call more than <paramref name="time"/> from now.</summary>
    public Task StillAnswersAfterAsync(TimeSpan time)
    {
        long now = Stopwatch.GetTimestamp();
        return Until(
            () => Stopwatch.GetElapsedTime(now, Volatile.Read(ref lastAnswer)) > time,
            $"the silo answers a call after {time.TotalSeconds} s");
    }

    public void Reset()
    {
        Pieces.Clear();
        (Probe.OnRun, AfterCall) = (null, null);
    }

    public async ValueTask DisposeAsync()
    {
        if (!isDisposed)
        {
            isDisposed = true;
            using var limit = new CancellationTokenSource(TimeSpan.FromSeconds(10));
            await host.StopAsync(limit.Token);
            host.Dispose();
        }
    }

    private async Task FilterAsync(IIncomingGrainCallContext call)
    {
        Interlocked.Add(ref storeReads, call.MethodName.StartsWith("ReadAll", StringComparison.Ordinal) ? 1 : 0);
        await call.Invoke();
        if (call.Grain is WorkerGrain)
        {
            if (call.MethodName == nameof(IWorkerGrain.AppendAsync))
            {
                Pieces.Enqueue(((Guid)call.Request.GetArgument(0)!, ((Piece)call.Request.GetArgument(1)!).Start));
            }

            AfterCall?.Invoke(call.MethodName);
            Volatile.Write(ref lastAnswer, Stopwatch.GetTimestamp());
        }
    }
}
