using RenEEL.Analysis;

namespace RenEEL.Tests;

public class HierarchyTests
{
    private static readonly RenEELOptions Fast = new() { Effort = Effort.Fast, Threads = 1 };
    private static readonly TestGraph Planted = TestGraph.Planted(400, 5, 4, 0.2, seed: 1);

    [Test]
    public void Every_kind_of_graph_gives_a_tree_whose_leaves_fit() => Seeds.Check(seed =>
    {
        var graph = EveryKind.Messy(seed, maxNodes: 60).Build();
        int leafSize = 1 + (seed % 7);
        Objective[] objectives =
            [Objective.Modularity(), Objective.Modularity(0), Objective.ConstantPotts(0.01), Objective.Modularity(2)];
        var options = Fast with { Objective = objectives[seed / 7 % 4] };

        var tree = Hierarchy.Build(graph, leafSize, options);

        tree.ShouldBeWhole(graph.NodeCount, leafSize);
        tree.Communities.Select(community => community.Id).ShouldBe(Enumerable.Range(0, tree.Communities.Count));
        tree.Cut(0).ShouldBe(RenEELSolver.Solve(graph, options).Partition);
    });

    [Test]
    public void A_community_is_solved_on_its_own_subgraph()
    {
        // On the whole ring, modularity joins neighboring cliques. Each such group, taken alone, parts into them.
        var tree = Hierarchy.Build(Shapes.RingOfCliques(60, 4).Build(), leafSize: 4, Fast);

        tree.Roots.Count.ShouldBeLessThan(40);
        tree.Cut(1).ShouldBe(Shapes.Blocks(60, 4));
    }

    [Test]
    public void An_equal_subgraph_splits_equally_however_it_is_numbered() => Seeds.Check(count: 20, law: seed =>
    {
        var part = TestGraph.Planted(60, 1, 3, 0, seed);
        var kind = EveryKind.All[seed % 2];
        var twice =
            new TestGraph(120, [.. part.Edges, .. part.Edges.Select(edge => (edge.U + 60, edge.V + 60, edge.W))]);
        var graph = twice.As(kind).Shuffled(seed);
        int[] nodes = [.. Enumerable.Range(0, 120).Select(node => graph.IndexOf($"n{node}"))];
        int[] pins = [.. Enumerable.Range(0, 120).Select(node => nodes.IndexOf(node) / 60)];

        var split = Hierarchy.Build(graph, leafSize: 30, Fast with { Pins = pins }).Cut(1);

        int[] labels = Array.ConvertAll(nodes, node => split[node]);
        Partition.FromLabels(labels.AsSpan(0, 60)).ShouldBe(Partition.FromLabels(labels.AsSpan(60)));
    });

    [Test]
    public void A_star_or_a_clique_goes_straight_into_leaves([Values] bool isStar)
    {
        var clique = new TestGraph(
            120, [.. from u in Enumerable.Range(0, 120) from v in Enumerable.Range(0, u) select (u, v, 1.0)]);
        var graph = (isStar ? Shapes.Star(1000) : clique).Build();

        var tree = Hierarchy.Build(graph, leafSize: 10, Fast);

        tree.ShouldBeWhole(graph.NodeCount, 10);
        tree.LevelCount.ShouldBe(2);
        tree.Roots.Single().Children.Count.ShouldBe(isStar ? 992 : 12);
    }

    [Test]
    public void A_search_that_peels_one_node_at_a_time_makes_no_deep_chain()
    {
        var peeling = new FakeLearner(context =>
            Partition.FromLabels([1, .. new int[context.Network.Graph.NodeCount - 1]]));

        var tree = Hierarchy.Build(Shapes.Path(256).Build(), leafSize: 4, new() { Learner = peeling, Threads = 1 });

        tree.ShouldBeWhole(256, 4);
        tree.LevelCount.ShouldBeLessThanOrEqualTo(2 * 8);
    }

    [Test]
    public void The_sizes_hold_at_every_level() => Seeds.Check(seed =>
    {
        var source = seed % 5 == 0 ? Shapes.Star(20 + (seed % 41)) : EveryKind.Messy(seed, maxNodes: 60);
        int least = 2 + (seed % 3), leafSize = (2 * least) - 1 + (seed % 2);
        var options = Fast with { MinCommunitySize = least, MaxCommunitySize = 30 };

        var tree = Hierarchy.Build(source.Build(), leafSize, options);

        tree.ShouldBeWhole(source.NodeCount, leafSize);
        Oracle.Obeys(source, options)(tree.Cut(0)).ShouldBeTrue();
        tree.Communities.ShouldAllBe(community => community.Level == 0 || community.Members.Count >= least);
    }, count: 150);

    [Test]
    public void Pins_shape_the_top_level_and_do_not_stop_the_splitting()
    {
        int[] pins = [.. Enumerable.Range(0, 400).Select(node => node / 200)];

        var tree = Hierarchy.Build(Planted.Build(), leafSize: 20, Fast with { Pins = pins });

        tree.ShouldBeWhole(400, 20);
        tree.Cut(0).ShouldBe(pins);
    }

    [Test]
    public void Keys_and_threads_change_nothing()
    {
        var byNumber = Hierarchy.Build(Planted.Build(), leafSize: 6, Fast);
        var byKey = Hierarchy.Build(Planted.Keyed(), leafSize: 6, Fast with { Threads = 5 });

        byKey.Communities.Select(community => (community.Parent?.Id, string.Join(' ', community.Members))).ShouldBe(
            byNumber.Communities.Select(
                community => (community.Parent?.Id, $"n{string.Join(" n", community.Members)}")));
        byKey.LeafOf("N17").Id.ShouldBe(byNumber.LeafOf(17).Id);
        Should.Throw<KeyNotFoundException>(() => byKey.LeafOf("x")).Message.ShouldContain("'x'");
        Should.Throw<ArgumentOutOfRangeException>(() => byNumber.LeafOf(400));
    }

    [Test]
    public void After_the_time_limit_the_tree_is_still_whole()
    {
        var clock = new ManualClock();
        List<SolveProgress> reports = [];
        var progress = new InlineProgress(report =>
        {
            reports.Add(report);
            clock.Advance(TimeSpan.FromSeconds(report.Iteration));
        });

        var tree = Hierarchy.Build(
            Planted.Build(), 6, Fast with { Clock = clock, TimeLimit = TimeSpan.FromSeconds(2), Progress = progress });

        tree.ShouldBeWhole(400, 6);
        reports[^1].Iteration.ShouldBeGreaterThanOrEqualTo(
            tree.Communities.Count(community => community.Children.Count > 0));
        reports[^1].BestPartition.ShouldBe(tree.Cut(0));
        tree.StopReason.ShouldBe(StopReason.TimeLimit);
    }

    [Test]
    public void A_split_is_prepared_for_updates_only_while_there_is_time([Values] bool isLate)
    {
        var clock = new ManualClock();
        int solveCount = 0;
        var progress = new InlineProgress(report =>
        {
            solveCount = report.Iteration;
            clock.Advance(TimeSpan.FromHours(isLate ? report.Iteration : 0));
        });

        // The pins make the top level one community, and one solve splits it into its four cliques.
        var tree = Hierarchy.Build(Shapes.RingOfCliques(4, 5).Build(), leafSize: 5, Fast with
        {
            Pins = new int[20],
            Clock = clock,
            TimeLimit = TimeSpan.FromMinutes(1),
            Progress = progress,
        });

        tree.Communities.Select(community => community.Members.Count).ShouldBe([20, 5, 5, 5, 5]);
        (solveCount, tree.StopReason).ShouldBe(isLate ? (2, StopReason.TimeLimit) : (3, StopReason.Completed));
    }

    [Test]
    public void A_graph_with_no_nodes_has_no_levels()
    {
        var tree = Hierarchy.Build(new GraphBuilder().Build(), leafSize: 1);

        (tree.LevelCount, tree.Cut(3).NodeCount).ShouldBe((0, 0));
    }

    [Test]
    public void What_cannot_be_met_is_refused_by_name()
    {
        Refusal(0, Fast).ShouldContain("leafSize is 0");
        Refusal(4, Fast with { MinCommunitySize = 3 }).ShouldContain("at least 5");
        Refusal(4, Fast with { KeepEnsembles = true }).ShouldContain("KeepEnsembles");

        static string Refusal(int leafSize, RenEELOptions options) =>
            Should.Throw<ArgumentException>(() => Hierarchy.Build(Planted.Build(), leafSize, options)).Message;
    }
}
