namespace RenEEL.Comparison;

/// <summary>Summaries of runs. Each is null where there are none, as for a peer that was not given.</summary>
internal static class Statistics
{
    public static double? Median(this IEnumerable<double> values) => values.Order().ToArray() is [_, ..] sorted
        ? (sorted[(sorted.Length - 1) / 2] + sorted[sorted.Length / 2]) / 2
        : null;

    public static double? MedianScore(this List<Run> runs) => runs.Select(run => run.Score).Median();

    public static double? MedianSeconds(this List<Run> runs) => runs.Select(run => run.Seconds).Median();

    public static double? GeometricMean(this IEnumerable<double?> ratios) =>
        ratios.OfType<double>().ToArray() is [_, ..] known ? Math.Exp(known.Average(Math.Log)) : null;
}
