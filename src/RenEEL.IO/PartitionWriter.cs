using System.IO.Compression;
using System.Text;
using System.Text.Json;
using ICSharpCode.SharpZipLib.BZip2;

namespace RenEEL.IO;

/// <summary>Writes a graph's communities, in UTF-8. Safe to call from many threads at once.</summary>
/// <remarks>
/// A layered graph gets a row for each state, with its node and its <c>layer</c>. GraphML and GEXF cannot hold that,
/// and are refused with an <see cref="ArgumentException"/>.
/// </remarks>
public static class PartitionWriter
{
    /// <summary>Writes a file by rename, so that a failure leaves an earlier one whole.</summary>
    /// <param name="path">
    /// The file. It is JSON, GraphML or GEXF if it ends in <c>.json</c>, <c>.graphml</c> or <c>.gexf</c>, separated by
    /// tabs for <c>.tsv</c>, and otherwise CSV. A further <c>.gz</c>, <c>.bz2</c> or <c>.zip</c> compresses it.
    /// </param>
    /// <param name="graph">The graph, whose edges only GraphML and GEXF hold.</param>
    /// <param name="partition">Its communities.</param>
    /// <param name="nodeNames">
    /// A name for each node, distinct on its side. By default those of <see cref="WrittenNames"/>.
    /// </param>
    /// <exception cref="ArgumentException">The numbers of nodes differ, or a name is empty or repeated.</exception>
    /// <exception cref="IOException">The file cannot be written.</exception>
    public static void Write(string path, IGraph graph, Partition partition, IReadOnlyList<string>? nodeNames = null)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        var names = Checked(graph, partition, nodeNames);
        var column = new CommunityColumn(partition);
        WriteFile(path, (stream, format, delimiter) => Write(stream, format, graph, column, names, delimiter));
    }

    /// <summary>Writes the communities of a graph that was read from a file, with what else that file holds.</summary>
    /// <remarks>
    /// GraphML and GEXF keep the ids, edges and attributes of a file that was read with
    /// <see cref="GraphReadOptions.KeepAttributes"/>.
    /// </remarks>
    /// <param name="path">The file. Its extension chooses the format and any compression.</param>
    /// <param name="source">The graph as it was read.</param>
    /// <param name="partition">Its communities.</param>
    /// <returns>Sentences for the user about anything that GraphML or GEXF could not keep.</returns>
    /// <exception cref="ArgumentException">The numbers of nodes differ.</exception>
    /// <exception cref="IOException">The file cannot be written.</exception>
    public static IReadOnlyList<string> WriteWithAttributes(string path, GraphFile source, Partition partition)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        ArgumentNullException.ThrowIfNull(source);
        Checked(source.Graph, partition, source.NodeNames);
        return Write(path, source, new CommunityColumn(partition));
    }

    /// <summary>Like <see cref="WriteWithAttributes"/>, with ids of your own in place of the labels.</summary>
    /// <param name="path">The file. Its extension chooses the format and any compression.</param>
    /// <param name="source">The graph as it was read.</param>
    /// <param name="communityIds">
    /// The id of each node's community. If all are whole numbers, they are written as such.
    /// </param>
    /// <exception cref="ArgumentException">A node has no id.</exception>
    /// <inheritdoc cref="WriteWithAttributes" path="/returns"/>
    public static IReadOnlyList<string> WriteWithIds(string path, GraphFile source, IReadOnlyList<string> communityIds)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        ArgumentNullException.ThrowIfNull(source);
        return Write(path, source, CommunityColumn.Of(communityIds, source.Graph.NodeCount));
    }

    /// <summary>Writes CSV with ids of your own to a stream, and leaves it open.</summary>
    /// <param name="stream">Where the bytes go.</param>
    /// <param name="source">The graph as it was read.</param>
    /// <param name="communityIds">The id of each node's community.</param>
    /// <exception cref="ArgumentException">A node has no id.</exception>
    public static void WriteWithIds(Stream stream, GraphFile source, IReadOnlyList<string> communityIds)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(source);
        var column = CommunityColumn.Of(communityIds, source.Graph.NodeCount);
        WriteTable(stream, source.Graph, column, source.NodeNames, ',');
    }

    /// <summary>Writes to a stream, and leaves it open.</summary>
    /// <param name="stream">Where the bytes go.</param>
    /// <param name="format">The format.</param>
    /// <param name="graph">The graph, whose edges only GraphML and GEXF hold.</param>
    /// <param name="partition">Its communities.</param>
    /// <param name="nodeNames">
    /// A name for each node, distinct on its side. By default those of <see cref="WrittenNames"/>.
    /// </param>
    /// <exception cref="ArgumentException">The numbers of nodes differ, or a name is empty or repeated.</exception>
    public static void Write(
        Stream stream, PartitionFormat format, IGraph graph, Partition partition,
        IReadOnlyList<string>? nodeNames = null)
    {
        ArgumentNullException.ThrowIfNull(stream);
        var names = Checked(graph, partition, nodeNames);
        Write(stream, format, graph, new CommunityColumn(partition), names, ',');
    }

    /// <summary>
    /// Returns the names that a graph's nodes are written under. They know their sides, so
    /// <see cref="PartitionFile"/> can match them where one name stands on both. Those of a layered graph are
    /// <c>node@layer</c>, and know their layers.
    /// </summary>
    /// <param name="graph">The graph.</param>
    /// <param name="nodeNames">
    /// A name for each node, distinct on its side. By default its key as text. Nodes get their numbers if the graph has
    /// no keys, or if any keys print alike or as nothing.
    /// </param>
    /// <exception cref="ArgumentException">The numbers of nodes differ, or a name is empty or repeated.</exception>
    public static IReadOnlyList<string> WrittenNames(IGraph graph, IReadOnlyList<string>? nodeNames = null)
    {
        ArgumentNullException.ThrowIfNull(graph);
        int count = graph.NodeCount;
        if (nodeNames is not null && nodeNames.Count != count)
        {
            throw new ArgumentException(
                Invariant($"The graph has {count} nodes, and there are {nodeNames.Count} names."));
        }

        if (nodeNames is not NodeNames { StateOf: not null } && StateCells.Of(graph) is { } cells)
        {
            return NamesOfStates(cells, nodeNames);
        }

        if (nodeNames is not (null or NodeNames) && FindUnfit(nodeNames, name => name) is { } unfit)
        {
            throw new ArgumentException(
                $"The node name {Wording.Quote(unfit)} is empty or repeated.", nameof(nodeNames));
        }

        // Keys print alike if they differ only in how an accent is stored, and a reader takes them for one name.
        var names = nodeNames
            ?? (KeyedGraph.NamesOf(graph) is { } keys && FindUnfit(keys, Spelling.Composed) is null ? keys : null)
            ?? NodeNames.From(0, count);
        return graph.Kind.HasFlag(GraphKind.Bipartite) ? new NodeNames(count, node => names[node], SideOf) : names;

        BipartiteSide? SideOf(int node) => graph.Kind.HasFlag(GraphKind.Bipartite) ? graph.SideOf(node) : null;

        string? FindUnfit(IReadOnlyList<string> texts, Func<string, string> spelled)
        {
            HashSet<(string, BipartiteSide?)> seen = [];
            return texts.Where((name, node) => string.IsNullOrEmpty(name) || !seen.Add((spelled(name), SideOf(node))))
                .Select(name => name ?? "").FirstOrDefault();
        }
    }

    internal static void WriteFile(string path, Action<Stream, PartitionFormat, char> write)
    {
        string packing = Path.GetExtension(path).ToLowerInvariant();
        string inner = packing is ".gz" or ".bz2" or ".zip" ? Path.GetFileNameWithoutExtension(path) : path;
        string extension = Path.GetExtension(inner).ToLowerInvariant();
        var format = extension switch
        {
            ".json" => PartitionFormat.Json,
            ".graphml" => PartitionFormat.GraphML,
            ".gexf" => PartitionFormat.Gexf,
            _ => PartitionFormat.Csv,
        };
        AtomicFile.Write(path, file =>
        {
            using var archive = packing == ".zip" ? new ZipArchive(file, ZipArchiveMode.Create, leaveOpen: true) : null;
            using var packed = packing switch
            {
                ".gz" => new GZipStream(file, CompressionLevel.Fastest, leaveOpen: true),
                ".bz2" => new BZip2OutputStream(file) { IsStreamOwner = false },
                _ => archive?.CreateEntry(extension.Length > 0 ? inner : "communities.csv").Open(),
            };
            write(packed ?? file, format, extension == ".tsv" ? '\t' : ',');
        });
    }

    private static NodeNames NamesOfStates(StateCells cells, IReadOnlyList<string>? given)
    {
        var layers = cells.Layers;
        string[] nodes = [.. Enumerable.Range(0, layers.NodeCount).Select(node =>
            given is null ? layers.NodeName(node) : NodeIn(layers.StatesOf(node)[0]))];
        if (given?.Where((_, state) => NodeIn(state) != nodes[layers.NodeOfState[state]]).FirstOrDefault() is { } other)
        {
            throw new ArgumentException(
                $"The state {Wording.Quote(other)} is not named as its node's other states are.");
        }

        HashSet<string> seen = [];
        if (Array.Find(nodes, name => name == "" || !seen.Add(Spelling.Composed(name))) is { } unfit)
        {
            nodes = given is null
                ? [.. NodeNames.From(0, nodes.Length)]
                : throw new ArgumentException($"The node name {Wording.Quote(unfit)} is empty or repeated.");
        }

        return NodeNames.OfStates(layers.NodeOfState.Length, state =>
            (nodes[layers.NodeOfState[state]], cells.LayerOf(state)));

        string NodeIn(int state) => cells.NodeIn(given[state] ?? "", state);
    }

    private static void RefuseLayers(IGraph graph, PartitionFormat format)
    {
        if (graph.Kind.HasFlag(GraphKind.Layered))
        {
            throw new ArgumentException(
                $"The format {format} cannot take a layered graph, since it gives each node one "
                + "community. Write CSV, JSON or Parquet.");
        }
    }

    private static IReadOnlyList<string> Checked(IGraph graph, Partition partition, IReadOnlyList<string>? nodeNames)
    {
        ArgumentNullException.ThrowIfNull(graph);
        ArgumentNullException.ThrowIfNull(partition);
        return partition.NodeCount == graph.NodeCount ? WrittenNames(graph, nodeNames) : throw new ArgumentException(
            Invariant($"The graph has {graph.NodeCount} nodes, and the partition {partition.NodeCount}."));
    }

    private static IReadOnlyList<string> Write(string path, GraphFile source, CommunityColumn column)
    {
        IReadOnlyList<string> notices = [];
        WriteFile(path, (stream, format, delimiter) =>
        {
            if (format is PartitionFormat.GraphML or PartitionFormat.Gexf)
            {
                RefuseLayers(source.Graph, format);
                notices = GraphCopier.Write(stream, format, source, column);
            }
            else
            {
                Write(stream, format, source.Graph, column, source.NodeNames, delimiter);
            }
        });
        return notices;
    }

    private static void Write(
        Stream stream, PartitionFormat format, IGraph graph, CommunityColumn column, IReadOnlyList<string> names,
        char delimiter)
    {
        switch (format)
        {
            case PartitionFormat.Csv:
                WriteTable(stream, graph, column, names, delimiter);
                break;
            case PartitionFormat.Json:
                WriteJson(stream, graph, column, names);
                break;
            case PartitionFormat.GraphML or PartitionFormat.Gexf:
                RefuseLayers(graph, format);
                var own = Graph.From(graph);
                XmlGraphWriter.Write(
                    stream, format, GraphCopier.RecordsOf(own, names), AddedAttribute.Of(own, column));
                break;
            default:
                throw new ArgumentOutOfRangeException(nameof(format), $"{format} is no format for partitions.");
        }
    }

    private static void WriteTable(
        Stream stream, IGraph graph, CommunityColumn column, IReadOnlyList<string> names, char delimiter)
    {
        using var writer = new StreamWriter(stream, new UTF8Encoding(false), 1 << 16, leaveOpen: true);
        bool hasSides = graph.Kind.HasFlag(GraphKind.Bipartite);
        var states = StateCells.Of(graph);
        string third = hasSides ? delimiter + Vocabulary.Side : states is null ? "" : delimiter + Vocabulary.Layer;
        writer.Write($"node{delimiter}{Vocabulary.Community}{third}\n");
        for (int node = 0; node < names.Count; node++)
        {
            writer.Write(CsvCell.Write(states?.NodeIn(names[node], node) ?? names[node]));
            writer.Write(delimiter);
            writer.Write(column.CellOf(node));
            if (third != "")
            {
                writer.Write(delimiter);
                writer.Write(states is null ? Vocabulary.NameOf(graph.SideOf(node))
                    : CsvCell.Write(states.LayerOf(node)));
            }

            writer.Write('\n');
        }
    }

    private static void WriteJson(Stream stream, IGraph graph, CommunityColumn column, IReadOnlyList<string> names)
    {
        using var json = new Utf8JsonWriter(stream, JsonText.WriterOptions);
        var states = StateCells.Of(graph);
        json.WriteStartObject();
        json.WriteNumber("communities", column.CommunityCount);
        json.WriteStartArray("nodes");
        for (int node = 0; node < names.Count; node++)
        {
            json.WriteStartObject();
            json.WriteString("node", states?.NodeIn(names[node], node) ?? names[node]);
            column.WriteProperty(json, node);
            if (graph.Kind.HasFlag(GraphKind.Bipartite))
            {
                json.WriteString(Vocabulary.Side, Vocabulary.NameOf(graph.SideOf(node)));
            }
            else if (states is { AreLayersNumeric: true })
            {
                json.WriteNumber(Vocabulary.Layer, states.LayerNumberOf(node));
            }
            else if (states is not null)
            {
                json.WriteString(Vocabulary.Layer, states.LayerOf(node));
            }

            json.WriteEndObject();
            if (json.BytesPending > 1 << 16)
            {
                json.Flush();
            }
        }

        json.WriteEndArray();
        json.WriteEndObject();
        json.Flush();
        stream.WriteByte((byte)'\n');
    }
}
