namespace RenEEL;

/// <summary>
/// The arrays of one thread's neighbor accumulator. A thread uses them for every chunk that it runs, for whichever job.
/// </summary>
internal sealed class ThreadScratch(Arena arena)
{
    public double[] Sums = [];
    public int[] Counts = [];
    public int[] Touched = [];

    public Arena Arena => arena;
}
