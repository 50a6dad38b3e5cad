namespace RenEEL.IO.Tests;

/// <summary>Matrix Market, Pajek, GML, GraphML and GEXF, and telling the formats apart.</summary>
public class DeclaredFormatTests
{
    private const string Sparse = "%%MatrixMarket matrix coordinate ";
    private const string GmlPair = "graph [ node [ id 1 ] node [ id 2 ]\n";
    private const string XmlPair = """<node id="1"/><node id="2"/>""";

    [TestCase(Sparse + "pattern general\n3 3 2\n1 2\n2 1\n", "1-2 3")]
    [TestCase(Sparse + "integer general\n2 2 2\n1 2 2\n2 1 3\n", "1-2:5")]
    [TestCase("%MatrixMarket matrix array real general\n2 2\n0\n2\n0\n7\n", "1-2:2 2-2:7")]
    [TestCase("A title\n*vertices 3\n*Arcs :1 \"likes\"\n1: 1 2 c Red\n2 1\n", "1-2 3")]
    [TestCase("*Vertices 3 1\n*Matrix\n2 3\n*Partition p\n*Vertices 3\n1\n", "1-2:2 1-3:3")]
    [TestCase(GmlPair + "edge [ source 1 target 2 ] edge [ source 2 target 1 ] ]", "1-2")]
    [TestCase(GmlPair + "edge [ source 1 target 2 ] edge [ source 2 target 1 ] multigraph 1 ]", "1-2:2")]
    [TestCase(GmlPair + "edge [ source 1 target 2 value 4 ] ]", "1-2:4")]
    [TestCase(GmlPair + "edge [ source 1 target 1 value 4 ] edge [ source 1 target 2 value 9 weight 2 ] ]",
        "1-1 1-2:2")]
    [TestCase("graph[node[id 007 label\"a [b]\"]node[id 7]]", "a [b] 7")]
    [TestCase("""<!DOCTYPE graphml SYSTEM "no-such-file.dtd"><graphml><graph><node id="a"/></graph></graphml>""", "a")]
    [TestCase("""
        <graphml><key id="i" attr.name="weight" attr.type="long"/><key id="d" attr.name="weight" attr.type="double"/>
        <graph><edge source="2" target="1"><data key="i">2</data></edge>
        <edge source="1" target="2"><data key="d">0.5</data></edge>
        """ + XmlPair + "</graph></graphml>", "1-2:2.5")]
    [TestCase(Sparse + "real general\n2 2 3\n1 2 2\n2 1 2\n1 1 4\n", "1-1:4 1-2:2")]
    [TestCase(Sparse + "unsigned-integer symmetric\n2 2 1\n2 1 3\n", "1-2:3")]
    [TestCase("*Partition p\n*Vertices 2\n1\n1\n*Network n\n*Vertices 2\n*Edges\n1 2 [1-3]\n", "1-2")]
    [TestCase("*Vertices 2\n1 \"a \\\"b\\\" c\"\n2 \"&#381;\"\n*Arcslist\n1 -2\n", "a \"b\" c-Ž")]
    [TestCase("graph [ node [ id 01 ] node [ id 2 ] node [ label \"x\" ] edge [ source 1 target 02 ] ]", "01-2 x")]
    [TestCase("graph [ node [ id 1 label \"\u00E9\" ] node [ id 2 label \"e\u0301\" ] ]", "\u00E9 (1) e\u0301 (2)")]
    [TestCase("""
        <graphml><key id="a" attr.name="Weight"/><key id="b" attr.name="weight"/><key id="weight" attr.name="far"/>
          <graph>
        <edge source="1" target="2"><data key="b">2</data><data key="a">3</data><data key="weight">4</data></edge>
        """ + XmlPair + "</graph></graphml>", "1-2:2")]
    [TestCase("""
        <graphml><key id="g" yfiles.type="nodegraphics"/><graph>
        <node id="1"><data key="g"><s><NodeLabel/><NodeLabel>Ann</NodeLabel>
          <NodeLabel>Boss</NodeLabel></s></data></node>
        <node id="2"><data key="label"><![CDATA[Bo]]> <![CDATA[Li]]></data></node></graph></graphml>
        """, "Ann Bo Li")]
    [TestCase("""{"nodes": [{"name": "a"}, {"name": "b"}], "links": [{"source": 1, "target": 0, "value": 2}]}""",
        "a-b:2")]
    [TestCase("""{"nodes": [{"name": "a"}, {"name": "b"}], "edges": [{"from": "a", "to": {"name": "b"}}]}""", "a-b")]
    [TestCase("""{"nodes": [{"id": 1}, {"id": 0}, {"id": 2}], "links": [{"source": 0, "target": 2}]}""", "1 0-2")]
    [TestCase("""{"nodes": [{"id": [0, 1]}, {"id": [1, 1]}], "links": [{"source": [0,1], "target": [1,1]}]}""",
        "(0, 1)-(1, 1)")]
    [TestCase("""
        {"network": {"items": [{"id": 1}, {"id": 2}], "links": [{"source_id": 1, "target_id": 2, "strength": 3}]}}
        """, "1-2:3")]
    [TestCase("""[{"data": {"id": "a"}}, {"data": {"id": "b"}}, {"data": {"source": "a", "target": "b"}}]""", "a-b")]
    [TestCase("""[{"source": "a", "target": "b", "weight": 2}]""", "a-b:2")]
    [TestCase("New York\tpp\tRome\tLa Paz\nRome\tpp\tOslo\n", "New York-Rome New York-La Paz Rome-Oslo")]
    [TestCase("4 3\n2 3 4\n1\n1\n1\n", "1-2 1-3 1-4")]
    public void The_content_tells_the_format(string text, string expected) =>
        Read(text, "g.txt").Show().ShouldBe(expected);

    [TestCase("*Vertices 3\n1 x\n2 x\n3 y\n*Edges\n1 2\n")]
    [TestCase("""graph [ node [ id 1 label "x" ] node [ id 2 label "x " ] node [ id 3 label "y" ]"""
        + " edge [ source 1 target 2 ] ]")]
    [TestCase("""<gexf><graph><node id="1" label="x"/><node id="2" label="x"/><node id="3" label="y"/>"""
        + """<edge source="1" target="2"/></graph></gexf>""")]
    [TestCase("""
        <graphml><key id="k" attr.name="name"/><graph><node id="1"><data key="k">x</data></node>
        <node id="2"><data key="k">x</data></node><node id="3"><data key="k">y</data></node>
        <edge source="1" target="2"/></graph></graphml>
        """)]
    public void Nodes_that_share_a_label_stay_apart(string text)
    {
        Read(text).Show().ShouldBe("x (1)-x (2) y");
        Read(text).Notices().ShouldContain("share a label");
        Read(text, null, new() { IgnoreLabels = true }).Show().ShouldBe("1-2 3");
    }

    [TestCase(GmlPair + "edge [ source 1 target 2 calls 4 ] ]")]
    [TestCase("""<graphml><key id="k" attr.name="calls" attr.type="int"/><graph>""" + XmlPair
        + """<edge source="1" target="2"><data key="k">4</data></edge></graph></graphml>""")]
    [TestCase("""<gexf><graph><attributes class="edge"><attribute id="0" title="calls" type="integer"/></attributes>"""
        + XmlPair
        + """<edge source="1" target="2"><attvalues><attvalue for="0" value="4"/></attvalues></edge></graph></gexf>""")]
    public void Another_attribute_can_be_the_weight(string text)
    {
        Read(text).Notices().ShouldContain("left unread: 'calls'");
        Read(text, null, new() { WeightColumn = "Calls" }).Show().ShouldBe("1-2:4");
        Refusal(text, null, new() { WeightColumn = "visits" }).Cause.ShouldContain("No edge has a value for 'visits'");
    }

    [TestCase(Sparse + "real general\n2 3 0\n", 2, "square")]
    [TestCase(Sparse + "real general\n2 2 2\n1 2 1\n", 3, "ends after 1 of its 2 entries")]
    [TestCase(Sparse + "real general\n2 2 1\n1 2 1\n2 2 1\n", 4, "more entries")]
    [TestCase(Sparse + "real general\n2 2 1\n0 1 1\n", 3, "node from 1 to 2")]
    [TestCase(Sparse + "real general\n2 2 1\n1 2\n", 3, "1 value")]
    [TestCase(Sparse + "complex general\n2 2 0\n", 1, "Unweighted")]
    [TestCase("*Vertices 2\n*Edges\n1 3\n", 3, "node from 1 to 2")]
    [TestCase("*Vertices 2\n*Edges\n1 2 1,5\n", 3, "not a number")]
    [TestCase("*Vertices 2\n1 a\n2 b\n1 2\n", 4, "listed twice")]
    [TestCase("*Vertices 2\n*Matrix\n0 1\n", 3, "2 of its 4 cells")]
    [TestCase(GmlPair + "edge [ source 1 target 3 ] ]", 2, "'3', which is not declared")]
    [TestCase(GmlPair + "node [ id 1 ] ]", 2, "already declared on line 1")]
    [TestCase(GmlPair + "edge [ source 1 ] ]", 2, "no target")]
    [TestCase(GmlPair + "node [ id 3\n", 2, "never closed")]
    [TestCase(GmlPair + "node [ id 3 label \"x ]\n]", 2, "never closed")]
    [TestCase("\n<graphml><graph>\n<node id='1'>\n</graph></graphml>", 4, "malformed")]
    [TestCase("<graphml><graph>\n<hyperedge/></graph></graphml>", 2, "hyperedge")]
    [TestCase("<!DOCTYPE x [<!ENTITY e 'a'>]>\n<graphml><graph><node id='&e;'/></graph></graphml>", 2,
        "undeclared entity")]
    [TestCase("<gexf><graph>\n<edge source='1'/></graph></gexf>", 2, "no attribute 'target'")]
    [TestCase("3 3\n2 3\n1 3\n1 2\n", null, "both as METIS and as an edge list")]
    [TestCase("<!DOCTYPE html><html><body>Not found</body></html>", null, "HTML")]
    [TestCase("""{"nodes": [], "adjacency": []}""", null, "adjacency JSON")]
    [TestCase("""{"a": 1}""", null, "has no links")]
    [TestCase("""{"nodes": [{"id": 1}], "links": [{"source": 1, "target": 0}]}""", null, "'0', which is not declared")]
    [TestCase("""{"links": [{"source": 1}]}""", null, "Link 1")]
    [TestCase("{\"links\": [\n{]}", 2, "malformed")]
    [TestCase(Sparse + "real skew-symmetric\n2 2 1\n2 1 3\n", 3, "negative")]
    [TestCase("1 a\n2 b\n#\n1 2\n", null, "TGF")]
    [TestCase("# a\nb 3\n# b\nc 2\n", null, "LGL")]
    [TestCase("a 1\nb {}\nb 0\n", null, "multi-line")]
    [TestCase("(0, 1)\n(1, 2)\n", null, "tuples")]
    [TestCase("*Intra\n1 1 2 3\n", null, "multilayer")]
    [TestCase("graph G\n{\na -- b\n}\n", null, "DOT")]
    [TestCase("LEDA.GRAPH\nstring\nint\n", null, "LEDA")]
    [TestCase("<a> <knows> <b> .\n", null, "RDF")]
    [TestCase("SQLite format 3\0", null, "SQLite")]
    [TestCase("digraph g {\na -> b\n}", null, "DOT")]
    [TestCase("c note\np edge 2 1\ne 1 2\n", null, "DIMACS")]
    [TestCase(" \n", null, "empty")]
    public void A_bad_file_is_refused(string text, int? line, string cause) =>
        Refusal(text).ShouldName(line, cause);
}
