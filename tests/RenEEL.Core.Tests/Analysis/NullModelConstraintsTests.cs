using RenEEL.Analysis;
using static RenEEL.Analysis.NullModelConstraints;

namespace RenEEL.Tests;

/// <summary>The null models that keep strengths and mutual pairs.</summary>
public class NullModelConstraintsTests
{
    private static readonly RenEELOptions Instant = new() { Effort = Effort.Instant, Threads = 1 };

    private static readonly object[][] Models =
    [
        [KeepStrengths, GraphKind.Undirected], [KeepStrengths, GraphKind.Directed], [KeepStrengths, GraphKind.Bipartite],
        [KeepMutual, GraphKind.Directed], [KeepStrengths | KeepMutual, GraphKind.Directed],
    ];

    [TestCaseSource(nameof(Models))]
    public void With_no_structure_p_is_uniform(NullModelConstraints model, GraphKind kind) =>
        Ranks(model, kind, nodeCount: 16, graphs: 100, samples: 4, bins: 5).Sum(count => Math.Pow(count - 20, 2) / 20)
            .ShouldBeLessThan(18.5, "χ² of 4 degrees, at 0.1%");

    [Explicit("The larger run whose figures the manual gives.")]
    [TestCaseSource(nameof(Models))]
    public void With_no_structure_p_is_uniform_over_many_graphs(NullModelConstraints model, GraphKind kind)
    {
        int[] ranks = Ranks(model, kind, nodeCount: 40, graphs: 1000, samples: 19, bins: 20);

        double chiSquare = ranks.Sum(count => Math.Pow(count - 50, 2) / 50);
        TestContext.Out.WriteLine($"{model}, {kind}: χ² {chiSquare:F1}, from p = 0.05 up: {string.Join(' ', ranks)}");
        chiSquare.ShouldBeLessThan(43.8, "χ² of 19 degrees, at 0.1%");
    }

    [TestCaseSource(nameof(Models))]
    public void Planted_communities_stand_out_on_any_number_of_threads(NullModelConstraints model, GraphKind kind)
    {
        var graph = Whole(TestGraph.Planted(90, 3, 8, 0.05, seed: 1).As(kind).Build(), scale: 1);
        graph = model == (KeepStrengths | KeepMutual) ? Returned(graph) : graph;
        var keyed = KeyedGraph.From(graph, Enumerable.Range(0, 90).Select(node => $"n{node}"));

        var test = Significance.MeasureAgainst(keyed, model, Instant, 9);

        test.Z.ShouldBeGreaterThan(5);
        test.Result.KeyedGraph.ShouldBeSameAs(keyed);
        Significance.MeasureAgainst(graph, model, Instant with { Threads = 3 }, 9).NullScores.ShouldBe(test.NullScores);
    }

    [Test]
    public void Matching_keeps_each_strength_and_self_loop() => Seeds.Check(
        seed =>
        {
            var graph = Whole(TestGraph.Messy(seed).As(EveryKind.All[seed % 3]).Build(), seed % 5 == 0 ? 1e11 : 3);
            bool keepMutual = graph.Kind == GraphKind.Directed && seed % 2 == 0;
            graph = keepMutual ? Returned(graph) : graph;

            Strengths(Match(graph, seed, keepMutual)).ShouldBe(Strengths(graph));

            static IEnumerable<((int, bool, bool), double)> Strengths(Graph graph) => (
                from edge in graph.GetEdges()
                where edge.Weight != 0
                from end in new[] { edge.Source, edge.Target }
                let leaves = graph.Kind != GraphKind.Undirected && end == edge.Source
                group edge.Weight by (end, leaves, edge.Source == edge.Target) into weights
                select (weights.Key, weights.Sum())).Order();
        },
        count: 100);

    [Test]
    public void Matching_leaves_a_symmetric_table_symmetric_with_mutual_pairs_kept()
    {
        var edges = TestGraph.Planted(30, 3, 4, 0.2, seed: 1).Build().GetEdges();
        var graph = Build(
            GraphKind.Directed, 30, edges.SelectMany(e => new[] { (e.Source, e.Target, 5.0), (e.Target, e.Source, 5) }));

        var arcs = Match(graph, seed: 1, keepMutual: true).GetEdges().Order().ToArray();

        arcs.Select(arc => (arc.Target, arc.Source, arc.Weight)).Order().ShouldBe(arcs);
        arcs.Length.ShouldBeGreaterThan((int)graph.EdgeCount);
    }

    [TestCase(GraphKind.Undirected, 6, 20.5)]
    [TestCase(GraphKind.Directed, 9, 26.1)]
    public void Matching_draws_each_graph_as_often_as_its_stubs_can_be_matched(GraphKind kind, int graphs, double bound)
    {
        // Four nodes with two stubs each. A graph can be matched in a number of ways that is inverse to ∏ weight!.
        const int Draws = 1500;
        var ring = Build(kind, 4, [(0, 1, 1), (1, 2, 1), (2, 3, 1), (3, 0, 1)]);

        var drawn = Enumerable.Range(0, Draws).Select(seed => Match(ring, seed).GetEdges().Order().ToArray())
            .GroupBy(edges => string.Concat(edges))
            .Select(same => (Count: same.Count(), Ways: 1 / same.First().Aggregate(1.0, (all, e) => all * e.Weight)))
            .ToArray();

        drawn.Length.ShouldBe(graphs);
        double drawsPerWay = Draws / drawn.Sum(graph => graph.Ways);
        drawn.Sum(graph => Math.Pow(graph.Count - (graph.Ways * drawsPerWay), 2) / (graph.Ways * drawsPerWay))
            .ShouldBeLessThan(bound, "χ² at 0.1%");
    }

    [Test]
    public void Huge_weights_are_forgotten_down_to_their_noise()
    {
        const double Weight = 3e14;
        var graph = Build(GraphKind.Undirected, 32, [(0, 1, Weight), (2, 3, Weight)]);

        // The three ways to pair the four nodes share the weight, each with a variance of Weight / 9.
        var errors = Enumerable.Range(0, 200).Select(seed => Match(graph, seed).GetEdges().Min().Weight - (Weight / 3));

        errors.Average(error => error * error / (Weight / 9)).ShouldBe(1, tolerance: 0.33);
    }

    [TestCase(20, 7, 12)]
    [TestCase(100, 40, 35)]
    [TestCase(100, 60, 65)]
    [TestCase(5000, 50, 40)]
    [TestCase(5000, 2000, 900)]
    [TestCase(2_000_000_000_000_000, 600_000_000_000_000, 100)]
    public void Hypergeometric_draws_follow_the_distribution(long total, long marked, int draws)
    {
        const int Count = 20_000;
        var random = new RandomStream(1);
        int[] seen = new int[draws + 1];
        for (int run = 0; run < Count; run++)
        {
            seen[Hypergeometric.Draw(total, marked, draws, ref random)]++;
        }

        double[] odds = [.. Enumerable.Range(0, draws + 1).Select(found => Math.Exp(
            LogChoose(marked, found) + LogChoose(total - marked, draws - found) - LogChoose(total, draws)))];
        Enumerable.Range(1, draws).Max(end => Math.Abs(((double)seen[..end].Sum() / Count) - odds[..end].Sum()))
            .ShouldBeLessThan(1.95 / Math.Sqrt(Count), "Kolmogorov's distance, at 0.1%");

        static double LogChoose(long n, int k) =>
            k > n ? double.NegativeInfinity : Enumerable.Range(0, k).Sum(i => Math.Log((n - i) / (i + 1.0)));
    }

    [Test]
    public void Rewiring_keeps_each_nodes_mutual_and_one_way_pairs_with_their_signs_and_weights() => Seeds.Check(
        seed =>
        {
            var random = new Random(seed);
            double density = random.NextDouble(), negative = random.Next(3) / 3.0;
            var graph = Build(
                GraphKind.Directed | GraphKind.Signed, 9,
                from u in Enumerable.Range(0, 9)
                from v in Enumerable.Range(0, 9)
                where random.NextDouble() < density
                select (u, v, random.Next(1, 5) * (random.NextDouble() < negative ? -1.0 : 1)));

            var (before, after) = (Pairs(graph), Pairs(Rewire(graph, seed)));

            after.Select(Signs).Order().ShouldBe(before.Select(Signs).Order());
            after.Select(pair => (pair.Out, pair.In)).Order().ShouldBe(before.Select(pair => (pair.Out, pair.In)).Order());

            static (int, int, int) Signs((int Node, double Out, double In) pair) =>
                (pair.Node, Math.Sign(pair.Out), Math.Sign(pair.In));

            static (int Node, double Out, double In)[] Pairs(Graph graph)
            {
                var weights = graph.GetEdges().ToDictionary(arc => (arc.Source, arc.Target), arc => arc.Weight);
                return
                [
                    .. from u in Enumerable.Range(0, 9)
                       from v in Enumerable.Range(0, 9)
                       select (u, weights.GetValueOrDefault((u, v)), weights.GetValueOrDefault((v, u))),
                ];
            }
        },
        count: 100);

    [Test]
    public void Rewiring_draws_every_graph_with_the_mutual_pairs_equally_often()
    {
        // Nodes 0 to 3 can form two mutual pairs in three ways, which leave room for the other arcs in 6, 3 and 3.
        var graph = Build(
            GraphKind.Directed, 6, [(0, 1, 1), (1, 0, 1), (2, 3, 1), (3, 2, 1), (0, 2, 1), (1, 3, 1), (4, 5, 1)]);

        var counts = Enumerable.Range(0, 1200).CountBy(seed => string.Concat(Rewire(graph, seed).GetEdges().Order()));

        counts.Count().ShouldBe(12);
        counts.Sum(count => Math.Pow(count.Value - 100, 2) / 100).ShouldBeLessThan(31.3, "χ² of 11 degrees, at 0.1%");
    }

    [TestCase(KeepStrengths, GraphKind.Undirected, 1.5, "the weight 1.5")]
    [TestCase(KeepStrengths, GraphKind.Signed, -2, "the weight -2")]
    [TestCase(KeepStrengths, GraphKind.Undirected, 1e13, "add up to 3E+16")]
    [TestCase(KeepStrengths, GraphKind.Undirected, 1e6, "3,000 edges over as many as 18,000,000")]
    [TestCase(KeepMutual, GraphKind.Undirected, 1, "KeepMutual needs a directed graph")]
    [TestCase(KeepStrengths | KeepMutual, GraphKind.Directed, 1, "KeepStrengths and KeepMutual go together only")]
    [TestCase((NullModelConstraints)4, GraphKind.Undirected, 1, "No null model")]
    public void What_a_model_cannot_take_is_refused_before_any_solve(
        NullModelConstraints model, GraphKind kind, double weight, string cause)
    {
        var graph = Build(kind, 6000, Enumerable.Range(0, 3000).Select(edge => (2 * edge, (2 * edge) + 1, weight)));
        int reports = 0;
        var options = Instant with { Progress = new InlineProgress(_ => reports++) };

        Should.Throw<ArgumentException>(() => Significance.MeasureAgainst(graph, model, options))
            .Message.ShouldContain(cause);
        reports.ShouldBe(0);
    }

    /// <summary>How many graphs with no structure have their p in each bin.</summary>
    private static int[] Ranks(
        NullModelConstraints model, GraphKind kind, int nodeCount, int graphs, int samples, int bins)
    {
        int[] ranks = new int[bins];
        for (int seed = 0; seed < graphs; seed++)
        {
            var graph = Build(kind, nodeCount, Unstructured(model, kind, nodeCount, new Random(seed)));
            double p = Significance.MeasureAgainst(graph, model, Instant with { Seed = seed }, samples).P;
            ranks[(int)Math.Round(p * bins) - 1]++;
        }

        return ranks;
    }

    /// <summary>
    /// Independent events between nodes of unequal activity, or independent pairs where strengths are not kept. Where
    /// mutual pairs are kept, half of the pairs go both ways, and all of the events.
    /// </summary>
    private static IEnumerable<(int, int, double)> Unstructured(
        NullModelConstraints model, GraphKind kind, int nodeCount, Random random)
    {
        var ends = model.HasFlag(KeepStrengths)
            ? Enumerable.Range(0, 20 * nodeCount).Select(_ => (U: Active(), V: Active()))
            : from u in Enumerable.Range(0, nodeCount)
              from v in Enumerable.Range(0, u)
              where random.Next(nodeCount) < 5
              select random.Next(2) == 0 ? (U: u, V: v) : (U: v, V: u);
        foreach (var (u, v) in ends.Where(e => kind == GraphKind.Bipartite ? e.U % 2 < e.V % 2 : e.U != e.V))
        {
            yield return (u, v, 1);
            if (model.HasFlag(KeepMutual) && (model.HasFlag(KeepStrengths) || random.Next(2) == 0))
            {
                yield return (v, u, 1);
            }
        }

        int Active() => (int)(nodeCount * random.NextDouble() * random.NextDouble());
    }

    /// <summary>In a bipartite graph, the odd nodes are the second side.</summary>
    private static Graph Build(GraphKind kind, int nodeCount, IEnumerable<(int, int, double)> edges)
    {
        var builder = new GraphBuilder { Kind = kind };
        for (int node = 0; node < nodeCount; node++)
        {
            builder.AddNode(kind == GraphKind.Bipartite && node % 2 == 1 ? BipartiteSide.Second : BipartiteSide.First);
        }

        foreach (var (source, target, weight) in edges)
        {
            builder.AddEdge(source, target, weight);
        }

        return builder.Build();
    }

    private static Graph Whole(Graph graph, double scale) =>
        graph.Rebuild(graph.GetEdges().Select(edge => edge with { Weight = Math.Ceiling(scale * edge.Weight) }));

    private static Graph Returned(Graph graph) =>
        graph.Rebuild(graph.GetEdges().SelectMany(arc => new[] { arc, (arc.Target, arc.Source, arc.Weight) }));

    private static Graph Match(Graph graph, int seed, bool keepMutual = false) =>
        StubMatching.Shuffle(graph, keepMutual, new RandomStream(1).Derive(seed), CancellationToken.None);

    private static Graph Rewire(Graph graph, int seed) =>
        Rewiring.Shuffle(graph, keepMutual: true, new RandomStream(1).Derive(seed), CancellationToken.None);
}
