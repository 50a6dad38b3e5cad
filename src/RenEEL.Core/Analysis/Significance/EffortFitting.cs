namespace RenEEL.Analysis;

/// <summary>
/// Chooses one effort for all the solves of a test that has a time limit. Cutting the solves short would not do, since
/// the graph and the random ones would then get unequal searches.
/// </summary>
/// <remarks>
/// Default effort can take hundreds of times as long as instant effort, or hardly longer, so its time cannot be
/// predicted. Each effort is tried on a random graph instead, from the highest down, in the time that one solve may take.
/// </remarks>
internal static class EffortFitting
{
    private static readonly Effort[] LowerEfforts = [Effort.Default, Effort.Fast];

    /// <summary>Returns the series' options if they fit the limit, and otherwise options with a lower effort.</summary>
    /// <param name="series">The test's solves, of which none has been made.</param>
    /// <param name="limit">The time for the whole test.</param>
    /// <param name="samples">How many random graphs must fit.</param>
    /// <param name="draw">Draws a random graph.</param>
    /// <returns>The options, and the graph's solve with them if it has been made on the way.</returns>
    public static (RenEELOptions Options, RenEELResult? Result) Fit(
        SolveSeries series, TimeSpan limit, int samples, Func<Graph> draw)
    {
        var wanted = OptionRules.WithEffort(series.Options, Effort.Default);

        // A learner of the caller's own need not heed an effort, and may use up any time that a trial gives it.
        bool isPlugin = wanted.Effort is not null && wanted.Learner != Learners.Recursive;
        if (isPlugin || wanted.Effort == Effort.Instant)
        {
            return (series.Options, null);
        }

        var instant = wanted with { Learner = Learners.Recursive, Effort = Effort.Instant, BaseAlgorithms = null };
        var started = series.Elapsed;
        var onePass = series.Shown = series.SolveAsGiven(series.Subject, instant);
        var passTime = series.Elapsed - started;

        // The trial and the graph's own solve come first, and then the samples run side by side.
        int threads = wanted.Threads!.Value, abreast = Math.Min(samples, Math.Min(threads, Environment.ProcessorCount));
        int solvesInARow = 2 + ((samples + abreast - 1) / abreast);
        var (trialGraph, drawTime) = ((Graph?)null, TimeSpan.Zero);
        var lower = LowerEfforts.Where(effort => effort < (wanted.Effort ?? Effort.Default))
            .Select(effort => wanted with { Learner = Learners.Recursive, Effort = effort });
        foreach (var options in lower.Prepend(wanted))
        {
            if (trialGraph is null && Share() > passTime)
            {
                started = series.Elapsed;
                trialGraph = draw();
                drawTime = series.Elapsed - started;
            }

            var share = Share();
            if (trialGraph is null || share <= passTime)
            {
                break;
            }

            var trial = options with { TimeLimit = share, Threads = threads / abreast, KeepEnsembles = false };
            if (series.SolveAsGiven(trialGraph, trial).StopReason == StopReason.Completed)
            {
                return (ReferenceEquals(options, wanted) ? series.Options : options, null);
            }
        }

        return (instant, onePass);

        TimeSpan Share() => ((limit - series.Elapsed) / solvesInARow) - drawTime;
    }
}
