namespace RenEEL.Cli;

/// <summary>Shows what the reader made of a file, so that a person sees a misreading at once.</summary>
internal static class Understanding
{
    private const int LongestName = 40;

    public static string Of(string name, GraphFile file)
    {
        var summary = file.Summary;
        string source = summary.Entry is { } entry ? $"{Quote(entry, int.MaxValue)} in {name}" : name;
        string weights = summary.WeightSource is { } place ? $"weights from {place}" : "no weights";
        var graph = file.Graph;
        var (edge, link) = graph.Kind.HasFlag(GraphKind.Directed) ? ("arc", "->") : ("edge", "-");
        string counts = $"Read {source} as {Flags.NameOf(summary.Format)}: {Nodes(graph)}"
            + $"{Sides(graph)}, {Text.Count(graph.EdgeCount, edge)}, {weights}.";
        if (summary.FirstEdge is not { Source: var from, Target: var to, Weight: var weight })
        {
            return counts;
        }

        return $"{counts}\nThe first {edge} is {Quote(from)} {link} {Quote(to)}"
            + (summary.WeightSource is null ? "" : $" with weight {weight}")
            + (summary is { SourceColumn: { } one, TargetColumn: { } other }
                ? $", from columns {Column(one)} and {Column(other)}."
                : ".");
    }

    /// <summary>Quotes text from a file, which may be long or hold characters that a terminal would obey.</summary>
    public static string Quote(string text, int longest = LongestName) =>
        $"'{string.Concat(text.Take(longest).Select(c => char.IsControl(c) ? '?' : c))}"
        + (text.Length > longest ? "...'" : "'");

    private static string Nodes(Graph graph) => graph.Layers is { } layers
        ? $"{Text.Count(layers.NodeCount, "node")} in {Text.Count(layers.LayerCount, "layer")}, "
            + Text.Count(graph.NodeCount, "state")
        : Text.Count(graph.NodeCount, "node");

    private static string Sides(Graph graph) => graph.Kind.HasFlag(GraphKind.Bipartite)
        && Enumerable.Range(0, graph.NodeCount).Count(node => graph.SideOf(node) == BipartiteSide.First) is var first
            ? $" on sides of {first:N0} and {graph.NodeCount - first:N0}"
            : "";

    private static string Column(string name) => name.All(char.IsAsciiDigit) ? name : Quote(name);
}
