using System.Numerics;
using static System.FormattableString;

namespace RenEEL.Analysis;

/// <summary>
/// Draws a random graph with given strengths, by the configuration model: a weight of w is w repeated edges, and their
/// ends (stubs) are matched at random. Sources stay sources, which keeps directions and sides.
/// </summary>
/// <remarks>
/// Self-loops stay where they are, and no new one is made: it would lie inside a community in every partition, and so
/// lift the random scores above any real one. So each round splits the nodes in two at random, and matches afresh the
/// edges that join the two parts. That is a step of Gibbs sampling. Repeated edges are counted and never listed, so the
/// work follows the number of joined pairs, and only the logarithm of the weights.
/// </remarks>
internal sealed class StubMatching(int nodeCount, RandomStream random, CancellationToken cancellationToken)
{
    /// <summary>A double holds every whole number up to twice this, which is the sum of the strengths.</summary>
    private const double MostWeight = 1e15;

    /// <summary>A random graph may have this many edges, or <see cref="MostGrowth"/> times the graph's.</summary>
    private const long AffordableEdges = 2_000_000;
    private const int MostGrowth = 10;

    /// <summary>A round moves half of the edges, so about one edge in 2¹⁵ is never moved, as in rewiring.</summary>
    private const int LeastRounds = 15;

    /// <summary>
    /// What is left of a weight w must fall below its noise, √w. Four nodes forget most slowly, a quarter of a bit in
    /// each round, and so need two rounds for each bit of w. The third is a margin.
    /// </summary>
    private const int RoundsPerBit = 3;

    /// <summary>Below this many nodes, many splits allow no change: 7 in 8 on a ring of four arcs.</summary>
    private const int FewNodes = 32;

    private RandomStream random = random;

    /// <summary>Refuses weights that are no counts, and counts that would make the random graphs too large.</summary>
    public static void Check(Graph graph, bool keepMutual)
    {
        const string Name = nameof(NullModelConstraints.KeepStrengths);
        foreach (var (_, _, weight) in graph.GetEdges())
        {
            if (weight < 0 || !double.IsInteger(weight))
            {
                throw new ArgumentException(
                    Invariant($"An edge has the weight {weight}. {Name} counts a weight as that many repeated edges, ")
                    + "so each must be a whole number of 0 or more. Leave it out to shuffle the weights instead.",
                    nameof(graph));
            }
        }

        // Taking the lesser of two opposite weights as mutual counts chance as well, and each random graph then adds
        // chance once more. On counts with half of the events returned, that gave p ≤ 0.05 in 2% of 1,000 graphs.
        if (keepMutual && !IsSymmetric(graph))
        {
            throw new ArgumentException(
                $"{Name} and {nameof(NullModelConstraints.KeepMutual)} go together only if every arc is "
                + "returned with the same weight. Other counts do not tell which events were returned and which met "
                + "by chance. Choose one of the two.",
                nameof(graph));
        }

        if (graph.TotalWeight > MostWeight)
        {
            throw new ArgumentException(
                Invariant($"The weights add up to {graph.TotalWeight:G3}, and {Name} can count up to {MostWeight:G3}."),
                nameof(graph));
        }

        long edges = MostEdges(graph), limit = Math.Max(AffordableEdges, MostGrowth * graph.EdgeCount);
        if (edges > limit)
        {
            throw new ArgumentException(
                Invariant($"{Name} would spread the weights of {graph.EdgeCount:N0} edges over as many as {edges:N0} ")
                + Invariant($"in each random graph, and the limit is {limit:N0}. Leave it out, or test a subgraph."),
                nameof(graph));
        }
    }

    /// <summary>Draws one graph. The given one must have passed <see cref="Check"/>.</summary>
    public static Graph Shuffle(Graph graph, bool keepMutual, RandomStream random, CancellationToken cancellationToken)
    {
        var matching = new StubMatching(graph.NodeCount, random, cancellationToken);
        List<Edge> edges =
        [
            .. from edge in graph.GetEdges()
               where edge.Source != edge.Target && edge.Weight != 0
               select new Edge(edge.Source, edge.Target, (long)edge.Weight),
        ];
        var drawn = graph.Kind.HasFlag(GraphKind.Bipartite) ? matching.Match(edges)
            : keepMutual ? matching.MixPairs(edges)
            : matching.Mix(edges, graph.Kind.HasFlag(GraphKind.Directed));
        var loops = graph.GetEdges().Where(edge => edge.Source == edge.Target);
        return graph.Rebuild(drawn.Select(edge => (edge.Source, edge.Target, (double)edge.Count)).Concat(loops));
    }

    /// <summary>A node has no more edges than stubs, and no more than there are nodes to take them.</summary>
    private static long MostEdges(Graph graph)
    {
        bool isOneWay = (graph.Kind & (GraphKind.Directed | GraphKind.Bipartite)) != 0;
        double[] leaving = new double[graph.NodeCount], arriving = isOneWay ? new double[graph.NodeCount] : leaving;
        foreach (var (source, target, weight) in graph.GetEdges().Where(edge => edge.Source != edge.Target))
        {
            leaving[source] += weight;
            arriving[target] += weight;
        }

        return Math.Min(Bound(leaving, arriving), Bound(arriving, leaving)) / (isOneWay ? 1 : 2);

        static long Bound(double[] stubs, double[] others)
        {
            int partners = others.Count(strength => strength > 0);
            return stubs.Sum(strength => (long)Math.Min(strength, partners));
        }
    }

    private static bool IsSymmetric(Graph graph)
    {
        var arcs = graph.GetEdges().Where(arc => arc.Weight != 0).ToHashSet();
        return arcs.All(arc => arcs.Contains((arc.Target, arc.Source, arc.Weight)));
    }

    /// <summary>Moves the arcs of a symmetric graph in pairs, as undirected edges.</summary>
    private List<Edge> MixPairs(List<Edge> arcs)
    {
        var pairs = Mix(arcs.FindAll(arc => arc.Source < arc.Target), isDirected: false);
        return [.. pairs, .. pairs.Select(pair => pair.Reversed)];
    }

    private List<Edge> Mix(List<Edge> edges, bool isDirected)
    {
        long heaviest = edges.Select(edge => edge.Count).DefaultIfEmpty().Max();
        int rounds = (LeastRounds + (RoundsPerBit * BitOperations.Log2((ulong)heaviest)))
            * FewNodes / Math.Clamp(nodeCount, 1, FewNodes);
        bool[] isLeft = new bool[nodeCount];
        List<Edge> rightward = [], leftward = [];
        for (int round = 0; round < rounds; round++)
        {
            for (int node = 0; node < nodeCount; node++)
            {
                isLeft[node] = random.Next(2) == 0;
            }

            rightward.Clear();
            leftward.Clear();
            foreach (var edge in edges.Where(Crosses))
            {
                var turned = isDirected || isLeft[edge.Source] ? edge : edge.Reversed;
                (isLeft[turned.Source] ? rightward : leftward).Add(turned);
            }

            edges.RemoveAll(Crosses);
            edges.AddRange(Match(rightward));
            edges.AddRange(Match(leftward));
        }

        return edges;

        bool Crosses(Edge edge) => isLeft[edge.Source] != isLeft[edge.Target];
    }

    /// <summary>Matches the stubs of the sources with those of the targets, every matching equally often.</summary>
    private List<Edge> Match(List<Edge> edges)
    {
        // A binary tree of the stubs that are still free. Entry i is the sum of 2i and 2i + 1, and nodes are leaves.
        long[] leaving = new long[nodeCount], free = new long[2 * (long)nodeCount];
        foreach (var (source, target, count) in edges)
        {
            leaving[source] += count;
            free[nodeCount + (long)target] += count;
        }

        for (long entry = nodeCount - 1; entry > 0; entry--)
        {
            free[entry] = free[2 * entry] + free[(2 * entry) + 1];
        }

        var matched = new List<Edge>(edges.Count);
        for (int source = 0; source < nodeCount; source++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            Take(source, entry: 1, leaving[source]);
        }

        return matched;

        void Take(int source, long entry, long count)
        {
            if (count == 0)
            {
                return;
            }

            if (entry >= nodeCount)
            {
                matched.Add(new Edge(source, (int)(entry - nodeCount), count));
            }
            else
            {
                long first = Hypergeometric.Draw(free[entry], free[2 * entry], count, ref random);
                Take(source, 2 * entry, first);
                Take(source, (2 * entry) + 1, count - first);
            }

            free[entry] -= count;
        }
    }

    private readonly record struct Edge(int Source, int Target, long Count)
    {
        public Edge Reversed => new(Target, Source, Count);
    }
}
