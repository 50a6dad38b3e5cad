namespace RenEEL.IO;

/// <summary>Reads rows that hold a node and then its neighbours.</summary>
internal static class AdjacencyListReader
{
    public static GraphFile Read(TextInput input, GraphReadOptions options, TableSample sample)
    {
        var nodes = new MentionedNodes(input);
        var edges = new EdgeCollector(input, options, GraphFormat.AdjacencyList, nodes);
        int named = sample.Rows.FindIndex(IsHeader);
        int header = options.Header switch
        {
            false => -1,
            true => Math.Max(named, 0),
            null => named >= 0 ? named : LastTitle(sample.Rows),
        };
        Headings.NoticeTitle(input, sample, header);
        if (header >= 0 && options.Header is null)
        {
            Headings.NoticeHeader(input, sample.Rows[header]);
        }

        // Many people write 'node: neighbours'.
        bool colons = sample.Rows.Skip(header + 1).All(row => row[0].EndsWith(':') || row[1] == ":");
        for (var rows = new RowReader(input, sample, header + 1); rows.Next();)
        {
            var row = rows.Row;
            var name = colons ? row[0].TrimEnd(':') : row[0];
            int node = name.IsEmpty ? throw input.Error("The row has no node in its first cell.") : nodes.KeyOf(name);
            AddNeighbors(row, (colons && row[1] is ":") || row[1] is "->" or "--" ? 2 : 1, node, nodes, edges);
        }

        return edges.Finish();
    }

    public static void AddNeighbors(Row row, int firstCell, int node, MentionedNodes nodes, EdgeCollector edges)
    {
        for (int cell = firstCell; cell < row.Count; cell++)
        {
            if (!row[cell].IsEmpty)
            {
                edges.Add(node, nodes.KeyOf(row[cell]));
            }
        }
    }

    /// <summary>Any line could be a node and its neighbours, so a title shows only as words above numbers.</summary>
    private static int LastTitle(List<SampleRow> rows) =>
        rows.FindIndex(row => row.IsNumber(0)) is > 0 and <= 3 and var first
            && rows[first..].TrueForAll(row => row.AreNumbers(0)) && !rows[..first].Exists(row => row.IsNumber(1))
            ? first - 1
            : -1;

    private static bool IsHeader(SampleRow row) =>
        ColumnNames.Plain(row[0]) is "node" or "source" or "vertex" or "id"
        && ColumnNames.Plain(row[1]).TrimEnd('s', '1') is "neighbor" or "neighbour" or "target";
}
