namespace RenEEL.Tests;

public class MigrationCostTests
{
    [Test]
    public void It_does_not_depend_on_how_communities_are_numbered() => Seeds.Check(seed =>
    {
        var source = TestGraph.Messy(seed, maxNodes: 20);
        var graph = WithIds(source, source.RandomLabels(seed + 1));
        var cost = new MigrationCost(graph.NodeCount, graph.NodeCount, source.Edges.Count);
        int[] labels = source.RandomLabels(seed);

        cost.Load(graph, [.. labels.Select(label => graph.NodeCount - 1 - label)]).ShouldBe(cost.Load(graph, labels));
    });

    [TestCase(new[] { 5, 5, 5, 2, 2, 0 }, 0)]
    [TestCase(new[] { 5, 5, 2, 2, 2, 2 }, 1)]
    [TestCase(new[] { 1, 1, 1, 1, 1, 1 }, 2)]
    public void A_node_has_moved_unless_its_community_keeps_its_id(int[] labels, int movedCount)
    {
        var cost = new MigrationCost(idCount: 2, nodeCount: 6, edgeCount: 3);

        cost.Load(WithIds(TestGraph.Parse("0-1 2-3 4-5"), [0, 0, 0, 1, 1, -1]), labels);

        cost.MovedCount.ShouldBe(movedCount);
    }

    [Test]
    public void An_update_moves_no_nodes_for_a_trifling_gain() => Seeds.Check(count: 20, law: seed =>
    {
        var graph = TestGraph.Planted(300, 12, 2, 0.4, seed).Build();
        var before = RenEELSolver.Solve(graph, new() { Effort = Effort.Fast, Threads = 1 });

        var update = Analysis.CommunityIds.Update(graph, before.Partition, new() { Threads = 1 });

        ((update.Result.Score - before.Score) * graph.EdgeCount).ShouldBeGreaterThanOrEqualTo((update.Moved.Count / 30.0) - 1e-9);
    });

    /// <summary>Annealing overfills communities, and the repair after it must pay for its moves as the annealing did.</summary>
    [Test]
    public void Under_size_limits_annealing_leaves_nodes_where_moving_them_gains_nothing() => Seeds.Check(count: 20, law: seed =>
    {
        // On a ring, every way to cut it into equal arcs scores the same.
        var ring = new TestGraph(60, [.. Enumerable.Range(0, 60).Select(node => (node, (node + 1) % 60, 1.0))]);
        int[] ids = [.. Enumerable.Range(0, 60).Select(node => 9 - (node / 6))], labels = [.. ids];
        var objective = new Problem(ring.Build(), new() { MaxCommunitySize = 6 }).Options.Objective;
        using var stop = new StopSignal();
        using var workspace = new Workspace(objective, stop, migration: new MigrationCost(10, 60, 60));
        workspace.Random.Stream = new RandomStream((ulong)seed);

        workspace.Multilevel.Polish(WithIds(ring, ids), labels, Cycle.LeidenVCycle with { Annealing = new(0.07, 3000, 0.07) });

        Partition.FromLabels(labels).ShouldBe(Partition.FromLabels(ids));
    });

    private static CsrGraph WithIds(TestGraph source, int[] ids)
    {
        var graph = source.Build().Csr;
        return graph.With(graph.Nodes with { EarlierIds = Array.ConvertAll(ids, id => new EarlierId(id)) });
    }
}
