namespace RenEEL;

/// <summary>
/// Runs the chunks of a loop. This class runs them all on the calling thread, and the one from
/// <see cref="WorkerThreads"/> shares them with idle threads. No result may depend on which thread ran a chunk, so the
/// chunks follow from the graph and never from the number of threads.
/// </summary>
internal class ParallelLoop(ThreadScratch own)
{
    /// <summary>The scratch of the thread that starts the loops.</summary>
    public ThreadScratch Own => own;

    /// <summary>Makes one for a thread that is no part of a solve.</summary>
    public static ParallelLoop Alone(Arena arena) => new(new ThreadScratch(arena));

    /// <summary>Runs each of some short chunks once, in any order, and returns when all are done.</summary>
    public virtual void For(int count, Action<int, ThreadScratch> chunk, bool isWorthSharing = true)
    {
        for (int index = 0; index < count; index++)
        {
            chunk(index, own);
        }
    }
}
