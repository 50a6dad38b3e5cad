using Microsoft.Extensions.Logging;
using RenEEL.Distribution;

namespace RenEEL.Orleans;

/// <summary>
/// One solve on one silo: first its graph as it arrives, then its tasks. Safe for any number of threads.
/// </summary>
internal sealed class HostedSolve : IDisposable
{
    /// <summary>
    /// The graph and one task's scratch, as a multiple of the least that the graph needs. It stands in for
    /// <see cref="TaskWorker.AffordableThreads"/> until there is a worker to ask.
    /// </summary>
    private const int FirstClaim = 5;

    private readonly Lock gate = new();
    private readonly CancellationTokenSource released = new();
    private readonly SemaphoreSlim freeThreads = new(0);
    private readonly Dictionary<long, HostedTask> tasks = [];
    private readonly Guid id;
    private readonly SiloServices silo;
    private readonly RenEELOptions options;
    private ArrivingGraph? arriving;
    private Task<TaskWorker>? worker;
    private int threadCount;

    private HostedSolve(Guid id, SolveHeader header, RenEELOptions options, SiloServices silo) =>
        (this.id, this.options, this.silo, arriving) = (id, options, silo, new ArrivingGraph(header));

    public int TaskCount { get; private set; }

    public static WorkerException Released() => new(Fault.Lost, "The silo has released the solve.");

    /// <summary>Returns null while other solves have the memory.</summary>
    public static HostedSolve? TryOpen(Guid id, SolveHeader header, SiloServices silo)
    {
        try
        {
            var options = new RenEELOptions
            {
                Objective = silo.Objectives.Find(header.Objective, header.Parameter),
                MinCommunitySize = header.MinCommunitySize,
                MaxCommunitySize = header.MaxCommunitySize,
                BaseAlgorithms = silo.Algorithms.Find(header.BaseAlgorithms),
                ReducedBaseAlgorithms = silo.Algorithms.Find(header.ReducedBaseAlgorithms),
            };
            long total = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes;
            long wanted = FirstClaim * ArrivingGraph.CheckSize(header, total);
            return silo.Memory.TryClaim(id, wanted, total - GC.GetTotalMemory(forceFullCollection: false))
                ? new HostedSolve(id, header, options, silo)
                : null;
        }
        catch (Exception error) when (error is ArgumentException or OutOfMemoryException)
        {
            silo.Memory.Release(id);
            throw Explain(error, silo.Logger);
        }
    }

    public void Append(Piece piece)
    {
        lock (gate)
        {
            arriving?.Append(piece);
        }
    }

    public async Task<int> OfferThreadsAsync()
    {
        if (await SoonAsync(Prepare()) is not { } ready)
        {
            return 0;
        }

        int granted = silo.Memory.Widen(id, ready.AffordableThreads);
        lock (gate)
        {
            for (; threadCount < granted; threadCount++)
            {
                freeThreads.Release();
            }

            return threadCount;
        }
    }

    public Task<Piece?> RunAsync(long number, Piece piece, int mostBytes, long[] collected)
    {
        lock (gate)
        {
            if (worker is not { IsCompletedSuccessfully: true, Result: var ready })
            {
                throw new WorkerException(Fault.Refused, "A task came before the graph was ready.");
            }

            Array.ForEach(collected, done => tasks.Remove(done));
            if (!tasks.TryGetValue(number, out var task))
            {
                tasks[number] = task = new HostedTask(piece.Total);
            }

            if (!task.Append(piece, message => StartAsync(ready, message)))
            {
                return Task.FromResult<Piece?>(null);
            }
        }

        return ReadAsync(number, start: 0, mostBytes);
    }

    public async Task<Piece?> ReadAsync(long number, long start, int mostBytes)
    {
        Task<byte[]> running;
        lock (gate)
        {
            running = tasks.GetValueOrDefault(number)?.Answer
                ?? throw new WorkerException(Fault.Refused, "An answer was asked for before its task came.");
        }

        return await SoonAsync(running) is { } answer ? new Cargo(answer).Cut(start, mostBytes) : null;
    }

    /// <summary>Stops the work, and gives up the memory once it has stopped.</summary>
    public void Dispose()
    {
        // Plug-ins' callbacks on the token run elsewhere, so they cannot hold up the silo.
        released.CancelAsync().Ignore();
        lock (gate)
        {
            Task?[] work = [worker, .. tasks.Values.Select(task => task.Answer)];
            var stopped = Task.WhenAll(work.OfType<Task>());
            stopped.Ignore();
            stopped.ContinueWith(_ => silo.Memory.Release(id), TaskScheduler.Default);
        }
    }

    /// <summary>
    /// A bad graph, too little memory and another release are this silo's troubles. Any other is the task's.
    /// </summary>
    private static WorkerException Explain(Exception error, ILogger logger)
    {
        logger.WorkFailed(error);
        return error switch
        {
            ArgumentException or InvalidDataException or InsufficientMemoryException =>
                new(Fault.Refused, error.Message),
            OutOfMemoryException => new(Fault.Refused, "The silo ran out of memory."),
            _ => new(Fault.TaskFailed, error.Message),
        };
    }

    private Task<TaskWorker> Prepare()
    {
        lock (gate)
        {
            if (arriving is { } arrived)
            {
                arriving = null;
                worker = silo.Threads.Run(
                    () => new TaskWorker(arrived.Build(), options with { Pins = arrived.Pins }), released.Token);
            }

            return worker!;
        }
    }

    private async Task<byte[]> StartAsync(TaskWorker ready, byte[] task)
    {
        TaskCount++;
        await freeThreads.WaitAsync(released.Token).ConfigureAwait(false);
        try
        {
            return await silo.Threads.Run(() => ready.Run(task, released.Token), released.Token).ConfigureAwait(false);
        }
        finally
        {
            freeThreads.Release();
        }
    }

    /// <summary>Waits for at most a beat. Returns null if the work goes on, and throws if it failed.</summary>
    private async Task<T?> SoonAsync<T>(Task<T> work)
        where T : class
    {
        await ((Task)work).WaitAsync(Pace.Beat).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        try
        {
            return work.IsCompleted ? await work : null;
        }
        catch (Exception error)
        {
            throw released.IsCancellationRequested ? Released() : Explain(error, silo.Logger);
        }
    }
}
