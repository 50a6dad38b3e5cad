using RenEEL.Analysis;

namespace RenEEL.Tests;

/// <summary>Building layered graphs, and what takes or refuses them.</summary>
public class LayeredGraphTests
{
    private static readonly TestLayers Gaps =
        TestLayers.Parse("5: a-b b-e; 10: a-c:2 b-d:2 a-d; 1: a-b:2 c-d:2 b-c", coupling: 0.5);

    [TestCase(LayerOrder.Ordinal, 6, "1 5 10")]
    [TestCase(LayerOrder.Categorical, 8, "5 10 1")]
    public void Couplings_count_in_the_total_weight_but_are_no_edges(LayerOrder order, int couplings, string names)
    {
        var graph = (Gaps with { Order = order }).Build().Graph;
        var layers = graph.Layers!;

        (graph.Kind, graph.NodeCount, graph.EdgeCount, graph.GetEdges().Count())
            .ShouldBe((GraphKind.Layered, 11, 8, 8));
        (layers.NodeCount, layers.LayerCount, layers.CouplingCount).ShouldBe((5, 3, couplings));
        graph.TotalWeight.ShouldBe(12 + (0.5 * couplings));
        string.Join(' ', Enumerable.Range(0, 3).Select(layers.LayerName)).ShouldBe(names);
        layers.NodeName(2).ShouldBe("e");
    }

    [Test]
    public void Nodes_follow_their_comparer_and_dates_their_value()
    {
        (string U, string V, DateOnly Day)[] edges = [("Ann", "Bo", new(2024, 3, 1)), ("ANN", "bo", new(2023, 12, 31))];
        var graph = KeyedGraph.FromLayeredEdges(
            edges, edge => edge.U, edge => edge.V, edge =>
                edge.Day, LayerOrder.Ordinal, comparer: StringComparer.OrdinalIgnoreCase);

        KeyedGraph.NamesOf(graph).ShouldBe(["Ann@2023-12-31", "Bo@2023-12-31", "Ann@2024-03-01", "Bo@2024-03-01"]);
        graph.IndexOf(new("BO", new(2024, 3, 1))).ShouldBe(3);
        LayeredPartition.Of(RenEELSolver.Solve(graph)).HistoryOf("aNN").Count.ShouldBe(2);
    }

    [Test]
    public void Ordinal_layers_that_cannot_be_ordered_are_refused_with_advice()
    {
        string[] names = ["10", "9"];

        Refusal(() => Build(names)).ShouldContain("as text '10' would come before '2'");
        Refusal(() => Build([new object()])).ShouldContain("the type Object has no order");
        Refusal(() => Build([1, double.NaN])).ShouldContain("NaN");
        Refusal(() => Build(["a", "A"], StringComparer.OrdinalIgnoreCase))
            .ShouldContain("neither comes before the other");
        Build(names, Comparer<string>.Create((x, y) => x.Length - y.Length)).LayerName(0).ShouldBe("9");
        Build(names, order: LayerOrder.Categorical).LayerName(0).ShouldBe("10");

        static GraphLayers Build<T>(T[] layers, IComparer<T>? comparer = null, LayerOrder order = LayerOrder.Ordinal)
            where T : notnull =>
            KeyedGraph.FromLayeredEdges(layers, _ => 0, _ => 1, layer => layer, order, layerComparer: comparer)
                .Graph.Layers!;
    }

    [Test]
    public void Bad_records_and_arguments_are_refused_by_their_cause()
    {
        Refusal(() => (Gaps with { Coupling = -1 }).Build()).ShouldContain("The coupling is -1");
        Refusal(() => (Gaps with { Coupling = double.NaN }).Build()).ShouldContain("The coupling is NaN");
        Refusal(() => (Gaps with { Coupling = 1e308 }).Build()).ShouldContain("overflows with 6 couplings");
        Refusal(() => (Gaps with { Order = (LayerOrder)7 }).Build()).ShouldContain("7 is no order");
        Refusal(() => (Gaps with { Kind = GraphKind.Signed }).Build()).ShouldContain("Layers cannot be signed");
        Refusal(() => (Gaps with { Kind = GraphKind.Bipartite }).Build()).ShouldContain("Layers cannot be bipartite");
        Refusal(() => (Gaps with { Edges = [("a", "b", 3, -2)] }).Build())
            .ShouldContain("'a'-'b' in the layer '3' has the weight -2");
        Refusal(() => (Gaps with { Edges = [("a", null!, 3, 1)] }).Build()).ShouldContain("null key");
        Refusal(() => _ = new GraphBuilder { Kind = GraphKind.Layered }).ShouldContain("FromLayeredEdges");
    }

    [Test]
    public void Numbered_states_are_checked()
    {
        var states = new TestGraph(4, [(0, 1, 1), (2, 3, 1)]).Build();

        Graph.FromLayers(states, [0, 1, 1, 0], [1, 1, 0, 0], LayerOrder.Ordinal).Layers!.StatesOf(0).ToArray()
            .ShouldBe([3, 0]);
        Refusal(() => Graph.FromLayers(states, [0, 1, 0], [0, 0, 1, 1], default)).ShouldContain("3 nodes for 4 states");
        Refusal(() => Graph.FromLayers(states, [0, 1, 0, 1], [0, 0, -1, -1], default))
            .ShouldContain("must not be negative");
        Refusal(() => Graph.FromLayers(states, [0, 1, 1, 1], [0, 0, 1, 1], default))
            .ShouldContain("2 and 3 are both node 1 in layer 1");
        Refusal(() => Graph.FromLayers(states, [0, 1, 2, 3], [0, 1, 1, 1], default))
            .ShouldContain("0-1 joins the layers 0 and 1");
    }

    [TestCase(new[] { 0, 2, 2, 0 }, new[] { 0, 0, 1, 1 }, "number 2 among the nodes, and no state has 1")]
    [TestCase(new[] { 0, 1, 2, int.MaxValue }, new[] { 0, 0, 1, 1 }, "among the nodes, and no state has 3")]
    [TestCase(new[] { 0, 1, 1, 0 }, new[] { 1, 1, 2, 2 }, "number 1 among the layers, and no state has 0")]
    public void A_gap_in_the_numbers_is_refused(int[] nodes, int[] layers, string cause) =>
        Refusal(() => Graph.FromLayers(new TestGraph(4, [(0, 1, 1), (2, 3, 1)]).Build(), nodes, layers, default))
            .ShouldContain(cause);

    [Test]
    public void Numbered_states_take_their_names_by_the_numbers_that_were_given()
    {
        var states = new TestGraph(4, [(0, 1, 1), (2, 3, 1)]).Build();
        GraphLayers Build(string[]? nodeNames, string[]? layerNames) =>
            Graph.FromLayers(states, [0, 1, 1, 0], [1, 1, 0, 0], LayerOrder.Ordinal, 1, nodeNames, layerNames).Layers!;

        Build(["a", "b", "c"], null).NodeName(1).ShouldBe("b");
        Build(null, null).LayerName(1).ShouldBe("1");
        Build(null, ["w", "x", "y", "z"]).LayerName(0).ShouldBe("w");
        Refusal(() => Build([], null))
            .ShouldContain("State 0 has the number 0 among the nodes, and there are 0 names");
    }

    [Test]
    public void Too_many_categorical_couplings_are_refused_before_they_are_made()
    {
        var layers = new TestLayers(
            [.. Enumerable.Range(0, 8000).Select(layer => ("a", "b", layer, 1.0))], LayerOrder.Categorical);
        long before = GC.GetAllocatedBytesForCurrentThread();

        Refusal(() => layers.Build()).ShouldContain("need 63,992,000 couplings, and the limit is 50,000,000");
        (GC.GetAllocatedBytesForCurrentThread() - before).ShouldBeLessThan(20_000_000);
        (layers with { Order = LayerOrder.Ordinal }).Build().Graph.Layers!.CouplingCount.ShouldBe(2 * 7999);
    }

    [Test]
    public void A_network_with_no_edges_has_no_layers_to_solve()
    {
        var found = LayeredPartition.Of(RenEELSolver.Solve((Gaps with { Edges = [] }).Build()));

        (found.Layers.Count, found.KeptCouplingShare, found.GetTransitions().Count).ShouldBe((0, null, 0));
    }

    [Test]
    public void A_subgraph_keeps_its_layers_and_couples_across_those_left_out()
    {
        var graph = Gaps.Build();
        var part = graph.GetSubgraph(graph.Keys.Where(key => key.Layer != 5));
        var expected = Gaps with { Edges = [.. Gaps.Edges.Where(edge => edge.Layer != 5)] };
        var result = RenEELSolver.Solve(part);

        result.Score.ShouldBe(expected.Scorer(part)(result.Partition), 1e-12);
        (part.Graph.Layers!.LayerName(1), part.Graph.Layers.NodeName(2)).ShouldBe(("10", "c"));
        LayeredPartition.Of(result).Nodes.ShouldBe(["a", "b", "c", "d"]);
    }

    [Test]
    public void What_cannot_take_layers_refuses_them_by_name()
    {
        var graph = Gaps.Build();
        var result = RenEELSolver.Solve(graph);
        Objective[] objectives =
        [
            Objective.ConstantPotts(0.1), Objective.ModularityDensity(), Objective.ExcessModularityDensity(),
            Objective.GeneralizedModularityDensity(), Objective.FromTerm("own", totals => totals.InnerWeight),
        ];
        foreach (var objective in objectives)
        {
            string refusal = $"The objective {objective} cannot take a layered graph. Use modularity.";
            Refusal(() => RenEELSolver.Solve(graph, new() { Objective = objective })).ShouldBe(refusal);
            Refusal(() => objective.Evaluate(graph, result.Partition)).ShouldBe(refusal);
        }

        foreach (var algorithm in new[] { BaseAlgorithms.Spectral, BaseAlgorithms.ClausetNewmanMoore })
        {
            Refusal(() => RenEELSolver.Solve(graph, new() { BaseAlgorithms = [algorithm] }))
                .ShouldStartWith($"The base algorithm {algorithm} cannot take a layered graph");
        }

        Refusal(() => Hierarchy.Build(graph, 2)).ShouldStartWith("A hierarchy cannot take a layered graph");
        var flat = KeyedGraph.FromEdges([(graph.Keys[0], graph.Keys[1])], edge => edge.Item1, edge => edge.Item2);
        Refusal(() => Hierarchy.Update(graph, Hierarchy.Build(flat, 2), 2))
            .ShouldStartWith("A hierarchy cannot take a layered graph");
        Refusal(() => Significance.Measure(graph))
            .ShouldStartWith("A test of significance cannot take a layered graph");
        Refusal(() => ScoreBound.Prove(result)).ShouldStartWith("A bound cannot take a layered graph");
        Refusal(() => ScoreBound.Prove(graph, result.Partition)).ShouldStartWith("A bound cannot take a layered graph");
        Refusal(() => CommunityIds.Update(graph, result.ToDictionary()))
            .ShouldStartWith("An update cannot take a layered graph");
        Refusal(() => RenEELSolver.Solve(new Wrapper(graph)))
            .ShouldStartWith("A layered graph cannot be made from its edges alone");
    }

    [Test]
    public void Scans_and_stability_keep_the_layers()
    {
        // Only its couplings hold each of these nodes to a community.
        var layers = TestLayers.Parse("1: a-b:3 c-d:3 b-c; 2: a-a b-b c-c d-d", coupling: 2);
        var graph = layers.Build();

        foreach (var step in ResolutionScan.Run(graph, 0.1, 8).Steps)
        {
            double middle = (step.From + step.To) / 2;
            var score = layers.Scorer(graph, middle);
            score(step.Partition).ShouldBe(Oracle.BruteForce(graph.NodeCount, score), 1e-12);
        }

        NodeStability.Measure(RenEELSolver.Solve(graph)).Values.Min().ShouldBe(1);
    }

    private static string Refusal(Action action) => Should.Throw<ArgumentException>(action).Message;

    private sealed class Wrapper(IGraph inner) : IGraph
    {
        public int NodeCount => inner.NodeCount;

        public GraphKind Kind => inner.Kind;

        public IEnumerable<Neighbor> GetNeighbors(int node) => inner.GetNeighbors(node);
    }
}
