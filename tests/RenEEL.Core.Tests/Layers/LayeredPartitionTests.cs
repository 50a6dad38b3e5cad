using System.Text.Json;
using RenEEL.Analysis;

namespace RenEEL.Tests;

/// <summary>Reading a partition by node and layer.</summary>
public class LayeredPartitionTests
{
    /// <summary>Two groups merge in slice 2, and split again in slice 4, where x and y give way to p and q.</summary>
    private static readonly TestLayers Story =
        TestLayers.Parse("1: a-b b-c d-e x-y; 2: a-b b-c c-d d-e x-y; 4: a-b b-c d-e p-q");

    private static readonly string[] Communities =
        ["a1 b1 c1 a2 b2 c2 d2 e2 a4 b4 c4", "d1 e1", "x1 y1 x2 y2", "d4 e4", "p4 q4"];

    [Test]
    public void A_node_has_a_community_in_each_of_its_layers()
    {
        var found = Read(Story);

        found.Layers.ShouldBe([1, 2, 4]);
        (found.CommunityOf("d", 1), found.CommunityOf("d", 2), found.CommunityOf("x", 4)).ShouldBe((1, 0, null));
        found.HistoryOf("d").ToArray().ShouldBe([new(1, 1), new(2, 0), new(4, 3)]);
        (found.FlexibilityOf("a"), found.FlexibilityOf("d"), found.FlexibilityOf("p")).ShouldBe((0, 1, 0));
        found.MembersOf(0).Select(layer => $"{layer.Key}:{string.Concat(layer.Value)}")
            .ShouldBe(["1:abc", "2:abcde", "4:abc"]);
        found.ToString().ShouldBe("5 communities of 9 nodes in 3 layers, with 66.7% of the couplings kept");
        Should.Throw<KeyNotFoundException>(() => found.HistoryOf("z")).Message.ShouldContain("node 'z'");
        Should.Throw<KeyNotFoundException>(() => found.CommunityOf("a", 3)).Message.ShouldContain("layer '3'");
        Should.Throw<ArgumentOutOfRangeException>(() => found.MembersOf(5));
    }

    [Test]
    public void Histories_members_and_flows_are_written_as_json()
    {
        var found = Read(Story);

        JsonSerializer.Serialize(found.HistoryOf("d")).ShouldBe("""{"1":1,"2":0,"4":3}""");
        JsonSerializer.Serialize(found.MembersOf(2)).ShouldBe("""{"1":["x","y"],"2":["x","y"]}""");
        JsonSerializer.Serialize(found.GetTransitions()[1])
            .ShouldContain("""[{"From":0,"To":0,"NodeCount":3},{"From":0,"To":3,"NodeCount":2}]""");
    }

    [Test]
    public void The_consensus_is_the_most_frequent_community_and_then_the_strongest()
    {
        var consensus = Read(Story).GetConsensus();

        (consensus["a"], consensus["d"], consensus["e"], consensus["p"]).ShouldBe((0, 0, 1, 4));
    }

    [Test]
    public void Transitions_tell_what_appears_vanishes_merges_and_splits()
    {
        var steps = Read(Story).GetTransitions();

        steps.Select(step => $"{step}").ShouldBe(
        [
            "1 to 2: 0 appeared, 1 vanished, 1 merged and 0 split",
            "2 to 4: 2 appeared, 1 vanished, 0 merged and 1 split",
        ]);
        steps[0].Flows.ShouldBe([new(0, 0, 3), new(1, 0, 2), new(2, 2, 2)]);
        steps[0].Merged[0].ShouldBe([0, 1]);
        steps[0].Vanished.ShouldBe([1]);
        steps[1].Flows.ShouldBe([new(0, 0, 3), new(0, 3, 2)]);
        steps[1].Split[0].ShouldBe([0, 3]);
        steps[1].Appeared.ShouldBe([3, 4]);
        steps[1].Vanished.ShouldBe([2]);
        Should.Throw<InvalidOperationException>(
            () => Read(Story with { Order = LayerOrder.Categorical }).GetTransitions());
    }

    [Test]
    public void Without_coupling_a_community_goes_on_under_another_label()
    {
        var found =
            LayeredPartition.Of(RenEELSolver.Solve(TestLayers.Parse("1: a-b c-d; 2: a-b c-d", coupling: 0).Build()));

        found.GetTransitions().Single().ToString().ShouldBe("1 to 2: 0 appeared, 0 vanished, 0 merged and 0 split");
        found.CouplingNote!.ShouldStartWith("No couplings are kept");
    }

    [Test]
    public void Only_an_extreme_share_of_kept_couplings_has_a_note()
    {
        LayeredPartition.Of(RenEELSolver.Solve((Story with { Coupling = 50 }).Build()))
            .CouplingNote!.ShouldStartWith("All couplings");
        Read(Story).CouplingNote.ShouldBeNull();
    }

    [Test]
    public void Kept_couplings_and_flexibility_follow_their_definitions() => Seeds.Check(seed =>
    {
        var layers = TestLayers.Messy(seed, nodeCount: 5, layerCount: 5, edgeCount: 20);
        var graph = layers.Build();
        var partition = Partition.FromLabels(new TestGraph(graph.NodeCount, []).RandomLabels(seed));
        var kept = layers.Couplings()
            .ToLookup(pair => pair.A.Node, pair =>
                partition[graph.IndexOf(pair.A)] == partition[graph.IndexOf(pair.B)] ? 1.0 : 0);

        var found = LayeredPartition.Of(graph, partition);

        found.KeptCouplingShare.ShouldBe(kept.SelectMany(node => node).Average());
        LayeredPartition.Of(graph.Graph, partition).KeptCouplingShare.ShouldBe(found.KeptCouplingShare);
        kept.ShouldAllBe(node => Math.Abs(found.FlexibilityOf(node.Key) - (1 - node.Average())) < 1e-12);
    }, 40);

    [Test]
    public void A_graph_with_no_layers_is_refused() => Should.Throw<ArgumentException>(
        () => LayeredPartition.Of(new TestGraph(2, [(0, 1, 1)]).Build(), Partition.FromLabels([0, 0])))
            .Message.ShouldContain("no layers");

    private static LayeredPartition<string, int> Read(TestLayers layers)
    {
        var graph = layers.Build();
        return LayeredPartition.Of(graph, Partition.FromLabels(
            [.. graph.Keys.Select(key => Array.FindIndex(
                Communities, members => members.Contains($"{key.Node}{key.Layer}", StringComparison.Ordinal)))]));
    }
}
