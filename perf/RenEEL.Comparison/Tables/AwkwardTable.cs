namespace RenEEL.Comparison;

/// <summary>
/// Awkward shapes under limits, at two sizes. Where time is linear, ten times the size takes about ten times.
/// </summary>
internal static class AwkwardTable
{
    private const int Nodes = 1_000_000, Step = 10;

    private static readonly (string Name, Func<int, Graph> Make, Func<int, RenEELOptions> Limits)[] Shapes =
    [
        ("Star, no limit", Generated.Star, _ => new()),
        ("Star, at most 100", Generated.Star, _ => new() { MaxCommunitySize = 100 }),
        ("Star, at least 100", Generated.Star, _ => new() { MinCommunitySize = 100 }),
        ("Star, 10 to 100", Generated.Star, _ => new() { MinCommunitySize = 10, MaxCommunitySize = 100 }),
        ("Star, a pin on every tenth node", Generated.Star, count => new() { Pins = EveryTenth(count) }),
        ("Path, a pin on every tenth node", Generated.Chain, count => new() { Pins = EveryTenth(count) }),
    ];

    public static void Print(Study study)
    {
        Table.Header("Shape", "Effort", $"{Nodes / Step:N0} edges", $"{Nodes:N0} edges", "Ratio");
        foreach (var (name, make, limits) in Shapes)
        {
            using var small = new Network(name, null, []) { Graph = make(Nodes / Step) };
            using var large = new Network(name, null, []) { Graph = make(Nodes) };
            foreach (var effort in study.Efforts)
            {
                var largeOptions = limits(large.Graph.NodeCount) with { Effort = effort };
                var runs = study.InTurns(
                [
                    study.Warm(small, limits(small.Graph.NodeCount) with { Effort = effort }),
                    seed => study.Solve(large, largeOptions, seed),
                ]);
                double? before = runs[0].MedianSeconds(), after = runs[1].MedianSeconds();
                Table.Row(name, $"{effort}", Time(before), Time(after), $"{after / before:F1}");
            }
        }
    }

    private static int[] EveryTenth(int nodeCount) =>
        [.. Enumerable.Range(0, nodeCount).Select(node => node % 10 == 1 ? node : -1)];
}
