using RenEEL.Analysis;

namespace RenEEL.Tests;

/// <summary>The same two triangles, numbered in two orders, must give the same answers by key.</summary>
public class ByKeyTests
{
    private const string Triangles = "ab bc ca cx xy yz zx";

    private static readonly RenEELResult<string> First = Solve(Triangles), Second = Solve("cx yz ab xy bc zx ca");

    [Test]
    public void Results_are_compared_by_key()
    {
        var comparison = PartitionComparison.Of(First, Second);

        (comparison.NormalizedMutualInformation, comparison.AdjustedRandIndex).ShouldBe((1, 1));
        PartitionComparison.Of(First.Partition, Second.Partition).NormalizedMutualInformation.ShouldBeLessThan(0.1);
    }

    [Test]
    public void Results_that_differ_are_compared_by_key() =>
        PartitionComparison.Of(First, Solve("zy cx ba")).VariationOfInformation.ShouldBe(
            PartitionComparison.Of(First.Partition, Partition.FromLabels([0, 0, 1, 1, 2, 2])).VariationOfInformation);

    [TestCase("ab bc xy yz zq", "'q' is not in the first result")]
    [TestCase("ab bc xy", "'z' is only in the first result")]
    [TestCase("ab bc xy yz zA", "'A' is a second key")]
    public void Results_with_other_keys_are_refused(string edges, string cause)
    {
        var (first, other) = (Solve(Triangles, StringComparer.OrdinalIgnoreCase), Solve(edges));

        Should.Throw<ArgumentException>(() => PartitionComparison.Of(first, other)).Message.ShouldContain(cause);
        Should.Throw<ArgumentException>(() => NodeStability.Of(first, [other])).Message.ShouldContain(cause);
        Should.Throw<ArgumentException>(() => CoClustering.Of([first, other])).Message.ShouldContain(cause);
    }

    [Test]
    public void Stability_is_judged_and_given_by_key()
    {
        var (result, otherResults) = (First, new[] { Second, Solve("zy cx ba") });

        var stability = NodeStability.Of(result, otherResults);
        Dictionary<string, double> byKey = result.KeyedGraph.ToDictionary(stability.Values);

        (byKey["a"], byKey["c"], byKey["z"]).ShouldBe((0.75, 0.5, 0.75));
    }

    [Test]
    public void Results_are_co_clustered_and_ordered_by_key()
    {
        var graph = Second.KeyedGraph;

        var together = CoClustering.Of([Second, First]);
        string order = string.Concat(NodeOrder.Anneal([together]).Nodes.Select(node => graph.Keys[node]));

        together.Frequency(graph.IndexOf("a"), graph.IndexOf("c")).ShouldBe(1);
        together.Frequency(graph.IndexOf("x"), graph.IndexOf("c")).ShouldBe(0);
        string.Concat(order[..3].Order()).ShouldBeOneOf("abc", "xyz");
        Should.Throw<ArgumentException>(() => CoClustering.Of<string>([])).Message.ShouldContain("empty");
    }

    [Test]
    public void Known_groups_are_scored_and_compared_by_key()
    {
        var result = Second;
        var departments = "zyxcba".ToDictionary(key => $"{key}", key => key < 'x' ? "sales" : "legal");

        Partition known = Partition.FromKeys(result.KeyedGraph, departments);
        double score = result.Objective.Evaluate(result.Graph, known);
        var agreement = PartitionComparison.Of(result.Partition, known);

        score.ShouldBe(5.0 / 14, 1e-12);
        result.Objective.Evaluate(result.KeyedGraph, known).ShouldBe(score);
        agreement.AdjustedRandIndex.ShouldBe(1);
        departments.Remove("b");
        Should.Throw<ArgumentException>(() => Partition.FromKeys(result.KeyedGraph, departments))
            .Message.ShouldContain("'b' has no community");
    }

    [Test]
    public async Task A_keyed_graph_passed_as_any_graph_keeps_its_keys()
    {
        IGraph graph = First.KeyedGraph;

        RenEELSolver.Solve(graph).ShouldBeOfType<RenEELResult<string>>().ToDictionary().ShouldBe(First.ToDictionary());
        (await RenEELSolver.SolveAsync(graph)).GetNodeNames().ShouldBe(First.KeyedGraph.Keys);
    }

    [Test]
    public void Values_by_key_need_one_for_each_node() =>
        Should.Throw<ArgumentException>(() => First.KeyedGraph.ToDictionary([1, 2]))
            .Message.ShouldContain("2 values for 6 nodes");

    [Test]
    [SetCulture("de-DE")]
    public void Keys_are_given_as_text_where_their_type_is_not_known()
    {
        var graph = KeyedGraph.FromEdges([(0.5, 1.5)], edge => edge.Item1, edge => edge.Item2);
        RenEELResult result = RenEELSolver.Solve(graph);

        result.GetNodeNames().ShouldBe(["0.5", "1.5"]);
        KeyedGraph.NamesOf(graph).ShouldBe(["0.5", "1.5"]);
        KeyedGraph.NamesOf(graph.Graph).ShouldBeNull();
        RenEELSolver.Solve(graph.Graph).GetNodeNames().ShouldBeNull();
    }

    [Test]
    [SetCulture("de-DE")]
    public void Results_and_graphs_describe_themselves()
    {
        var together = CoClustering.Of([First, Second]);
        var potts = RenEELSolver.Solve(First.Graph, new() { Objective = Objective.ConstantPotts(0.5) });

        $"{First}".ShouldBe("2 communities of 6 nodes: modularity 0.357143");
        $"{potts}".ShouldBe("2 communities of 6 nodes: cpm:0.5 0.428571");
        $"{First.KeyedGraph}".ShouldBe("Graph of 6 nodes and 7 edges, keyed by String");
        $"{together}".ShouldBe("2 partitions of 6 nodes, with 2 core groups");
        $"{NodeOrder.Anneal([together, together])}".ShouldBe("An order of 6 nodes for 2 stages");
        $"{NodeStability.Of(First, [First, Second])}".ShouldBe("Mean stability 1.0000 of 6 nodes in 2 runs");
    }

    private static RenEELResult<string> Solve(string edges, StringComparer? comparer = null) => RenEELSolver.Solve(
        KeyedGraph.FromEdges(edges.Split(' '), edge => edge[..1], edge => edge[1..], comparer: comparer));
}
