namespace RenEEL.Comparison;

/// <summary>Summaries of runs. Each is null where there is nothing to sum up, as for a peer that was not given.</summary>
internal static class Statistics
{
    public static double? Median(this IEnumerable<double> values) => values.Order().ToArray() is [_, ..] sorted
        ? (sorted[(sorted.Length - 1) / 2] + sorted[sorted.Length / 2]) / 2
        : null;

    public static double? MedianScore(this List<Run> runs) => runs.Select(run => run.Score).Median();

    public static double? MedianSeconds(this List<Run> runs) => runs.Select(run => run.Seconds).Median();

    public static double? GeometricMean(this IEnumerable<double?> ratios) =>
        ratios.Average(ratio => ratio is { } known ? Math.Log(known) : (double?)null) is { } mean ? Math.Exp(mean) : null;
}
