using System.Globalization;
using State = RenEEL.LayerKey<string, int>;

namespace RenEEL.Tests;

/// <summary>A layered network as a list of records, with a slow scorer that is written from the definition.</summary>
internal sealed record TestLayers(
    (string U, string V, int Layer, double W)[] Edges, LayerOrder Order, double Coupling = 1, GraphKind Kind =
        GraphKind.Undirected)
{
    public KeyedGraph<State> Build() =>
        KeyedGraph.FromLayeredEdges(
            Edges, edge => edge.U, edge => edge.V, edge => edge.Layer, Order, Coupling, edge => edge.W, Kind);

    /// <summary>Reads text such as "1: a-b b-c:2; 2: a-c".</summary>
    public static TestLayers Parse(string text, LayerOrder order = LayerOrder.Ordinal, double coupling = 1) => new(
        [.. from layer in text.Split("; ")
            let parts = layer.Split(": ")
            from edge in parts[1].Split(' ')
            let fields = edge.Split('-', ':')
            select (fields[0], fields[1], int.Parse(parts[0], CultureInfo.InvariantCulture),
                fields.Length > 2 ? double.Parse(fields[2], CultureInfo.InvariantCulture) : 1)],
        order,
        coupling);

    /// <summary>
    /// Random records with loops, repeats, zero weights and absent nodes. The rest follows from the seed too.
    /// </summary>
    public static TestLayers Messy(int seed, int nodeCount, int layerCount, int edgeCount)
    {
        var random = new Random(seed);
        bool isWeighted = random.Next(2) == 0;
        return new(
            [.. Enumerable.Range(0, edgeCount).Select(_ => (
                $"n{random.Next(nodeCount)}", $"n{random.Next(nodeCount)}", 7 * random.Next(layerCount),
                isWeighted ? random.Next(5) * random.NextDouble() : 1))],
            random.Next(2) == 0 ? LayerOrder.Ordinal : LayerOrder.Categorical,
            new[] { 0, 0.1, 0.5, 1, 1, 3 }[random.Next(6)],
            random.Next(3) == 0 ? GraphKind.Directed : GraphKind.Undirected);
    }

    public IEnumerable<(State A, State B)> Couplings() =>
        from node in Edges.SelectMany(edge => new State[] { new(edge.U, edge.Layer), new(edge.V, edge.Layer) })
            .Distinct().OrderBy(state => state.Layer).GroupBy(state => state.Node)
        from first in node.Index()
        from second in node.Skip(first.Index + 1).Take(Order == LayerOrder.Ordinal ? 1 : int.MaxValue)
        select (first.Item, second);

    /// <summary>Returns the score of labels that are in the order of a graph's states.</summary>
    public Func<IReadOnlyList<int>, double> Scorer(KeyedGraph<State> graph, double resolution = 1)
    {
        (int A, int B)[] couplings = [.. Couplings().Select(pair => (graph.IndexOf(pair.A), graph.IndexOf(pair.B)))];

        // An undirected edge is an arc each way, at half its weight.
        var layers = Edges.GroupBy(edge => edge.Layer, edge => (
                U: graph.IndexOf(new(edge.U, edge.Layer)), V: graph.IndexOf(new(edge.V, edge.Layer)), edge.W))
            .Select(layer => Kind == GraphKind.Directed
                ? layer.ToArray()
                : [.. layer.SelectMany(edge => new[] { (edge.U, edge.V, edge.W / 2), (edge.V, edge.U, edge.W / 2) })])
            .Where(arcs => arcs.Any(arc => arc.W > 0)).ToArray();
        double total = Edges.Sum(edge => edge.W) + (Coupling * couplings.Length);
        return labels =>
        {
            double sum = Coupling * couplings.Count(pair => labels[pair.A] == labels[pair.B]);
            foreach (var arcs in layers)
            {
                double weight = arcs.Sum(arc => arc.W);
                foreach (var arc in arcs)
                {
                    sum += labels[arc.U] == labels[arc.V] ? arc.W : 0;
                    foreach (var other in arcs)
                    {
                        sum -= labels[arc.U] == labels[other.V] ? resolution * arc.W * (other.W / weight) : 0;
                    }
                }
            }

            return total == 0 ? 0 : sum / total;
        };
    }
}
