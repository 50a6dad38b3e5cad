namespace RenEEL.Analysis;

/// <summary>
/// Draws a random graph with given degrees (Maslov and Sneppen 2002). Two edges of one sign, a-b and c-d, become a-d
/// and c-b, unless that makes a self-loop or repeats an edge. Sources stay sources, which keeps directions and sides.
/// </summary>
internal sealed class Rewiring
{
    /// <summary>A swap moves two edges, so about one edge in e¹⁰ is never moved.</summary>
    private const int SwapsPerEdge = 5;

    /// <summary>Some graphs allow few swaps or none, such as a star or a clique.</summary>
    private const int MostTriesPerSwap = 40;

    private readonly (int Source, int Target, double Weight)[] edges;
    private readonly int positiveCount;
    private readonly long nodeCount;
    private readonly bool isOneWay;
    private readonly HashSet<long> taken;
    private RandomStream random;

    private Rewiring(Graph graph, RandomStream random)
    {
        var movable = graph.GetEdges().Where(edge => edge.Source != edge.Target);
        edges = [.. movable.Where(edge => edge.Weight > 0), .. movable.Where(edge => edge.Weight < 0)];
        positiveCount = edges.Count(edge => edge.Weight > 0);
        (nodeCount, isOneWay) = (graph.NodeCount, graph.Kind.Has(GraphKind.Directed | GraphKind.Bipartite));
        taken = new HashSet<long>(edges.Length);
        taken.UnionWith(edges.Select(edge => Pair(edge.Source, edge.Target)));
        this.random = random;
    }

    /// <summary>Self-loops stay where they are, and edges that weigh nothing are dropped.</summary>
    public static Graph Shuffle(Graph graph, RandomStream random, CancellationToken cancellationToken)
    {
        var rewiring = new Rewiring(graph, random);

        // Stopping after so many swaps would favor the graphs that allow the most. So a trial tells how many tries
        // they take, and then the tries are counted.
        int edgeCount = rewiring.edges.Length;
        double triesPerSwap = edgeCount / Math.Max(1.0, rewiring.Try(edgeCount, cancellationToken));
        rewiring.Try((long)(Math.Min(triesPerSwap, MostTriesPerSwap) * SwapsPerEdge * edgeCount), cancellationToken);
        return graph.Rebuild(rewiring.edges.Concat(graph.GetEdges().Where(edge => edge.Source == edge.Target)));
    }

    /// <summary>Returns how many of the tries made a swap.</summary>
    private long Try(long tries, CancellationToken cancellationToken)
    {
        long swaps = 0;
        for (long tried = 0; tried < tries; tried++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            int first = random.Next(edges.Length);
            int second = first < positiveCount
                ? random.Next(positiveCount)
                : positiveCount + random.Next(edges.Length - positiveCount);
            swaps += Swap(first, second) ? 1 : 0;
        }

        return swaps;
    }

    private bool Swap(int first, int second)
    {
        var ((a, b), (c, d)) = (Ends(first), Ends(second));
        if (first == second || a == d || c == b || taken.Contains(Pair(a, d)) || taken.Contains(Pair(c, b)))
        {
            return false;
        }

        taken.Remove(Pair(a, b));
        taken.Remove(Pair(c, d));
        taken.Add(Pair(a, d));
        taken.Add(Pair(c, b));
        (edges[first], edges[second]) = ((a, d, edges[first].Weight), (c, b, edges[second].Weight));
        return true;
    }

    /// <summary>Either end of an undirected edge may play the source.</summary>
    private (int Source, int Target) Ends(int edge) => isOneWay || random.Next(2) == 0
        ? (edges[edge].Source, edges[edge].Target)
        : (edges[edge].Target, edges[edge].Source);

    private long Pair(int source, int target) =>
        isOneWay || source < target ? (source * nodeCount) + target : (target * nodeCount) + source;
}
