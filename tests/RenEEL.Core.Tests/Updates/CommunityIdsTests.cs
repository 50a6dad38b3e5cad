using RenEEL.Analysis;

namespace RenEEL.Tests;

public class CommunityIdsTests
{
    private const double LowPrice = 1.0 / 30;

    private static readonly RenEELOptions Fast = new() { Effort = Effort.Fast, Threads = 1 };

    [Test]
    public void New_leaves_that_renumber_every_community_change_no_id()
    {
        var before =
            TestGraph.Planted(300, 6, 5, 0.1, seed: 1).Edges.Select(edge => ($"n{edge.U}", $"n{edge.V}")).ToList();
        var first = CommunityIds.Update(Graph(before), new Dictionary<string, string>());
        var leaves = Enumerable.Range(0, 10).Select(leaf => ($"leaf{leaf}", $"n{101 - leaf}"));

        var second = CommunityIds.Update(Graph([.. leaves, .. before]), first.ToDictionary());

        first.Appeared.ShouldBe(["0", "1", "2", "3", "4", "5"]);
        first.ToDictionary().ShouldBeSubsetOf(second.ToDictionary());
        second.ToString().ShouldBe("6 communities: 0 appeared, 0 vanished, 0 merged and 0 split. 0 nodes moved");
        second.Communities["0"].Label.ShouldNotBe(first.Communities["0"].Label);
        second.Joined.ShouldBe(leaves.Select(leaf => leaf.Item1));
        second.ToDictionary()["leaf0"].ShouldBe(first.ToDictionary()["n101"]);

        static KeyedGraph<string> Graph(List<(string, string)> edges) =>
            KeyedGraph.FromEdges(edges, edge => edge.Item1, edge => edge.Item2);
    }

    // Each character is a node. A dot is one that had no id, and earlier nodes beyond the present ones have left.
    [TestCase("aaaabb", "000000", "aaaaaa", "", "b", "a:ab", "", "45")]
    [TestCase("aaaaaa", "001111", "00aaaa", "0", "", "", "a:0a", "01")]
    [TestCase("aaabbb", "001111", "aabbbb", "", "", "", "", "2")]
    [TestCase("aa..bb", "0011", "aa00", "0", "b", "", "", "")]
    [TestCase("aaa....", "0011111", "aa00000", "0", "", "", "", "2")]
    [TestCase("aa.....", "0000000", "aaaaaaa", "", "", "", "", "")]
    [TestCase("aaabbbb", "0000", "aaaa", "", "b", "", "", "3")]
    [TestCase("aaaabbbccccc", "000000111222", "aaaaaa000ccc", "0", "b", "a:ab", "c:0c", "45678")]
    [TestCase("7733", "0123", "7839", "89", "", "", "7:78 3:39", "13")]
    public void Each_change_is_told_as_it_happened(
        string earlier, string present, string ids, string appeared, string vanished, string merged, string split,
        string moved)
    {
        var stored = earlier.Index().Where(node => node.Item != '.')
            .ToDictionary(node => $"N{node.Index}", node => $"{node.Item}");

        var match = CommunityIds.Match(Fixed([.. present.Select(label => label - '0')]), stored);

        (string.Concat(match.IdsByNode), string.Concat(match.Appeared), string.Concat(match.Vanished))
            .ShouldBe((ids, appeared, vanished));
        (Text(match.Merged), Text(match.Split), string.Concat(match.Moved.Select(key => key[1..])))
            .ShouldBe((merged, split, moved));

        static string Text(IReadOnlyDictionary<string, IReadOnlyList<string>> groups) =>
            string.Join(' ', groups.Select(group => $"{group.Key}:{string.Concat(group.Value)}"));
    }

    [Test]
    public void Ids_are_distinct_and_either_inherited_through_a_shared_node_or_unused() => Seeds.Check(seed =>
    {
        var source = EveryKind.Messy(seed, maxNodes: 30);
        int[] earlier =
            [.. TestGraph.Messy(seed + 1, maxNodes: 30).RandomLabels(seed).Select(label => (3 * label) - 1)];

        var update = CommunityIds.Update(source.Build(), earlier, new() { Threads = 1 });

        var pairs = earlier.Zip(update.IdsByNode).ToArray();
        int[] inherited = [.. pairs.Where(node => node.First == node.Second).Select(node => node.First).Distinct()];
        Partition.FromLabels([.. update.IdsByNode]).ShouldBe(update.Result.Partition);
        update.Communities.Keys.ShouldBe([.. inherited, .. update.Appeared], ignoreOrder: true);
        update.Appeared.ShouldAllBe(id => id > earlier.Max());
        update.Vanished.ShouldBe(earlier.Except([-1, .. inherited]), ignoreOrder: true);
        update.Moved.ShouldBe(pairs.Index().Where(node => node.Item.First >= 0 && node.Item.First != node.Item.Second)
            .Select(node => node.Index));
        update.Changed.ShouldBe(
            from community in update.Communities
            let before = earlier.Index().Where(node => node.Item == community.Key).Select(node => node.Index)
            where !before.SequenceEqual(community.Value.Members)
            select community.Key,
            ignoreOrder: true);
        update.Joined.ShouldBe(
            Enumerable.Range(0, source.NodeCount).Where(node => node >= earlier.Length || earlier[node] < 0));
        update.Left.ShouldBe(
            earlier.Index().Skip(source.NodeCount).Where(node => node.Item >= 0).Select(node => node.Index));
        CommunityIds.Match(update.Result, update.IdsByNode).IdsByNode.ShouldBe(update.IdsByNode);
    });

    [Test]
    public void A_community_that_only_gains_or_loses_a_node_is_listed_as_changed()
    {
        var stored = new Dictionary<string, string> { ["n0"] = "a", ["n2"] = "b", ["gone"] = "b", ["n3"] = "c" };

        var match = CommunityIds.Match(Fixed([0, 0, 1, 2]), stored);

        (match.Appeared.Count, match.Vanished.Count, match.Moved.Count).ShouldBe((0, 0, 0));
        (string.Concat(match.Changed), match.Joined.Single(), match.Left.Single()).ShouldBe(("ab", "n1", "gone"));
    }

    [Test]
    public void Ids_of_any_type_come_from_the_callers_source()
    {
        var earlier = new Dictionary<string, char> { ["n0"] = 'a', ["gone"] = 'b' };
        char next = 'a';

        CommunityIds.Match(Fixed([0, 1, 2]), earlier, () => next++).IdsByNode.ShouldBe("acd");
        Should.Throw<ArgumentException>(() => CommunityIds.Match(Fixed([0]), earlier)).Message.ShouldContain("newId");
        Should.Throw<InvalidOperationException>(() => CommunityIds.Match(Fixed([0, 1]), earlier, () => 'b'));
    }

    [Test]
    public void Counting_starts_again_where_the_type_runs_out() =>
        CommunityIds.Match(Apart(3), [int.MaxValue, 0]).IdsByNode.ShouldBe([int.MaxValue, 0, 1]);

    [Test]
    public void Ids_by_number_come_from_the_callers_source_too()
    {
        int next = 40;

        CommunityIds.Match(Apart(3), [7], () => next++).IdsByNode.ShouldBe([7, 40, 41]);
        CommunityIds.Update(Shapes.Path(2).Build(), [], newId: () => 9).IdsByNode.ShouldBe([9, 9]);
        Should.Throw<InvalidOperationException>(() => CommunityIds.Match(Apart(2), [7], () => -1));
    }

    [Test]
    public void Keyed_nodes_are_never_matched_by_number()
    {
        var keyed = Fixed([0, 1]);

        Should.Throw<ArgumentException>(() => CommunityIds.Update(keyed.KeyedGraph, keyed.Partition))
            .Message.ShouldContain("Update(graph, earlier.ToDictionary())");
        Should.Throw<ArgumentException>(() => CommunityIds.Match(keyed, keyed.Partition))
            .Message.ShouldContain("Match(result, earlier.ToDictionary())");
    }

    [Test]
    public void A_time_limit_never_trades_the_ids_for_a_cold_solve([Values] bool isReached)
    {
        // A ring's arcs can be turned at no cost, so a cold solve scores a little higher and moves many nodes.
        var ring = new TestGraph(900, [.. Enumerable.Range(0, 900).Select(node => (node, (node + 1) % 900, 1.0))]);
        var graph = ring.Build();
        int[] earlier = [.. Enumerable.Range(0, 900).Select(node => node / 45)];
        var options = new RenEELOptions { Threads = 1, TimeLimit = isReached ? new TimeSpan(1) : TimeSpan.FromDays(1) };
        var free = CommunityIds.Update(graph, earlier, options with { TimeLimit = null });
        var cold = RenEELSolver.Solve(graph, new() { Effort = Effort.Instant });

        var limited = CommunityIds.Update(graph, earlier, options);

        cold.Score.ShouldBeGreaterThan(free.Result.Score);
        limited.Moved.Count.ShouldBeLessThanOrEqualTo(free.Moved.Count);
        if (!isReached)
        {
            limited.IdsByNode.ShouldBe(free.IdsByNode);
        }
    }

    [TestCase(null, 0.002)]
    [TestCase(LowPrice, 0.001)]
    public void Small_changes_in_a_row_keep_the_ids_and_the_score_of_a_fresh_solve(double? price, double gap)
    {
        foreach (var (_, update) in Updates(TestGraph.Planted(600, 8, 3, 0.25, seed: 1), price))
        {
            update.Moved.Count.ShouldBeLessThanOrEqualTo(600 / 20);
            update.Result.Modularity.ShouldBeGreaterThan(
                RenEELSolver.Solve(update.Result.Graph, Fast).Modularity - gap);
        }
    }

    [Test]
    public void Where_far_partitions_score_alike_an_update_never_loses_and_still_keeps_the_ids()
    {
        var torus = new TestGraph(900, [.. Enumerable.Range(0, 900).SelectMany(node =>
            new[] { (node, (node + 1) % 900, 1.0), (node, (node + 30) % 900, 1.0) })]);

        foreach (var (before, update) in Updates(torus, price: null))
        {
            update.Moved.Count.ShouldBeLessThanOrEqualTo(900 / 20);
            update.Result.Modularity.ShouldBeGreaterThanOrEqualTo(
                ModularityEvaluator.Evaluate(update.Result.Graph, before));
        }
    }

    [Test]
    public void A_large_change_is_followed_however_many_nodes_it_moves()
    {
        int[] earlier = [.. Enumerable.Range(0, 48).Select(node => node < 16 ? 0 : node / 4)];

        var update = CommunityIds.Update(Shapes.RingOfCliques(6, 8).Build(), earlier);

        update.Result.Partition.ShouldBe(Shapes.Blocks(6, 8));
        (update.Split.Count, update.Merged.Count, update.Moved.Count).ShouldBe((1, 4, 24));
    }

    [Test]
    public void An_update_obeys_the_limits_and_never_loses_under_any_objective() => Seeds.Check(seed =>
    {
        Objective[] objectives =
        [
            Objective.Modularity(), Objective.ConstantPotts(0.2), Objective.ModularityDensity(),
            Objective.GeneralizedModularityDensity(),
        ];
        var objective = objectives[seed / 6 % 4];
        var source = seed / 6 % 4 < 2 ? EveryKind.Messy(seed, maxNodes: 30) : TestGraph.Messy(seed, maxNodes: 30);
        var free = new RenEELOptions { Objective = objective, Threads = 1 };
        var limited = seed % 5 < 2
            ? free with { MaxCommunitySize = 5, MinCommunitySize = 2 }
            : free with { MaxCommunitySize = 4, Pins = [0, 1, .. Enumerable.Repeat(-1, source.NodeCount - 2)] };
        var earlier = RenEELSolver.Solve(source.Build(), free with { Effort = Effort.Instant });

        var update = CommunityIds.Update(source.Build(), earlier.Partition, limited);

        Oracle.Obeys(source, limited)(update.Result.Partition).ShouldBeTrue();
        CommunityIds.Update(source.Build(), earlier.Partition, free).Result.Score
            .ShouldBeGreaterThanOrEqualTo(earlier.Score - 1e-12);
    }, count: 72);

    [Test]
    public void Bad_earlier_ids_are_refused_with_their_cause()
    {
        var result = Fixed([0, 1]);

        Refusal(() => CommunityIds.Match(result, new Dictionary<string, int> { ["n0"] = 1, ["N0"] = 2 }))
            .ShouldContain("'N0' has two ids, '1' and '2'");
        Refusal(() => CommunityIds.Match(result, new Dictionary<string, string> { ["n1"] = null! }))
            .ShouldContain("'n1' has a null id");
        Refusal(() => CommunityIds.Update(result.Graph, [0, -2])).ShouldContain("node 1 the label -2");
        Refusal(() => CommunityIds.Update(result.Graph, [0, 0], new() { InitialPartition = [0, 0] }))
            .ShouldContain("InitialPartition");

        static string Refusal(Action call) => Should.Throw<ArgumentException>(call).Message;
    }

    /// <summary>Updates in a row. Before each, 1% of the edges make way for as many that were held back.</summary>
    private static IEnumerable<(Partition Before, CommunityIds<int, int> Update)> Updates(
        TestGraph source, double? price)
    {
        const int Steps = 8;
        var edges = source.Edges.ToArray();
        new Random(1).Shuffle(edges);
        int changed = edges.Length / 100;
        var before = RenEELSolver.Solve(State(0), Fast).Partition;
        for (int step = 1; step <= Steps; step++)
        {
            var update = CommunityIds.Update(State(step), before, new() { Threads = 1, MovePrice = price });
            yield return (before, update);
            before = update.Result.Partition;
        }

        Graph State(int step) => (source with { Edges = edges[(changed * step)..^(changed * (Steps - step))] }).Build();
    }

    /// <summary>A result with no keys, and each node alone.</summary>
    private static RenEELResult Apart(int nodeCount) => RenEELSolver.Solve(new GraphBuilder(nodeCount).Build());

    /// <summary>A result with the given labels.</summary>
    private static RenEELResult<string> Fixed(int[] labels) =>
        RenEELSolver.Solve(Shapes.Path(labels.Length).Keyed(), new() { Pins = labels, Effort = Effort.Instant });
}
