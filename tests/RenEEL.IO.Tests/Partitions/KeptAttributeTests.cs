using System.Text;
using System.Xml.Linq;

namespace RenEEL.IO.Tests;

/// <summary>A file that is written again with its communities loses nothing in silence.</summary>
public class KeptAttributeTests : ScratchFolderTests
{
    private const string Gml = """
        graph [ directed 1
          node [ id 7 label "Al" age 31 community "red" graphics [ x 1.5 y -2 fill "#FF8000" ] ]
          node [ id 9 label "Bo" ]
          edge [ id 40 source 9 target 7 value 2.5 since "2019" ] ]
        """;

    private const string GraphML = """
        <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
          <key id="l" for="node" attr.name="label"/><key id="a" for="node" attr.name="age" attr.type="int">
            <default>31</default></key>
          <key id="community" for="node" attr.name="community"/><key id="s" for="edge" attr.name="since"/>
          <key id="x" for="node" attr.name="x" attr.type="float"/>
            <key id="y" for="node" attr.name="y" attr.type="float"/>
          <key id="w" for="edge" attr.name="weight" attr.type="double"/>
          <graph edgedefault="directed">
            <node id="7"><data key="l">Al</data><data key="community">red</data><data key="x">1.5</data>
              <data key="y">-2</data></node>
            <node id="9"><data key="l">Bo</data><port name="p"/></node>
            <edge id="40" source="9" target="7"><data key="w">2.5</data><data key="s">2019</data></edge>
          </graph></graphml>
        """;

    private const string Gexf = """
        <gexf xmlns="http://gexf.net/1.3" xmlns:viz="http://gexf.net/1.3/viz"><graph defaultedgetype="directed">
          <attributes class="node"><attribute id="0" title="age" type="integer"/>
            <attribute id="1" title="community"/></attributes>
          <attributes class="edge"><attribute id="0" title="since" type="string"/></attributes>
          <nodes><node id="7" label="Al"><attvalues><attvalue for="0" value="31"/>
            <attvalue for="1" value="red"/></attvalues>
            <viz:position x="1.5" y="-2"/></node><node id="9" label="Bo"><spells>
              <spell start="1"/></spells></node></nodes>
          <edges><edge id="40" source="9" target="7" weight="2.5"><attvalues>
            <attvalue for="0" value="2019"/></attvalues></edge></edges>
        </graph></gexf>
        """;

    private const string Json = """
        {"directed": true, "links": [{"id": 40, "source": 9, "target": 7, "value": 2.5, "since": "2019"}],
         "nodes": [{"id": 7, "name": "Al", "age": 31, "community": "red", "x": 1.5, "y": -2}, {"id": 9, "name": "Bo"}]}
        """;

    private static readonly GraphReadOptions Keep = new() { KeepAttributes = true };

    [Test]
    public void Ids_attributes_directions_and_places_survive(
        [Values(Gml, GraphML, Gexf, Json)] string text, [Values("out.graphml", "out.gexf")] string name)
    {
        var notices = Copy(Read(text, null, Keep), name);
        var parts = XDocument.Load(PathOf(name)).Descendants().ToLookup(element => element.Name.LocalName);
        parts["node"].Select(node => (string?)node.Attribute("id")).ShouldBe(["7", "9"]);
        parts["edge"].Single().Attributes().Take(3).Select(attribute => attribute.Value).ShouldBe(["40", "9", "7"]);
        new[] { "Al", "red", "1.5", "-2" }.ShouldBeSubsetOf(ValuesOf(parts["node"].First()));
        ValuesOf(parts["node"].First()).Concat(parts["default"].Select(value => value.Value)).ShouldContain("31");
        ValuesOf(parts["edge"].Single()).ShouldContain("2019");
        parts["position"].Count().ShouldBe(name == "out.gexf" ? 1 : 0);
        notices.ShouldContain("kept as 'previous_community'");

        var again = GraphReader.Read(PathOf(name));
        (again.Show(), again.Summary.DeclaresArcs).ShouldBe(("Al-Bo:2.5", true));
        PartitionReader.Read(PathOf(name)).ToLabels(["Al", "Bo"]).ShouldBe([0, 1]);
    }

    [TestCase(GraphML, "out.gexf", "ports")]
    [TestCase(Gexf, "out.graphml", "times")]
    [TestCase("source,target,since\na,b,May\n", "out.gexf", "other columns")]
    [TestCase("*Vertices 2\n1 a 0.1 0.2\n*Edges\n1 2\n", "out.gexf", "positions")]
    public void What_cannot_be_kept_gets_a_notice(string text, string name, string lost) =>
        Copy(Read(text, null, Keep), name).ShouldContain(lost);

    [Test]
    public void Values_are_written_as_other_programs_read_them()
    {
        Copy(Read("""
            <graphml><key id="b" attr.name="new" attr.type="boolean"/><graph><node id="a">
              <data key="b"> TRUE </data></node>
            <edge source="a" target="a"><data key="key">0</data></edge></graph></graphml>
            """, null, Keep), "out.gexf");
        File.ReadAllText(PathOf("out.gexf")).ShouldMatch("(?s)networkx_key.*value=\"true\"");
    }

    [TestCase(GraphML, "out.graphml", "<port")]
    [TestCase(Gexf, "out.gexf", "<spell ")]
    public void In_its_own_format_a_file_keeps_everything(string text, string name, string kept)
    {
        Copy(Read(text, null, Keep), name).ShouldNotContain("leaves out");
        File.ReadAllText(PathOf(name)).ShouldContain(kept);
    }

    [Test]
    public void Repeated_edge_ids_give_way_to_short_ones_and_the_others_stay()
    {
        string[] ids = [.. Enumerable.Repeat("0", 8000), "1", "x"];
        string edges = string.Concat(ids.Select(id => $"<edge id='{id}' source='a' target='a'/>"));
        Copy(Read($"<graphml><graph><node id='a'/>{edges}</graph></graphml>", null, Keep), "out.gexf");
        XDocument.Load(PathOf("out.gexf")).Descendants().Where(element => element.Name.LocalName == "edge")
            .Select(edge => (string?)edge.Attribute("id"))
            .ShouldBe(["0", .. Enumerable.Range(2, 7999).Select(number => $"{number}"), "1", "x"]);
    }

    [Test]
    public void Weights_that_are_not_those_of_the_graph_get_a_notice()
    {
        Copy(Read(GraphML, null, Keep with { WeightColumn = "since" }), "out.gexf").ShouldContain("from 'since'");
        Copy(Read(GraphML, null, Keep), "out.gexf").ShouldNotContain("weight");
    }

    [Test]
    public void Attributes_that_were_not_read_get_a_notice() =>
        Copy(Read(Gml), "out.gexf").ShouldContain("KeepAttributes");

    [Test]
    public void A_mutated_file_that_loads_can_be_written_with_all_its_nodes() => Mutations.Run(
        new[] { Gml, GraphML, Gexf, Json, OwnFiles.All[2].Text }.Select(text => ("g", Encoding.UTF8.GetBytes(text))),
        (bytes, _, random) =>
        {
            var file = Read(bytes, null, Keep);
            string name = random.Next(2) == 0 ? "out.gexf" : "out.graphml";
            Copy(file, name);
            Should.NotThrow(() => GraphReader.Read(PathOf(name), new() { Unweighted = true })).Graph.NodeCount
                .ShouldBe(file.Graph.NodeCount);
        });

    private static IEnumerable<string> ValuesOf(XElement owner) => owner.DescendantsAndSelf()
        .SelectMany(element => element.Attributes().Select(attribute => attribute.Value).Append(element.Value));

    private string Copy(GraphFile file, string name) => string.Join('\n', PartitionWriter.WriteWithAttributes(
        PathOf(name), file, Partition.FromLabels([.. Enumerable.Range(0, file.Graph.NodeCount)])));
}
