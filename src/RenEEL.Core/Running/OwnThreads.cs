namespace RenEEL;

/// <summary>
/// Starts work at once on a thread that is not the pool's. A solve holds its threads for seconds, which would stall a
/// host's other work in the pool, and a busy pool would stall the solve.
/// </summary>
/// <remarks>A thread waits a little for more work before it ends, so a run of small solves starts none.</remarks>
internal sealed class OwnThreads : TaskScheduler
{
    private static readonly OwnThreads Scheduler = new();
    private static readonly TimeSpan Linger = TimeSpan.FromSeconds(2);

    private readonly Queue<Task> waiting = [];

    /// <summary>The threads that are bound to look for a task. There is one for each task that waits.</summary>
    private int idleCount;

    // The scheduler is hidden so that awaits in a plug-in do not come back to it.
    public static Task Start(Action work) =>
        Task.Factory.StartNew(work, CancellationToken.None, TaskCreationOptions.HideScheduler, Scheduler);

    public static Task<T> Start<T>(Func<T> work, CancellationToken cancellationToken = default) =>
        cancellationToken.IsCancellationRequested
            ? Task.FromCanceled<T>(cancellationToken)
            : Task.Factory.StartNew(work, cancellationToken, TaskCreationOptions.HideScheduler, Scheduler);

    /// <summary>Starts work once an earlier task has ended in any way.</summary>
    public static Task<T> StartAfter<T>(Task earlier, Func<T> work, CancellationToken cancellationToken = default) =>
        earlier.ContinueWith(_ => work(), cancellationToken, TaskContinuationOptions.HideScheduler, Scheduler);

    protected override void QueueTask(Task task)
    {
        lock (waiting)
        {
            if (idleCount == waiting.Count)
            {
                new Thread(Serve) { IsBackground = true, Name = "RenEEL" }.UnsafeStart();
                idleCount++;
            }

            waiting.Enqueue(task);
            Monitor.Pulse(waiting);
        }
    }

    protected override bool TryExecuteTaskInline(Task task, bool taskWasPreviouslyQueued) => false;

    protected override IEnumerable<Task> GetScheduledTasks() => [];

    private void Serve()
    {
        while (ServeNext())
        {
        }
    }

    private bool ServeNext()
    {
        Task? next;
        lock (waiting)
        {
            if (waiting.Count == 0)
            {
                Monitor.Wait(waiting, Linger);
            }

            idleCount--;
            if (!waiting.TryDequeue(out next))
            {
                return false;
            }
        }

        TryExecuteTask(next);
        lock (waiting)
        {
            idleCount++;
        }

        return true;
    }
}
