using RenEEL.Analysis;

namespace RenEEL.Tests;

/// <summary>Each analysis that takes the solver's options, for the laws that they share.</summary>
internal static class Analyses
{
    public static string[] Names { get; } = ["hierarchy", "update", "scan", "count", "significance"];

    /// <summary>Returns the outcome as text.</summary>
    public static string Run(
        string name, Graph graph, RenEELOptions options, CancellationToken token = default) => name switch
        {
            "hierarchy" => string.Join(' ', Hierarchy.Build(graph, 20, options, token).Cut(9)),
            "update" => string.Join(' ', CommunityIds.Update(graph, [5, 5, 7], options, null, token).IdsByNode),
            "scan" => string.Join(' ', ResolutionScan.Run(graph, 0.5, 2, options, 10, token).Steps),
            "count" => string.Join(' ', ResolutionScan.SolveForCount(graph, 12, options, token).Partition),
            _ => string.Join(' ', Significance.Measure(graph, options, 4, token).NullScores),
        };
}
