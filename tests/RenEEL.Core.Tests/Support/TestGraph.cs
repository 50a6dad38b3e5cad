using System.Globalization;

namespace RenEEL.Tests;

/// <summary>A graph as a plain list of edges, which the slow scorer reads with no help from the library.</summary>
internal sealed record TestGraph(int NodeCount, IReadOnlyList<(int U, int V, double W)> Edges)
{
    public GraphKind Kind { get; init; }

    /// <summary>Reads edges written as <c>0-1 1-2:0.5</c>.</summary>
    public static TestGraph Parse(string text)
    {
        var edges = text.Split(' ').Select(edge =>
        {
            string[] parts = edge.Split(':');
            int[] ends = [.. parts[0].Split('-').Select(int.Parse)];
            return (U: ends[0], V: ends[1], W: parts.Length > 1 ? double.Parse(parts[1], CultureInfo.InvariantCulture) : 1);
        }).ToArray();
        return new TestGraph(edges.Max(edge => Math.Max(edge.U, edge.V)) + 1, edges);
    }

    /// <summary>
    /// A small graph with loops, parallel edges and isolated nodes, and with weights of one of three kinds.
    /// </summary>
    public static TestGraph Messy(int seed, int maxNodes = 12)
    {
        var random = new Random(seed);
        int nodeCount = random.Next(2, maxNodes + 1), kind = random.Next(3);
        return new TestGraph(nodeCount, [.. Enumerable.Range(0, random.Next(1, 3 * nodeCount)).Select(_ =>
            (random.Next(nodeCount), random.Next(nodeCount), kind switch
            {
                0 => 1,
                1 => random.Next(4),
                _ => 5 * random.NextDouble(),
            }))]);
    }

    /// <summary>Node v belongs to community v mod <paramref name="communities"/>, and some edges lead anywhere.</summary>
    public static TestGraph Planted(int nodeCount, int communities, int edgesPerNode, double mixing, int seed)
    {
        var random = new Random(seed);
        return new TestGraph(nodeCount, [.. Enumerable.Range(0, nodeCount * edgesPerNode).Select(edge =>
        {
            int node = edge % nodeCount;
            int other = random.NextDouble() < mixing
                ? random.Next(nodeCount)
                : (random.Next(nodeCount / communities) * communities) + (node % communities);
            return (U: node, V: other, W: 1.0);
        }).Where(edge => edge.U != edge.V)]);
    }

    /// <summary>In a bipartite graph, the odd nodes are the second side.</summary>
    public BipartiteSide SideOf(int node) =>
        Kind.HasFlag(GraphKind.Bipartite) ? (BipartiteSide)(node % 2) : BipartiteSide.First;

    /// <summary>
    /// The graph as another kind. Every fourth weight turns negative, and edges within a side are dropped.
    /// </summary>
    public TestGraph As(GraphKind kind)
    {
        var edges = Edges.Select((edge, index) => kind.HasFlag(GraphKind.Signed) && index % 4 == 1 ? edge with { W = -edge.W } : edge);
        edges = kind.HasFlag(GraphKind.Bipartite)
            ? edges.Where(edge => edge.U % 2 != edge.V % 2).Select(edge => edge.U % 2 == 0 ? edge : (edge.V, edge.U, edge.W))
            : edges;
        return this with { Kind = kind, Edges = [.. edges] };
    }

    public int[] RandomLabels(int seed)
    {
        var random = new Random(seed);
        int count = random.Next(1, NodeCount + 1);
        return [.. Enumerable.Range(0, NodeCount).Select(_ => random.Next(count))];
    }

    public Graph Build()
    {
        var builder = new GraphBuilder { Kind = Kind };
        for (int node = 0; node < NodeCount; node++)
        {
            builder.AddNode(SideOf(node));
        }

        foreach (var (u, v, w) in Edges)
        {
            builder.AddEdge(u, v, w);
        }

        return builder.Build();
    }
}
