namespace RenEEL.Distribution;

/// <summary>
/// An <see cref="ITaskRunner"/> failed, so the solve could not go on. The best partition so far is kept here.
/// </summary>
public sealed class TaskRunnerException : InvalidOperationException
{
    internal TaskRunnerException(ITaskRunner runner, Exception cause, Partition bestPartition, double bestScore)
        : base($"The task runner {runner} failed: {cause.Message} The best partition so far is in {nameof(BestPartition)}.", cause)
    {
        BestPartition = bestPartition;
        BestScore = bestScore;
    }

    /// <summary>The best partition so far. A later solve can go on from it as its initial partition.</summary>
    public Partition BestPartition { get; }

    /// <summary>The score of <see cref="BestPartition"/>.</summary>
    public double BestScore { get; }
}
