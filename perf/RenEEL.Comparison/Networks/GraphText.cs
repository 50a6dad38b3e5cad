namespace RenEEL.Comparison;

/// <summary>The lines of a graph's file, in the formats that other programs read.</summary>
/// <remarks>Peers count self-loops differently, and not all take weights, so most formats refuse both.</remarks>
internal static class GraphText
{
    /// <summary>Each edge once, with the lower node first.</summary>
    public static IEnumerable<(int U, int V)> Edges(Graph graph) => WeightedEdges(graph).Select(edge =>
        edge.Weight == 1 && edge.U != edge.V
            ? (edge.U, edge.V)
            : throw new ArgumentException("This table needs a graph with no weights and no self-loops."));

    /// <summary>The same, for the peers that take weights.</summary>
    public static IEnumerable<(int U, int V, double Weight)> EdgesWithWeights(Graph graph) =>
        WeightedEdges(graph).Select(edge => edge.U != edge.V
            ? edge
            : throw new ArgumentException("This table needs a graph with no self-loops."));

    public static bool HasWeights(Graph graph) => WeightedEdges(graph).Any(edge => edge.Weight != 1);

    public static IEnumerable<string> WeightedEdgeList(Graph graph) =>
        EdgeList(WeightedEdges(graph), HasWeights(graph));

    public static IEnumerable<string> EdgeList(IEnumerable<(int U, int V, double Weight)> edges, bool withWeights) =>
        edges.Select(edge => withWeights ? $"{edge.U} {edge.V} {edge.Weight}" : $"{edge.U} {edge.V}");

    public static IEnumerable<string> EdgeTable(Graph graph) =>
        graph.GetEdges().Select(edge => $"{edge.Source},{edge.Target},{edge.Weight}").Prepend("source,target,weight");

    /// <summary>The node and the layer of each state of a layered graph.</summary>
    public static IEnumerable<string> StateTable(Graph graph) => Enumerable.Range(0, graph.NodeCount)
        .Select(state => $"{graph.Layers!.NodeOfState[state]},{graph.Layers.LayerOfState[state]}")
        .Prepend("node,layer");

    public static IEnumerable<string> LayeredEdgeTable(Graph graph) => graph.GetEdges()
        .Select(edge => $"{graph.Layers!.NodeOfState[edge.Source]},{graph.Layers.NodeOfState[edge.Target]},"
            + $"{graph.Layers.LayerOfState[edge.Source]},{edge.Weight}")
        .Prepend("source,target,layer,weight");

    public static IEnumerable<string> EdgeList(IEnumerable<(int U, int V)> edges, char separator = ' ') =>
        edges.Select(edge => $"{edge.U}{separator}{edge.V}");

    public static IEnumerable<string> Metis(Graph graph) => Enumerable.Range(0, graph.NodeCount)
        .Select(node => string.Join(' ', graph.Neighbors(node).ToArray().Select(other => other + 1)))
        .Prepend($"{graph.NodeCount} {Edges(graph).Count()}");

    /// <summary>A symmetric matrix lists each edge once, and a general one at both ends.</summary>
    public static IEnumerable<string> MatrixMarket(
        int nodeCount, IEnumerable<(int U, int V, double Weight)> entries, bool withWeights, string symmetry) =>
        EdgeList(entries.Select(entry => (entry.V + 1, entry.U + 1, entry.Weight)), withWeights)
            .Prepend($"{nodeCount} {nodeCount} {entries.Count()}")
            .Prepend($"%%MatrixMarket matrix coordinate {(withWeights ? "real" : "pattern")} {symmetry}");

    private static IEnumerable<(int U, int V, double Weight)> WeightedEdges(IGraph graph) =>
        from node in Enumerable.Range(0, graph.NodeCount)
        from neighbor in graph.GetNeighbors(node)
        where neighbor.Node >= node
        select (node, neighbor.Node, neighbor.Weight);
}
