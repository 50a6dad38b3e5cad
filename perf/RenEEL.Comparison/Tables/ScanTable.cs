using System.Diagnostics;
using RenEEL.Analysis;

namespace RenEEL.Comparison;

/// <summary>A scan with the default options, against leidenalg's profile of the same range.</summary>
internal static class ScanTable
{
    public static void Print(Study study)
    {
        var (from, to) = study.Resolutions;
        Table.Header(
            "Network", "Steps", "Time", "leidenalg's steps", "leidenalg's time", "Our least lead", "Our median lead");
        foreach (var network in study.Networks)
        {
            var graph = network.Graph;
            var clock = Stopwatch.StartNew();
            var scan = ResolutionScan.Run(graph, from, to, new() { Threads = study.Threads });
            double seconds = clock.Elapsed.TotalSeconds;
            var (lines, peerSeconds) = study.Leidenalg.Profile(network, from, to);

            // Their envelope is convex and each of our steps is straight, so our lead is least at the end of a step.
            var ends = scan.Steps.Select(step => step.To).Prepend(from);
            var grid = Enumerable.Range(0, 101).Select(index => from * Math.Pow(to / from, index / 100.0));
            Table.Row(
                network.Name, $"{scan.Steps.Count}", Time(seconds), $"{lines.Length}", Time(peerSeconds),
                Score(Math.Round(ends.Min(Lead), 12) + 0.0), Score(grid.Select(Lead).Median()));

            double Lead(double resolution) => scan.Steps.Max(step => step.ScoreAt(resolution))
                - lines.Max(line => line.Inner - (resolution * line.Expected));
        }
    }
}
