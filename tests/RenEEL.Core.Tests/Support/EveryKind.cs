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

    /// <summary>The same keys and edges, with the nodes in a random order. Each node keeps its side.</summary>
    public static KeyedGraph<string> Shuffled(this TestGraph graph, int seed)
    {
        int[][] sides =
            [.. Enumerable.Range(0, graph.NodeCount).GroupBy(node => node % 2).Select(side => side.ToArray())];
        Array.ForEach(sides, new Random(seed).Shuffle);
        int[] numbers = [.. Enumerable.Range(0, graph.NodeCount).Select(node => sides[node % 2][node / 2])];
        var renumbered =
            graph with { Edges = [.. graph.Edges.Select(edge => (numbers[edge.U], numbers[edge.V], edge.W))] };
        return KeyedGraph.From(
            renumbered.Build(), numbers.Index().OrderBy(node => node.Item).Select(node => $"n{node.Index}"));
    }

    /// <summary>The graph with two new nodes, and a share of its edges led to other nodes of the same side.</summary>
    public static TestGraph Edited(this TestGraph graph, int seed, double share)
    {
        var random = new Random(seed);
        int count = graph.NodeCount + 2;
        return graph with
        {
            NodeCount = count,
            Edges = [.. graph.Edges.Select(edge =>
                random.NextDouble() < share ? edge with { V = (2 * random.Next(count / 2)) + (edge.V % 2) } : edge)],
        };
    }
}
