using RenEEL.Analysis;

namespace RenEEL.Tests;

public class MovePriceTests
{
    private static readonly RenEELOptions OneThread = new() { Threads = 1 };

    /// <summary>
    /// Node 0 has 4 edges in its clique, and gets 6 to the fourth. The price is a share of what its move gains.
    /// </summary>
    [TestCase(0.99, 1, true)]
    [TestCase(1.01, 1, false)]
    [TestCase(0.99, 1e-6, true)]
    [TestCase(1.01, 1e6, false)]
    public void A_node_moves_if_it_gains_the_price_in_edges_of_mean_weight(double share, double weight, bool moves)
    {
        var edges = Shapes.RingOfCliques(6, 5).Edges.Where(edge => edge.U / 5 == edge.V / 5)
            .Concat(Enumerable.Range(15, 5).Select(node => (U: 0, V: node, W: 1.0)))
            .Concat(Enumerable.Range(15, 5).Select(node => (U: 30, V: node, W: 1.0))).Append((U: 0, V: 30, W: 1.0));
        var graph = new TestGraph(31, [.. edges.Select(edge => edge with { W = weight })]).Build();
        int[] earlier = [.. Shapes.Blocks(6, 5), 3];
        double gain = graph.EdgeCount * (Modularity([3, .. earlier[1..]]) - Modularity(earlier));

        var update = CommunityIds.Update(graph, earlier, OneThread with { MovePrice = share * gain });

        update.Moved.ShouldBe(moves ? [0] : []);
        update.Changed.ShouldBe(moves ? [0, 3] : [], ignoreOrder: true);

        double Modularity(int[] labels) => ModularityEvaluator.Evaluate(graph, Partition.FromLabels(labels));
    }

    [Test]
    public void An_unchanged_graph_changes_nothing_in_any_order() => Seeds.Check(count: 40, law: seed =>
    {
        var source = TestGraph.Planted(300, 12, 2, 0.4, seed).As(EveryKind.All[seed % 6]);
        var options = OneThread with { MaxCommunitySize = seed % 5 == 0 ? 12 : null };
        var stored = RenEELSolver.Solve(source.Keyed(), options with { Effort = Effort.Fast }).ToDictionary();

        CommunityIds.Update(source.Shuffled(seed), stored, options).Changed.ShouldBeEmpty();
    });

    [Test]
    public void A_second_update_changes_nothing() => Seeds.Check(count: 40, law: seed =>
    {
        var source = TestGraph.Planted(300, 12, 2, 0.4, seed).As(EveryKind.All[seed % 6]);
        var stored = RenEELSolver.Solve(source.Keyed(), OneThread with { Effort = Effort.Instant }).ToDictionary();
        var edited = source.Edited(seed, share: 0.05);

        var first = CommunityIds.Update(edited.Keyed(), stored, OneThread);

        first.Changed.ShouldNotBeEmpty();
        CommunityIds.Update(edited.Shuffled(seed), first.ToDictionary(), OneThread).Changed.ShouldBeEmpty();
    });

    [Test]
    public void With_no_price_an_update_takes_small_gains_too()
    {
        var graph = TestGraph.Planted(600, 12, 2, 0.4, seed: 1).Build();
        var before = RenEELSolver.Solve(graph, OneThread with { Effort = Effort.Instant });

        CommunityIds.Update(graph, before.Partition, OneThread).Moved.ShouldBeEmpty();
        CommunityIds.Update(graph, before.Partition, OneThread with { MovePrice = 0 }).Result.Score
            .ShouldBeGreaterThan(before.Score);
    }

    [Test]
    public void A_price_holds_even_with_an_effort()
    {
        int[] earlier = [.. Enumerable.Range(0, 48).Select(node => node == 8 ? 0 : node / 8)];
        var graph = Shapes.RingOfCliques(6, 8).Build();
        var fast = OneThread with { Effort = Effort.Fast };

        CommunityIds.Update(graph, earlier, fast).Moved.ShouldBe([8]);
        CommunityIds.Update(graph, earlier, fast with { MovePrice = 1000 }).Moved.ShouldBeEmpty();
    }

    [Test]
    public void A_node_that_was_alone_follows_its_first_edge() =>
        CommunityIds.Update(TestGraph.Parse("0-1 1-2 0-2 3-4 4-5 3-5 0-6").Build(), [0, 0, 0, 1, 1, 1, 2])
            .IdsByNode.ShouldBe([0, 0, 0, 1, 1, 1, 0]);

    [Test]
    public void A_part_that_was_cut_off_comes_back_with_its_edge()
    {
        var ring = Shapes.RingOfCliques(20, 8);
        var tail = Enumerable.Range(160, 5).Select(node => (node - 1, node, 1.0));

        // The new node 165 is the sign of a change.
        var update = CommunityIds.Update(
            new TestGraph(166, [.. ring.Edges, .. tail]).Build(), [.. Shapes.Blocks(20, 8), 20, 20, 20, 20, 20]);

        update.Merged[19].ShouldBe([19, 20]);
    }

    [Test]
    public void New_nodes_form_their_own_communities()
    {
        var update = CommunityIds.Update(Shapes.RingOfCliques(6, 8).Build(), Shapes.Blocks(2, 8), OneThread);

        update.Result.Partition.ShouldBe(Shapes.Blocks(6, 8));
        update.Changed.ShouldBe([2, 3, 4, 5]);
    }
}
