using System.Diagnostics;

namespace RenEEL;

/// <summary>
/// Tells waiting threads that something has changed. To miss no change, read <see cref="Version"/> first, then look for
/// work, and then wait.
/// </summary>
/// <remarks>
/// A parallel run starts thousands of loops a second, and waking a sleeping thread takes longer than many of their
/// chunks. So a thread spins for half a millisecond first, and yields its core to any other thread that wants it.
/// </remarks>
internal sealed class WakeSignal
{
    private static readonly long SpinTicks = Stopwatch.Frequency / 2000;

    private readonly object gate = new();
    private int version;
    private int sleeperCount;

    public int Version => Volatile.Read(ref version);

    public void Notify()
    {
        Interlocked.Increment(ref version);
        if (Volatile.Read(ref sleeperCount) > 0)
        {
            lock (gate)
            {
                Monitor.PulseAll(gate);
            }
        }
    }

    /// <summary>Returns once <see cref="Version"/> differs from <paramref name="seen"/>.</summary>
    public void Wait(int seen)
    {
        for (long end = Stopwatch.GetTimestamp() + SpinTicks; Stopwatch.GetTimestamp() < end; Thread.Yield())
        {
            Thread.SpinWait(20);
            if (Version != seen)
            {
                return;
            }
        }

        lock (gate)
        {
            Interlocked.Increment(ref sleeperCount);
            while (Version == seen)
            {
                Monitor.Wait(gate);
            }

            sleeperCount--;
        }
    }
}
