namespace RenEEL;

/// <summary>
/// Makes graphs of any kind from their rows. A search needs no directions: only the sum of the arcs between two nodes,
/// and each node's <see cref="Masses"/>.
/// </summary>
internal static class KindedGraphs
{
    /// <param name="rows">Normalized rows. Those of a directed graph hold each arc once, at its source.</param>
    /// <param name="kind">The kind.</param>
    /// <param name="sideOf">The side of each node, which only a bipartite graph is asked for.</param>
    public static Graph Make(Rows rows, GraphKind kind, Func<int, BipartiteSide> sideOf)
    {
        var graph = rows.ToGraph();
        if (kind == GraphKind.Undirected)
        {
            return graph;
        }

        graph = kind.Has(GraphKind.Directed) ? SumOfArcs(graph, rows.ArcCount) : graph;
        (graph.Kind, graph.Traits) = (kind, new Traits[graph.NodeCount]);
        for (int node = 0; kind.Has(GraphKind.Bipartite) && node < graph.NodeCount; node++)
        {
            graph.Traits[node].SecondCount = sideOf(node) == BipartiteSide.Second ? 1 : 0;
        }

        SumMasses(graph, graph.Traits);
        return graph;
    }

    private static Graph SumOfArcs(Graph arcs, long arcCount)
    {
        var edges = new EdgeLog();
        for (int node = 0; node < arcs.NodeCount; node++)
        {
            foreach (var (target, weight) in ((IGraph)arcs).GetNeighbors(node))
            {
                edges.Add(node, target, weight);
            }
        }

        var rows = edges.ToRows(arcs.NodeCount, isDirected: false);
        rows.Normalize(DuplicateEdges.Sum);
        var graph = rows.ToGraph();
        (graph.Arcs, graph.EdgeCount) = (arcs, arcCount);
        (arcs.Strengths, arcs.Sizes) = ([], []);
        return graph;
    }

    private static void SumMasses(Graph graph, Traits[] traits)
    {
        bool isOneWay = graph.Kind.Has(GraphKind.Directed | GraphKind.Bipartite);
        foreach (var (source, target, weight) in graph.GetEdges())
        {
            AddArc(source, target, isOneWay ? weight : weight / 2);
            AddArc(target, source, isOneWay ? 0 : weight / 2);
        }

        double positive = 0, negative = 0;
        for (int node = 0; node < traits.Length; node++)
        {
            var masses = traits[node].Masses;
            graph.Strengths[node] = masses.Out + masses.In + masses.NegativeOut + masses.NegativeIn;
            (positive, negative) = (positive + masses.Out, negative + masses.NegativeOut);
        }

        (graph.TotalWeight, graph.WeightBySign) = (positive + negative, (positive, negative));

        void AddArc(int source, int target, double weight)
        {
            double above = Math.Max(weight, 0), below = Math.Max(-weight, 0);
            traits[source].Masses.Add(new Masses(above, 0, below, 0));
            traits[target].Masses.Add(new Masses(0, above, 0, below));
        }
    }
}
