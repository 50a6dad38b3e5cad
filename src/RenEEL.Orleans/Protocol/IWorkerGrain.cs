using Orleans.Concurrency;

namespace RenEEL.Orleans;

/// <summary>
/// A door to one silo, whose address extends its key. Any call can safely be repeated, returns within a
/// <see cref="Pace.Beat"/>, and renews the solve's lease. A failure is a <see cref="WorkerException"/>.
/// </summary>
[Alias("RenEEL.Worker")]
internal interface IWorkerGrain : IGrainWithGuidCompoundKey
{
    /// <summary>Makes room for a solve. Returns false while other solves have the memory.</summary>
    [Alias("Open")]
    Task<bool> OpenAsync(Guid solve, SolveHeader header);

    /// <summary>Takes the next piece of the graph.</summary>
    [Alias("Append")]
    Task AppendAsync(Guid solve, Piece piece);

    /// <summary>
    /// Checks and prepares the graph once all of it has come. Returns how many of the solve's tasks can run at once: 0
    /// until the graph is ready, and then a number that never falls. An idle client calls it to keep the lease.
    /// </summary>
    [Alias("Offer")]
    Task<int> OfferThreadsAsync(Guid solve);

    /// <summary>
    /// Takes the next piece of a task. With the last it starts the task, and goes on as <see cref="ReadAsync"/> does.
    /// The silo forgets the tasks in <paramref name="collected"/>, whose answers the client has.
    /// </summary>
    [Alias("Run")]
    Task<Piece?> RunAsync(Guid solve, long number, Piece piece, int mostBytes, [Immutable] long[] collected);

    /// <summary>Waits for a task, and returns a piece of its answer. Returns null while the task goes on.</summary>
    [Alias("Read")]
    Task<Piece?> ReadAsync(Guid solve, long number, long start, int mostBytes);

    /// <summary>Stops the solve's tasks, and releases its graph.</summary>
    [Alias("Close")]
    Task CloseAsync(Guid solve);
}
