namespace RenEEL.Reports;

/// <summary>What figures and pages need to know of a graph's kind.</summary>
internal static class Kinds
{
    public static bool IsDirected(this Graph graph) => graph.Kind.HasFlag(GraphKind.Directed);

    public static bool IsBipartite(this Graph graph) => graph.Kind.HasFlag(GraphKind.Bipartite);

    public static bool IsSigned(this Graph graph) => graph.Kind.HasFlag(GraphKind.Signed);

    /// <summary>
    /// The strength that a node has from its positive edges, which is what its shares are shares of. Arcs each way
    /// count as their sum.
    /// </summary>
    public static double PositiveStrength(this Graph graph, int node)
    {
        if (!graph.IsSigned())
        {
            return graph.Strength(node);
        }

        double strength = 2 * Math.Max(0, graph.LoopWeight(node));
        foreach (double weight in graph.Weights(node))
        {
            strength += Math.Max(0, weight);
        }

        return strength;
    }

    /// <summary>What ends the name of a state.</summary>
    public static string SuffixOf(this GraphLayers layers, int state) =>
        $"@{layers.LayerName(layers.LayerOfState[state])}";

    /// <summary>Adds its side to each name that stands on both, and its layer to the name of each state.</summary>
    public static IReadOnlyList<string>? Qualified(this Graph graph, IReadOnlyList<string>? names)
    {
        if (graph.Layers is { } layers)
        {
            return [.. Enumerable.Range(0, graph.NodeCount).Select(state =>
            {
                string name = names?[state] ?? layers.NodeName(layers.NodeOfState[state]);
                string suffix = layers.SuffixOf(state);
                return names is not null && name.EndsWith(suffix, StringComparison.Ordinal) ? name : name + suffix;
            })];
        }

        if (names is null || !graph.IsBipartite())
        {
            return names;
        }

        var onBoth = NamesOn(BipartiteSide.First).Intersect(NamesOn(BipartiteSide.Second)).ToHashSet();
        return [.. names.Select((name, node) => onBoth.Contains(name) ? $"{name} ({Name(graph.SideOf(node))})" : name)];

        IEnumerable<string> NamesOn(BipartiteSide side) => names.Where((_, node) => graph.SideOf(node) == side);
    }

    /// <summary>As a partition file has it.</summary>
    private static string Name(BipartiteSide side) => side == BipartiteSide.First ? "first" : "second";
}
