using System.Xml.Linq;

namespace RenEEL.IO;

/// <summary>A whole GEXF file.</summary>
internal sealed class GexfGraph(SourceContent content) : XmlGraph(content)
{
    private const string Times = "times, and all but the last of the values that change with them";

    public override PartitionFormat Format => PartitionFormat.Gexf;

    public override string? Add(AddedAttribute attribute)
    {
        string? renamed = MakeWay(attribute, Declarations("node"), "title");
        string id = XmlText.Free(attribute.Name, [.. Declarations("node").Select(IdOf)]);
        var list = Lists("node").FirstOrDefault(attributes => Value(attributes, "mode") != "dynamic");
        if (list is null)
        {
            Graph.AddFirst(list = Element("attributes", ("class", "node"), ("mode", "static")));
        }

        list.Add(
            Element("attribute", ("id", id), ("title", attribute.Name), ("type", GexfWriter.TypeOf(attribute.Type))));
        foreach (var (number, node) in Nodes.Index())
        {
            if (!Children(node, "attvalues").Any())
            {
                node.AddFirst(Element("attvalues"));
            }

            Children(node, "attvalues").First()
                .Add(Element("attvalue", ("for", id), ("value", attribute.ValueOf(number))));
        }

        return renamed;
    }

    public override AttributedGraph ToRecords()
    {
        var records = new AttributedGraph { IsDirected = Value(Graph, "defaultedgetype") == "directed" };
        var whole = records.Whole.Add();
        foreach (var fact in Children(Root, "meta").Elements().Where(fact => fact.Value.Length > 0))
        {
            records.Whole.Set(whole, fact.Name.LocalName, fact.Value, "string");
        }

        var (ofNodes, ofEdges) = (ById(Declarations("node")), ById(Declarations("edge")));
        foreach (var node in Nodes)
        {
            var record = records.Nodes.Add();
            record.Id = IdOf(node);
            Fill(records, records.Nodes, record, node, ofNodes);
        }

        foreach (var edge in Parts("edge"))
        {
            bool? isDirected = Value(edge, "type") is { } type ? type == "directed" : null;
            Fill(records, records.Edges, AddEdge(records, edge, isDirected), edge, ofEdges);
        }

        return records;
    }

    private static void Fill(
        AttributedGraph records, RecordSet set, Record record, XElement owner, Dictionary<string, XElement> declared)
    {
        foreach (var (id, declaration) in declared)
        {
            Children(declaration, "default").ToList().ForEach(value => Set(id, value.Value));
        }

        foreach (var own in owner.Attributes().Where(own => !own.IsNamespaceDeclaration))
        {
            if (own.Name.LocalName is not ("id" or "source" or "target" or "type") and var name)
            {
                set.Set(record, name, own.Value, name == Vocabulary.Weight ? "double" : "string");
            }
        }

        foreach (var value in Children(owner, "attvalues").Elements())
        {
            Set(Value(value, "for") ?? Value(value, "id") ?? "", Value(value, "value") ?? "");
            records.Lost.UnionWith(value.Attributes().Count() > 2 ? [Times] : []);
        }

        records.Lost.UnionWith(owner.Elements().Select(child => KeepLook(set, record, child)).OfType<string>());

        void Set(string id, string value)
        {
            var declaration = declared.GetValueOrDefault(id);
            string name = declaration?.Attribute("title")?.Value ?? id;
            set.Set(record, name, value, declaration?.Attribute("type")?.Value switch
            {
                "integer" or "short" or "byte" => "int",
                ("long" or "float" or "double" or "boolean") and var type => type,
                _ => "string",
            });
        }
    }

    /// <summary>Keeps a child of a node or an edge as attributes, or names what is lost with it.</summary>
    private static string? KeepLook(RecordSet set, Record record, XElement child) => child.Name.LocalName switch
    {
        "attvalues" => null,
        "spells" or "slices" => Times,
        "nodes" or "edges" or "parents" => "the hierarchy of nodes",
        ("position" or "color" or "size" or "thickness") and var name
            when child.Attributes().All(part => part.IsNamespaceDeclaration || part.Name.LocalName switch
            {
                "hex" => set.TrySetColor(record, part.Value),
                "a" => set.TrySetNumber(record, "alpha", part.Value),
                "value" => set.TrySetNumber(record, name, part.Value),
                var coordinate => set.TrySetNumber(record, coordinate, part.Value),
            }) => null,
        var name => $"the element <{name}>",
    };

    private IEnumerable<XElement> Lists(string owner) =>
        Children(Graph, "attributes").Where(list => (Value(list, "class") == "edge") == (owner == "edge"));

    private IEnumerable<XElement> Declarations(string owner) =>
        Lists(owner).SelectMany(list => Children(list, "attribute"));
}
