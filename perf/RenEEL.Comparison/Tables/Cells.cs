namespace RenEEL.Comparison;

/// <summary>Formats the cells that the tables share.</summary>
internal static class Cells
{
    public static string Score(double? score) => score is null ? "–" : $"{score:F6}";

    public static string Time(double? seconds) => seconds switch
    {
        null => "–",
        < 0.1 => $"{seconds * 1000:F1} ms",
        < 1 => $"{seconds * 1000:F0} ms",
        < 10 => $"{seconds:F2} s",
        _ => $"{seconds:F1} s",
    };

    public static string Ratio(double? ratio) => ratio is null ? "–" : $"{ratio:F2}";

    /// <summary>The median score, and the median time.</summary>
    public static string Both(List<Run> runs) =>
        runs is [] ? "–" : $"{Score(runs.MedianScore())} in {Time(runs.MedianSeconds())}";

    public static string OnThreads(int count) => count == 1 ? "On 1 thread" : $"On {count} threads";

    /// <summary>The titles of a time and of its ratio to a peer's, for each number of threads.</summary>
    public static IEnumerable<string> TimeTitles(int[] threads, string ratio) =>
        threads.SelectMany(count => new[] { OnThreads(count), ratio });

    /// <summary>A peer's time, and then the cells under <see cref="TimeTitles"/>.</summary>
    public static IEnumerable<string> TimeCells(List<Run> peer, List<Run>[] ours) => ours
        .SelectMany(runs => new[] { Time(runs.MedianSeconds()), Ratio(runs.MedianSeconds() / peer.MedianSeconds()) })
        .Prepend(Time(peer.MedianSeconds()));

    public static string Hits(List<Run> runs, double? target) =>
        target is null ? "–" : $"{runs.Count(run => run.Reaches(target))} of {runs.Count}";
}
