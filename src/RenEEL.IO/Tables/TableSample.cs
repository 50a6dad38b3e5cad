namespace RenEEL.IO;

/// <summary>
/// The first rows of a table, split at a delimiter on trial. Nothing is used up, and nothing is refused.
/// </summary>
internal sealed class TableSample
{
    public const int MostTitleRows = 30;
    private const int MostRows = 100;

    public TableSample(HeadLines head, char delimiter)
    {
        var lines = head.Lines;
        var data = lines.Select(line => line.TrimEnd()).Where(line => line.TrimStart() is not ([] or ['#' or '%', ..]));
        Splitter = new RowSplitter(delimiter)
        {
            HasStraySeparators = delimiter == ' ' && data.Take(MostRows).All(line => line[^1] is ',' or ';'),
            HasTabsOnly = delimiter == ' ' && data.Take(MostRows).All(line =>
                line.Contains('\t') && line[0] != '\t' && !line.Contains(' ') && !line.Contains("\t\t")),
        };
        var row = new Row();
        int next = Delimiters.DeclaredBy(head) is null ? 0 : 1;
        while (next < lines.Count && Rows.Count < MostRows)
        {
            string text = lines[next++];
            int line = next;
            if (Splitter.IsComment(text))
            {
                if (Rows.Count == 0)
                {
                    Splitter.Split(text.AsSpan().Trim().TrimStart("#% "), row, () => null);
                    Comments.Add(new SampleRow(line, row.ToArray(), text.Trim()));
                }
            }
            else if (!Splitter.Split(text, row, () => next < lines.Count ? $"\n{lines[next++]}" : null))
            {
                next = line;
                Rows.Add(new SampleRow(line, [text], text));
            }
            else if (row.Count > 0)
            {
                Rows.Add(new SampleRow(line, row.ToArray(), text));
            }
        }

        LineAfter = next + 1;
        IsComplete = head.IsComplete && next == lines.Count;
    }

    public RowSplitter Splitter { get; }

    public char Delimiter => Splitter.Delimiter;

    /// <summary>The rows. One with a stray quote is a single cell.</summary>
    public List<SampleRow> Rows { get; } = [];

    /// <summary>The comments above the first row, split as if they named the columns.</summary>
    public List<SampleRow> Comments { get; } = [];

    /// <summary>Whether the file has no further rows.</summary>
    public bool IsComplete { get; }

    public long LineAfter { get; }

    public List<SampleRow> Below(int row) => Rows[(row + 1)..];

    /// <summary>Finds the first row that is a header and has few enough above it to be titles, or returns -1.</summary>
    public int FindHeader(Predicate<SampleRow> isHeader) =>
        Rows.FindIndex(0, Math.Min(Rows.Count, MostTitleRows), isHeader);
}
