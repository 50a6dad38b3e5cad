namespace RenEEL.Tests;

internal static partial class Oracle
{
    /// <summary>Scores labels under any objective.</summary>
    public static double Score(Objective objective, TestGraph graph, IReadOnlyList<int> labels) => objective.Name switch
    {
        _ when graph.Kind != GraphKind.Undirected => OfArcs(objective, graph, labels),
        "odd" => Odd(graph, labels),
        "modularity" => Modularity(graph, labels, objective.Parameter),
        "cpm" => ConstantPotts(graph, labels, objective.Parameter),
        _ => Density(objective, graph, labels),
    };

    private static double Odd(TestGraph graph, IReadOnlyList<int> labels)
    {
        double total = graph.Edges.Sum(edge => edge.W);
        return total == 0 ? 0 : labels.CountBy(label => label).Sum(community =>
        {
            var ends = graph.Edges.Select(edge => (edge.W, Count: new[] { edge.U, edge.V }.Count(end => labels[end] == community.Key)));
            double inner = ends.Where(edge => edge.Count == 2).Sum(edge => edge.W), strength = ends.Sum(edge => edge.W * edge.Count);
            return (inner / total * Math.Sqrt(1 - ((community.Value - 1.0) / graph.NodeCount))) - Math.Pow(strength / total / 2, 3);
        });
    }

    private static double ConstantPotts(TestGraph graph, IReadOnlyList<int> labels, double resolution)
    {
        double total = graph.Edges.Sum(edge => edge.W);
        double inner = graph.Edges.Where(edge => labels[edge.U] == labels[edge.V]).Sum(edge => edge.W);
        double pairs = labels.CountBy(label => label).Sum(size => size.Value * (size.Value - 1) / 2.0);
        return total == 0 ? 0 : (inner - (resolution * pairs)) / total;
    }

    private static double Density(Objective objective, TestGraph graph, IReadOnlyList<int> labels)
    {
        int nodeCount = graph.NodeCount, labelLimit = labels.Max() + 1;
        double[,] weights = new double[nodeCount, nodeCount], between = new double[labelLimit, labelLimit];
        double largest = 0, total = 0, score = 0;
        foreach (var (u, v, w) in graph.Edges.Where(edge => edge.U != edge.V))
        {
            largest = Math.Max(largest, weights[u, v] = weights[v, u] += w);
        }

        foreach (var (u, v, w) in graph.Edges.Where(edge => edge.U != edge.V && edge.W > 0))
        {
            total += w / largest;
            between[labels[u], labels[v]] += w / largest;
            between[labels[v], labels[u]] += w / largest;
        }

        KeyValuePair<int, int>[] sizes = total == 0 ? [] : [.. labels.CountBy(label => label)];
        foreach (var (c, n) in sizes)
        {
            double share = between[c, c] / 2 / total, volume = sizes.Sum(d => between[c, d.Key]) / (2 * total);
            double density = n == 1 ? 0 : between[c, c] / (n * (n - 1.0));
            double excess = density - (2 * total / (nodeCount * (nodeCount - 1.0)));
            score += objective.Name switch
            {
                "density" => (share * density) - Math.Pow(volume * density, 2) - sizes
                    .Where(d => d.Key != c)
                    .Sum(d => between[c, d.Key] / (2 * total) * between[c, d.Key] / (n * d.Value)),
                "excess-density" => (share * excess) - Math.Pow(volume * excess, 2),
                _ => (share - (volume * volume)) * Math.Pow(density, objective.Parameter),
            };
        }

        return score;
    }
}
