namespace RenEEL.IO;

/// <summary>
/// Finds the titles and the header of a partition table that does not name both its columns as we do.
/// </summary>
internal static class PartitionHeadings
{
    /// <summary>Counts the rows above the data: titles, a header, Pajek's count.</summary>
    public static int Count(TextInput input, TableSample sample, bool? hasHeader)
    {
        var rows = sample.Rows;
        if (hasHeader == false || rows.Count == 0)
        {
            return 0;
        }

        int named = FindByNodeColumn(rows);
        if (hasHeader == true)
        {
            int header = named >= 0 ? named : FindBelowTitles(rows);
            Headings.NoticeTitle(input, sample, header);
            return header + 1;
        }

        int count = Math.Max(named + 1, CountAboveLabels(rows));
        if (count > 0)
        {
            input.Notice($"Skipped {Wording.Count(count, "line")} as a header, from {Wording.QuoteAll(rows[0].Cells)} "
                + $"on. If there is no header, use {Option.NoHeader}.");
        }

        return count;
    }

    /// <summary>
    /// Finds the row that may be a header, though nothing but the graph can tell, or returns -1. It is the first below
    /// any titles, and has a word for nodes, or text above numbers, or a label of its own that is no mere number.
    /// </summary>
    public static int FindDoubtful(List<SampleRow> rows)
    {
        int index = FindBelowTitles(rows);
        if (index >= rows.Count - 1 || rows[index].IsNumber(0))
        {
            return -1;
        }

        var (row, body) = (rows[index], rows[(index + 1)..]);
        int label = row.Width - 1;
        bool headsNodes = label > 0 && (ColumnNames.IsNodeColumn(row[0]) || body.TrueForAll(next => next.IsNumber(0)));
        bool isOdd = !LabelRecurs(row, rows) && (row.IsText(label) || body.Exists(next => next.IsText(label)));
        return headsNodes || isOdd ? index : -1;
    }

    /// <summary>Finds a row such as Name and Department, above which no row shares its label with another.</summary>
    private static int FindByNodeColumn(List<SampleRow> rows)
    {
        foreach (var (index, row) in rows.Take(TableSample.MostTitleRows).Index())
        {
            // Pandas leaves the name of its index empty.
            if (row.Width == 2 && row[0].Length == 0 && index == 0)
            {
                return index;
            }

            if (row.Width > 1 && LabelRecurs(row, rows))
            {
                break;
            }

            if (row.Width == 2 && row.IsText(1) && (row[0].Length == 0 || ColumnNames.IsNodeColumn(row[0])))
            {
                return index;
            }
        }

        return -1;
    }

    /// <summary>In a table of two columns, a title has one cell.</summary>
    private static int FindBelowTitles(List<SampleRow> rows) => rows is [.., { Width: > 1 }]
        ? rows.FindIndex(row => row.Width > 1 || ColumnNames.IsNodeColumn(row[0]))
        : 0;

    /// <summary>Counts the rows of text above labels that are numbers. Above words, only a known word counts.</summary>
    private static int CountAboveLabels(List<SampleRow> rows)
    {
        int last = rows[^1].Width - 1;
        int count = rows.TakeWhile(row => row[0] is ['*', ..] || !row.IsNumber(row.Width - 1)).Count();
        bool areWords = count > TableSample.MostTitleRows || count == rows.Count
            || rows.Skip(count).Any(row => row.Width > last && !row.IsNumber(last));
        return !areWords ? count : ColumnNames.FindCommunity(rows[0]) == last ? 1 : 0;
    }

    /// <summary>
    /// A header may stand again among the rows of a table, which does not make its last cell a label.
    /// </summary>
    private static bool LabelRecurs(SampleRow row, List<SampleRow> rows) => rows.Exists(other =>
        other.Line != row.Line && other[row.Width - 1] == row.Cells[^1] && (row.Width == 1 || other[0] != row[0]));
}
