using System.Numerics;

namespace RenEEL.Analysis;

/// <summary>
/// Modularity or the constant Potts model of one graph, in whole numbers. A partition scores
/// (<see cref="Alone"/> + the sum of the gains of the pairs that share a community) / <see cref="Denominator"/>.
/// A pair's gain is the weight of its arcs, less the weight that <see cref="Terms"/> expect.
/// </summary>
/// <remarks>
/// For modularity, the masses and rates of <see cref="NullModel"/> are rounded, so a proof cannot use them. They are
/// summed again here from the caller's weights. Every double is a whole number times a power of two, so nothing is
/// lost.
/// </remarks>
internal sealed class ExactObjective
{
    private readonly Graph graph;
    private readonly bool isOneWay;

    /// <summary>Every weight is a whole multiple of 2 to this power.</summary>
    private readonly int exponent;

    /// <summary>The factor on all weights that makes the terms' rates whole.</summary>
    private readonly BigInteger scale = 1;

    /// <param name="graph">An original graph with some weight.</param>
    /// <param name="objective">Modularity or the constant Potts model.</param>
    public ExactObjective(Graph graph, Objective objective)
    {
        this.graph = graph;
        isOneWay = graph.Kind.Has(GraphKind.Directed | GraphKind.Bipartite);
        exponent = graph.GetEdges().Where(edge => edge.Weight != 0).Min(edge => Fraction.Split(edge.Weight).Exponent);
        var total = Sum(Arcs().Select(arc => BigInteger.Abs(arc.Weight)));

        var model = objective.For(graph.Kind).NullModelOf(graph.Csr);
        bool isModularity = model.Source is MassSource.Strength or MassSource.Arcs;
        (Terms, scale) = isModularity ? ModularityTerms(objective.Parameter) : PottsTerms(model);
        Denominator = total * scale;

        // Modularity also charges a node for its pair with itself.
        Alone = Sum(Arcs().Where(arc => arc.Source == arc.Target).Select(arc => arc.Weight));
        if (isModularity)
        {
            Alone -= Sum(Terms.Select(term => term.Rate * Sum(term.Out.Zip(term.In, BigInteger.Multiply))));
        }
    }

    public int NodeCount => graph.NodeCount;

    public BigInteger Denominator { get; }

    /// <summary>The value of the partition in which every node is alone.</summary>
    public BigInteger Alone { get; }

    public ExactTerm[] Terms { get; }

    public static BigInteger Sum(IEnumerable<BigInteger> values) => values.Aggregate(BigInteger.Zero, BigInteger.Add);

    /// <summary>Lists the arcs that have weight. An undirected edge is an arc each way.</summary>
    public IEnumerable<(int Source, int Target, BigInteger Weight)> Arcs()
    {
        foreach (var (source, target, weight) in graph.GetEdges().Where(edge => edge.Weight != 0))
        {
            var (odd, power) = Fraction.Split(weight);
            var whole = (odd * scale) << (power - exponent);
            yield return (source, target, whole);
            if (!isOneWay)
            {
                yield return (target, source, whole);
            }
        }
    }

    /// <summary>A partition's score, times <see cref="Denominator"/>.</summary>
    public BigInteger ValueOf(Partition partition)
    {
        var value = Alone + Sum(Arcs()
            .Where(arc => arc.Source != arc.Target && partition[arc.Source] == partition[arc.Target])
            .Select(arc => arc.Weight));
        foreach (var term in Terms)
        {
            BigInteger[] outs = new BigInteger[partition.CommunityCount], ins = new BigInteger[outs.Length];
            for (int node = 0; node < NodeCount; node++)
            {
                int community = partition[node];
                value -= term.Rate * ((term.Out[node] * ins[community]) + (outs[community] * term.In[node]));
                outs[community] += term.Out[node];
                ins[community] += term.In[node];
            }
        }

        return value;
    }

    /// <summary>An arc's expected weight is ±γ · out · in / W, for each sign that has a total weight W.</summary>
    private (ExactTerm[] Terms, BigInteger Scale) ModularityTerms(double resolution)
    {
        List<(int Sign, BigInteger Total, BigInteger[] Out, BigInteger[] In)> signs = [];
        foreach (int sign in graph.Kind.Has(GraphKind.Signed) ? [1, -1] : (int[])[1])
        {
            BigInteger[] outs = new BigInteger[NodeCount], ins = new BigInteger[NodeCount];
            foreach (var (source, target, weight) in Arcs().Where(arc => arc.Weight.Sign == sign))
            {
                outs[source] += sign * weight;
                ins[target] += sign * weight;
            }

            if (Sum(outs) is { IsZero: false } total)
            {
                signs.Add((sign, total, outs, ins));
            }
        }

        var gamma = Fraction.Of(resolution);
        var totals = signs.Aggregate(BigInteger.One, (product, part) => product * part.Total);
        return (
            [.. signs.Select(part =>
                new ExactTerm(part.Sign * gamma.Numerator * totals / part.Total, part.Out, part.In))],
            gamma.Denominator * totals);
    }

    /// <summary>
    /// Here the null model's own numbers are exact: its masses are halves of counts, and its rate is γ or 2γ.
    /// </summary>
    private (ExactTerm[] Terms, BigInteger Scale) PottsTerms(NullModel model)
    {
        // Doubling the masses makes them whole, and their products four times as large. Two arcs double an edge's
        // weight.
        var rate = Fraction.Of(model.PositiveRate, -exponent - 2 + (isOneWay ? 0 : 1));
        return ([new(rate.Numerator, Doubled(masses => masses.Out), Doubled(masses => masses.In))], rate.Denominator);

        BigInteger[] Doubled(Func<Masses, double> mass) =>
            [.. Enumerable.Range(0, NodeCount).Select(node => (int)(2 * mass(model.MassesOf(graph.Csr.Nodes, node))))];
    }
}
