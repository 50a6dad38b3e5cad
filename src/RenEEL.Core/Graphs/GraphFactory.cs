namespace RenEEL;

/// <summary>
/// Makes graphs of any kind from their rows. A search needs no directions: only the sum of the arcs between two nodes,
/// and each node's <see cref="Masses"/>.
/// </summary>
internal static class GraphFactory
{
    /// <summary>Makes a graph whose nodes have only a side, which only a bipartite graph is asked for.</summary>
    public static Graph Make(RowBuilder rows, GraphKind kind, Func<int, BipartiteSide> sideOf) => Make(rows, kind, new NodeAttributes
    {
        SecondSideCounts = kind.Has(GraphKind.Bipartite)
            ? [.. Enumerable.Range(0, rows.NodeCount).Select(node => sideOf(node) == BipartiteSide.Second ? 1 : 0)]
            : null,
    });

    /// <param name="rows">Normalized rows. Those of a directed graph hold each arc once, at its source.</param>
    /// <param name="kind">The kind.</param>
    /// <param name="nodes">The attributes. Those that follow from the edges are replaced, and the others are kept.</param>
    public static Graph Make(RowBuilder rows, GraphKind kind, NodeAttributes nodes)
    {
        int nodeCount = rows.NodeCount;
        bool isDirected = kind.Has(GraphKind.Directed);
        (var given, nodes.Strengths, double weight) = rows.Finish();
        (nodes.Loops, nodes.Sizes) = (rows.Loops, new int[nodeCount]);
        Array.Fill(nodes.Sizes, 1);
        var undirected = isDirected ? SumOfArcs(given, nodeCount) : given;
        long edgeCount = (given.Offsets[nodeCount] / (isDirected ? 1 : 2)) + (long)rows.LoopCount;
        var graph = new Graph(new(nodeCount, undirected, nodes, new(kind, nodeCount, weight)), given, edgeCount);
        if (kind == GraphKind.Undirected)
        {
            return graph;
        }

        nodes.Masses = MassesOf(graph);
        double positive = 0, negative = 0;
        foreach (var (node, masses) in nodes.Masses.Index())
        {
            nodes.Strengths[node] = masses.Out + masses.In + masses.NegativeOut + masses.NegativeIn;
            (positive, negative) = (positive + masses.Out, negative + masses.NegativeOut);
        }

        return new Graph(new(nodeCount, undirected, nodes, new(kind, nodeCount, positive, negative)), given, edgeCount);
    }

    private static Rows SumOfArcs(Rows arcs, int nodeCount)
    {
        var edges = new EdgeLog();
        for (int node = 0; node < nodeCount; node++)
        {
            var weights = arcs.Weights(node);
            for (int index = 0; index < weights.Length; index++)
            {
                edges.Add(node, arcs.Neighbors(node)[index], weights[index]);
            }
        }

        return edges.ToRows(nodeCount, isDirected: false, DuplicateEdges.Sum).Finish().Rows;
    }

    private static Masses[] MassesOf(Graph graph)
    {
        var masses = new Masses[graph.NodeCount];
        bool isOneWay = graph.Kind.Has(GraphKind.Directed | GraphKind.Bipartite);
        foreach (var (source, target, weight) in graph.GetEdges())
        {
            AddArc(source, target, isOneWay ? weight : weight / 2);
            AddArc(target, source, isOneWay ? 0 : weight / 2);
        }

        return masses;

        void AddArc(int source, int target, double weight)
        {
            double positive = Math.Max(weight, 0), negative = Math.Max(-weight, 0);
            masses[source] += new Masses(positive, 0, negative, 0);
            masses[target] += new Masses(0, positive, 0, negative);
        }
    }
}
