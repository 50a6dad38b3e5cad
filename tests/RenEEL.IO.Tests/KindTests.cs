using static RenEEL.GraphKind;

namespace RenEEL.IO.Tests;

/// <summary>Directed, bipartite and signed graphs, from each format and back.</summary>
public class KindTests : ScratchFolderTests
{
    private const string Sparse = "%%MatrixMarket matrix coordinate ";
    private const string Shared = "user,item,weight\n1,1,2\n1,2,1\n2,2,1\n3,1,1\n";

    [TestCase("a b\nb a\nb c\nb c\n", "a>b b>a b>c")]
    [TestCase("to,from,weight\na,b,2\nb,a,2\na,b,1\n", "b>a:3 a>b:2")]
    [TestCase("Source,Target,Type\na,b,Directed\nb,c,Undirected\n", "a>b b>c c>b")]
    [TestCase("% sym unweighted\n1 2\n2 2\n", "1>2 2>1 2>2")]
    [TestCase(",a,b\na,0,2\nb,3,0\n", "a>b:2 b>a:3")]
    [TestCase(Sparse + "real general\n2 2 1\n2 1 3\n", "2>1:3")]
    [TestCase(Sparse + "real symmetric\n2 2 2\n2 1 3\n2 2 1\n", "1>2:3 2>1:3 2>2")]
    [TestCase("*Vertices 3\n*Arcs\n2 1 4\n*Edges\n2 3\n", "2>1:4 2>3 3>2")]
    [TestCase("graph [ directed 1 node [ id 1 ] node [ id 2 ] edge [ source 2 target 1 ] ]", "2>1")]
    [TestCase("graph [ node [ id 1 ] node [ id 2 ] edge [ source 2 target 1 ] ]", "1>2 2>1")]
    [TestCase("""
        <graphml><graph edgedefault="undirected"><node id="a"/><node id="b"/><node id="c"/>
        <edge source="b" target="a" directed="true"/><edge source="b" target="c"/></graph></graphml>
        """, "b>a b>c c>b")]
    [TestCase("""
        <gexf><graph defaultedgetype="directed"><nodes><node id="a"/><node id="b"/><node id="c"/></nodes>
        <edges><edge source="b" target="a"/><edge source="b" target="c" type="mutual"/></edges></graph></gexf>
        """, "b>a b>c c>b")]
    [TestCase("""{"links": [{"source": "b", "target": "a"}]}""", "b>a")]
    [TestCase("""{"directed": false, "links": [{"source": "b", "target": "a"}]}""", "b>a a>b")]
    [TestCase("b pd a c\n", "b>a b>c")]
    [TestCase("3 1 1\n2 5\n1 5\n\n", "1>2:5 2>1:5", "g.graph")]
    public void Arcs_are_kept_and_an_undirected_edge_is_two(string text, string arcs, string? name = null) =>
        Check(text, name, Directed, arcs);

    [TestCase(Shared, "1>1':2 1>2' 2>2' 3>1'")]
    [TestCase("1 1\n2 1\n1 2\n", "1>1' 1>2' 2>1'")]
    [TestCase("% bip unweighted\n% 2 2 1\n1 1\n2 1\n", "1>1' 2>1'")]
    [TestCase("plant,visitor\nrose,apis\niris,apis\n", "rose>apis' iris>apis'")]
    [TestCase(",user,item,n\n0,al,7,1\n1,bo,7,1\n2,cy,8,1\n3,di,9,1\n", "al>7' bo>7' cy>8' di>9'")]
    [TestCase(",x,y\na,1,0\nb,2,3\nc,,1\n", "a>x' b>x':2 b>y':3 c>y'")]
    [TestCase(",a,b\na,1,0\nb,2,3\n", "a>a' b>a':2 b>b':3")]
    [TestCase("site,x,y,z\na,1,0,0\nb,0,3,1\n", "a>x' b>y':3 b>z'")]
    [TestCase("Survey,May\nsite,x,y,z,remarks\na,1,0,0,wet\nb,0,3,1,\n", "a>x' b>y':3 b>z'")]
    [TestCase("site,2001,2002,2003\na,1,0,0\nb,0,3,1\n", "a>2001' b>2002':3 b>2003'")]
    [TestCase("\"x\" \"y\"\n\"a\" 1 0\n\"b\" 0 3\n\"c\" 0 1\n", "a>x' b>y':3 c>y'")]
    [TestCase("5 0 0 0\n0 0 2 1\n", "1>1':5 2>3':2 2>4'")]
    [TestCase(Sparse + "integer general\n2 3 2\n1 1 4\n2 3 1\n", "1>1':4 2>3'")]
    [TestCase("%%MatrixMarket matrix array real general\n1 2\n4\n5\n", "1>1':4 1>2':5")]
    [TestCase("*Vertices 4 2\n1 a\n2 b\n3 a\n4 c\n*Edges\n3 1\n2 4 2\n", "a>a' b>c':2")]
    [TestCase("*Vertices 3 1\n*Matrix\n2 1\n", "1>2':2 1>3'")]
    [TestCase("graph [ node [ id 1 bipartite 1 ] node [ id 2 bipartite 0 ] edge [ source 1 target 2 ] ]", "2>1'")]
    [TestCase("""
        <graphml><key id="t" for="node" attr.name="type"><default>false</default></key><graph>
        <node id="a"><data key="t">true</data></node><node id="b"/><edge source="a" target="b"/></graph></graphml>
        """, "b>a'")]
    [TestCase("""{"links": [{"source": "a", "target": "x"}, {"source": "x", "target": "b"}]}""", "a>x' b>x'")]
    public void Sides_come_from_columns_rows_or_nodes(string text, string edges) => Check(text, null, Bipartite, edges);

    [TestCase("a b -1\nb c 2\n", Signed, "a>b:-1 b>c:2")]
    [TestCase("a;b;\u22121,5\n", Signed, "a>b:-1.5")]
    [TestCase("from,to,sign\na,b,-1\nb,a,1\n", Signed | Directed, "a>b:-1 b>a")]
    [TestCase(",a,b\na,-1,-2\nb,-2,0\n", Signed, "a>a:-1 a>b:-2")]
    [TestCase(",x,y\na,-1,2\n", Signed | Bipartite, "a>x':-1 a>y':2")]
    [TestCase(Sparse + "real skew-symmetric\n2 2 1\n2 1 3\n", Signed | Directed, "1>2:-3 2>1:3")]
    [TestCase("3 1 1\n2 -5\n1 -5\n\n", Signed, "1>2:-5", "g.graph")]
    public void Signs_are_kept(string text, GraphKind kind, string edges, string? name = null) =>
        Check(text, name, kind, edges);

    [Test]
    public void A_signed_graph_without_weights_keeps_their_signs() =>
        Edges(Read("a b -7\nb c 2\nb c 3\n", null, new() { Kind = Signed, Unweighted = true })).ShouldBe("a>b:-1 b>c");

    [TestCase("a b -5\n", null, true)]
    [TestCase("2 1 1\n2 -5\n1 -5\n", "g.graph", true)]
    [TestCase("2 1 11\n-1 2 5\n-1 1 5\n", "g.graph", false)]
    [TestCase("a b {'weight': -5}\n", null, true)]
    [TestCase("a b {'weight': 1e-5, 'lag': -5}\n", null, false)]
    public void Ignored_weights_get_a_notice_if_one_is_negative(string text, string? name, bool isNegative)
    {
        var file = Read(text, name, new() { Unweighted = true });
        file.Graph.GetEdges().Single().Weight.ShouldBe(1);
        file.Notices().Contains("negative weights", StringComparison.Ordinal).ShouldBe(isNegative);
    }

    [TestCase("a b 1\nb a 1\n", Directed)]
    [TestCase("1 2\n2 1\n", Bipartite)]
    public void A_reversed_pair_is_no_repeat(string text, GraphKind kind) =>
        Read(text, null, new() { Kind = kind, Duplicates = DuplicateRule.Error }).Graph.EdgeCount.ShouldBe(2);

    [TestCase("*Vertices 3 1\n*Edges\n2 3\n")]
    [TestCase("a pp b c\nb pp c\n")]
    public void An_edge_inside_a_side_is_refused(string text) =>
        Refusal(text, null, new() { Kind = Bipartite }).Cause.ShouldContain("joins two nodes of one side");

    [TestCase(Directed | Bipartite)]
    [TestCase((GraphKind)8)]
    public void No_file_is_read_as_an_impossible_kind(GraphKind kind) =>
        Should.Throw<ArgumentException>(() => Read("a b\n", null, new() { Kind = kind }));

    [Test]
    public void One_name_on_both_sides_goes_through_a_partition_file(
        [Values("csv", "tsv", "json", "graphml", "gexf")] string extension)
    {
        var file = Read(Shared, null, new() { Kind = Bipartite });
        var partition = Partition.FromLabels([0, 1, 1, 1, 2]);
        PartitionWriter.Write(PathOf($"p.{extension}"), file.Graph, partition, file.NodeNames);

        var again = PartitionReader.Read(PathOf($"p.{extension}"));
        again.ToPartition(file.NodeNames).ShouldBe(partition);
        again.HasSides.ShouldBeTrue();
        Enumerable.Range(0, again.NodeNames.Count).Select(node => $"{again.SideOf(node)}")
            .ShouldBe(["First", "First", "First", "Second", "Second"]);
        Should.Throw<GraphFileException>(() => again.ToLabels(Read(Shared).NodeNames)).Cause.ShouldContain("Bipartite");
    }

    [Test]
    public void Names_on_both_sides_are_refused_as_keys_with_advice_that_works()
    {
        var file = Read(Shared, null, new() { Kind = Bipartite });
        var (graph, keys) = (file.Graph, file.NodeNames);
        Should.Throw<ArgumentException>(() => KeyedGraph.From(graph, keys))
            .Message.ShouldContain("keys.Select((key, node) => (key, graph.SideOf(node)))");
        KeyedGraph.From(graph, keys.Select((key, node) => (key, graph.SideOf(node))))
            .IndexOf(("1", BipartiteSide.Second)).ShouldBe(3);
    }

    [Test]
    public void A_row_needs_a_side_only_if_both_have_its_name()
    {
        var names = Read(Shared, null, new() { Kind = Bipartite }).NodeNames;
        Members("node,community,side\n3,a,\n1,b,second\n").ToLabels(names).ShouldBe([-1, -1, 0, 1, -1]);
        Should.Throw<GraphFileException>(() => Members("node,community\n3,a\n1,b\n").ToLabels(names))
            .ShouldName(3, "Both sides have a node '1'");
    }

    [Test]
    public void A_column_of_other_sides_is_passed_over() =>
        Members("node,side,community\na,left,0\nb,right,1\n").ToLabels(["b", "a"]).ShouldBe([1, 0]);

    [Test]
    public void Keys_name_the_nodes_unless_they_print_alike()
    {
        (int User, int Item)[] pairs = [(7, 7)];
        Written(KeyedGraph.FromBipartiteEdges(pairs, pair => pair.User, pair => pair.Item))
            .ShouldBe("node,community,side\n7,0,first\n7,1,second\n");
        Written(KeyedGraph.FromEdges(pairs, _ => "a", _ => "b")).ShouldBe("node,community\na,0\nb,1\n");
        var alike = KeyedGraph.FromEdges(pairs, _ => new object(), _ => new object());
        Written(alike).ShouldBe("node,community\n0,0\n1,1\n");
    }

    /// <summary>Lists the edges as <c>a>b:weight</c>, with a prime on the second side.</summary>
    private static string Edges(GraphFile file) => string.Join(' ', file.Graph.GetEdges().Select(edge =>
        $"{file.NodeNames[edge.Source]}>{file.NodeNames[edge.Target]}"
        + (file.Graph.SideOf(edge.Target) == BipartiteSide.Second ? "'" : "")
        + (edge.Weight == 1 ? "" : FormattableString.Invariant($":{edge.Weight}"))));

    private static PartitionFile Members(string text) =>
        PartitionReader.Read(new MemoryStream(System.Text.Encoding.UTF8.GetBytes(text)));

    private string Written(IGraph graph)
    {
        PartitionWriter.Write(PathOf("p.csv"), graph, Partition.FromLabels([0, 1]));
        return File.ReadAllText(PathOf("p.csv"));
    }

    /// <summary>Reads a file, and then its copies in GraphML and GEXF, as graphs and as partitions.</summary>
    private void Check(string text, string? name, GraphKind kind, string edges)
    {
        var options = new GraphReadOptions { Kind = kind, KeepAttributes = true };
        var file = Read(text, name, options);
        file.Graph.Kind.ShouldBe(kind);
        Edges(file).Split(' ').ShouldBe(edges.Split(' '), ignoreOrder: true);
        var partition = Partition.FromLabels([.. Enumerable.Range(0, file.Graph.NodeCount)]);
        foreach (string path in new[] { PathOf("g.graphml"), PathOf("g.gexf") })
        {
            PartitionWriter.WriteWithAttributes(path, file, partition);
            var copy = GraphReader.Read(path, options);
            Edges(copy).ShouldBe(Edges(file), path);
            var members = PartitionReader.Read(path);
            members.ToPartition(file.NodeNames).ShouldBe(partition, path);
            members.Notices.ShouldBeEmpty();
        }
    }
}
