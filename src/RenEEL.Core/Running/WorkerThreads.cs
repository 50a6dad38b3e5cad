namespace RenEEL;

/// <summary>
/// The threads of one solve: the caller's, and helpers that are hired when there is work for them. They run long jobs
/// side by side, and those with no job of their own share the loops of the others.
/// </summary>
/// <remarks>
/// A loop's leader takes pieces too, and waits only for those that others have begun. So a helper that is slow to start,
/// or has no core, holds nobody up.
/// </remarks>
internal class WorkerThreads : IDisposable
{
    private static int liveCount;

    private readonly int size;
    private readonly List<SharedLoop> openLoops = [];
    private readonly WakeSignal bell = new();
    private readonly ThreadScratch callersHand = new(new Arena());
    private int helperCount;
    private volatile bool isDismissed;

    /// <summary>Makes a crew of at most so many threads, the caller's included.</summary>
    public WorkerThreads(int size)
    {
        this.size = size;
        Interlocked.Increment(ref liveCount);
    }

    /// <summary>The cores that would fall to one more crew, if all in the process had as many.</summary>
    public static int FairShare => Math.Max(1, Environment.ProcessorCount / (Volatile.Read(ref liveCount) + 1));

    public int Size => size;

    /// <summary>How many of its threads can run at once.</summary>
    public virtual int Cores => Math.Min(size, Environment.ProcessorCount);

    /// <summary>The parallel of the caller's thread, while it runs no job.</summary>
    public ParallelLoop CallersParallel => field ??= ParallelFor(callersHand);

    /// <summary>Runs long jobs, as many at once as there are threads. The first failure is rethrown as it is.</summary>
    public void Run(int jobCount, Action<int> job) =>
        Lead(new SharedLoop(jobCount, (index, _) => job(index), isBrief: false), callersHand, jobCount);

    /// <summary>The parallel of a thread that has some scratch of its own.</summary>
    public ParallelLoop ParallelFor(ThreadScratch own) => size == 1 ? new ParallelLoop(own) : new SharedParallelLoop(this, own);

    /// <summary>Lets the helpers go. They are not waited for, since they hold nothing but their own scratch.</summary>
    public void Dispose()
    {
        if (isDismissed)
        {
            return;
        }

        isDismissed = true;
        Interlocked.Decrement(ref liveCount);
        bell.Ring();
        callersHand.Arena.Dispose();
    }

    protected virtual void Lead(SharedLoop loop, ThreadScratch hand, int wantedThreads)
    {
        Open(loop, wantedThreads);
        loop.Work(hand);
        lock (openLoops)
        {
            openLoops.Remove(loop);
        }

        for (int heard = bell.Rings; !loop.IsDone; heard = bell.Rings)
        {
            HelpOrWait(hand, heard, onlyBriefly: true);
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

        bell.Ring();
    }

    private void Serve()
    {
        using var arena = new Arena();
        var hand = new ThreadScratch(arena);
        for (int heard = bell.Rings; !isDismissed; heard = bell.Rings)
        {
            HelpOrWait(hand, heard, onlyBriefly: false);
        }
    }

    private void HelpOrWait(ThreadScratch hand, int heard, bool onlyBriefly)
    {
        if (FindWork(onlyBriefly) is { } loop)
        {
            loop.Work(hand);
            bell.Ring();
        }
        else
        {
            bell.Wait(heard);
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
                if (loop.HasPiecesLeft && (loop.IsBrief || !onlyBriefly))
                {
                    return loop;
                }
            }

            return null;
        }
    }

    private sealed class SharedParallelLoop(WorkerThreads crew, ThreadScratch own) : ParallelLoop(own)
    {
        public override void For(int count, Action<int, ThreadScratch> piece, bool isWorthSharing = true)
        {
            if (count <= 1 || !isWorthSharing)
            {
                base.For(count, piece);
                return;
            }

            // A thread with no core to itself would only keep the others waiting for its piece.
            crew.Lead(new SharedLoop(count, piece, isBrief: true), Own, Math.Min(count, crew.Cores));
        }
    }
}
