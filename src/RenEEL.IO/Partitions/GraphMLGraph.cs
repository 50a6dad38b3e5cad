using System.Xml.Linq;

namespace RenEEL.IO;

/// <summary>A whole GraphML file.</summary>
internal sealed class GraphMLGraph(SourceContent content) : XmlGraph(content)
{
    public override PartitionFormat Format => PartitionFormat.GraphML;

    public override string? Add(AddedAttribute attribute)
    {
        string? renamed = MakeWay(attribute, KeysFor("node"), "attr.name");
        var used = Root.Descendants().Select(element => Value(element, element.Name.LocalName == "key" ? "id" : "key"));
        string id = XmlText.Free(attribute.Name, [.. used.OfType<string>()]);
        (Children(Root, "key").FirstOrDefault() ?? Graph).AddBeforeSelf(
            Element("key", ("id", id), ("for", "node"), ("attr.name", attribute.Name), ("attr.type", attribute.Type)));
        foreach (var (number, node) in Nodes.Index())
        {
            var data = Element("data", ("key", id));
            data.Value = attribute.ValueOf(number);

            // A nested graph comes after the data.
            var nested = Children(node, "graph").ToList();
            nested.Remove();
            node.Add(data, nested);
        }

        return renamed;
    }

    /// <summary>Says that the edges are arcs, unless the file says what they are.</summary>
    public void DeclareArcs() => Graph.SetAttributeValue("edgedefault", Value(Graph, "edgedefault") ?? "directed");

    public override AttributedGraph ToRecords()
    {
        var records = new AttributedGraph { IsDirected = Value(Graph, "edgedefault") == "directed" };
        var (nodeKeys, edgeKeys) = (ById(KeysFor("node")), ById(KeysFor("edge")));
        Fill(records, records.Whole, records.Whole.Add(), Graph, ById(KeysFor("graph")));
        foreach (var node in Nodes)
        {
            var record = records.Nodes.Add();
            record.Id = IdOf(node);
            Fill(records, records.Nodes, record, node, nodeKeys);
        }

        foreach (var edge in Parts("edge"))
        {
            bool? isDirected = Value(edge, "directed") is { } directed ? directed is "true" or "1" : null;
            Fill(records, records.Edges, AddEdge(records, edge, isDirected), edge, edgeKeys);
        }

        records.Lost.UnionWith(Children(Root, "graph").Skip(1).Select(_ => "further graphs"));
        return records;
    }

    private static void Fill(
        AttributedGraph records, RecordSet set, Record record, XElement owner, Dictionary<string, XElement> keys)
    {
        var defaults = keys.SelectMany(key => Children(key.Value, "default").Select(value => (key.Key, value)));
        var given = Children(owner, "data").Select(data => (Value(data, "key") ?? "", data));
        foreach (var (id, value) in defaults.Concat(given))
        {
            var key = keys.GetValueOrDefault(id, value);
            if (value.HasElements)
            {
                KeepDrawing(set, record, value);
                records.Lost.Add("shapes, styles and other data that is itself XML");
            }
            else if (value.Value.Length > 0)
            {
                set.Set(record, Value(key, "attr.name") ?? id, value.Value, Value(key, "attr.type") ?? "string");
            }
        }

        records.Lost.UnionWith(owner.Elements().Select(child => child.Name.LocalName switch
        {
            "graph" => "the nesting of graphs",
            "port" => "ports",
            "desc" => "descriptions",
            _ => null,
        }).OfType<string>());
    }

    /// <summary>Takes the label, the place and the colour from a drawing of yEd's.</summary>
    private static void KeepDrawing(RecordSet set, Record record, XElement drawing)
    {
        var parts = drawing.Descendants().ToLookup(part => part.Name.LocalName);
        var labels = parts["NodeLabel"].Concat(parts["EdgeLabel"]).Select(label => label.Value.Trim());
        if (labels.FirstOrDefault(label => label != "") is { } text && !record.Values.ContainsKey(Vocabulary.Label))
        {
            set.Set(record, Vocabulary.Label, text, "string");
        }

        foreach (var geometry in parts["Geometry"].Take(1))
        {
            set.TrySetNumber(record, "x", Value(geometry, "x"));
            set.TrySetNumber(record, "y", Value(geometry, "y"));
        }

        var paint = parts["Fill"].Concat(parts["LineStyle"]).FirstOrDefault();
        set.TrySetColor(record, paint?.Attribute("color")?.Value);
    }

    private IEnumerable<XElement> KeysFor(string owner) =>
        Children(Root, "key").Where(key => Value(key, "for") is null or "all" || Value(key, "for") == owner);
}
