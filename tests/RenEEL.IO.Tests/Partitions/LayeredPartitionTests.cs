using System.Text;

namespace RenEEL.IO.Tests;

public class LayeredPartitionTests : ScratchFolderTests
{
    /// <summary>The states a@1, b@1, a@2 and c@2.</summary>
    private static readonly GraphFile Waves =
        Samples.Read("source,target,layer\na,b,1\na,c,2", null,
            new() { LayerColumn = "layer", LayerOrder = LayerOrder.Ordinal });

    private static readonly Partition Moves = Partition.FromLabels([0, 0, 1, 1]);

    [Test]
    public void Each_state_has_a_row()
    {
        PartitionWriter.Write(PathOf("p.csv"), Waves.Graph, Moves);

        File.ReadAllText(PathOf("p.csv")).ShouldBe("node,community,layer\na,0,1\nb,0,1\na,1,2\nc,1,2\n");
        PartitionReader.Read(PathOf("p.csv")).StateNames.ShouldBe(["a@1", "b@1", "a@2", "c@2"]);
    }

    [Test]
    public void A_partition_is_read_back_whatever_its_names(
        [Values("p.csv", "p.tsv.gz", "p.json", "p.parquet")] string name,
        [Values("1|2", "=x,y|b@1", "007|7")] string layers)
    {
        (string From, string To, string Layer)[] edges =
            [("a@1", "-b, c", layers.Split('|')[0]), ("a@1", "a", layers.Split('|')[1])];
        var graph = KeyedGraph.FromLayeredEdges(
            edges, edge => edge.From, edge => edge.To, edge => edge.Layer, LayerOrder.Categorical);
        Action<string, IGraph, Partition, IReadOnlyList<string>?> write =
            name == "p.parquet" ? ParquetTables.Write : PartitionWriter.Write;
        write(PathOf(name), graph, Moves, null);

        var file = PartitionReader.Read(PathOf(name), new() { Parquet = ParquetTables.Reader });
        file.NodeNames.ShouldBe(["a@1", "-b, c", "a"]);
        file.StateNames.ShouldBe(KeyedGraph.NamesOf(graph));
        file.ToPartition(PartitionWriter.WrittenNames(graph)).ShouldBe(Moves);
    }

    [Test]
    public void Names_of_your_own_name_the_nodes()
    {
        PartitionWriter.WrittenNames(Waves.Graph, ["x", "y", "x@2", "z"]).ShouldBe(["x@1", "y@1", "x@2", "z@2"]);
        Should.Throw<ArgumentException>(() => PartitionWriter.WrittenNames(Waves.Graph, ["x", "y", "w", "z"]))
            .Message.ShouldContain("'w'");
        Should.Throw<ArgumentException>(() => PartitionWriter.WrittenNames(Waves.Graph, ["x", "y", "x", "y"]))
            .Message.ShouldContain("repeated");
    }

    [Test]
    public void A_format_with_one_community_for_each_node_is_refused([Values("p.graphml", "p.gexf")] string name)
    {
        Should.Throw<ArgumentException>(() => PartitionWriter.Write(PathOf(name), Waves.Graph, Moves))
            .Message.ShouldContain("layered");
        Should.Throw<ArgumentException>(() => PartitionWriter.WriteWithAttributes(PathOf(name), Waves, Moves));
        Directory.GetFiles(Folder).ShouldBeEmpty();
    }

    [TestCase("Layer;Node;Community\n2.0;a;x\n1.0;b;y", new[] { -1, 1, 0, -1 })]
    [TestCase("node,community\nc,x\na,y", new[] { 1, -1, 1, 0 })]
    [TestCase("node,community,layer\na,x,\nb,y,1\nc,y,", new[] { 0, 1, 0, 1 })]
    [TestCase("0\n1\n1\n0", new[] { 0, 1, 1, 0 })]
    public void A_row_with_no_layer_is_for_all_states_of_its_node(string text, int[] labels) =>
        Read(text).ToLabels(Waves.NodeNames).ShouldBe(labels);

    [TestCase("a,0,3", 2, "The layer '3' is unknown. The known layers are '1', '2'.")]
    [TestCase("b,0,2", 2, "The node 'b' has no edge in the layer '2'")]
    [TestCase("d,0,2", 2, "The node 'd' is unknown.")]
    [TestCase("a,0,1\na,1,1", 3, "already in another community in the layer '1', on line 2")]
    [TestCase("a,0,1\nb,0,1\nc,0,2", null, "'a@2' has no community")]
    public void A_row_that_does_not_fit_is_named(string rows, int? line, string cause) =>
        Should.Throw<GraphFileException>(() => Read($"node,community,layer\n{rows}").ToPartition(Waves.NodeNames))
            .ShouldName(line, cause);

    [Test]
    public void Layers_with_one_value_and_two_names_stay_apart()
    {
        var graph =
            Samples.Read("a,b,7\na,b,007", null, new() { LayerColumn = "3", LayerOrder = LayerOrder.Categorical });
        Read("node,community,layer\na,0,007").ToLabels(graph.NodeNames).ShouldBe([-1, -1, 0, -1]);
    }

    [Test]
    public void A_start_may_have_states_that_are_gone()
    {
        Read("node,community,layer\na,0,0\na,1,1").ToLabels(Waves.NodeNames, out var skipped).ShouldBe([1, -1, -1, -1]);
        skipped.ShouldBe(["a@0"]);
    }

    [Test]
    public void A_plain_graph_takes_layers_only_where_each_node_has_one_community()
    {
        Read("node,community,layer\na,0,L4\nb,1,L2\na,0,L2").ToLabels(["b", "a"]).ShouldBe([1, 0]);
        Should.Throw<GraphFileException>(() => Read("node,community,layer\na,0,1\na,1,2").ToLabels(["a"]))
            .Cause.ShouldContain("This is a layered partition");
    }

    private static PartitionFile Read(string text) =>
        PartitionReader.Read(new MemoryStream(Encoding.UTF8.GetBytes(text)));
}
