using System.Text;

namespace RenEEL.IO.Tests;

/// <summary>The nodes of a partition file find those of the graph that it was written for.</summary>
public class NodeMatchingTests : ScratchFolderTests
{
    private const string Composed = "\u00E9", Decomposed = "e\u0301";

    private static readonly string[] Names = ["p.csv", "p.json", "p.graphml", "p.gexf"];
    private static readonly string[] Spellings = [Composed, Decomposed, "x"];

    private static IEnumerable<object[]> AlikeKeys => [[1, "1"], [new(), new()], ["", "a"], [Composed, Decomposed]];

    [Test]
    public void Keys_that_print_alike_are_written_as_numbers([ValueSource(nameof(Names))] string name)
    {
        foreach (object[] keys in AlikeKeys)
        {
            var graph = KeyedGraph.From(new GraphBuilder(2).Build(), keys);
            PartitionWriter.Write(PathOf(name), graph, Partition.FromLabels([0, 1]));
            var file = PartitionReader.Read(PathOf(name));
            file.NodeNames.ShouldBe(["0", "1"]);
            file.ToPartition(PartitionWriter.WrittenNames(graph)).ShouldBe([0, 1]);
        }
    }

    [Test]
    public void Both_spellings_of_an_accent_are_two_nodes(
        [Values("p.graphml", "p.gexf")] string name, [Values(0, 1)] int second)
    {
        var partition = Partition.FromLabels([0, second, 1]);
        PartitionWriter.Write(PathOf(name), new GraphBuilder(3).Build(), partition, Spellings);
        var file = PartitionReader.Read(PathOf(name));
        file.ToPartition(Spellings).ShouldBe(partition);

        // A graph file has them with its own ids added.
        file.ToPartition(GraphReader.Read(PathOf(name)).NodeNames).ShouldBe(partition);
        var gml = Read($"""
            graph [ node [ id 1 label "{Composed}" ] node [ id 2 label "{Decomposed}" ] node [ id 3 label "x" ] ]
            """);
        file.ToPartition(gml.NodeNames).ShouldBe(partition);
    }

    [Test]
    public void Both_spellings_are_one_node_of_a_table_if_they_share_a_community(
        [Values("p.graphml", "p.gexf")] string name, [Values(Composed, Decomposed)] string spelling)
    {
        var graph = new GraphBuilder(3).Build();
        PartitionWriter.Write(PathOf(name), graph, Partition.FromLabels([0, 0, 1]), Spellings);
        PartitionReader.Read(PathOf(name)).ToPartition([spelling, "x"]).ShouldBe([0, 1]);
        PartitionWriter.Write(PathOf(name), graph, Partition.FromLabels([0, 1, 1]), Spellings);
        Should.Throw<GraphFileException>(() => PartitionReader.Read(PathOf(name)).ToPartition([spelling, "x"]));
    }

    [TestCaseSource(nameof(Names))]
    public void A_keyed_two_mode_partition_reads_back(string name)
    {
        (int User, int Item)[] purchases = [(1, 1), (1, 2), (2, 2), (3, 3), (4, 3), (3, 4), (5, 1)];
        var graph = KeyedGraph.FromBipartiteEdges(purchases, p => p.User, p => p.Item);
        var partition = Partition.FromLabels([.. Enumerable.Range(0, graph.NodeCount)]);
        PartitionWriter.Write(PathOf(name), graph, partition);
        var file = PartitionReader.Read(PathOf(name), new() { Kind = GraphKind.Bipartite });
        file.ToPartition(KeyedGraph.NamesOf(graph)!).ShouldBe(partition);

        // In another order, the names need their sides.
        var other = KeyedGraph.FromBipartiteEdges(Enumerable.Reverse(purchases), p => p.User, p => p.Item);
        file.ToPartition(PartitionWriter.WrittenNames(other)).CommunityCount.ShouldBe(graph.NodeCount);
        int[] labels = file.ToLabels(PartitionWriter.WrittenNames(other));
        labels.Select(label => file.LabelNames[label])
            .ShouldBe(other.Keys.Select(key => $"{partition[graph.IndexOf(key)]}"));
        Should.Throw<GraphFileException>(() => file.ToPartition(KeyedGraph.NamesOf(other)!)).Cause
            .ShouldEndWith("Take the names from PartitionWriter.WrittenNames.");
    }

    [TestCase("Ann", "Bob")]
    [TestCase("k0", "k1")]
    public void The_nodes_of_a_json_graph_go_by_their_labels_or_their_ids(string first, string second) =>
        Members("""{"nodes": [{"id": "k0", "label": "Ann", "group": 4}, {"id": "k1", "label": "Bob", "group": 2}]}""")
            .ToLabels([second, first]).ShouldBe([1, 0]);

    [Test]
    public void Labels_that_are_other_nodes_ids_match_as_the_graph_was_read([Values] bool ignoreLabels)
    {
        const string Json = """
            {"nodes": [{"id": 1, "label": "2", "community": 0}, {"id": 2, "label": "1", "community": 1}], "links": []}
            """;
        var options = new GraphReadOptions { IgnoreLabels = ignoreLabels };
        Members(Json, options).ToLabels(Read(Json, null, options).NodeNames).ShouldBe([0, 1]);
    }

    [TestCase("class", "Modularity Class", true)]
    [TestCase("modularity_class", "community", false)]
    [TestCase("label", "cluster", true)]
    public void The_likeliest_attribute_gives_the_communities(string other, string best, bool isNoticed)
    {
        foreach (var (first, second) in new[] { ("o", "b"), ("b", "o") })
        {
            var file = Members($"""
                <graphml>{Key(first)}{Key(second)}<graph>
                <node id="a"><data key="b">1</data><data key="o">a</data></node>
                <node id="b"><data key="o">b</data><data key="b">1</data></node></graph></graphml>
                """);
            file.LabelNames.ShouldBe(["1"]);
            file.Notices.ShouldBe(isNoticed ? [$"The communities were taken from the attribute '{best}'."] : []);
        }

        string Key(string id) => $"""<key id="{id}" for="node" attr.name="{(id == "b" ? best : other)}"/>""";
    }

    [TestCase("0,a\n1,a\n2,b\n", "1 2\n2 3\n", "from 0, and the graph from 1. If they are the same nodes, add 1")]
    [TestCase("1,a\n2,a\n3,b\n", "0 1\n1 2\n", "from 1, and the graph from 0. If they are the same nodes, subtract 1")]
    [TestCase("0,a\n1,a\n3,b\n", "1 2\n2 3\n", "The known nodes are")]
    public void Numbers_that_are_off_by_one_are_explained(string rows, string edges, string cause) =>
        Should.Throw<GraphFileException>(() => Members("node,community\n" + rows).ToPartition(Read(edges).NodeNames))
            .Cause.ShouldContain(cause);

    private static PartitionFile Members(string text, GraphReadOptions? options = null) =>
        PartitionReader.Read(new MemoryStream(Encoding.UTF8.GetBytes(text)), options);
}
