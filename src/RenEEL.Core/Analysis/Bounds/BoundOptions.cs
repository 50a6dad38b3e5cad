namespace RenEEL.Analysis;

/// <summary>How to work on a <see cref="ScoreBound"/>.</summary>
public sealed record BoundOptions
{
    /// <summary>
    /// How long to work on lowering the bound: above zero. Null or <see cref="Timeout.InfiniteTimeSpan"/> means a fixed
    /// amount of work, which gives one answer on any number of threads.
    /// </summary>
    /// <remarks>The exact arithmetic comes after the limit. It takes up to a few seconds on a large graph.</remarks>
    public TimeSpan? TimeLimit { get; init => field = value == Timeout.InfiniteTimeSpan ? null : value; }

    /// <summary>The most threads to use, from 1 to 4096. Null means one for each processor.</summary>
    public int? Threads { get; init; }

    /// <summary>Told of each round, on the caller's thread. The work waits for it.</summary>
    public IProgress<BoundProgress>? Progress { get; init; }

    /// <summary>What tells the time, or null for the system's clock. Tests move one of their own.</summary>
    internal TimeProvider? Clock { get; init; }

    /// <summary>The limits on work and memory. Tests set low ones, to reach them on small graphs.</summary>
    internal BoundBudget? Budget { get; init; }
}
