namespace RenEEL.Tests;

public class GraphImportTests
{
    [Test]
    public void A_copy_through_the_interface_is_the_same_graph() => Seeds.Check(seed =>
    {
        IGraph graph = TestGraph.Messy(seed).Build();
        Neighbor[][] rows = [.. Enumerable.Range(0, graph.NodeCount).Select(node => graph.GetNeighbors(node).ToArray())];

        IGraph copy = Graph.From(new ListGraph([.. rows.Select(row => Enumerable.Reverse(row).ToArray())]));

        Enumerable.Range(0, copy.NodeCount).Select(node => copy.GetNeighbors(node).ToArray()).ShouldBe(rows);
    });

    [Test]
    public void An_edge_listed_at_one_end_is_refused_by_its_nodes()
    {
        Refusal([new(1)], []).ShouldContain("node 0 lists node 1, which does not list it");
        Refusal([], [new(0)]).ShouldContain("node 1 lists node 0, which does not list it");
        Refusal([], [new(2)], [new(0), new(1)]).ShouldContain("node 2 lists node 0, which does not list it");
    }

    [Test]
    public void An_edge_with_two_weights_is_refused_by_both() =>
        Refusal([new(1, 2)], [new(0, 3)]).ShouldContain("weighs 2 at node 0 and 3 at node 1");

    [Test]
    public void Parallel_edges_may_cancel_in_another_order_at_each_end()
    {
        Neighbor[] first = [new(1, 0.1), new(1, 0.2), new(1, -0.3)];

        Graph.From(Signed(first, [new(0, -0.3), new(0, 0.2), new(0, 0.1)])).Weights(1)[0].ShouldBe(0, 1e-15);
        Should.Throw<ArgumentException>(() => Graph.From(Signed(first, [new(0, -0.3), new(0, 0.2)])))
            .Message.ShouldContain("not symmetric");

        static ListGraph Signed(params Neighbor[][] rows) => new(rows) { Kind = GraphKind.Signed };
    }

    [TestCase(GraphKind.Undirected, 3)]
    [TestCase(GraphKind.Directed, 5)]
    public void The_limit_counts_each_edge_arc_and_loop_once(GraphKind kind, int edgeCount)
    {
        var graph = new ListGraph([new(0), new(1)], [new(0), new(2)], [new(1)]) { Kind = kind };

        GraphImport.Copy(graph, maxEdgeCount: edgeCount).EdgeCount.ShouldBe(edgeCount);
        Should.Throw<ArgumentException>(() => GraphImport.Copy(graph, maxEdgeCount: edgeCount - 1))
            .Message.ShouldContain($"There are {edgeCount} edges");
    }

    [Test]
    public void Bad_entries_are_refused_by_value()
    {
        Refusal([new(5)], []).ShouldContain("lists node 5, which is out of range");
        Refusal([new(0, -2)], []).ShouldContain("weight -2 of the edge 0-0 is negative");
        Refusal([new(1, 1e308)], [new(0, 1e308)]).ShouldContain("overflows");
    }

    [Test]
    public void Csr_arrays_are_copied()
    {
        int[] neighbors = [1, 0, 2, 1, 2];

        var graph = Graph.FromCsr([0, 1, 3, 5], neighbors, [2, 2, 3, 3, 4]);
        Array.Clear(neighbors);

        (graph.NodeCount, graph.EdgeCount, graph.TotalWeight, graph.LoopWeight(2)).ShouldBe((3, 3, 9, 4));
        graph.Neighbors(1).ToArray().ShouldBe([0, 2]);
    }

    [TestCase(new int[0], new int[0], "are empty")]
    [TestCase(new[] { 1, 2 }, new[] { 0, 0 }, "run from 1 to 2")]
    [TestCase(new[] { 0, 3, 2 }, new[] { 1, 0 }, "row of node 0 runs from 0 to 3")]
    [TestCase(new[] { 0, 1, 1 }, new[] { 1 }, "not symmetric")]
    public void Bad_csr_arrays_are_refused(int[] offsets, int[] neighbors, string cause) =>
        Should.Throw<ArgumentException>(() => Graph.FromCsr(offsets, neighbors)).Message.ShouldContain(cause);

    private static string Refusal(params Neighbor[][] rows) =>
        Should.Throw<ArgumentException>(() => RenEELSolver.Solve(new ListGraph(rows))).Message;
}
