namespace RenEEL;

/// <summary>
/// Keeps the best partition, the trace and the snapshots of a solve, and reports progress. One thread at a time.
/// </summary>
internal sealed class SolveLog(Problem problem, StopSignal stop)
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

    /// <summary>The best partition so far, of the caller's nodes.</summary>
    public Partition? BestOfOriginal => Best is { } partition ? problem.Lift(partition) : null;

    public bool IsBest(double score) => best is null || score.Beats(BestScore);

    /// <summary>Keeps a partition of the problem's graph, which obeys the limits, if it is the best so far.</summary>
    public void Offer(ScoredPartition found) => OfferLazily(found.Score, new Lazy<Partition>(found.Partition));

    /// <summary>Offers a partition that no iteration will, and tells the caller of the progress.</summary>
    public void Announce(ScoredPartition found)
    {
        Offer(found);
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
        // A run that breaks the limits scores −∞, which neither JSON nor a chart can show.
        bestScore = double.IsFinite(bestScore) ? bestScore : 0;
        worstScore = double.IsFinite(worstScore) ? worstScore : bestScore;
        candidateScore = double.IsFinite(candidateScore) ? candidateScore : worstScore;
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

        if (problem.Options.KeepEnsembles && ensemble is not null)
        {
            // The middle is not known until the end. One of the last two powers of two lies in the middle third.
            (lastIteration, lastEnsemble) = (trace.Count, ensemble);
            if (snapshots.Count == 0 || int.IsPow2(trace.Count))
            {
                snapshots.Add(new EnsembleSnapshot(trace.Count, ensemble().Select(problem.Lift)));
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
            if (problem.Options.Progress is not null && IsBest(score) && score > preview.Score)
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
            problem.Options.Progress?.Report(
                new SolveProgress(trace.Count, stop.Elapsed, score, new(() => problem.Lift(partition.Value))));
        }
    }

    /// <summary>The first, a middle and the last ensemble, or none.</summary>
    public IReadOnlyList<EnsembleSnapshot> Snapshots() => lastEnsemble is null ? [] :
    [
        snapshots[0],
        snapshots.MinBy(snapshot => Math.Abs((2 * snapshot.Iteration) - snapshots[0].Iteration - lastIteration))!,
        new(lastIteration, lastEnsemble().Select(problem.Lift)),
    ];
}
