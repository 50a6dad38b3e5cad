namespace RenEEL.Tests;

public class CommunityTests
{
    [Test]
    public void Communities_hold_their_nodes_and_the_weight_between_them() => Seeds.Check(seed =>
    {
        var source = TestGraph.Messy(seed, maxNodes: 40);
        var result = RenEELSolver.Solve(source.Build(), new RenEELOptions { Effort = Effort.Instant, Threads = 1 });

        result.Communities.Count.ShouldBe(result.Partition.CommunityCount);
        foreach (var (label, community) in result.Communities.Index())
        {
            int[] members = [.. Enumerable.Range(0, source.NodeCount).Where(node => result.Partition[node] == label)];
            var inner = source.Edges.Where(edge => members.Contains(edge.U) && members.Contains(edge.V));
            community.Members.ShouldBe(members);
            (community.Label, community.Size).ShouldBe((label, members.Length));
            community.InnerWeight.ShouldBe(inner.Sum(edge => edge.W), tolerance: 1e-10);
        }
    });

    [Test]
    public void A_community_of_any_kind_has_its_border_and_its_subgraph() => Seeds.Check(seed =>
    {
        var result = RenEELSolver.Solve(EveryKind.Messy(seed, maxNodes: 30).Keyed(), new() { Effort = Effort.Instant });
        var (graph, partition) = (result.Graph, result.Partition);

        foreach (var community in result.Communities)
        {
            var byEndsInside = graph.GetEdges().ToLookup(edge =>
                new[] { edge.Source, edge.Target }.Count(node => partition[node] == community.Label));
            double[] sums =
                [.. Enumerable.Range(0, 3).Select(ends => byEndsInside[ends].Sum(edge => Math.Abs(edge.Weight)))];
            community.OuterWeight.ShouldBe(byEndsInside[1].Sum(edge => edge.Weight), tolerance: 1e-10);
            community.Conductance.ShouldBe(
                sums[1] == 0 ? 0 : sums[1] / (sums[1] + (2 * Math.Min(sums[0], sums[2]))), 1e-10);

            var subgraph = result.KeyedGraph.GetSubgraph(community.Members.Reverse().Concat(community.Members));
            int[] nodes = [.. subgraph.Keys.Select(result.KeyedGraph.IndexOf)];
            subgraph.Keys.ShouldBe(community.Members);
            (subgraph.Graph.Kind, subgraph.IndexOf(community.Members[0].ToUpperInvariant())).ShouldBe((graph.Kind, 0));
            subgraph.Graph.GetEdges().Select(edge => (nodes[edge.Source], nodes[edge.Target], edge.Weight))
                .ShouldBe(byEndsInside[2]);
            subgraph.Graph.TotalWeight.ShouldBe(sums[2], tolerance: 1e-10);
        }
    });

    [Test]
    public void Communities_are_listed_largest_first_and_then_by_label()
    {
        var result = RenEELSolver.Solve(TestGraph.Parse("0-1 2-3 3-4 4-2 5-6").Keyed());

        result.GetLargestFirst().Select(community => community.Members[0]).ShouldBe(["n2", "n0", "n5"]);
        ((RenEELResult)result).GetLargestFirst().Select(community => community.Label).ShouldBe([1, 0, 2]);
    }

    [Test]
    public void A_subgraph_of_what_the_graph_lacks_is_refused()
    {
        var graph = Shapes.Path(3).Keyed();

        Should.Throw<KeyNotFoundException>(() => graph.GetSubgraph(["x"])).Message.ShouldContain("'x'");
        Should.Throw<ArgumentOutOfRangeException>(() => graph.Graph.GetSubgraph([3])).Message.ShouldContain("Node 3");
        Should.Throw<ArgumentException>(() => new ReducedNetwork(graph.Graph).Reduce(Partition.FromLabels([0, 0, 1]))
            .Graph.GetSubgraph([0])).Message.ShouldContain("reduced network");
    }

    [TestCase(1e-200)]
    [TestCase(1e200)]
    public void Inner_weight_is_in_the_units_of_the_caller(double unit)
    {
        var ring = Shapes.RingOfCliques(4, 4);
        var graph = ring with { Edges = [.. ring.Edges.Select(edge => edge with { W = unit })] };

        var communities = RenEELSolver.Solve(graph.Build()).Communities;

        communities.Select(community => community.InnerWeight / unit).ShouldBe([6, 6, 6, 6], tolerance: 1e-12);
    }

    [Test]
    public void A_graph_with_no_nodes_has_no_communities() =>
        RenEELSolver.Solve(new GraphBuilder().Build()).Communities.ShouldBeEmpty();

    [Test]
    public void The_list_is_made_once_and_cannot_be_changed()
    {
        var result = RenEELSolver.Solve(TestGraph.Parse("0-1:2.5 2-3").Build());

        result.Communities.ShouldBeSameAs(result.Communities);
        result.Communities[0].ToString().ShouldBe("Community 0: size 2, inner weight 2.5");
        Should.Throw<NotSupportedException>(() => ((IList<Community<int>>)result.Communities)[0] = null!);
        Should.Throw<NotSupportedException>(() => ((IList<int>)result.Communities[0].Members)[0] = 1);
    }
}
