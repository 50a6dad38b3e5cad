namespace RenEEL.Tests;

/// <summary>Nodes that share no edge, and still belong together.</summary>
public class UnconnectedNodeTests
{
    private const string Cliques = "0-1 0-2 0-3 0-4 1-2 1-3 1-4 2-3 2-4 3-4 4-5 5-6 5-7 5-8 6-7 6-8 7-8";

    [Test]
    public void A_signed_graph_of_loops_gets_its_best_partition(
        [Values("0-0:-1 1-1:-1", "0-0:-1 1-1:-2 2-2:3 3-3:-1 4-4:1")] string edges, [Values] Effort effort)
    {
        var graph = TestGraph.Parse(edges) with { Kind = GraphKind.Signed };
        double best = Oracle.BruteForce(graph.NodeCount, labels => Oracle.Score(Objective.Modularity(), graph, labels));

        RenEELSolver.Solve(graph.Build(), new() { Effort = effort }).Score.ShouldBe(best, 1e-12);
    }

    [Test]
    public void Isolated_nodes_that_are_pinned_together_reach_the_least_size([Values] Effort effort)
    {
        var graph = TestGraph.Parse(Cliques) with { NodeCount = 11 };
        int[] pins = [.. Enumerable.Range(0, 11).Select(node => node >= 9 ? 0 : -1)];

        var result = RenEELSolver.Solve(graph.Build(), new() { Effort = effort, Pins = pins, MinCommunitySize = 4 });

        result.Partition[9].ShouldBe(result.Partition[10]);
        result.Communities.ShouldAllBe(community => community.Size >= 4);
    }

    [Test]
    public void They_are_refused_where_no_node_is_free_to_join_them() => Should.Throw<ArgumentException>(
            () => RenEELSolver.Solve(
                (TestGraph.Parse("0-1") with { NodeCount = 4 }).Build(), new() { Pins = [-1, -1, 0, 0], MinCommunitySize = 4 }))
        .Message.ShouldContain("need 2 more nodes");

    [Test]
    public void A_small_component_with_one_pin_stays_a_community_of_its_own()
    {
        int[] pins = [.. Enumerable.Range(0, 11).Select(node => node >= 9 ? 0 : -1)];

        var result = RenEELSolver.Solve(TestGraph.Parse(Cliques + " 9-10").Build(), new() { Pins = pins, MinCommunitySize = 4 });

        result.Communities[result.Partition[9]].Members.ShouldBe([9, 10]);
    }
}
