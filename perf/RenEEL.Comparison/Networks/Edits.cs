using Edge = (int Source, int Target, double Weight);

namespace RenEEL.Comparison;

/// <summary>A way in which a graph keeps changing. At each step, 1% of its edges leave and as many come.</summary>
/// <param name="Name">What the tables call it.</param>
/// <param name="States">Gives the first state of a network, and then each later one.</param>
internal sealed record Edits(string Name, Func<Graph, Random, IEnumerable<Graph>> States)
{
    private const double ChangedShare = 0.01;
    private const int Neighborhoods = 5;

    public static Edits[] All { get; } =
    [
        new("neighborhoods", (graph, random) => Repeat(graph, state => RewireNeighborhoods(state, random))),
        new("scattered", (graph, random) => Repeat(graph, state => RewireAnywhere(state, random))),
        new("held back", Exchange),
    ];

    /// <summary>For each node, whether any of its edges differs between two states.</summary>
    public static bool[] Touched(Graph before, Graph after) =>
    [
        .. Enumerable.Range(0, after.NodeCount).Select(node =>
            !before.Neighbors(node).SequenceEqual(after.Neighbors(node))
            || !before.Weights(node).SequenceEqual(after.Weights(node))),
    ];

    private static IEnumerable<Graph> Repeat(Graph graph, Func<Graph, Graph> step)
    {
        for (; ; graph = step(graph))
        {
            yield return graph;
        }
    }

    /// <summary>After 50 steps, 40% of the edges are random.</summary>
    private static Graph RewireAnywhere(Graph graph, Random random)
    {
        Edge[] edges = [.. graph.GetEdges()];
        Rewire(edges, [.. Enumerable.Range(0, edges.Length)], ChangedShare, random);
        return Build(graph.NodeCount, edges);
    }

    /// <summary>
    /// Each neighborhood grows breadth first from a random edge, until a quarter of its edges is its share.
    /// </summary>
    private static Graph RewireNeighborhoods(Graph graph, Random random)
    {
        const double ShareOfRegion = 0.25;
        Edge[] edges = [.. graph.GetEdges()];
        for (int done = 0; done < Neighborhoods; done++)
        {
            HashSet<int> region = [];
            Queue<int> queue = [];
            for (int inner = 0; inner < edges.Length * ChangedShare / Neighborhoods / ShareOfRegion;)
            {
                int node = queue.TryDequeue(out int next) ? next : edges[random.Next(edges.Length)].Source;
                int[] neighbors = region.Add(node) ? [.. graph.Neighbors(node)] : [];
                inner += neighbors.Count(region.Contains);
                Array.ForEach(neighbors, queue.Enqueue);
            }

            var inside = Enumerable.Range(0, edges.Length)
                .Where(edge => region.Contains(edges[edge].Source) && region.Contains(edges[edge].Target));
            Rewire(edges, [.. inside], ShareOfRegion, random);
        }

        return Build(graph.NodeCount, edges);
    }

    /// <summary>Replaces a share of some edges by edges between their ends, drawn at random.</summary>
    private static void Rewire(Edge[] edges, int[] places, double share, Random random)
    {
        int[] ends = [.. places.SelectMany(place => new[] { edges[place].Source, edges[place].Target })];
        random.Shuffle(places);
        foreach (int place in places.Take((int)Math.Ceiling(share * places.Length)))
        {
            edges[place] = (ends[random.Next(ends.Length)], ends[random.Next(ends.Length)], edges[place].Weight);
        }
    }

    /// <summary>
    /// A tenth of the network's own edges is held back, and the edges that come are taken from those.
    /// </summary>
    private static IEnumerable<Graph> Exchange(Graph graph, Random random)
    {
        Edge[] edges = [.. graph.GetEdges()];
        random.Shuffle(edges);
        int shown = edges.Length * 9 / 10;
        while (true)
        {
            yield return Build(graph.NodeCount, edges[..shown]);
            for (int changed = 0; changed < ChangedShare * shown; changed++)
            {
                int leaving = random.Next(shown), coming = random.Next(shown, edges.Length);
                (edges[leaving], edges[coming]) = (edges[coming], edges[leaving]);
            }
        }
    }

    /// <summary>A repeated pair counts once, so a graph with no weights gets none.</summary>
    private static Graph Build(int nodeCount, Edge[] edges)
    {
        var builder = new GraphBuilder(nodeCount);
        foreach (var (source, target, weight) in edges.Where(edge => edge.Source != edge.Target))
        {
            builder.AddEdge(source, target, weight);
        }

        return builder.Build(DuplicateEdges.Max);
    }
}
