namespace RenEEL;

/// <summary>Makes altered copies of graphs.</summary>
internal static class GraphCopies
{
    /// <summary>Copies a worker's scratch graph into arrays of its own.</summary>
    public static Graph Detach(this Graph graph)
    {
        var copy = graph.ShallowCopy();
        int nodeCount = graph.NodeCount, entryCount = graph.EntryCount;
        copy.IsBorrowed = false;
        copy.Offsets = graph.Offsets[..(nodeCount + 1)];
        copy.Targets = graph.Targets[..entryCount];
        copy.EdgeWeights = graph.HasUnitWeights ? graph.EdgeWeights : graph.EdgeWeights[..entryCount];
        copy.Loops = graph.Loops[..nodeCount];
        copy.Strengths = graph.Strengths[..nodeCount];
        copy.Sizes = graph.Sizes[..nodeCount];
        copy.Traits = graph.Traits?[..nodeCount];
        return copy;
    }

    /// <summary>
    /// Divides every weight of an original graph, and drops the edges that then weigh nothing. Returns the graph
    /// itself where that changes nothing.
    /// </summary>
    public static Graph Reweigh(this Graph graph, double divisor = 1, bool keepLoops = true)
    {
        var given = graph.Arcs ?? graph;
        bool hasZeros = !given.HasUnitWeights && given.EdgeWeights.AsSpan(0, given.EntryCount).Contains(0);
        bool dropsLoops = !keepLoops && graph.Loops.AsSpan(0, graph.NodeCount).ContainsAnyExcept(0);
        return divisor == 1 && !hasZeros && !dropsLoops
            ? graph
            : graph.Rebuild(graph.GetEdges().Select(edge => edge with { Weight = edge.Weight / divisor })
                .Where(edge => edge.Weight != 0 && (keepLoops || edge.Source != edge.Target)));
    }

    /// <summary>Refuses a reduced network, which has lost what a copy needs: its directions, sides and signs.</summary>
    public static void RequireOriginal(this Graph graph, string wanted)
    {
        if (graph.IsReduced)
        {
            throw new ArgumentException($"{wanted} needs an original graph, and this is a reduced network.");
        }
    }

    /// <summary>
    /// Makes a graph of some nodes, given in rising order. Unlike one of <see cref="Subgraphs"/>, it knows nothing of
    /// the rest: its strengths and totals are its own.
    /// </summary>
    public static Graph Induce(this Graph graph, int[] nodes)
    {
        var (given, isDirected) = (graph.Arcs ?? graph, graph.Arcs is not null);
        var edges = new EdgeLog();
        for (int source = 0; source < nodes.Length; source++)
        {
            int node = nodes[source];
            if (given.Loops[node] != 0)
            {
                edges.Add(source, source, given.Loops[node]);
            }

            var weights = given.Weights(node);
            var neighbors = given.Neighbors(node);
            for (int entry = 0; entry < neighbors.Length; entry++)
            {
                if ((isDirected || neighbors[entry] > node)
                    && nodes.AsSpan().BinarySearch(neighbors[entry]) is var target and >= 0)
                {
                    edges.Add(source, target, weights[entry]);
                }
            }
        }

        var rows = edges.ToRows(nodes.Length, isDirected);
        rows.Normalize(DuplicateEdges.Sum);
        return KindedGraphs.Make(rows, graph.Kind, node => graph.SideOf(nodes[node]));
    }

    /// <summary>Builds a graph of the same kind from other edges.</summary>
    /// <param name="graph">The graph whose kind and sides are kept.</param>
    /// <param name="edges">The edges, between the new nodes.</param>
    /// <param name="nodes">For each new node, the one that it stands for. Null means the same nodes.</param>
    public static Graph Rebuild(
        this Graph graph, IEnumerable<(int Source, int Target, double Weight)> edges, IEnumerable<int>? nodes = null)
    {
        var builder = new GraphBuilder { Kind = graph.Kind };
        foreach (int node in nodes ?? Enumerable.Range(0, graph.NodeCount))
        {
            builder.AddNode(graph.SideOf(node));
        }

        foreach (var (source, target, weight) in edges)
        {
            builder.AddEdge(source, target, weight);
        }

        return builder.Build();
    }
}
