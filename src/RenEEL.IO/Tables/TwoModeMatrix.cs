namespace RenEEL.IO;

/// <summary>Lays out a matrix whose rows are one side and whose columns are the other, so no names need match.</summary>
internal static class TwoModeMatrix
{
    /// <summary>Whether a table is a block of numbers with one row for each node, and not a table of edges.</summary>
    public static bool Fits(TableSample sample, GraphReadOptions options)
    {
        var layout = LayOut(sample, options.Header);
        var (header, body) = (sample.Rows.ElementAtOrDefault(layout.Header), sample.Rows[(layout.Header + 1)..]);
        bool namesEdges = header is not null && (ColumnNames.NamesEnds(header) || ColumnNames.FindWeight(header) >= 0
            || header.Plain.Count(ColumnNames.IsNoun) >= 2);

        // Edges have a few columns, and a source that recurs. Rows that are only counted may be either.
        bool namesRows = layout.NameColumn == 0 && body.DistinctBy(row => row[0]).Count(row => row.IsText(0)) == body.Count;
        bool hasCorner = header is not null && (header[0] == "" || header.Width == layout.Names.Length);
        return !namesEdges && body is [_, ..] && (MatrixDetector.Resembles(header, body) || (body.TrueForAll(layout.Fits)
            && layout.Names.Length >= (!namesRows ? 6 : hasCorner ? 2 : 3)));
    }

    public static MatrixLayout LayOut(TableSample sample, bool? hasHeader)
    {
        var rows = sample.Rows;
        int top = Math.Max(0, rows.FindIndex(row => row.Width > 1));
        if (rows is [] || !(hasHeader ?? IsHeader(rows[top])))
        {
            int names = rows.Exists(row => row.IsText(0)) ? 1 : 0;
            return MatrixLayout.Bare(rows is [] ? 0 : rows.Max(row => row.Width) - names) with { NameColumn = names - 1 };
        }

        // R leaves the corner out. Under a named one, the rows' own names are text, or ids that rise.
        var (header, body) = (rows[top], rows[(top + 1)..]);
        bool isShort = header[0] != "" && body.Exists(row => row.Width > header.Width);
        bool hasCorner = !isShort && (header[0] == "" || body.Exists(row => row.IsText(0))
            || (body.Count > 2 && !header.NumbersColumns && Rise(body.Select(row => row[0]))));
        return new MatrixLayout(top, header.Cells[(hasCorner ? 1 : 0)..], isShort || hasCorner ? 0 : -1, []);
    }

    /// <summary>Columns have names, or numbers that rise, such as years.</summary>
    private static bool IsHeader(SampleRow row) => row[0] == "" || Enumerable.Range(1, row.Width).Any(row.IsText)
        || (row.Width > 3 && (row.NumbersColumns || (row.IsText(0) && Rise(row.Cells.Skip(1)))));

    private static bool Rise(IEnumerable<string> cells) => cells.Zip(cells.Skip(1)).All(pair =>
        Numbers.TryWhole(pair.First, out long one) && Numbers.TryWhole(pair.Second, out long next) && one < next);
}
