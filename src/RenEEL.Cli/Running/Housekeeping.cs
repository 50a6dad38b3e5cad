using System.Diagnostics;

namespace RenEEL.Cli;

/// <summary>
/// Keeps the process near the memory that it needs. The runtime lets garbage grow in proportion to the heap, and much
/// of a solve's heap is room that is never touched. The solver cannot stop its host to collect, but the tool can.
/// </summary>
internal sealed class Housekeeping
{
    /// <summary>With 16 MB, default effort on a million edges peaks 7% higher.</summary>
    private const long WorthCollecting = 4 << 20;

    private long allocatedBefore = GC.GetTotalAllocatedBytes();
    private TimeSpan nextTime;

    /// <summary>Lets new arrays take the place of dead ones. It takes about a hundredth of the time at most.</summary>
    public void CollectIfDue(TimeSpan elapsed)
    {
        if (elapsed >= nextTime && GC.GetTotalAllocatedBytes() - allocatedBefore > WorthCollecting)
        {
            long start = Stopwatch.GetTimestamp();
            GC.Collect();
            allocatedBefore = GC.GetTotalAllocatedBytes();
            nextTime = elapsed + (100 * Stopwatch.GetElapsedTime(start));
        }
    }
}
