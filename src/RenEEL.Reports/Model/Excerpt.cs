namespace RenEEL.Reports;

/// <summary>How much of a network one part of the page takes.</summary>
/// <param name="WholeNodes">A network of up to this many nodes is taken with all of them.</param>
/// <param name="Communities">Of a larger network, this many of the largest communities are taken,</param>
/// <param name="Nodes">and this many of their strongest nodes, which must be no fewer.</param>
/// <param name="Edges">Where the nodes have more edges than this between them, each keeps its heaviest.</param>
internal sealed record ExcerptLimits(int WholeNodes, int Communities, int Nodes, int Edges)
{
    /// <summary>What is drawn, and listed in the tables. More would be dots too small to tell apart.</summary>
    public static ExcerptLimits Shown { get; } = new(5_000, 150, 2_000, 25_000);

    /// <summary>What the script can look up. It keeps the page to some tens of megabytes.</summary>
    public static ExcerptLimits Searchable { get; } = new(1_000_000, 200_000, 1_000_000, 2_000_000);
}

/// <summary>
/// A network, or as much of it as fits: the strongest nodes of the largest communities, and their heaviest edges.
/// </summary>
/// <remarks>
/// Nodes stand in order of their community's rank, and then of strength. Edges refer to these places.
/// </remarks>
internal sealed class Excerpt
{
    private readonly Graph graph;
    private readonly int[] places;

    public Excerpt(CommunityNetwork network, ExcerptLimits limits)
    {
        graph = network.Graph;
        Members = graph.NodeCount <= limits.WholeNodes ? network.Members : Strongest(network.Members, limits);
        Nodes = [.. Members.SelectMany(members => members)];
        places = new int[graph.NodeCount];
        Array.Fill(places, -1);
        for (int place = 0; place < Nodes.Length; place++)
        {
            places[Nodes[place]] = place;
        }

        var all = Enumerable.Range(0, Nodes.Length)
            .SelectMany(place => EdgesAt(place).Where(edge => edge.First == place));
        Edges = [.. all.Take(limits.Edges + 1)];
        if (Edges.Length > limits.Edges)
        {
            EdgesPerNode = Allowance(limits.Edges);
            Edges = [.. Enumerable.Range(0, Nodes.Length).SelectMany(HeaviestAt).Distinct()];
        }

        long[] keys = Array.ConvertAll(Edges, edge => KeyOf(edge.First, edge.Second));
        Array.Sort(keys, Edges);
        Arcs = graph.IsDirected() ? FindArcs(keys) : [];
    }

    /// <summary>The nodes that were taken from each of the first ranks.</summary>
    public int[][] Members { get; }

    public int[] Nodes { get; }

    /// <summary>Each edge once, from its earlier end, in order. Self-loops are left out.</summary>
    public Link[] Edges { get; }

    /// <summary>
    /// In a directed graph, each edge's weight from its earlier end and from its later. Otherwise empty.
    /// </summary>
    public (double Forward, double Backward)[] Arcs { get; }

    /// <summary>How many of its heaviest edges each node kept, or null if all were kept.</summary>
    public int? EdgesPerNode { get; }

    public bool HasAllNodes => Nodes.Length == graph.NodeCount;

    /// <summary>Returns the place of a node of the graph, or −1 if it was left out.</summary>
    public int PlaceOf(int node) => places[node];

    /// <summary>Each community gives one node, and the rest are shared out by size.</summary>
    private static int[][] Strongest(int[][] members, ExcerptLimits limits)
    {
        int[][] largest = [.. members.Take(limits.Communities)];
        double share = Math.Min(
            1, (double)(limits.Nodes - largest.Length) / Math.Max(1, largest.Sum(nodes => nodes.Length - 1)));
        return Array.ConvertAll(largest, nodes => nodes[..(1 + (int)(share * (nodes.Length - 1)))]);
    }

    private static long KeyOf(int place, int other) => ((long)Math.Min(place, other) << 32) + Math.Max(place, other);

    private (double, double)[] FindArcs(long[] keys)
    {
        var arcs = new (double Forward, double Backward)[keys.Length];
        for (int place = 0; place < Nodes.Length; place++)
        {
            foreach (var (target, weight) in ((IGraph)graph).GetNeighbors(Nodes[place]))
            {
                if (places[target] is var other and >= 0
                    && Array.BinarySearch(keys, KeyOf(place, other)) is var edge and >= 0)
                {
                    (place < other ? ref arcs[edge].Forward : ref arcs[edge].Backward) = weight;
                }
            }
        }

        return arcs;
    }

    /// <summary>
    /// The most edges that each node may keep. What the nodes with few leave over goes to the others.
    /// </summary>
    private int Allowance(int budget)
    {
        int[] degrees = [.. Enumerable.Range(0, Nodes.Length).Select(place => EdgesAt(place).Count()).Order()];
        int served = 0;
        while (degrees[served] <= budget / (degrees.Length - served))
        {
            budget -= degrees[served++];
        }

        return Math.Max(1, budget / (degrees.Length - served));
    }

    // Among equal weights the nearest place wins: a node of like strength, in the same community if there is one.
    private IEnumerable<Link> HeaviestAt(int place) => EdgesAt(place)
        .OrderBy(edge => (-Math.Abs(edge.Weight), edge.Second - edge.First)).Take(EdgesPerNode!.Value);

    private IEnumerable<Link> EdgesAt(int place)
    {
        int node = Nodes[place], degree = graph.Neighbors(node).Length;
        for (int index = 0; index < degree; index++)
        {
            if (places[graph.Neighbors(node)[index]] is var other and >= 0)
            {
                yield return new Link(Math.Min(place, other), Math.Max(place, other), graph.Weights(node)[index]);
            }
        }
    }
}
