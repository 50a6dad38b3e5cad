namespace RenEEL;

/// <summary>How far a solve has come. Immutable, so it can be kept and read on any thread.</summary>
public sealed class SolveProgress
{
    private readonly Lazy<Partition> best;

    internal SolveProgress(int iteration, TimeSpan elapsed, double bestScore, Lazy<Partition> best)
    {
        Iteration = iteration;
        Elapsed = elapsed;
        BestScore = bestScore;
        this.best = best;
    }

    /// <summary>The number of iterations done.</summary>
    public int Iteration { get; }

    /// <summary>The time since the solve began.</summary>
    public TimeSpan Elapsed { get; }

    /// <summary>The score of <see cref="BestPartition"/>.</summary>
    public double BestScore { get; }

    /// <summary>The best partition so far. Save it, and a later solve can go on from it as its initial partition.</summary>
    public Partition BestPartition => best.Value;
}
