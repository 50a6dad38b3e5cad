using System.Globalization;

namespace RenEEL.Comparison;

/// <summary>Graphs of kinds that the paper's networks lack. Each is the same every time.</summary>
internal static class Generated
{
    public const string Names = "grid, cube, geometric, roads, attachment, blurred, star, path, pairs, dense, "
        + "and planted-N with N million edges";

    /// <summary>What makes the graph, or null if none has the name.</summary>
    public static Func<Graph>? ByName(string name) => name switch
    {
        "grid" => () => Build(Lattice(side: 200, dimensions: 2)),
        "cube" => () => Build(Lattice(side: 30, dimensions: 3)),
        "geometric" => () => Build(Geometric(side: 150)),
        "roads" => () => Build(Roads(side: 150)),
        "attachment" => () => Build(Attachment(nodeCount: 20_000, edgesPerNode: 5)),
        "blurred" => () => Planted(edgeCount: 160_000, mixing: 0.72),
        "star" => () => Star(1_000_000),
        "path" => () => Build(Lattice(side: 1_000_000, dimensions: 1)),
        "pairs" => () => Build(Enumerable.Range(0, 500_000).Select(pair => (2 * pair, (2 * pair) + 1))),
        "dense" => () => Dense(nodeCount: 3000),
        _ when name.Split('-') is ["planted", var size]
            && double.TryParse(size, CultureInfo.InvariantCulture, out double millions) =>
            () => Planted((int)(1e6 * millions)),
        _ => null,
    };

    public static Graph Star(int edgeCount) => Build(Enumerable.Range(1, edgeCount).Select(leaf => (0, leaf)));

    public static Graph Chain(int edgeCount) => Build(Lattice(side: edgeCount + 1, dimensions: 1));

    /// <summary>
    /// Communities of 200 nodes with shuffled ids. Each node draws 8 edges, and a share of them lead anywhere.
    /// </summary>
    public static Graph Planted(int edgeCount, double mixing = 0.25)
    {
        const int Size = 200, EdgesPerNode = 8;
        var random = new Random(1);
        int[] ids = [.. Enumerable.Range(0, edgeCount / EdgesPerNode)];
        random.Shuffle(ids);
        return Build(Enumerable.Range(0, ids.Length).SelectMany(node =>
        {
            int first = node / Size * Size;
            HashSet<int> others = [];
            while (others.Count < EdgesPerNode)
            {
                others.Add(
                    random.NextDouble() < mixing ? random.Next(ids.Length) : (first + random.Next(Size)) % ids.Length);
            }

            return others.Select(other => (ids[node], ids[other]));
        }));
    }

    private static IEnumerable<(int, int)> Lattice(int side, int dimensions) =>
        from node in Enumerable.Range(0, (int)Math.Pow(side, dimensions))
        from stride in Enumerable.Range(0, dimensions).Select(axis => (int)Math.Pow(side, axis))
        where node / stride % side < side - 1
        select (node, node + stride);

    /// <summary>One point at random in each cell of a grid, joined to those within 1.6 cells.</summary>
    private static IEnumerable<(int, int)> Geometric(int side)
    {
        var random = new Random(1);
        var points = Enumerable.Range(0, side * side)
            .Select(cell => (X: (cell % side) + random.NextDouble(), Y: (cell / side) + random.NextDouble())).ToArray();
        return from node in Enumerable.Range(0, points.Length)
               from row in Enumerable.Range(0, 3)
               from other in Enumerable.Range(node + (row * side) - 2, 5)
               where other > node && other < points.Length
                   && double.Hypot(points[node].X - points[other].X, points[node].Y - points[other].Y) < 1.6
               select (node, other);
    }

    /// <summary>A grid that lacks a third of its streets, and has up to two bends in each of the rest.</summary>
    private static IEnumerable<(int, int)> Roads(int side)
    {
        var random = new Random(1);
        int nextNode = side * side;
        return Lattice(side, 2).Where(_ => random.Next(3) > 0).SelectMany(street =>
        {
            int[] stops = [street.Item1, .. Enumerable.Range(0, random.Next(3)).Select(_ => nextNode++), street.Item2];
            return stops.Zip(stops.Skip(1));
        });
    }

    /// <summary>Preferential attachment: hubs, and no communities to speak of.</summary>
    private static List<(int, int)> Attachment(int nodeCount, int edgesPerNode)
    {
        var random = new Random(1);
        List<(int Newer, int Older)> edges = [(1, 0)];
        for (int edge = 2 * edgesPerNode; edge < nodeCount * edgesPerNode; edge++)
        {
            var (newer, older) = edges[random.Next(edges.Count)];
            edges.Add((edge / edgesPerNode, random.Next(2) == 0 ? newer : older));
        }

        return edges;
    }

    /// <summary>Every pair has an edge of random weight, a little heavier inside each of ten communities.</summary>
    private static Graph Dense(int nodeCount)
    {
        var random = new Random(1);
        var builder = new GraphBuilder();
        for (int node = 0; node < nodeCount; node++)
        {
            for (int other = 0; other < node; other++)
            {
                builder.AddEdge(node, other, random.NextDouble() + (node % 10 == other % 10 ? 0.2 : 0));
            }
        }

        return builder.Build();
    }

    private static Graph Build(IEnumerable<(int, int)> edges)
    {
        var builder = new GraphBuilder();
        foreach (var (source, target) in edges.Where(edge => edge.Item1 != edge.Item2))
        {
            builder.AddEdge(source, target);
        }

        return builder.Build(DuplicateEdges.Once);
    }
}
