namespace RenEEL.Analysis;

/// <summary>How far the work on a <see cref="ScoreBound"/> has come. Immutable.</summary>
public sealed class BoundProgress
{
    internal BoundProgress(TimeSpan elapsed, double bestScore, double upperBound) =>
        (Elapsed, BestScore, UpperBound) = (elapsed, bestScore, upperBound);

    /// <summary>The time since the work began.</summary>
    public TimeSpan Elapsed { get; }

    /// <summary>The highest score found so far, without any size limits or pins.</summary>
    public double BestScore { get; }

    /// <summary>The bound so far, in floating point. Only the final one is worked out exactly.</summary>
    public double UpperBound { get; }
}
