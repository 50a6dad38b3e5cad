using System.Xml;
using System.Xml.Linq;

namespace RenEEL.IO;

/// <summary>A whole GraphML or GEXF file that a reader has already checked, for writing it again.</summary>
internal abstract class XmlGraph
{
    private readonly XDocument document;

    protected XmlGraph(SourceContent content)
    {
        var settings = new XmlReaderSettings { DtdProcessing = DtdProcessing.Ignore, XmlResolver = null };
        using var reader = XmlReader.Create(new StringReader(content.Xml!), settings);
        document = XDocument.Load(reader);
        Graph = Children(Root, "graph").First();
        var elements = Parts("node").ToLookup(IdOf);
        Nodes = [.. content.NodeIds.Select(id => elements[id].First())];
    }

    public abstract PartitionFormat Format { get; }

    protected XElement Root => document.Root!;

    /// <summary>The graph that was read.</summary>
    protected XElement Graph { get; }

    /// <summary>Its nodes, in the order of their numbers.</summary>
    protected List<XElement> Nodes { get; }

    /// <summary>Gives each node an attribute, and returns the new name of any attribute that made way.</summary>
    public abstract string? Add(AddedAttribute attribute);

    public abstract AttributedGraph ToRecords();

    public void Save(Stream stream)
    {
        using var writer = XmlText.Writer(stream, indent: false);
        document.Save(writer);
    }

    protected static IEnumerable<XElement> Children(XElement? parent, string name) =>
        parent?.Elements().Where(child => child.Name.LocalName == name) ?? [];

    protected static string? Value(XElement element, string attribute) => element.Attribute(attribute)?.Value;

    protected static Dictionary<string, XElement> ById(IEnumerable<XElement> declarations) =>
        declarations.DistinctBy(IdOf).ToDictionary(IdOf);

    protected static string IdOf(XElement element) => Value(element, "id")?.Trim() ?? "";

    /// <summary>Gives attributes that are named like ours another name, and returns it.</summary>
    protected static string? MakeWay(AddedAttribute added, IEnumerable<XElement> declarations, string naming)
    {
        var names = declarations.ToLookup(declaration => Value(declaration, naming) ?? IdOf(declaration));
        string? earlier = added.MakeWay(names.Select(name => name.Key));
        var taken = names.Where(name => added.IsNamed(name.Key)).SelectMany(name => name).ToList();
        taken.ForEach(declaration => declaration.SetAttributeValue(naming, earlier));
        return earlier;
    }

    protected static Record AddEdge(AttributedGraph records, XElement edge, bool? isDirected)
    {
        var record = records.Edges.Add();
        (record.Id, record.IsDirected) = (Value(edge, "id"), isDirected);
        record.Ends = (Value(edge, "source")!.Trim(), Value(edge, "target")!.Trim());
        return record;
    }

    /// <summary>The nodes or edges at any depth. One inside a value belongs to another program.</summary>
    protected IEnumerable<XElement> Parts(string name) => Graph.Descendants().Where(part => part.Name.LocalName == name
        && (name != "edge" || (Value(part, "source") is not null && Value(part, "target") is not null))
        && part.Parent!.Name.LocalName is "graph" or "nodes" or "edges" or "node" or "attvalues");

    protected XElement Element(string name, params ReadOnlySpan<(string Name, string Value)> attributes)
    {
        var element = new XElement(Graph.Name.Namespace + name);
        foreach (var (key, value) in attributes)
        {
            element.SetAttributeValue(key, value);
        }

        return element;
    }
}
