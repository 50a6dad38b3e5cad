namespace RenEEL;

/// <summary>Makes altered copies of original graphs.</summary>
internal static class GraphCopies
{
    /// <summary>
    /// Divides every weight, and drops the edges that then weigh nothing. Returns the graph itself where that changes
    /// nothing.
    /// </summary>
    public static Graph Rescale(this Graph graph, double divisor = 1, bool keepLoops = true)
    {
        bool hasZeros = graph.GivenRows.AllWeights(graph.NodeCount).Contains(0);
        bool dropsLoops = !keepLoops && graph.Csr.Nodes.Loops.AsSpan(0, graph.NodeCount).ContainsAnyExcept(0);
        return divisor == 1 && !hasZeros && !dropsLoops
            ? graph
            : graph.Rebuild(graph.GetEdges().Select(edge => edge with { Weight = edge.Weight / divisor })
                .Where(edge => edge.Weight != 0 && (keepLoops || edge.Source != edge.Target)), divisor: divisor);
    }

    /// <summary>
    /// Scaling changes no modularity, so weights near the ends of the range of doubles are brought to its middle.
    /// </summary>
    public static Graph WithModerateWeights(this Graph graph) =>
        graph.TotalWeight is 0 or (> 1e-100 and < 1e100) ? graph : graph.Rescale(graph.TotalWeight);

    /// <summary>Refuses a reduced network, which has lost what a copy needs: its directions, sides and signs.</summary>
    public static void RequireOriginal(this Graph graph, string wanted)
    {
        if (graph.IsReduced)
        {
            throw new ArgumentException($"{wanted} needs an original graph, and this is a reduced network.");
        }
    }

    /// <summary>Makes a graph of some nodes, given in rising order. Its strengths and totals are its own.</summary>
    public static Graph Induce(this Graph graph, int[] nodes)
    {
        var edges = new EdgeLog();
        for (int source = 0; source < nodes.Length; source++)
        {
            int node = nodes[source];
            if (graph.LoopWeight(node) != 0)
            {
                edges.Add(source, source, graph.LoopWeight(node));
            }

            var weights = graph.GivenRows.Weights(node);
            var neighbors = graph.GivenRows.Neighbors(node);
            for (int entry = 0; entry < neighbors.Length; entry++)
            {
                if ((graph.HasArcs || neighbors[entry] > node)
                    && nodes.AsSpan().BinarySearch(neighbors[entry]) is var target and >= 0)
                {
                    edges.Add(source, target, weights[entry]);
                }
            }
        }

        return graph.WithEdges(edges, nodes);
    }

    /// <summary>Builds a graph of the same kind from other edges.</summary>
    /// <param name="graph">The graph whose kind and nodes are kept.</param>
    /// <param name="edges">Valid edges between the new nodes. Repeats are summed.</param>
    /// <param name="nodes">For each new node, the one that it stands for. Null means the same nodes.</param>
    /// <param name="divisor">What the weight of a coupling is divided by.</param>
    public static Graph Rebuild(
        this Graph graph, IEnumerable<(int Source, int Target, double Weight)> edges, int[]? nodes = null,
        double divisor = 1)
    {
        var log = new EdgeLog();
        foreach (var (source, target, weight) in edges)
        {
            log.Add(source, target, weight);
        }

        return graph.WithEdges(log, nodes ?? [.. Enumerable.Range(0, graph.NodeCount)], divisor);
    }

    private static Graph WithEdges(this Graph graph, EdgeLog edges, int[] nodes, double divisor = 1)
    {
        var attributes = new NodeAttributes();
        attributes.Select(graph.Csr.Nodes, nodes);
        var rows = edges.ToRows(nodes.Length, graph.Kind.Has(GraphKind.Directed), DuplicateEdges.Sum);
        var copy = GraphFactory.Make(rows, graph.Kind & ~GraphKind.Layered, attributes);
        return graph.Layers is { } layers ? LayerCoupling.Couple(copy, layers.Select(nodes, divisor)) : copy;
    }
}
