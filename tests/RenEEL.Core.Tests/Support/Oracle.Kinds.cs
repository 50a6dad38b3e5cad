namespace RenEEL.Tests;

internal static partial class Oracle
{
    /// <summary>Modularity or the constant Potts model of any kind of graph, by way of its arcs.</summary>
    private static double OfArcs(Objective objective, TestGraph graph, IReadOnlyList<int> labels)
    {
        bool isOneWay = (graph.Kind & ~GraphKind.Signed) != GraphKind.Undirected;
        (int U, int V, double W)[] arcs = [.. graph.Edges
            .SelectMany(edge => isOneWay ? [edge] : new (int U, int V, double W)[] { edge with { W = edge.W / 2 }, (edge.V, edge.U, edge.W / 2) })
            .GroupBy(arc => (arc.U, arc.V), (ends, repeats) => (ends.U, ends.V, repeats.Sum(arc => arc.W)))];
        double total = arcs.Sum(arc => Math.Abs(arc.W));
        double inner = arcs.Where(arc => labels[arc.U] == labels[arc.V]).Sum(arc => arc.W);
        double expected = objective.Name == "cpm" ? Pairs() : Chance(sign: 1) - Chance(sign: -1);
        return total == 0 ? 0 : (inner - (objective.Parameter * expected)) / total;

        double Chance(int sign)
        {
            double[] leaving = new double[labels.Max() + 1], entering = new double[leaving.Length];
            foreach (var (u, v, w) in arcs.Where(arc => sign * arc.W > 0))
            {
                leaving[labels[u]] += sign * w;
                entering[labels[v]] += sign * w;
            }

            return leaving.Sum() is var weight and > 0 ? leaving.Zip(entering, (o, i) => o * i).Sum() / weight : 0;
        }

        double Pairs() => Enumerable.Range(0, graph.NodeCount).Sum(u => Enumerable.Range(0, u).Count(v =>
            labels[u] == labels[v] && (!graph.Kind.HasFlag(GraphKind.Bipartite) || graph.SideOf(u) != graph.SideOf(v))));
    }

    /// <summary>Makes a judge of whether labels obey the sizes and pins of some options.</summary>
    public static Func<IReadOnlyList<int>, bool> Obeys(TestGraph graph, RenEELOptions options)
    {
        int[] nodes = [.. Enumerable.Range(0, graph.NodeCount)], pieces = [.. nodes];
        var pins = options.Pins ?? [.. nodes.Select(_ => -1)];
        var pinned = nodes.Where(node => pins[node] >= 0).ToArray();
        Join(graph.Build().GetEdges().Where(edge => edge.Weight != 0).Select(edge => (edge.Source, edge.Target)));
        int[] componentSizes = [.. nodes.Select(node => pieces.AsSpan().Count(pieces[node]))];
        Join(pinned.Select(node => (node, pinned.First(other => pins[other] == pins[node]))));

        // A small component stays one community, unless a pin joins it to another.
        int least = options.MinCommunitySize ?? 1, largest = options.MaxCommunitySize ?? int.MaxValue;
        bool[] isSmall =
            [.. nodes.Select(node => componentSizes[node] < least && componentSizes[node] == pieces.AsSpan().Count(pieces[node]))];
        return labels => pinned.All(u => pinned.All(v => (pins[u] == pins[v]) == (labels[u] == labels[v])))
            && nodes.All(u => isSmall[u]
                ? nodes.All(v => (pieces[u] == pieces[v]) == (labels[u] == labels[v]))
                : labels.Count(label => label == labels[u]) is var size && size >= least && size <= largest);

        void Join(IEnumerable<(int U, int V)> pairs)
        {
            foreach (var (u, v) in pairs)
            {
                pieces.AsSpan().Replace(pieces[u], pieces[v]);
            }
        }
    }
}
