namespace RenEEL.Tests;

internal static class EveryKind
{
    public static GraphKind[] All { get; } =
    [
        GraphKind.Undirected, GraphKind.Directed, GraphKind.Bipartite, GraphKind.Signed,
        GraphKind.Directed | GraphKind.Signed, GraphKind.Bipartite | GraphKind.Signed,
    ];

    /// <summary>A small messy graph, of a kind that follows from the seed.</summary>
    public static TestGraph Messy(int seed, int maxNodes) => TestGraph.Messy(seed, maxNodes).As(All[seed % All.Length]);

    /// <summary>The graph with the keys n0, n1 and so on, in which case does not count.</summary>
    public static KeyedGraph<string> Keyed(this TestGraph graph) => KeyedGraph.From(
        graph.Build(), Enumerable.Range(0, graph.NodeCount).Select(node => $"n{node}"),
        StringComparer.OrdinalIgnoreCase);
}
