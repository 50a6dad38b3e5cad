using RenEEL.Analysis;

namespace RenEEL.Cli;

/// <summary>Tells where the null model of <c>reneel significance</c> does not suit the graph.</summary>
internal static class NullModelNotes
{
    private const string NotBoth = "the two options go together only if every arc is returned with the same weight";
    private const string EdgesAlone = "To test the edges alone, add --unweighted";

    public static IEnumerable<string> For(Graph graph, NullModelConstraints nullModel)
    {
        if (nullModel.HasFlag(NullModelConstraints.KeepStrengths))
        {
            // Smaller graphs are drawn in a moment, however they grow.
            const double ManyEdges = 100_000, MuchGrowth = 3;
            double most = Math.Min(graph.TotalWeight, PairCount(graph));
            if (most > Math.Max(ManyEdges, MuchGrowth * graph.EdgeCount) && HasCounts(graph))
            {
                yield return "With --keep-strengths, the weights spread over more pairs of nodes. The random graphs can "
                    + $"have far more edges than this graph's {graph.EdgeCount:N0}, and take far longer to solve.";
            }
        }
        else if (HasUnequalWeights(graph))
        {
            yield return "Shuffled weights can look more modular than real ones, which hides communities. "
                + (!HasCounts(graph) ? $"--keep-strengths avoids that, but only for counts. {EdgesAlone}."
                    : nullModel.HasFlag(NullModelConstraints.KeepMutual) && !IsSymmetric(graph)
                    ? $"--keep-strengths avoids that, but {NotBoth}. {EdgesAlone}."
                    : "If the weights are counts, add --keep-strengths.");
        }

        if (graph.Kind.HasFlag(GraphKind.Directed) && !nullModel.HasFlag(NullModelConstraints.KeepMutual)
            && (IsReciprocal(graph, weight => Math.Sign(weight)) || IsReciprocal(graph, weight => weight)))
        {
            yield return "More arcs are mutual than chance would give, and that alone can look like communities. "
                + (nullModel.HasFlag(NullModelConstraints.KeepStrengths) && !IsSymmetric(graph)
                    ? $"--keep-mutual allows for it, but {NotBoth}. {EdgesAlone}, and use --keep-mutual alone."
                    : "To allow for it, add --keep-mutual.");
        }
    }

    public static bool HasUnequalWeights(Graph graph) =>
        graph.GetEdges().DistinctBy(edge => Math.Abs(edge.Weight)).Skip(1).Any();

    private static bool HasCounts(Graph graph) =>
        graph.GetEdges().All(edge => edge.Weight >= 0 && double.IsInteger(edge.Weight));

    private static bool IsSymmetric(Graph graph) =>
        graph.GetEdges().Where(arc => arc.Weight != 0).ToHashSet() is var arcs
        && arcs.SetEquals(arcs.Select(arc => (arc.Target, arc.Source, arc.Weight)));

    private static double PairCount(Graph graph)
    {
        double nodes = graph.NodeCount;
        double first = Enumerable.Range(0, graph.NodeCount).Count(node => graph.SideOf(node) == BipartiteSide.First);
        return graph.Kind.HasFlag(GraphKind.Bipartite) ? first * (nodes - first)
            : nodes * (nodes - 1) / (graph.Kind.HasFlag(GraphKind.Directed) ? 1 : 2);
    }

    /// <summary>
    /// Whether opposite arcs agree enough to mislead. The measure is ρ, the correlation between the two directions of a
    /// pair, once the weight that the strengths predict is taken from each.
    /// </summary>
    private static bool IsReciprocal(Graph graph, Func<double, double> value)
    {
        long nodes = graph.NodeCount;
        var arcs = graph.GetEdges().Where(arc => arc.Source != arc.Target && arc.Weight != 0)
            .ToDictionary(arc => (arc.Source * nodes) + arc.Target, arc => value(arc.Weight));

        // As shares of the total, the weights can be squared at any scale, and a-b is predicted as leaving × arriving.
        double total = arcs.Values.Sum(Math.Abs);
        double[] leaving = new double[nodes], arriving = new double[nodes];
        foreach (var (key, weight) in arcs)
        {
            leaving[key / nodes] += weight / total;
            arriving[key % nodes] += weight / total;
        }

        // Self-loops are left out, so the other pairs take their share.
        double offDiagonal = 1 - leaving.Zip(arriving, (first, second) => first * second).Sum();
        leaving = [.. leaving.Select(share => share / offDiagonal)];

        // The sums over all pairs as if there were no arcs, and then what each arc changes in them.
        double[] own = [.. leaving.Zip(arriving, (first, second) => first * second)];
        double covariance = (own.Sum() * own.Sum()) - Squares(own);
        double variance = (Squares(leaving) * Squares(arriving)) - Squares(own);
        foreach (var (key, weight) in arcs)
        {
            var (source, target) = Math.DivRem(key, nodes);
            double share = weight / total, opposite = arcs.GetValueOrDefault((target * nodes) + source) / total;
            covariance += share * (opposite - (2 * leaving[target] * arriving[source]));
            variance += share * (share - (2 * leaving[source] * arriving[target]));
        }

        // Where the strengths predict every weight, as in a clique, only rounding errors are left.
        bool varies = variance > 1e-9 / arcs.Count;

        // Mutual arcs raise z by roughly ρ √arcs, and by chance ρ has a deviation of about √2 / nodes.
        return varies && covariance / variance > Math.Max(1 / Math.Sqrt(arcs.Count), 3 * Math.Sqrt(2) / nodes);

        static double Squares(double[] values) => values.Sum(one => one * one);
    }
}
