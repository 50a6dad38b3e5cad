using System.Text;
using RenEEL.Analysis;

namespace RenEEL.IO;

/// <summary>
/// Writes a hierarchy as the table <c>node,level,community,parent</c>, in UTF-8, with a row for each level that a node
/// reaches. Level 0 has an empty parent, and a bipartite graph adds <c>side</c>. It can also write nested JSON.
/// <see cref="PartitionReader"/> reads both back. Safe on any thread.
/// </summary>
public static class HierarchyWriter
{
    /// <summary>Writes a file by rename, so that a failure leaves an earlier one whole.</summary>
    /// <param name="path">
    /// The file. It is JSON if it ends in <c>.json</c>, separated by tabs in <c>.tsv</c>, and otherwise CSV. A further
    /// <c>.gz</c>, <c>.bz2</c> or <c>.zip</c> compresses it.
    /// </param>
    /// <param name="source">The graph as it was read.</param>
    /// <param name="hierarchy">Its communities.</param>
    /// <exception cref="ArgumentException">The numbers of nodes differ, or the path names another format.</exception>
    /// <exception cref="IOException">The file cannot be written.</exception>
    public static void Write(string path, GraphFile source, Hierarchy<int> hierarchy)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        Check(source, hierarchy);
        PartitionWriter.WriteFile(path, (stream, format, delimiter) =>
        {
            switch (format)
            {
                case PartitionFormat.Csv:
                    Write(stream, source, hierarchy, delimiter);
                    break;
                case PartitionFormat.Json:
                    HierarchyJson.Write(stream, source, hierarchy);
                    break;
                default:
                    throw new ArgumentException(
                        $"A hierarchy is written as a table or JSON, and not as {format}.", nameof(path));
            }
        });
    }

    /// <summary>Writes CSV to a stream, and leaves it open.</summary>
    /// <param name="stream">Where the bytes go.</param>
    /// <param name="source">The graph as it was read.</param>
    /// <param name="hierarchy">Its communities.</param>
    /// <exception cref="ArgumentException">The numbers of nodes differ.</exception>
    public static void Write(Stream stream, GraphFile source, Hierarchy<int> hierarchy)
    {
        ArgumentNullException.ThrowIfNull(stream);
        Check(source, hierarchy);
        Write(stream, source, hierarchy, ',');
    }

    private static void Check(GraphFile source, Hierarchy<int> hierarchy)
    {
        ArgumentNullException.ThrowIfNull(source);
        ArgumentNullException.ThrowIfNull(hierarchy);
        HierarchyRows.Check(hierarchy, source.Graph.NodeCount);
    }

    private static void Write(Stream stream, GraphFile source, Hierarchy<int> hierarchy, char gap)
    {
        using var writer = new StreamWriter(stream, new UTF8Encoding(false), 1 << 16, leaveOpen: true);
        bool hasSides = source.Graph.Kind.HasFlag(GraphKind.Bipartite);
        writer.Write(
            $"node{gap}level{gap}{Vocabulary.Community}{gap}parent{(hasSides ? gap + Vocabulary.Side : "")}\n");
        foreach (var (node, community) in HierarchyRows.Of(hierarchy, source.Graph.NodeCount))
        {
            string name = CsvCell.Write(source.NodeNames[node]);
            string side = hasSides ? gap + Vocabulary.NameOf(source.Graph.SideOf(node)) : "";
            writer.Write(
                Invariant($"{name}{gap}{community.Level}{gap}{community.Id}{gap}{community.Parent?.Id}{side}\n"));
        }
    }
}
