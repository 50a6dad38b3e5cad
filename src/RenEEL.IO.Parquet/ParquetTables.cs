using System.Globalization;
using System.Text;
using RenEEL.Analysis;

namespace RenEEL.IO;

/// <summary>
/// Opens Parquet files for <see cref="GraphReader"/> and <see cref="PartitionReader"/>, and writes communities as
/// Parquet. Safe to call from many threads at once.
/// </summary>
/// <remarks>
/// Files are written by rename, so that a failure leaves an earlier one whole. They have the columns of the CSV files:
/// <c>node</c> and <c>side</c> are strings, as is <c>layer</c> unless all layers are whole numbers. The others are
/// integers of 32 bits. Parquet.Net works on the thread pool while the calling thread waits.
/// </remarks>
public static class ParquetTables
{
    /// <summary>For <see cref="GraphReadOptions.Parquet"/>.</summary>
    public static IParquetReader Reader { get; } = new TableReader();

    /// <summary>
    /// Writes the table <c>node,community</c>, with <c>side</c> for a bipartite graph or <c>layer</c> for a layered
    /// one.
    /// </summary>
    /// <param name="path">The file.</param>
    /// <param name="graph">The graph.</param>
    /// <param name="partition">Its communities.</param>
    /// <param name="nodeNames">
    /// A name for each node, distinct on its side. By default those of <see cref="PartitionWriter.WrittenNames"/>.
    /// </param>
    /// <exception cref="ArgumentException">The numbers of nodes differ, or a name is empty or repeated.</exception>
    /// <exception cref="IOException">The file cannot be written.</exception>
    public static void Write(string path, IGraph graph, Partition partition, IReadOnlyList<string>? nodeNames = null)
    {
        var names = PartitionWriter.WrittenNames(graph, nodeNames);
        ArgumentNullException.ThrowIfNull(partition);
        CheckCount(graph, partition.NodeCount, "partition");
        var table = TableOfNodes(graph, names);
        table.AddNumber("community", node => partition[node]);
        Write(path, table, graph, Enumerable.Range(0, graph.NodeCount), node => node);
    }

    /// <summary>Writes the same table with ids of your own in place of the labels.</summary>
    /// <param name="path">The file.</param>
    /// <param name="source">The graph as it was read.</param>
    /// <param name="communityIds">
    /// The id of each node's community. If all are whole numbers, they are written as such, and otherwise as strings.
    /// </param>
    /// <exception cref="ArgumentException">A node has no id.</exception>
    /// <exception cref="IOException">The file cannot be written.</exception>
    public static void WriteWithIds(string path, GraphFile source, IReadOnlyList<string> communityIds)
    {
        ArgumentNullException.ThrowIfNull(source);
        ArgumentNullException.ThrowIfNull(communityIds);
        CheckCount(source.Graph, communityIds.Count, "list of ids");
        if (communityIds.Any(string.IsNullOrWhiteSpace))
        {
            throw new ArgumentException("An id is blank.", nameof(communityIds));
        }

        var table = TableOfNodes(source.Graph, source.NodeNames);
        if (communityIds.All(id => NumberIn(id) is not null))
        {
            table.AddNumber("community", node => NumberIn(communityIds[node]));
        }
        else
        {
            table.AddText("community", node => communityIds[node]);
        }

        Write(path, table, source.Graph, Enumerable.Range(0, communityIds.Count), node => node);

        static int? NumberIn(string id) =>
            int.TryParse(id, CultureInfo.InvariantCulture, out int number) && id == Invariant($"{number}")
                ? number
                : null;
    }

    /// <summary>
    /// Writes the table <c>node,level,community,parent</c>, with a row for each level that a node reaches. Level 0 has
    /// a null parent, and a bipartite graph adds <c>side</c>.
    /// </summary>
    /// <param name="path">The file.</param>
    /// <param name="source">The graph as it was read.</param>
    /// <param name="hierarchy">Its communities.</param>
    /// <exception cref="ArgumentException">The numbers of nodes differ.</exception>
    /// <exception cref="IOException">The file cannot be written.</exception>
    public static void WriteHierarchy(string path, GraphFile source, Hierarchy<int> hierarchy)
    {
        ArgumentNullException.ThrowIfNull(source);
        ArgumentNullException.ThrowIfNull(hierarchy);
        HierarchyRows.Check(hierarchy, source.Graph.NodeCount);
        var table = new TableWriter<(int Node, NestedCommunity<int> Community)>();
        table.AddText("node", row => source.NodeNames[row.Node]);
        table.AddNumber("level", row => row.Community.Level);
        table.AddNumber("community", row => row.Community.Id);
        table.AddNumber("parent", row => row.Community.Parent?.Id);
        Write(path, table, source.Graph, HierarchyRows.Of(hierarchy, source.Graph.NodeCount), row => row.Node);
    }

    private static TableWriter<int> TableOfNodes(IGraph graph, IReadOnlyList<string> names)
    {
        var (table, states) = (new TableWriter<int>(), StateCells.Of(graph));
        table.AddText("node", node => states?.NodeIn(names[node], node) ?? names[node]);
        return table;
    }

    private static void CheckCount(IGraph graph, int count, string owner)
    {
        if (count != graph.NodeCount)
        {
            throw new ArgumentException(Invariant($"The graph has {graph.NodeCount} nodes, and the {owner} {count}."));
        }
    }

    private static void Write<TRow>(
        string path, TableWriter<TRow> table, IGraph graph, IEnumerable<TRow> rows, Func<TRow, int> nodeOf)
    {
        if (graph.Kind.HasFlag(GraphKind.Bipartite))
        {
            table.AddText("side", row => graph.SideOf(nodeOf(row)) == BipartiteSide.First ? "first" : "second");
        }

        var states = StateCells.Of(graph);
        if (states is { AreLayersNumeric: true })
        {
            table.AddNumber("layer", row => states.LayerNumberOf(nodeOf(row)));
        }
        else if (states is not null)
        {
            table.AddText("layer", row => states.LayerOf(nodeOf(row)));
        }

        table.Write(path, rows);
    }

    private sealed class TableReader : IParquetReader
    {
        public IEnumerable<string?[]> ReadRows(Stream file)
        {
            ArgumentNullException.ThrowIfNull(file);

            // Headers are read byte by byte. Neither wrapper is disposed, since that would close the file.
            return new RowReader(new BinaryReader(new BufferedStream(file), Encoding.UTF8)).ReadRows();
        }
    }
}
