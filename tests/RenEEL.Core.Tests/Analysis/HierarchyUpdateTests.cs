using RenEEL.Analysis;

namespace RenEEL.Tests;

public class HierarchyUpdateTests
{
    private static readonly RenEELOptions Fast = new() { Effort = Effort.Fast, Threads = 1 };

    [Test]
    public void An_updated_tree_is_whole_and_lists_exactly_what_changed() => Seeds.Check(count: 150, law: seed =>
    {
        var source = EveryKind.Messy(seed, maxNodes: 60);
        var (leafSize, options) = Setting(seed);
        var earlier = Hierarchy.Build(source.Keyed(), leafSize + (seed % 11 == 0 ? 9 : 0), options);
        var edited = source.Edited(seed, share: 0.1).Shuffled(seed);
        var graph = edited.GetSubgraph(edited.Keys.Where((_, node) => node % 9 != 0));

        var update = Hierarchy.Update(graph, earlier, leafSize, options);

        var (before, after) = (earlier.MembersById(), update.Tree.MembersById());
        update.Tree.ShouldBeWhole(graph.NodeCount, leafSize);
        update.Tree.Communities.ShouldAllBe(
            one => one.Level == 0 || one.Members.Count >= (options.MinCommunitySize ?? 1));
        update.Tree.Roots.ShouldAllBe(root => root.Members.Count <= (options.MaxCommunitySize ?? int.MaxValue));
        update.Changed.ShouldBe(after.Except(before).Select(community => community.Key));
        update.Appeared.ShouldBe(after.Keys.Except(before.Keys));
        update.Appeared.ShouldAllBe(id => id > before.Keys.Max());
        update.Vanished.ShouldBe(before.Keys.Except(after.Keys));
        update.Moved.ShouldBe(
            graph.Keys.Intersect(earlier.Nodes).Where(key => earlier.LeafOf(key).Id != update.Tree.LeafOf(key).Id));
        update.Joined.ShouldBe(graph.Keys.Except(earlier.Nodes));
        update.Left.ShouldBe(earlier.Nodes.Except(graph.Keys));
    });

    [Test]
    public void An_unchanged_graph_changes_nothing_in_any_order() => Seeds.Check(count: 100, law: seed =>
    {
        var source = (seed % 5) switch
        {
            0 => Shapes.Star(40).WithRandomWeights(seed),
            1 => Shapes.RingOfCliques(3, 14),
            _ => TestGraph.Planted(120, 4, 2, 0.3, seed).WithHub(40).As(EveryKind.All[seed % 6]),
        };
        var (leafSize, options) = Setting(seed);
        var edited = source.Edited(seed, share: 0.05);

        var first = Hierarchy.Update(
            source.Shuffled(seed), Hierarchy.Build(source.Keyed(), leafSize, options), leafSize, options);
        var second = Hierarchy.Update(edited.Keyed(), first.Tree, leafSize, options);
        var third = Hierarchy.Update(edited.Shuffled(seed), second.Tree, leafSize, options);

        (first.Changed.Count, first.Vanished.Count, third.Changed.Count, third.Vanished.Count).ShouldBe((0, 0, 0, 0));
    });

    [Test]
    public void A_new_node_changes_only_the_communities_that_hold_it()
    {
        var source = TestGraph.Planted(400, 5, 4, 0.2, seed: 1);
        var earlier = Hierarchy.Build(source.Build(), leafSize: 10, Fast);
        var leaf = earlier.Communities.First(community => community.Members.Count is > 1 and < 10);

        var update =
            Hierarchy.Update(new TestGraph(401, [.. source.Edges, (400, leaf.Members[0], 1)]).Build(), earlier, 10);

        update.Tree.LeafOf(400).Id.ShouldBe(leaf.Id);
        update.Changed.ShouldBe(update.Tree.Communities.Where(one => one.Members.Contains(400)).Select(one => one.Id));
        update.ToString().ShouldEndWith("of which 0 appeared, and 0 vanished. 1 nodes joined and 0 left");
    }

    [Test]
    public void Scattered_edits_keep_the_untouched_communities_and_the_score_on_any_number_of_threads()
    {
        var source = TestGraph.Planted(2000, 10, 3, 0.1, seed: 1);
        var edited = source.Edited(seed: 1, share: 0.01);
        var earlier = Hierarchy.Build(source.Build(), leafSize: 10, Fast);
        var touched = source.Edges.Except(edited.Edges).Concat(edited.Edges.Except(source.Edges))
            .SelectMany(edge => new[] { edge.U, edge.V }).ToHashSet();
        var graph = edited.Build();

        var update = Hierarchy.Update(graph, earlier, leafSize: 10, Fast);

        var lost = update.Changed.Concat(update.Vanished).ToHashSet();
        earlier.Communities.Where(one => !touched.Overlaps(one.Members)).Average(one => lost.Contains(one.Id) ? 0 : 1)
            .ShouldBeGreaterThan(0.98);
        ModularityEvaluator.Evaluate(graph, update.Tree.Cut(0))
            .ShouldBeGreaterThan(RenEELSolver.Solve(graph, Fast).Score - 0.002);
        Hierarchy.Update(graph, earlier, 10, Fast with { Threads = 3 }).Tree.MembersById()
            .ShouldBe(update.Tree.MembersById());
    }

    [Test]
    public void Communities_keep_their_ids_when_their_parent_splits_or_merges([Values] bool merges)
    {
        // Each clique is a leaf. The earlier top level is the wrong one of two: all cliques together, or two in each.
        var ring = Shapes.RingOfCliques(8, 5);
        var graph =
            ring with { Edges = [.. ring.Edges.Where(edge => merges || edge.U / 5 == edge.V / 5 || edge.U % 10 == 4)] };
        var earlier = new Hierarchy<int>([.. Enumerable.Range(0, 8).Chunk(merges ? 2 : 8).Select(cliques =>
            new NestedCommunity<int>(
                100 + cliques[0], [.. Enumerable.Range(5 * cliques[0], 5 * cliques.Length)],
                [.. cliques.Select(
                    clique => new NestedCommunity<int>(clique, [.. Enumerable.Range(5 * clique, 5)]))]))]);

        var update = Hierarchy.Update(
            graph.Build(), earlier, leafSize: 5,
            Fast with { Objective = Objective.Modularity(merges ? 0 : 0.1), MovePrice = 0.01 });

        update.Tree.Roots.Count.ShouldBe(merges ? 1 : 4);
        Enumerable.Range(0, 40).ShouldAllBe(node => update.Tree.LeafOf(node).Id == node / 5);
        update.Changed.ShouldAllBe(id => id >= 100);
    }

    [Test]
    public void A_community_whose_siblings_left_takes_its_parents_place_and_keeps_its_own_id()
    {
        NestedCommunity<int>[] leaves = [new(7, [0, 1]), new(8, [2, 3])];
        var earlier = new Hierarchy<int>([new(1, [0, 1, 2, 3], leaves)]);

        var update = Hierarchy.Update(Shapes.Path(2).Build(), earlier, leafSize: 2);

        (update.Tree.Roots.Single().Id, update.Changed.Count).ShouldBe((7, 0));
        update.Vanished.ShouldBe([1, 8]);
        update.Left.ShouldBe([2, 3]);
    }

    [Test]
    public void A_growing_star_gets_no_deeper()
    {
        var tree = Hierarchy.Build(Shapes.Star(30).Build(), leafSize: 5, Fast);
        for (int rim = 31; rim < 60; rim++)
        {
            var update = Hierarchy.Update(Shapes.Star(rim).Build(), tree, leafSize: 5, Fast);

            (update.Changed.Count, update.Tree.LevelCount).ShouldBe((2, 2));
            tree = update.Tree;
        }
    }

    [Test]
    public void With_nothing_stored_it_is_a_build_whose_ids_come_from_the_callers_source()
    {
        var graph = TestGraph.Planted(100, 4, 3, 0.2, seed: 1).Build();
        int next = 50;

        var update = Hierarchy.Update(graph, new Hierarchy<int>([]), leafSize: 8, Fast, newId: () => next++);

        update.Tree.MembersById().Select(one => KeyValuePair.Create(one.Key - 50, one.Value))
            .ShouldBe(Hierarchy.Build(graph, leafSize: 8, Fast).MembersById());
        update.Joined.Count.ShouldBe(100);
    }

    [Test]
    public void Pins_hold_and_a_warm_start_is_refused()
    {
        var graph = Shapes.RingOfCliques(4, 5).Build();
        var earlier = Hierarchy.Build(graph, leafSize: 5, Fast);
        int[] pins = [.. Enumerable.Range(0, 20).Select(node => node is 0 or 7 ? 1 : -1)];

        var top = Hierarchy.Update(graph, earlier, 5, Fast with { Pins = pins }).Tree.Cut(0);

        top[0].ShouldBe(top[7]);
        Should.Throw<ArgumentException>(() => Hierarchy.Update(graph, earlier, 5, Fast with { InitialPartition = top }))
            .Message.ShouldContain("InitialPartition");
    }

    [Test]
    public void A_graph_with_keys_is_not_matched_by_number()
    {
        var keyed = Shapes.RingOfCliques(4, 5).Keyed();
        var byNumber = Hierarchy.Build(keyed.Graph, leafSize: 5, Fast);

        Should.Throw<ArgumentException>(() => Hierarchy.Update((IGraph)keyed, byNumber, 5, Fast))
            .Message.ShouldStartWith("The graph has keys");
        Hierarchy.Update(keyed.Graph, byNumber, 5, Fast).Changed.ShouldBeEmpty();
    }

    private static (int LeafSize, RenEELOptions Options) Setting(int seed) => (seed / 30 % 5) switch
    {
        0 => (5, Fast with { MinCommunitySize = 3 }),
        1 => (6, Fast with { MaxCommunitySize = 15 }),
        2 => (4, Fast with { Objective = Objective.ConstantPotts(0.02) }),
        3 => (8, Fast with { Effort = Effort.Instant }),
        _ => (1 + (seed % 7), Fast),
    };
}
