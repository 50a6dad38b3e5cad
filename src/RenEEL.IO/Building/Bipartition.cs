namespace RenEEL.IO;

/// <summary>Parts one set of nodes into two sides, where a file may write an edge from either.</summary>
internal static class Bipartition
{
    /// <summary>Whether the file gives every node a side, and every edge joins the two.</summary>
    public static bool IsDeclared(Graph graph, INodeSet nodes) => graph.NodeCount > 0
        && Enumerable.Range(0, graph.NodeCount).All(node => nodes.SideOf(node) is not null)
        && graph.GetEdges().All(edge => nodes.SideOf(edge.Source) != nodes.SideOf(edge.Target));

    /// <summary>
    /// Makes a graph bipartite. A node is on its declared side, or else opposite its neighbours. Where that leaves a
    /// connected piece open, its earliest source is on the first side.
    /// </summary>
    public static Graph Split(TextInput input, Graph graph, INodeSet nodes, NodeNames names, HashSet<int> sources)
    {
        var all = Enumerable.Range(0, graph.NodeCount);
        BipartiteSide?[] sides = [.. all.Select(nodes.SideOf)];
        if (sides.AsSpan().Contains(null))
        {
            input.Notice("The file does not give every node a side, so the sides were found from the edges.");
        }

        Spread(graph, sides, new(all.Where(node => sides[node] is not null)));
        foreach (int node in sources.Order().Concat(all).Where(node => sides[node] is null))
        {
            sides[node] = BipartiteSide.First;
            Spread(graph, sides, new([node]));
        }

        var builder = new GraphBuilder { Kind = graph.Kind | GraphKind.Bipartite };
        Array.ForEach(sides, side => builder.AddNode(side!.Value));
        foreach (var (one, other, weight) in graph.GetEdges())
        {
            if (sides[one] == sides[other])
            {
                throw input.Error(0, $"The graph is not bipartite: the edge {Wording.Quote(names[one])} - "
                    + $"{Wording.Quote(names[other])} joins two nodes of one side.");
            }

            var (first, second) = sides[one] == BipartiteSide.First ? (one, other) : (other, one);
            builder.AddEdge(first, second, weight);
        }

        return builder.Build();
    }

    private static void Spread(Graph graph, BipartiteSide?[] sides, Queue<int> placed)
    {
        while (placed.TryDequeue(out int node))
        {
            foreach (int neighbor in graph.Neighbors(node))
            {
                if (sides[neighbor] is null)
                {
                    sides[neighbor] = sides[node] == BipartiteSide.First ? BipartiteSide.Second : BipartiteSide.First;
                    placed.Enqueue(neighbor);
                }
            }
        }
    }
}
