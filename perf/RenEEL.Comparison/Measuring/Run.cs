namespace RenEEL.Comparison;

/// <summary>The score of one run, and the time of its search.</summary>
internal readonly record struct Run(double Score, double Seconds)
{
    /// <summary>The number of communities, for a run in this process.</summary>
    public int Communities { get; init; }

    /// <summary>The CPU time of all threads, for a run in this process.</summary>
    public double CpuSeconds { get; init; }

    /// <summary>The time of the whole process, for a run of the tool.</summary>
    public double ProcessSeconds { get; init; }

    /// <summary>The peak resident memory of the whole process over the graph's edges, for a run of the tool.</summary>
    public double BytesPerEdge { get; init; }

    /// <summary>Scores are compared to six places.</summary>
    public bool Reaches(double? target) => target is { } score && Math.Round(Score, 6) >= Math.Round(score, 6);
}
