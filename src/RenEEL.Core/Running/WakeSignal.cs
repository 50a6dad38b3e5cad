using System.Diagnostics;

namespace RenEEL;

/// <summary>Tells waiting threads that something has changed. Read <see cref="Rings"/>, look, and then wait.</summary>
/// <remarks>
/// A shared run hands over thousands of times a second, and waking a thread that sleeps takes longer than many a piece.
/// So a thread stays awake for a moment first, though it yields its core to any other that wants it.
/// </remarks>
internal sealed class WakeSignal
{
    private static readonly long AwakeTicks = Stopwatch.Frequency / 2000;

    private readonly object gate = new();
    private int rings;
    private int sleeperCount;

    public int Rings => Volatile.Read(ref rings);

    public void Ring()
    {
        Interlocked.Increment(ref rings);
        if (Volatile.Read(ref sleeperCount) > 0)
        {
            lock (gate)
            {
                Monitor.PulseAll(gate);
            }
        }
    }

    /// <summary>Returns once the bell has rung more often than <paramref name="heard"/>.</summary>
    public void Wait(int heard)
    {
        for (long end = Stopwatch.GetTimestamp() + AwakeTicks; Stopwatch.GetTimestamp() < end; Thread.Yield())
        {
            Thread.SpinWait(20);
            if (Rings != heard)
            {
                return;
            }
        }

        lock (gate)
        {
            Interlocked.Increment(ref sleeperCount);
            while (Rings == heard)
            {
                Monitor.Wait(gate);
            }

            sleeperCount--;
        }
    }
}
