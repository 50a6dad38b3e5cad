using System.Numerics;

namespace RenEEL.Analysis;

/// <summary>
/// One component's gains in floating point and in units of the score, for the search. Its nodes are numbered from 0,
/// community by community, so that nodes that are likely to be together are near each other in memory.
/// </summary>
internal sealed class Subproblem
{
    /// <summary>A gain this far from 0 decides its pair, and capping it keeps all sums finite.</summary>
    private const double LargestGain = 1e100;

    private readonly (double Rate, double[] Out, double[] In)[] terms;

    /// <param name="graph">The exact gains.</param>
    /// <param name="component">The component.</param>
    /// <param name="guide">A good partition of the whole graph.</param>
    public Subproblem(MergedGraph graph, Component component, Partition guide)
    {
        Component = component;
        Nodes = [.. component.Nodes.GroupBy(node => guide[node]).SelectMany(community => community)];
        var positions = Nodes.Index().ToDictionary(node => node.Item, node => node.Index);
        List<(int, int, double, double)> edges = [];
        for (int u = 0; u < Nodes.Length; u++)
        {
            foreach (var (neighbor, weight) in graph.Row(Nodes[u]))
            {
                if (positions.TryGetValue(neighbor, out int v) && v > u)
                {
                    edges.Add((u, v, ToScore(weight), ToScore(graph.Gain(Nodes[u], neighbor))));
                }
            }
        }

        (Edges, Step) = ([.. edges], ToScore(component.Step));
        terms = Array.ConvertAll(graph.Terms, term =>
        {
            var ((outs, outTotal), (ins, inTotal)) = (Shares(term.Out), Shares(term.In));
            return (ToScore(term.Rate * outTotal * inTotal), outs, ins);
        });

        double ToScore(BigInteger value) =>
            Math.Clamp(new Fraction(value, graph.Denominator).Approximate(), -LargestGain, LargestGain);
    }

    public Component Component { get; }

    /// <summary>The graph's node for each of this problem's.</summary>
    public int[] Nodes { get; }

    public int NodeCount => Nodes.Length;

    /// <summary>The pairs that have an edge or a positive gain, with U below V.</summary>
    public (int U, int V, double Weight, double Gain)[] Edges { get; }

    /// <summary>The values of any two partitions differ by a multiple of this.</summary>
    public double Step { get; }

    /// <summary>The gain of a pair that is not among <see cref="Edges"/>.</summary>
    public double GainWithoutEdge(int u, int v)
    {
        double gain = 0;
        foreach (var (rate, outs, ins) in terms)
        {
            gain -= rate * ((outs[u] * ins[v]) + (outs[v] * ins[u]));
        }

        return gain;
    }

    /// <summary>
    /// The sum of the gains of the pairs that share a label. Labels are below <see cref="NodeCount"/>.
    /// </summary>
    public double ValueOf(int[] labels)
    {
        double value = 0;
        foreach (var (u, v, weight, _) in Edges)
        {
            value += labels[u] == labels[v] ? weight : 0;
        }

        foreach (var (rate, outs, ins) in terms)
        {
            var sums = new (double Out, double In)[NodeCount];
            for (int node = 0; node < NodeCount; node++)
            {
                ref var sum = ref sums[labels[node]];
                value -= rate * ((outs[node] * sum.In) + (sum.Out * ins[node]));
                sum = (sum.Out + outs[node], sum.In + ins[node]);
            }
        }

        return value;
    }

    /// <summary>The labels that a partition of the whole graph gives to this problem's nodes.</summary>
    public int[] LabelsIn(Partition partition) =>
        [.. Partition.FromLabels(Array.ConvertAll(Nodes, node => partition[node]))];

    /// <summary>Masses as shares of their total, since whole numbers may be too large for a double.</summary>
    private (double[] Shares, BigInteger Total) Shares(BigInteger[] masses)
    {
        var total = BigInteger.Max(1, ExactObjective.Sum(Nodes.Select(node => masses[node])));
        return (Array.ConvertAll(Nodes, node => new Fraction(masses[node], total).Approximate()), total);
    }
}
