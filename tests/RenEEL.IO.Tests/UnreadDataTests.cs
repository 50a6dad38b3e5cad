namespace RenEEL.IO.Tests;

/// <summary>Every format names what holds data and did not go into the graph, and nothing else.</summary>
public class UnreadDataTests
{
    private const string GraphML = """
        <graphml><key id="a" for="node" attr.name="Age"/><key id="n" for="node" attr.name="name"/>
        <key id="l" for="node" attr.name="label"/><key id="t" for="graph" attr.name="title"/>
        <key id="c" for="edge" attr.name="calls"/><key id="u" for="edge" attr.name="unused"/>
        <graph><data key="t">May</data><node id="1"><data key="n">a</data><data key="l">Al</data>
        <data key="a">31</data></node><node id="2"/>
        <edge source="1" target="2" cost="4"><data key="c">5</data><data key="u"/></edge></graph></graphml>
        """;

    private const string Gexf = """
        <gexf xmlns:viz="v"><graph><attributes class="node"><attribute id="0" title="age"/></attributes>
        <attributes class="edge"><attribute id="0" title="calls"/><attribute id="1" title="unused"/></attributes>
        <nodes><node id="a"><attvalues><attvalue for="0" value="31"/></attvalues><viz:position x="1"/></node>
        <node id="b"/></nodes><edges><edge id="e" source="a" target="b" kind="friend" weight="2">
        <attvalues><attvalue for="0" value="5"/></attvalues></edge></edges></graph></gexf>
        """;

    [TestCase("g.csv", "from,to,weight,note,blank,gone\na,b,1,x,,NA\n", "'note' (column)")]
    [TestCase("g.csv", "from,to,,day\na,b,x,Mon\n", "'3', 'day' (columns)")]
    [TestCase("g.csv", "from,to,Type\na,b,Undirected\nb,c,knows\n", "'Type' (column)")]
    [TestCase("g.csv", "from,to,Direction\na,b,north\n", "'Direction' (column)")]
    [TestCase("g.csv", ",a,b,note\na,0,1,x\nb,1,0,y\n", "'note' (column)")]
    [TestCase("g.txt", "a b {'weight': 2, 'colour': 'red'}\n", "'colour' (edge attribute)")]
    [TestCase("g.graph", "2 1 10\n5 2\n7 1\n", "the weights or sizes of the nodes")]
    [TestCase("g.net", "*Vertices 2\n1 a 0.1 0.2\n*Edges\n1 2\n", "positions, drawing parameters or times")]
    [TestCase("g.sif", "a binds b\nb inhibits c\n", "the relations, which differ among the edges")]
    [TestCase("g.gml", "graph [ title \"x\" node [ id 1 label \"a\" name \"b\" graphics [ x 1 ] ] "
        + "edge [ source 1 target 1 weight 2 value 3 ] ]",
        "'value' (edge attribute); 'graphics', 'name' (node attributes); 'title' (key)")]
    [TestCase("g.graphml", GraphML,
        "'cost', 'calls' (edge attributes); 'name', 'Age' (node attributes); 'title' (key)")]
    [TestCase("g.gexf", Gexf, "'kind', 'calls' (edge attributes); 'age', 'position' (node attributes)")]
    [TestCase("g.json", """
        {"kind": "directed", "graph": {"directed": "yes", "none": {}, "nodes": [{"id": "a", "age": 3, "tags": []}],
         "links": [{"source": "a", "target": "a", "stats": {"weight": 2}}], "edges": [1]}}
        """, "'stats' (edge attribute); 'age' (node attribute); 'kind', 'directed', 'edges' (keys)")]
    public void What_holds_data_and_is_not_used_is_named(string name, string text, string expected) =>
        Read(text, name).Unread().ShouldBe(expected);

    [TestCase("g.csv", ",from,to,weight,Type\n0,a,b,1,Undirected\n1,b,c,2,Undirected\n")]
    [TestCase("g.txt", "1 2 3\n2 3 4\n")]
    [TestCase("g.sif", "a pp b\nb pp c\n")]
    [TestCase("g.gml",
        "Creator \"x\" graph [ directed 0 node [ id 1 label \"a\" ] edge [ source 1 target 1 value 3 ] ]")]
    [TestCase("g.json", """
        {"directed": false, "multigraph": false, "graph": {}, "nodes": [{"id": 1, "name": "a"}],
         "links": [{"source": 1, "target": 1, "key": 0, "weight": 2}]}
        """)]
    public void A_file_that_is_used_whole_gets_no_notice(string name, string text)
    {
        Read(text, name).Unread().ShouldBeNull();
        Read(text, name, new() { Unweighted = true }).Unread().ShouldBeNull();
    }

    [TestCase("1,2,3,7\n")]
    [TestCase("a,b,3,late\n")]
    public void A_value_far_below_the_first_rows_counts(string last) =>
        Read($"from,to,weight,note\n{string.Concat(Enumerable.Repeat("1,2,3,\n", 500))}{last}1,2,3,\n").Unread()
            .ShouldBe("'note' (column)");

    [Test]
    public void Numbers_are_offered_as_weights_only_where_there_are_none()
    {
        Read(GraphML).Notices().ShouldContain("To take the weights from 'calls', use GraphReadOptions.WeightColumn.");
        Read(GraphML, null, new() { Unweighted = true }).Notices().ShouldNotContain("WeightColumn");
        Read(Gexf).Notices().ShouldNotContain("WeightColumn");
        Read(Gexf, null, new() { WeightColumn = "calls" }).Unread()!.ShouldStartWith("'kind', 'weight' (edge");
    }

    [Test]
    public void Attributes_that_are_kept_are_not_called_unread() =>
        Read(GraphML, null, new() { KeepAttributes = true }).Notices().ShouldContain("Some data was kept");

    [Test]
    public void The_attribute_that_gives_the_sides_is_used_only_by_a_bipartite_graph()
    {
        const string Gml = "graph [ node [ id 1 bipartite 0 ] node [ id 2 bipartite 1 ] edge [ source 1 target 2 ] ]";
        Read(Gml).Unread().ShouldBe("'bipartite' (node attribute)");
        Read(Gml, null, new() { Kind = GraphKind.Bipartite }).Unread().ShouldBeNull();
    }

    [Test]
    public void A_column_of_weights_with_no_values_gets_a_notice() =>
        Read("from,to,weight\na,b,\nb,c,\n").Notices().ShouldContain("'weight' has no values");
}
