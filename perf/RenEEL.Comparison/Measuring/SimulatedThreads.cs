namespace RenEEL.Comparison;

/// <summary>
/// Runs on one thread all that a solve would share among many, and adds up what those would save. It takes the chunks
/// of a loop to be equal, and scratch-overs and memory to cost nothing, so the saving is an upper estimate.
/// </summary>
internal sealed class SimulatedThreads(int cores) : WorkerThreads(cores)
{
    private int busyCores = 1;
    private int depth;

    /// <summary>The processor's time, which other processes do not add to.</summary>
    public static double Now => Environment.CpuUsage.TotalTime.TotalSeconds;

    public override int Cores => Size;

    /// <summary>The seconds that were spent in loops with work for more than one thread.</summary>
    public double Shared { get; private set; }

    public double Saved { get; private set; }

    protected override void Lead(SharedLoop loop, ThreadScratch scratch, int wantedThreads)
    {
        int threads = Math.Clamp(Cores / busyCores, 1, wantedThreads), sharing = wantedThreads > 1 ? 1 : 0;
        (double started, double savedBefore) = (Now, Saved);
        (busyCores, depth) = (busyCores * threads, depth + sharing);
        loop.Work(scratch);
        (busyCores, depth) = (busyCores / threads, depth - sharing);

        double seconds = Now - started, turns = Math.Ceiling((double)loop.Count / threads);
        Saved += (seconds - (Saved - savedBefore)) * (1 - (turns / loop.Count));
        Shared += depth == 0 ? sharing * seconds : 0;
        loop.ThrowIfFailed();
    }
}
