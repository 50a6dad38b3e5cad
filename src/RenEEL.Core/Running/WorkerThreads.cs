namespace RenEEL;

/// <summary>
/// The threads of one solve: the caller's, and helpers that start when there is work for them. They run long jobs side
/// by side. A thread with no job of its own takes chunks of the parallel loops inside the other jobs.
/// </summary>
/// <remarks>
/// The thread that starts a loop takes chunks too, and waits only for those that others have begun. So a helper that is
/// slow to start, or has no core, delays nobody.
/// </remarks>
internal class WorkerThreads : IDisposable
{
    private static int liveCount;

    private readonly int size;
    private readonly List<SharedLoop> openLoops = [];
    private readonly WakeSignal signal = new();
    private readonly ThreadScratch callersScratch = new(new Arena());
    private int helperCount;
    private volatile bool isDisposed;

    /// <summary>Allows at most <paramref name="size"/> threads, the caller's included.</summary>
    public WorkerThreads(int size)
    {
        this.size = size;
        Interlocked.Increment(ref liveCount);
    }

    /// <summary>The cores that one more solve would get, if all solves in the process shared them equally.</summary>
    public static int FairShare => Math.Max(1, Environment.ProcessorCount / (Volatile.Read(ref liveCount) + 1));

    public int Size => size;

    /// <summary>How many of its threads can run at once.</summary>
    public virtual int Cores => Math.Min(size, Environment.ProcessorCount);

    /// <summary>Runs the parallel loops of the caller's thread, while that runs no job.</summary>
    public ParallelLoop CallersParallel => field ??= ParallelFor(callersScratch);

    /// <summary>Runs long jobs, as many at once as there are threads. The first failure is rethrown as it is.</summary>
    public void Run(int jobCount, Action<int> job) =>
        Lead(new SharedLoop(jobCount, (index, _) => job(index), isBrief: false), callersScratch, jobCount);

    /// <summary>Makes the runner of parallel loops for a thread, given that thread's scratch.</summary>
    public ParallelLoop ParallelFor(ThreadScratch own) =>
        size == 1 ? new ParallelLoop(own) : new SharedParallelLoop(this, own);

    /// <summary>Ends the helpers. They are not waited for, since they hold nothing but their own scratch.</summary>
    public void Dispose()
    {
        if (isDisposed)
        {
            return;
        }

        isDisposed = true;
        Interlocked.Decrement(ref liveCount);
        signal.Notify();
        callersScratch.Arena.Dispose();
    }

    protected virtual void Lead(SharedLoop loop, ThreadScratch scratch, int wantedThreads)
    {
        Open(loop, wantedThreads);
        loop.Work(scratch);
        lock (openLoops)
        {
            openLoops.Remove(loop);
        }

        for (int seen = signal.Version; !loop.IsDone; seen = signal.Version)
        {
            HelpOrWait(scratch, seen, onlyBriefly: true);
        }

        loop.ThrowIfFailed();
    }

    private void Open(SharedLoop loop, int wantedThreads)
    {
        lock (openLoops)
        {
            for (; helperCount < Math.Min(size, wantedThreads) - 1; helperCount++)
            {
                OwnThreads.Start(Serve);
            }

            openLoops.Add(loop);
        }

        signal.Notify();
    }

    private void Serve()
    {
        using var arena = new Arena();
        var scratch = new ThreadScratch(arena);
        for (int seen = signal.Version; !isDisposed; seen = signal.Version)
        {
            HelpOrWait(scratch, seen, onlyBriefly: false);
        }
    }

    private void HelpOrWait(ThreadScratch scratch, int seen, bool onlyBriefly)
    {
        if (FindWork(onlyBriefly) is { } loop)
        {
            loop.Work(scratch);
            signal.Notify();
        }
        else
        {
            signal.Wait(seen);
        }
    }

    /// <summary>
    /// The oldest loop comes first, so that jobs are started before the loops inside them are shared.
    /// </summary>
    private SharedLoop? FindWork(bool onlyBriefly)
    {
        lock (openLoops)
        {
            foreach (var loop in openLoops)
            {
                if (loop.HasChunksLeft && (loop.IsBrief || !onlyBriefly))
                {
                    return loop;
                }
            }

            return null;
        }
    }

    private sealed class SharedParallelLoop(WorkerThreads threads, ThreadScratch own) : ParallelLoop(own)
    {
        public override void For(int count, Action<int, ThreadScratch> chunk, bool isWorthSharing = true)
        {
            if (count <= 1 || !isWorthSharing)
            {
                base.For(count, chunk);
                return;
            }

            // A thread with no core to itself would only keep the others waiting for its chunk.
            threads.Lead(new SharedLoop(count, chunk, isBrief: true), Own, Math.Min(count, threads.Cores));
        }
    }
}
