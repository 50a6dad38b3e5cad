using System.Text.Json;
using RenEEL.Analysis;

namespace RenEEL.Tests;

/// <summary>What the tests of bounds share.</summary>
internal static class Bounds
{
    /// <summary>A random graph with no clear communities, whose gap stays open for many rounds.</summary>
    public static Graph Tangle { get; } = TestGraph.Planted(100, 1, 4, 1, seed: 1).Build();

    /// <summary>A few rounds on <see cref="Tangle"/>.</summary>
    public static BoundOptions Brief { get; } = new() { Budget = new() { Work = 5_000_000 } };

    public static Partition AllInOne(IGraph graph) => Partition.FromLabels(new int[graph.NodeCount]);

    public static JsonElement Certificate(this ScoreBound bound, IReadOnlyList<string>? names = null)
    {
        using var stream = new MemoryStream();
        bound.WriteCertificate(stream, names);
        return JsonElement.Parse(stream.ToArray());
    }

    /// <summary>Asserts that the certificate proves the bound, or a lower one.</summary>
    public static void ShouldBeCertified(this ScoreBound bound, SlowChecker checker) =>
        checker.Check(bound.Certificate()).ShouldBeLessThanOrEqualTo(bound.UpperBound);

    public static BoundOptions OnProgress(this BoundOptions options, Action<BoundProgress> report) =>
        options with { Progress = new Reporter(report) };

    private sealed class Reporter(Action<BoundProgress> report) : IProgress<BoundProgress>
    {
        public void Report(BoundProgress value) => report(value);
    }
}
