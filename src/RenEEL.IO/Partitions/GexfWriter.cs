using System.Xml;

namespace RenEEL.IO;

/// <summary>Writes records as GEXF.</summary>
internal sealed class GexfWriter(XmlWriter xml, AttributedGraph graph, List<AddedAttribute> added)
    : XmlGraphWriter(xml, Space, graph, added)
{
    /// <summary>Every program that reads GEXF reads this version.</summary>
    private const string Space = "http://www.gexf.net/1.2draft";
    private const string LookSpace = Space + "/viz";

    /// <summary>Whether the edges have weights that are numbers, for which GEXF has a place.</summary>
    private bool HasWeights => RecordSet.IsNumberType(Graph.Edges.Types.GetValueOrDefault(Vocabulary.Weight));

    /// <summary>GEXF's name for a type of GraphML's.</summary>
    public static string TypeOf(string type) => type == "int" ? "integer" : type;

    protected override void WriteGraph()
    {
        Open("gexf", ("version", "1.2"));
        if (Graph.Nodes.Types.Keys.Concat(Graph.Edges.Types.Keys).Any(name => name is "x" or "size" or "r"))
        {
            Xml.WriteAttributeString("xmlns", "viz", null, LookSpace);
        }

        Open("graph", ("mode", "static"), ("defaultedgetype", Graph.IsDirected ? "directed" : "undirected"));
        var ofNodes = Declare(Graph.Nodes, "node", Vocabulary.Label);
        var ofEdges = Declare(Graph.Edges, "edge", Vocabulary.Label, HasWeights ? Vocabulary.Weight : null);
        Open("nodes");
        foreach (var (number, node) in Graph.Nodes.Records.Index())
        {
            Open("node", ("id", node.Id), ("label", Find(node, Vocabulary.Label) ?? Find(node, "name") ?? node.Id));
            WriteValues(node, ofNodes, number);
        }

        Close().Open("edges");
        WriteEdges(ofEdges);
    }

    private static string? Find(Record record, string name) => record.Values.GetValueOrDefault(name)
        ?? record.Values.FirstOrDefault(value => value.Key.Equals(name, StringComparison.OrdinalIgnoreCase)).Value;

    private static string? ColorPart(Record record, string name) =>
        Numbers.TryWhole(Number(record, name), out long value) && value < 256 ? record.Values[name] : null;

    /// <summary>
    /// GEXF wants an id on every edge, and no two alike. An edge without one, or with a repeated one, gets the next
    /// number that no edge has.
    /// </summary>
    private static IEnumerable<(string Id, Record Edge)> WithIds(IEnumerable<Record> edges)
    {
        HashSet<string> given = [.. edges.Select(edge => edge.Id).OfType<string>()], used = [];
        long next = 0;
        foreach (var edge in edges)
        {
            string? id = edge.Id is not null && used.Add(edge.Id) ? edge.Id : null;
            while (id is null)
            {
                id = XmlConvert.ToString(next++) is var number && !given.Contains(number) ? number : null;
            }

            yield return (id, edge);
        }
    }

    /// <summary>Declares the attributes that GEXF has no place of its own for, and returns their ids.</summary>
    private Dictionary<string, string> Declare(RecordSet set, string owner, params string?[] placed)
    {
        var ids = set.Types.Keys.Where(name => !placed.Contains(name)).Index()
            .ToDictionary(name => name.Item, name => XmlConvert.ToString(name.Index + Added.Count));
        if (set == Graph.Nodes || ids.Count > 0)
        {
            Open("attributes", ("class", owner));
            foreach (var (index, (title, type, _)) in (set == Graph.Nodes ? Added : []).Index())
            {
                Open("attribute", ("id", XmlConvert.ToString(index)), ("title", title), ("type", TypeOf(type))).Close();
            }

            foreach (var (name, id) in ids)
            {
                // networkx fails on an edge attribute named key, and has its own name for it in GEXF.
                string title = (owner, name) is ("edge", "key") ? "networkx_key" : TitleOf(set, name);
                Open("attribute", ("id", id), ("title", title), ("type", TypeOf(set.Types[name]))).Close();
            }

            Close();
        }

        return ids;
    }

    private void WriteEdges(Dictionary<string, string> attributeIds)
    {
        string otherType = Graph.IsDirected ? "undirected" : "directed";
        foreach (var (id, edge) in WithIds(Graph.Edges.Records))
        {
            Open(
                "edge",
                ("id", id),
                ("source", edge.Ends.Source),
                ("target", edge.Ends.Target),
                ("type", edge.IsDirected == !Graph.IsDirected ? otherType : null),
                ("label", edge.Values.GetValueOrDefault(Vocabulary.Label)),
                ("weight", HasWeights ? Number(edge, Vocabulary.Weight)
                    : Graph.WeightName is null ? null : WeightOf(edge)));
            WriteValues(edge, attributeIds, node: null);
        }
    }

    /// <summary>Writes the values and the looks of a node or an edge of GEXF, and closes it.</summary>
    private void WriteValues(Record record, Dictionary<string, string> ids, int? node)
    {
        List<(string Id, string Value)> values = node is not { } number ? []
            : [.. Added.Select((attribute, index) => (XmlConvert.ToString(index), attribute.ValueOf(number)))];
        values.AddRange(record.Values.Where(value => ids.ContainsKey(value.Key))
            .Select(value => (ids[value.Key], value.Value)));
        if (values.Count > 0)
        {
            Open("attvalues");
            values.ForEach(value => Open("attvalue", ("for", value.Id), ("value", value.Value)).Close());
            Close();
        }

        if ((ColorPart(record, "r"), ColorPart(record, "g"), ColorPart(record, "b")) is ({ } red, { } green, { } blue))
        {
            Open(LookSpace, "color", ("r", red), ("g", green), ("b", blue)).Close();
        }

        if (node is not null && (Number(record, "x"), Number(record, "y")) is ({ } x, { } y))
        {
            Open(LookSpace, "position", ("x", x), ("y", y), ("z", Number(record, "z") ?? "0")).Close();
        }

        if (node is not null && Number(record, "size") is { } size)
        {
            Open(LookSpace, "size", ("value", size)).Close();
        }

        Close();
    }
}
