using System.Text.Json;
using System.Text.Json.Serialization;
using RenEEL.Analysis;

namespace RenEEL.Tests;

public partial class HierarchyJsonTests
{
    [Test]
    public void A_hierarchy_reads_back([Values] bool isGenerated)
    {
        var graph = TestGraph.Planted(100, 4, 3, 0.2, seed: 1).Keyed();
        var tree = Hierarchy.Build(graph, leafSize: 5, new() { Effort = Effort.Instant, Threads = 1 });
        var json = isGenerated ? TreeContext.Default.Options : JsonSerializerOptions.Web;
        string text = JsonSerializer.Serialize(tree, json);

        var read = JsonSerializer.Deserialize<Hierarchy<string>>(text, json)!;

        read.ShouldBeWhole(100, leafSize: 5);
        JsonSerializer.Serialize(read, json).ShouldBe(text);
        read.Cut(1).ShouldBe(tree.Cut(1));
        Hierarchy.Update(graph, read, leafSize: 5).Changed.ShouldBeEmpty();
        Should.Throw<KeyNotFoundException>(() => read.LeafOf("x")).Message.ShouldContain("'x'");
        Should.Throw<KeyNotFoundException>(() => read.GetCommunity(-1));
    }

    [Test]
    public void What_the_last_release_wrote_opens_with_its_nodes_in_order()
    {
        var read = JsonSerializer.Deserialize<Hierarchy<int>>("""
            {"Roots":[{"Id":0,"Level":0,"Members":[0,2],"Children":[]},{"Id":1,"Level":0,"Members":[1],"Children":[]}],
             "LevelCount":1,"StopReason":1}
            """)!;

        read.Cut(0).ShouldBe([0, 1, 0]);
        read.StopReason.ShouldBe(StopReason.TimeLimit);
    }

    [TestCase("[{'id':0,'members':[1]},{'id':0,'members':[2]}]", "The id 0 is used twice")]
    [TestCase("[{'id':-1,'members':[1]}]", "The id -1 is negative")]
    [TestCase("[{'id':0,'members':[]}]", "The id 0 has no members")]
    [TestCase("[null]", "A community is null")]
    [TestCase("[{'id':0,'members':[1]},{'id':1,'members':[1]}]", "'1' of community 1 is already in community 0")]
    [TestCase(
        "[{'id':0,'members':[1,2],'children':[{'id':1,'members':[1]}]}]", "'2' is in community 0, and in none of")]
    [TestCase(
        "[{'id':0,'members':[1],'children':[{'id':1,'members':[1,2]}]}]", "'2' of community 1 is not in its parent, 0")]
    [TestCase("[{'id':0,'members':[1]}],'nodes':[1,2]", "'2' is in no community")]
    [TestCase("[{'id':0,'members':[1]}],'nodes':[1,1]", "'1' is listed twice")]
    [TestCase("[{'id':0,'members':[1]}],'nodes':[]", "'1' of community 0 is not among the nodes")]
    public void A_tree_that_does_not_nest_is_refused_with_its_cause(string roots, string cause) =>
        Should.Throw<ArgumentException>(
            () => JsonSerializer.Deserialize<Hierarchy<int>>(
                $"{{'roots':{roots}}}".Replace('\'', '"'), JsonSerializerOptions.Web))
        .Message.ShouldContain(cause);

    [JsonSerializable(typeof(Hierarchy<string>))]
    private sealed partial class TreeContext : JsonSerializerContext;
}
