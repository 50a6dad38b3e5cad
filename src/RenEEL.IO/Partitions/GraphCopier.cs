using System.Xml;

namespace RenEEL.IO;

/// <summary>Writes a graph that was read from a file as GraphML or GEXF, with all that can be kept of it.</summary>
/// <remarks>In its own format a file is copied with the communities added. To another it goes as records.</remarks>
internal static class GraphCopier
{
    /// <summary>Returns notices of what was not kept as it was.</summary>
    public static List<string> Write(Stream stream, PartitionFormat format, GraphFile source, CommunityColumn column)
    {
        var content = source.Content;
        XmlGraph? xml = content.Xml is null ? null
            : source.Summary.Format == GraphFormat.Gexf ? new GexfGraph(content) : new GraphMLGraph(content);

        // GraphML that does not say what its edges are was read as arcs. In GEXF they are undirected.
        if (source.Graph.Kind.HasFlag(GraphKind.Directed))
        {
            (xml as GraphMLGraph)?.DeclareArcs();
        }

        List<string> notices = [];
        var added = AddedAttribute.Of(source.Graph, column, content.HasSides);
        List<(string Name, string? Earlier)> renamed;
        if (xml?.Format == format)
        {
            renamed = added.ConvertAll(attribute => (attribute.Name, xml.Add(attribute)));
            xml.Save(stream);
        }
        else
        {
            bool countsWeights = source.Summary is { WeightSource: not null } or { Duplicates: DuplicateRule.Sum };
            var records = (xml?.ToRecords() ?? content.Records) is { } kept
                ? kept with { WeightName = countsWeights ? content.WeightName : null }
                : RecordsOf(source.Graph, source.NodeNames);
            renamed = XmlGraphWriter.Write(stream, format, records, added);
            if (records is { NeedsWeights: false, WeightName: { } solved }
                && !solved.Trim().Equals(Vocabulary.Weight, StringComparison.OrdinalIgnoreCase))
            {
                notices.Add($"The output keeps the input's own '{Vocabulary.Weight}', though the graph had its "
                    + $"weights from {Wording.Quote(solved)}.");
            }

            if (LostFrom(records, format).Append(content.Unkept).OfType<string>().ToList() is [_, ..] lost)
            {
                notices.Add($"The output leaves out these parts of the input: {string.Join("; ", lost)}.");
            }
        }

        notices.AddRange(renamed.Where(attribute => attribute.Earlier is not null)
            .Select(attribute => $"The input's own attribute '{attribute.Name}' is kept as '{attribute.Earlier}'."));
        return notices;
    }

    /// <summary>
    /// The records of a graph as it was solved. A node's name is its label, and its id if it is free.
    /// </summary>
    public static AttributedGraph RecordsOf(Graph graph, IReadOnlyList<string> names)
    {
        var ids = XmlText.Distinct(names);
        var edges = graph.GetEdges();
        bool weighted = edges.Any(edge => edge.Weight != 1);
        var records = new AttributedGraph
        {
            IsDirected = graph.Kind.HasFlag(GraphKind.Directed),
            Nodes = new(ids.Zip(names, (id, name) => new Record
            {
                Id = id,
                Values = { [Vocabulary.Label] = XmlText.Spelled(name) == name ? name : id },
            }))
            {
                Types = { [Vocabulary.Label] = "string" },
            },
            Edges = new(edges.Select(edge =>
            {
                var record = new Record { Ends = (ids[edge.Source], ids[edge.Target]) };
                if (weighted)
                {
                    record.Values[Vocabulary.Weight] = XmlConvert.ToString(edge.Weight);
                }

                return record;
            })),
        };
        if (weighted)
        {
            records.Edges.Types[Vocabulary.Weight] = "double";
        }

        return records;
    }

    private static IEnumerable<string> LostFrom(AttributedGraph records, PartitionFormat format) =>
        format == PartitionFormat.Gexf && records.Whole.Types.Count > 0
            ? records.Lost.Append($"the graph's own attributes ({Wording.QuoteAll(records.Whole.Types.Keys)})")
            : records.Lost;
}
