using System.Globalization;
using RenEEL.Analysis;

namespace RenEEL.Tests;

public class KindTests
{
    public static GraphKind[] Kinds =>
    [
        GraphKind.Directed, GraphKind.Bipartite, GraphKind.Signed,
        GraphKind.Signed | GraphKind.Directed, GraphKind.Signed | GraphKind.Bipartite,
    ];

    private static Objective[] Objectives => [Objective.Modularity(), Objective.ConstantPotts(0.3)];

    [Test]
    public void Every_shared_case_gives_its_value()
    {
        string[][] rows = [.. File.ReadLines(SharedData.PathOf("kinds-cases.tsv")).Skip(1).Select(line => line.Split('\t'))];

        rows.ShouldNotBeEmpty();
        foreach (string[] row in rows)
        {
            var kind = Enum.GetValues<GraphKind>().Where(part => row[2].Contains($"--{part}", StringComparison.OrdinalIgnoreCase))
                .Aggregate(GraphKind.Undirected, (all, part) => all | part);
            var graph = KeyedGraph.FromEdges(
                row[1].Split(' '), edge => edge[..1], edge => edge[2..3], kind, edge => edge.Length > 3 ? Number(edge[4..]) : 1);
            var pins = row[3].Split(' ').Where(pin => pin != "-").ToDictionary(pin => pin[..1], pin => pin[2..]);
            double[] fraction = [.. row[4].Split('/').Select(Number), 1];

            var result = RenEELSolver.Solve(graph, new()
            {
                Objective = Objective.Modularity(Flag("--resolution") ?? 1),
                MinCommunitySize = Flag("--min-size"),
                MaxCommunitySize = Flag("--max-size"),
                Pins = pins.Count > 0 ? graph.ToLabels(pins) : null,
            });

            result.Score.ShouldBe(fraction[0] / fraction[1], 1e-12, row[0]);

            int? Flag(string name) => row[2].Split(' ').SkipWhile(word => word != name).Skip(1).Select(word => (int?)Number(word)).FirstOrDefault();
        }

        static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
    }

    [Test]
    public void Default_effort_finds_the_optimum_of_a_small_graph(
        [ValueSource(nameof(Kinds))] GraphKind kind, [ValueSource(nameof(Objectives))] Objective objective) => Seeds.Check(count: 25, law: seed =>
    {
        var graph = TestGraph.Messy(seed, maxNodes: 8).As(kind);

        var result = RenEELSolver.Solve(graph.Build(), new() { Objective = objective, Threads = 1 });

        result.Score.ShouldBe(Oracle.BruteForce(graph.NodeCount, labels => Oracle.Score(objective, graph, labels)), 1e-11);
        result.Modularity.ShouldBe(Oracle.Score(Objective.Modularity(), graph, result.Partition), 1e-11);
        ModularityEvaluator.Evaluate(result.Graph, result.Partition).ShouldBe(result.Modularity);
    });

    [Test]
    public void Every_search_gives_one_true_result_on_any_number_of_threads([ValueSource(nameof(Kinds))] GraphKind kind)
    {
        var source = TestGraph.Planted(90, 3, 4, 0.3, seed: 1).As(kind);
        var graph = source.Build();
        foreach (var options in Searches.All(source))
        {
            var result = RenEELSolver.Solve(graph, options with { Threads = 3 });

            result.Modularity.ShouldBe(Oracle.Score(Objective.Modularity(), source, result.Partition), 1e-12);
            result.Modularity.ShouldBeGreaterThan(0.2);
            result.Partition.ShouldBe(RenEELSolver.Solve(graph, options with { Threads = 1, TaskRunner = null }).Partition);
        }
    }

    [Test]
    public void A_large_graph_gives_one_partition_on_any_number_of_threads()
    {
        var graph = TestGraph.Planted(60_000, 100, 7, 0.3, seed: 1).As(GraphKind.Signed | GraphKind.Directed).Build();
        var options = new RenEELOptions { Effort = Effort.Instant, MinCommunitySize = 20, MaxCommunitySize = 300 };
        graph.PlanSize().ShouldBe(GraphSize.Large);

        var many = RenEELSolver.Solve(graph, options with { Threads = 4 });

        many.Communities.ShouldAllBe(community => community.Size >= 20 && community.Size <= 300);
        (many.Partition == RenEELSolver.Solve(graph, options with { Threads = 1 }).Partition).ShouldBeTrue();
    }

    [Test]
    public void A_graph_keeps_its_edges_through_an_apps_own_storage([ValueSource(nameof(Kinds))] GraphKind kind) => Seeds.Check(count: 30, law: seed =>
    {
        var source = TestGraph.Messy(seed).As(kind);
        var built = source.Build();

        var copied = Graph.From(new Stored(source));

        (copied.Kind, copied.EdgeCount).ShouldBe((kind, built.EdgeCount));
        copied.GetEdges().ShouldBe(built.GetEdges());
        Enumerable.Range(0, source.NodeCount).Select(copied.SideOf).ShouldBe(Enumerable.Range(0, source.NodeCount).Select(source.SideOf));
        built.Rebuild(built.GetEdges()).TotalWeight.ShouldBe(built.TotalWeight);
    });

    [Test]
    public void A_directed_graph_lists_its_arcs_and_sums_them_as_neighbors()
    {
        var graph = (TestGraph.Parse("0-1:2 1-0:3 0-1 2-1 2-2:4") with { Kind = GraphKind.Directed }).Build();

        graph.GetEdges().ShouldBe([(0, 1, 3), (1, 0, 3), (2, 2, 4), (2, 1, 1)]);
        graph.Weights(1).ToArray().ShouldBe([6, 1]);
        (graph.TotalWeight, graph.Strength(2), $"{graph}").ShouldBe((11, 9, "Graph of 3 nodes and 4 edges, directed"));
    }

    [Test]
    public void The_two_sides_may_use_the_same_ids_and_other_types()
    {
        (int User, long Item)[] purchases = [(1, 1), (1, 2), (2, 1), (2, 2), (3, 3), (4, 3)];

        var result = RenEELSolver.Solve(KeyedGraph.FromBipartiteEdges(purchases, p => p.User, p => p.Item));

        result.CommunityOf(BipartiteKey<int, long>.OfSecond(3)).Members.Select(key => $"{key.Side} {key}")
            .ShouldBe(["First 3", "Second 3", "First 4"]);
        result.Modularity.ShouldBe(4.0 / 9, 1e-12);
    }

    [Test]
    public void A_node_on_both_sides_is_refused_and_changes_nothing()
    {
        var builder = new KeyedGraphBuilder<string> { Kind = GraphKind.Bipartite };
        builder.AddEdge("bee", "rose");

        Should.Throw<ArgumentException>(() => builder.AddEdge("rose", "fly")).Message.ShouldContain("'rose' on both sides");
        Should.Throw<ArgumentException>(() => builder.AddEdge("ant", "ant")).Message.ShouldContain("'ant' on both sides");
        Should.Throw<ArgumentException>(() => builder.AddNode("bee", BipartiteSide.Second))
            .Message.ShouldContain("other side");
        builder.NodeCount.ShouldBe(2);
        Should.Throw<ArgumentException>(() => Graph.From(new Stored(TestGraph.Parse("0-1 0-2") with { Kind = GraphKind.Bipartite })))
            .Message.ShouldContain("edge 0-2 on one side");
    }

    [Test]
    public void What_cannot_take_a_kind_refuses_it_by_name()
    {
        var graph = TestGraph.Messy(1).As(GraphKind.Signed | GraphKind.Directed).Build();

        Refusal(new() { Objective = Objective.ModularityDensity() }).ShouldStartWith("The objective density cannot take a signed, directed graph");
        Refusal(new() { BaseAlgorithms = [BaseAlgorithms.Spectral] }).ShouldStartWith("The base algorithm spectral cannot take a signed, directed graph");
        Should.Throw<ArgumentException>(() => Objective.ExcessModularityDensity().Evaluate(graph, Partition.FromLabels(new int[graph.NodeCount])));
        Should.Throw<ArgumentException>(() => new GraphBuilder { Kind = GraphKind.Directed | GraphKind.Bipartite });
        Should.Throw<ArgumentException>(() => new GraphBuilder { Kind = GraphKind.Directed }.AddEdge(0, 1, -1)).Message.ShouldContain("Signed");

        string Refusal(RenEELOptions options) => Should.Throw<ArgumentException>(() => RenEELSolver.Solve(graph, options)).Message;
    }

    [Test]
    public void Stability_runs_keep_the_kind_and_the_limits()
    {
        var source = TestGraph.Planted(60, 3, 4, 0.2, seed: 1).As(GraphKind.Signed | GraphKind.Bipartite);
        var options = new RenEELOptions { MaxCommunitySize = 7, Pins = [0, 1, 0, .. Enumerable.Repeat(-1, 57)], Effort = Effort.Fast };

        var runs = NodeStability.Measure(RenEELSolver.Solve(source.Build(), options), new() { RunCount = 3 }).Runs;

        runs.All(Oracle.Obeys(source, options)).ShouldBeTrue();
    }

    private sealed class Stored(TestGraph source) : IGraph
    {
        public int NodeCount => source.NodeCount;

        public GraphKind Kind => source.Kind;

        public BipartiteSide SideOf(int node) => source.SideOf(node);

        public IEnumerable<Neighbor> GetNeighbors(int node) => source.Edges
            .Where(edge => edge.U == node || (edge.V == node && !Kind.HasFlag(GraphKind.Directed)))
            .Select(edge => new Neighbor(edge.U + edge.V - node, edge.W));
    }
}
