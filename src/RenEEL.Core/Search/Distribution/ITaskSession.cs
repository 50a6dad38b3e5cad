namespace RenEEL.Distribution;

/// <summary>The tasks of one solve. It is disposed when the solve ends in any way, perhaps with tasks under way.</summary>
public interface ITaskSession : IAsyncDisposable
{
    /// <summary>
    /// Has a <see cref="TaskWorker"/> run a task, and returns its answer. Up to <see cref="RenEELOptions.Window"/> calls
    /// are under way at once. They are made in the order in which the answers are needed, so do not block in one.
    /// A failure ends the solve with a <see cref="TaskRunnerException"/>, so try again first where that may help.
    /// </summary>
    /// <param name="task">The message for <see cref="TaskWorker.Run"/>.</param>
    /// <param name="cancellationToken">Cancelled when the answer is no longer wanted.</param>
    Task<byte[]> RunAsync(byte[] task, CancellationToken cancellationToken);
}
