namespace RenEEL;

/// <summary>
/// Keeps the best partition, the trace and the snapshots of a solve, and reports progress. One thread at a time.
/// </summary>
internal sealed class SolveLog(RenEELOptions options, StopSignal stop)
{
    private readonly List<TraceEntry> trace = [];
    private readonly List<EnsembleSnapshot> snapshots = [];
    private Func<IEnumerable<Partition>>? lastEnsemble;
    private (double Score, Lazy<Partition>? Partition) preview = (double.NegativeInfinity, null);
    private int lastIteration;
    private Lazy<Partition>? best;

    public double BestScore { get; private set; } = double.NegativeInfinity;

    public Partition? Best => best?.Value;

    public IReadOnlyList<TraceEntry> Trace => trace.AsReadOnly();

    /// <summary>Keeps a partition of the original nodes if it is the best so far. Only then is it made.</summary>
    public void Offer(double score, Func<Partition> make)
    {
        if (IsBest(score))
        {
            OfferLazily(score, new Lazy<Partition>(make()));
        }
    }

    /// <summary>Offers a partition that no iteration will, and tells the caller of the progress.</summary>
    public void Announce(ScoredPartition found)
    {
        Offer(found.Score, () => found.Partition);
        ReportProgress();
    }

    /// <summary>Like <see cref="Offer"/>, for a partition that can be made at any later time, on any thread.</summary>
    public void OfferLazily(double score, Lazy<Partition> partition)
    {
        if (IsBest(score))
        {
            (BestScore, best) = (score, partition);
        }
    }

    /// <summary>
    /// Ends an iteration. <paramref name="ensemble"/> may be called now, and once more when the solve ends. It is null
    /// while the ensemble is still being filled.
    /// </summary>
    public void Record(
        double bestScore,
        double worstScore,
        double candidateScore,
        int reducedNodeCount,
        int ensembleSize,
        Func<IEnumerable<Partition>>? ensemble)
    {
        trace.Add(new TraceEntry
        {
            Iteration = trace.Count + 1,
            BestScore = bestScore,
            WorstScore = worstScore,
            CandidateScore = candidateScore,
            ReducedNodeCount = reducedNodeCount,
            EnsembleSize = ensembleSize,
            Elapsed = stop.Elapsed,
        });

        if (options.KeepEnsembles && ensemble is not null)
        {
            // The middle is not known until the end. One of the last two powers of two lies in the middle third.
            (lastIteration, lastEnsemble) = (trace.Count, ensemble);
            if (snapshots.Count == 0 || int.IsPow2(trace.Count))
            {
                snapshots.Add(new EnsembleSnapshot(trace.Count, ensemble()));
                snapshots.RemoveRange(1, Math.Max(0, snapshots.Count - 3));
            }
        }

        ReportProgress();
    }

    /// <summary>Copies the last ensemble that was recorded, if it is wanted, before its memory is given back.</summary>
    public void EndEnsemble()
    {
        Partition[]? members = lastEnsemble?.Invoke().ToArray();
        lastEnsemble = members is null ? null : () => members;
    }

    /// <summary>
    /// Shows a run to the caller while its ensemble is still being filled. Safe on any thread. Runs finish in no fixed
    /// order, so it does not count as the best partition.
    /// </summary>
    public void Preview(double score, Func<Partition> make)
    {
        lock (trace)
        {
            if (options.Progress is not null && IsBest(score) && score > preview.Score)
            {
                preview = (score, new Lazy<Partition>(make()));
                ReportProgress();
            }
        }
    }

    private void ReportProgress()
    {
        var (score, partition) = preview.Score > BestScore ? preview : (BestScore, best);
        if (partition is not null)
        {
            options.Progress?.Report(new SolveProgress(trace.Count, stop.Elapsed, score, partition));
        }
    }

    /// <summary>The first, a middle and the last ensemble, or none.</summary>
    public IReadOnlyList<EnsembleSnapshot> Snapshots() => lastEnsemble is null ? [] :
    [
        snapshots[0],
        snapshots.MinBy(snapshot => Math.Abs((2 * snapshot.Iteration) - snapshots[0].Iteration - lastIteration))!,
        new(lastIteration, lastEnsemble()),
    ];

    private bool IsBest(double score) => best is null || score.Beats(BestScore);
}
