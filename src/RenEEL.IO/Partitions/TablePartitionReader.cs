namespace RenEEL.IO;

/// <summary>Reads a table of nodes and their communities, or one label a line.</summary>
internal static class TablePartitionReader
{
    public static void Read(TextInput input, GraphReadOptions options, MemberCollector members)
    {
        var sample = Delimiters.Sample(input, options.Delimiter, row => FindColumns(row) is not null);
        bool isParquet = input.Origin.Format == GraphFormat.Parquet;
        int first = isParquet ? 1 : CountHeadings(input, sample, options.Header);
        var header = first > 0 ? sample.Rows.ElementAtOrDefault(first - 1) : HeaderInComment(sample, options.Header);
        var named = header is null ? null : FindColumns(header);
        int width = named is not null ? header!.Width : sample.Rows.Skip(first).Any(row => row.Width > 1) ? 2 : 1;
        var (node, community) = named ?? (width - 2, width - 1);
        int side = named is not null ? ColumnNames.Find(header!, [Vocabulary.Side]) : -1;
        int layer = named is not null ? ColumnNames.Find(header!, [Vocabulary.Layer]) : -1;
        bool isHierarchy = header is { Cells: ["node", "level", Vocabulary.Community, "parent", ..] };
        if (header is null && options.Header is null && PartitionHeadings.FindDoubtful(sample.Rows) is >= 0 and var at)
        {
            members.Doubt(sample.Rows[at]);
        }

        var rows = new RowReader(input, sample, first, keepQuotedPadding: true);
        while (rows.Next())
        {
            var row = rows.Row;
            if (row.Count > width)
            {
                throw input.Error($"Expected {(width == 1 ? "one label" : "a node and its community")}, and found "
                    + $"{Wording.QuoteAll(row.ToArray())}. A wider table needs the columns 'node' and 'community'.");
            }

            if (node < 0)
            {
                members.Add(row[community]);
            }
            else if (!isParquet && header is not null && row[node].SequenceEqual(header[node])
                && row[community].SequenceEqual(header[community]))
            {
                input.Notice(Headings.RepeatedHeader);
            }
            else if (isHierarchy && row[1] is not "0" && !row[3].IsEmpty)
            {
                members.AddBelow($"{Unguarded(row[node])}", row[side], $"{row[1]}", $"{row[community]}", $"{row[3]}");
            }
            else
            {
                members.Add(Unguarded(row[node]), Unguarded(row[community]), row[side]);
                if (layer >= 0)
                {
                    members.AddLayer(Unguarded(row[layer]));
                }
            }
        }

        // No spreadsheet runs the cells of a Parquet file, so they have no guard against that.
        ReadOnlySpan<char> Unguarded(ReadOnlySpan<char> cell) => isParquet ? cell : CsvCell.Read(cell);
    }

    /// <summary>Counts the rows above the data.</summary>
    private static int CountHeadings(TextInput input, TableSample sample, bool? hasHeader)
    {
        int named = hasHeader == false ? -1 : sample.FindHeader(row => FindColumns(row) is not null);
        Headings.NoticeTitle(input, sample, named);
        return named >= 0 ? named + 1 : PartitionHeadings.Count(input, sample, hasHeader);
    }

    /// <summary>Infomap and others name the columns of a wider table in their last comment.</summary>
    private static SampleRow? HeaderInComment(TableSample sample, bool? hasHeader) =>
        hasHeader != false && sample is { Comments: [.., var names], Rows: [{ Width: > 2 } first, ..] }
            && names.Width == first.Width && FindColumns(names) is not null
            ? names
            : null;

    private static (int Node, int Community)? FindColumns(SampleRow row) =>
        ColumnNames.FindCommunity(row) is >= 0 and var community
            && ColumnNames.FindNode(row) is >= 0 and var node && node != community ? (node, community) : null;
}
