using System.Xml;

namespace RenEEL.IO;

/// <summary>Writes records as GEXF.</summary>
internal sealed class GexfWriter(XmlWriter xml, AttributedGraph graph, Partition partition)
    : XmlGraphWriter(xml, Space, graph, partition)
{
    /// <summary>Every program that reads GEXF reads this version.</summary>
    private const string Space = "http://www.gexf.net/1.2draft";
    private const string LookSpace = Space + "/viz";

    protected override void WriteGraph()
    {
        Open("gexf", ("version", "1.2"));
        if (Graph.Nodes.Types.Keys.Concat(Graph.Edges.Types.Keys).Any(name => name is "x" or "size" or "r"))
        {
            Xml.WriteAttributeString("xmlns", "viz", null, LookSpace);
        }

        Open("graph", ("mode", "static"), ("defaultedgetype", Graph.IsDirected ? "directed" : "undirected"));
        Open("attributes", ("class", "node"));
        Open("attribute", ("id", "0"), ("title", Vocabulary.Community), ("type", "integer")).Close();
        var ofNodes = Declare(Graph.Nodes, Graph.Nodes.Types.Keys.Except([Vocabulary.Label]));
        Close();

        // GEXF has its own place for a weight that is a number.
        bool hasWeights = RecordSet.IsNumberType(Graph.Edges.Types.GetValueOrDefault(Vocabulary.Weight));
        var others = Graph.Edges.Types.Keys.Except(hasWeights ? [Vocabulary.Label, Vocabulary.Weight] : [Vocabulary.Label]).ToList();
        Dictionary<string, string> ofEdges = [];
        if (others.Count > 0)
        {
            Open("attributes", ("class", "edge"));
            ofEdges = Declare(Graph.Edges, others);
            Close();
        }

        Open("nodes");
        string labelName = Graph.Nodes.Types.Keys.FirstOrDefault(name => name.Equals(Vocabulary.Label, StringComparison.OrdinalIgnoreCase), Vocabulary.Label);
        string nameName = Graph.Nodes.Types.Keys.FirstOrDefault(name => name.Equals("name", StringComparison.OrdinalIgnoreCase), "name");
        foreach (var (number, node) in Graph.Nodes.Records.Index())
        {
            Open("node", ("id", node.Id), ("label", node.Values.GetValueOrDefault(Vocabulary.Label)
                ?? node.Values.GetValueOrDefault(labelName) ?? node.Values.GetValueOrDefault(nameName) ?? node.Id));
            WriteValues(node, ofNodes, CommunityOf(number));
        }

        Close().Open("edges");
        HashSet<string> ids = [];
        bool hasIds = Graph.Edges.Records.Any(edge => edge.Id is not null);
        foreach (var (number, edge) in Graph.Edges.Records.Index())
        {
            string id = edge.Id ?? XmlConvert.ToString(number);
            Open("edge", ("id", hasIds ? XmlText.Free(id, ids) : id), ("source", edge.Ends.Source), ("target", edge.Ends.Target),
                ("type", edge.IsDirected != !Graph.IsDirected ? null : Graph.IsDirected ? "undirected" : "directed"),
                ("label", edge.Values.GetValueOrDefault(Vocabulary.Label)),
                ("weight", Graph.NeedsWeights ? WeightOf(edge) : hasWeights ? Number(edge, Vocabulary.Weight) : null));
            WriteValues(edge, ofEdges, community: null);
        }
    }

    private Dictionary<string, string> Declare(RecordSet set, IEnumerable<string> names) => names.Index().ToDictionary(name => name.Item, name =>
    {
        string id = XmlConvert.ToString(name.Index + 1), type = set.Types[name.Item];
        Open("attribute", ("id", id), ("title", TitleOf(set, name.Item)), ("type", type == "int" ? "integer" : type)).Close();
        return id;
    });

    /// <summary>Writes the values and the looks of a node or an edge of GEXF, and closes it.</summary>
    private void WriteValues(Record record, Dictionary<string, string> ids, string? community)
    {
        List<(string Id, string Value)> values = community is null ? [] : [("0", community)];
        values.AddRange(record.Values.Where(value => ids.ContainsKey(value.Key)).Select(value => (ids[value.Key], value.Value)));
        if (values.Count > 0)
        {
            Open("attvalues");
            values.ForEach(value => Open("attvalue", ("for", value.Id), ("value", value.Value)).Close());
            Close();
        }

        if ((Byte("r"), Byte("g"), Byte("b")) is ({ } red, { } green, { } blue))
        {
            Open(LookSpace, "color", ("r", red), ("g", green), ("b", blue)).Close();
        }

        if (community is not null && (Number(record, "x"), Number(record, "y")) is ({ } x, { } y))
        {
            Open(LookSpace, "position", ("x", x), ("y", y), ("z", Number(record, "z") ?? "0")).Close();
        }

        if (community is not null && Number(record, "size") is { } size)
        {
            Open(LookSpace, "size", ("value", size)).Close();
        }

        Close();

        string? Byte(string name) => Numbers.TryWhole(Number(record, name), out long value) && value < 256 ? record.Values[name] : null;
    }
}
