namespace RenEEL.IO;

/// <summary>Reads a table of nodes and their communities, or one label a line.</summary>
internal static class TablePartitionReader
{
    public static void Read(TextInput input, GraphReadOptions options, MemberCollector members)
    {
        var sample = Delimiters.Sample(input, options.Delimiter, row => FindColumns(row) is not null);
        int named = options.Header == false ? -1 : sample.FindHeader(row => FindColumns(row) is not null);
        int first = named >= 0 ? named + 1 : PartitionHeadings.Count(input, sample, options.Header);
        Headings.NoticeTitle(input, sample, named);
        int width = named >= 0 ? sample.Rows[named].Width : sample.Rows.Skip(first).Any(row => row.Width > 1) ? 2 : 1;
        var (node, community) = named >= 0 ? FindColumns(sample.Rows[named])!.Value : (width - 2, width - 1);
        int side = named >= 0 ? ColumnNames.Find(sample.Rows[named], [Vocabulary.Side]) : -1;
        var header = first > 0 ? sample.Rows[first - 1] : null;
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
            else if (header is not null && row[node].SequenceEqual(header[node])
                && row[community].SequenceEqual(header[community]))
            {
                input.Notice(Headings.RepeatedHeader);
            }
            else
            {
                members.Add(CsvCell.Read(row[node]), CsvCell.Read(row[community]), row[side]);
            }
        }
    }

    private static (int Node, int Community)? FindColumns(SampleRow row) =>
        ColumnNames.FindCommunity(row) is >= 0 and var community
            && ColumnNames.FindNode(row) is >= 0 and var node && node != community ? (node, community) : null;
}
