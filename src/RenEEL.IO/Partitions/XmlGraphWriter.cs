using System.Xml;

namespace RenEEL.IO;

/// <summary>Writes the records of a graph, with a community on each node, as GraphML or GEXF.</summary>
internal abstract class XmlGraphWriter(XmlWriter xml, string space, AttributedGraph graph, List<AddedAttribute> added)
{
    protected XmlWriter Xml => xml;

    protected AttributedGraph Graph => graph;

    protected List<AddedAttribute> Added => added;

    /// <summary>Returns, for each added attribute, the new name of any that had to make way for it.</summary>
    public static List<(string Name, string? Earlier)> Write(
        Stream stream, PartitionFormat format, AttributedGraph graph, List<AddedAttribute> added)
    {
        // Disposing closes the elements that are still open.
        using var xml = XmlText.Writer(stream, indent: true);
        XmlGraphWriter writer = format == PartitionFormat.Gexf
            ? new GexfWriter(xml, graph, added)
            : new GraphMLWriter(xml, graph, added);
        writer.WriteGraph();
        return added.ConvertAll(attribute => (attribute.Name, attribute.MakeWay(graph.Nodes.Types.Keys)));
    }

    public XmlGraphWriter Open(string element, params ReadOnlySpan<(string Name, string? Value)> attributes) =>
        Open(space, element, attributes);

    /// <summary>Starts an element, with those of the attributes that have a value.</summary>
    public XmlGraphWriter Open(
        string inSpace, string element, params ReadOnlySpan<(string Name, string? Value)> attributes)
    {
        Xml.WriteStartElement(element, inSpace);
        foreach (var (name, value) in attributes)
        {
            if (value is not null)
            {
                Xml.WriteAttributeString(name, XmlText.Spelled(value));
            }
        }

        return this;
    }

    public XmlGraphWriter Close(string? text = null)
    {
        if (text is not null)
        {
            Xml.WriteString(XmlText.Spelled(text));
        }

        Xml.WriteEndElement();
        return this;
    }

    protected static string? Number(Record record, string name) =>
        record.Values.GetValueOrDefault(name) is { } value && Numbers.TryReal(value, out _) ? value : null;

    protected abstract void WriteGraph();

    /// <summary>The weight that an edge had in the solve.</summary>
    protected string WeightOf(Record edge) => Number(edge, graph.WeightName ?? Vocabulary.Weight) ?? "1";

    protected string TitleOf(RecordSet set, string name) =>
        (set == graph.Nodes ? added.Find(attribute => attribute.IsNamed(name))?.MakeWay(set.Types.Keys) : null) ?? name;
}
