namespace RenEEL.Comparison;

/// <summary>A time limit against the best scores known: in this process, or cold through the tool.</summary>
internal static class LimitTable
{
    private const double Near = 0.0001;

    public static void Print(Study study)
    {
        if (study is { Tool: not null, Until: not null })
        {
            throw new ArgumentException("--until cannot watch a run of the tool. Leave out one of --until and --tool.");
        }

        Table.Header(
            "Network", "Worst", "Median", "Best", "Longest run", "Table 2",
            study.VieClus is null ? "VieClus" : "VieClus, run here", "Runs at VieClus", "Best known",
            $"Runs within {Near} of it", "Bytes an edge");
        foreach (var network in study.Networks)
        {
            var runs = study.InTurns(
            [
                study.Tool?.On(network, study.Limit) ?? (seed => SolveUntil(study, network, seed)),
                study.VieClus?.On(network),
            ]);
            var ours = runs[0];
            double? vieClus = runs[1].MedianScore() ?? network.Target("vieclus_60s");
            double? best = network.Target("best_known");
            Table.Row(
                network.Name, Score(ours.Min(run => run.Score)), Score(ours.MedianScore()),
                Score(ours.Max(run => run.Score)), Time(ours.Max(run => run.Seconds)), Score(network.Target("paper")),
                Score(vieClus), Hits(ours, vieClus), Score(best), Hits(ours, best - Near),
                study.Tool is null ? "–" : $"{ours.Max(run => run.BytesPerEdge):F0}");
        }
    }

    /// <summary>The best so far never falls, so a run that has reached a score would end with at least that.</summary>
    private static Run SolveUntil(Study study, Network network, int seed)
    {
        using var watch = new Watch(network.Target(study.Until) - study.Within);
        try
        {
            return study.Solve(network, new() { TimeLimit = study.Limit, Progress = watch }, seed, watch.Token);
        }
        catch (OperationCanceledException)
        {
            return watch.Best;
        }
    }

    private sealed class Watch(double? target) : CancellationTokenSource, IProgress<SolveProgress>
    {
        public Run Best { get; private set; }

        public void Report(SolveProgress value)
        {
            Best = new Run(value.BestScore, value.Elapsed.TotalSeconds);
            if (Best.Reaches(target))
            {
                Cancel();
            }
        }
    }
}
