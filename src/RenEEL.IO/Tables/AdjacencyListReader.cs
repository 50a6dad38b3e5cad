namespace RenEEL.IO;

/// <summary>Reads rows that hold a node and then its neighbours.</summary>
internal static class AdjacencyListReader
{
    public static GraphFile Read(TextInput input, GraphReadOptions options, TableSample sample)
    {
        var nodes = new MentionedNodes(input);
        var edges = new EdgeCollector(input, options, GraphFormat.AdjacencyList, nodes);
        int named = sample.Rows.FindIndex(row => IsHeader(row) || HeadsSurvey(row, sample));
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

        var traits = header < 0 ? [] : TraitColumns(sample.Rows[header]);

        // Many people write 'node: neighbours'.
        bool colons = sample.Rows.Skip(header + 1).All(row => row[0].EndsWith(':') || row[1] == ":");
        for (var rows = new RowReader(input, sample, header + 1); rows.Next();)
        {
            var row = rows.Row;
            var name = colons ? row[0].TrimEnd(':') : row[0];
            int node = name.IsEmpty ? throw input.Error("The row has no node in its first cell.") : nodes.KeyOf(name);
            for (int cell = (colons && row[1] is ":") || row[1] is "->" or "--" ? 2 : 1; cell < row.Count; cell++)
            {
                if (!row[cell].IsEmpty && traits.Contains(cell))
                {
                    edges.Unread.Add(FieldKind.Column, sample.Rows[header][cell]);
                }
                else if (!row[cell].IsEmpty)
                {
                    edges.Add(node, nodes.KeyOf(row[cell]));
                }
            }
        }

        return edges.Finish();
    }

    /// <summary>Whether a first row is like Name, Friend 1, Friend 2, and shares no name with the others.</summary>
    private static bool HeadsSurvey(SampleRow row, TableSample sample) =>
        row.Line <= sample.Rows.Find(first => first.FilledCells > 2)?.Line && Series(row) is { } stem
            && !sample.Rows.Exists(other => other != row && Array.Exists(other.Plain, name => IsOf(stem, name)));

    /// <summary>Beside columns such as Friend 1 and Friend 2, the others describe the node.</summary>
    private static HashSet<int> TraitColumns(SampleRow header) => Series(header) is { } stem
        ? [.. Enumerable.Range(1, header.Width - 1).Where(column => !IsOf(stem, header.Plain[column]))]
        : [];

    private static string? Series(SampleRow row) =>
        row.Plain.Skip(1).FirstOrDefault(name => name is [_, .., '1'] && row.Plain.Contains($"{name[..^1]}2"))?[..^1];

    private static bool IsOf(string stem, string name) => name.AsSpan().TrimEnd("0123456789").SequenceEqual(stem);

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
