namespace RenEEL.Distribution;

/// <summary>Runs the default learner's tasks somewhere other than on local threads, such as on a cluster.</summary>
/// <remarks>
/// A task is an opaque message that any <see cref="TaskWorker"/> for the same graph answers alike, so it can be sent
/// anywhere and tried again. Instant and fast efforts have no tasks, and always run locally.
/// </remarks>
public interface ITaskRunner
{
    /// <summary>Gets ready to run the tasks of one solve. Solves may overlap.</summary>
    /// <param name="graph">The graph to make each <see cref="TaskWorker"/> with.</param>
    /// <param name="options">The options of the solve. <see cref="TaskWorker"/> says which of them a worker needs.</param>
    /// <param name="cancellationToken">Cancelled when the solve is cancelled or its time is up.</param>
    Task<ITaskSession> OpenAsync(Graph graph, RenEELOptions options, CancellationToken cancellationToken);
}
