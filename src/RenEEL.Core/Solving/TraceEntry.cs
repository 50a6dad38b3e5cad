namespace RenEEL;

/// <summary>One iteration of a learner: the candidate that it found, and the state of the ensemble.</summary>
/// <remarks>
/// The paper's scheme shows its ensemble before the update. The default learner shows it after each task, with the best
/// score of the whole search as its best.
/// </remarks>
public readonly record struct TraceEntry
{
    /// <summary>The number of the iteration, from 1.</summary>
    public int Iteration { get; init; }

    /// <summary>The score of the best member of the ensemble.</summary>
    public double BestScore { get; init; }

    /// <summary>The score of the worst member of the ensemble.</summary>
    public double WorstScore { get; init; }

    /// <summary>The score of the partition that this iteration found.</summary>
    public double CandidateScore { get; init; }

    /// <summary>The number of nodes in the network that this iteration searched.</summary>
    public int ReducedNodeCount { get; init; }

    /// <summary>The number of members of the ensemble.</summary>
    public int EnsembleSize { get; init; }

    /// <summary>The time since the solve began. It alone differs between two solves with the same seed.</summary>
    public TimeSpan Elapsed { get; init; }
}
