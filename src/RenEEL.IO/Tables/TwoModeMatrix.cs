namespace RenEEL.IO;

/// <summary>
/// Lays out a matrix whose rows are one side and whose columns are the other, so no names need match.
/// </summary>
internal static class TwoModeMatrix
{
    /// <summary>Whether a table is a block of numbers with one row for each node, and not a table of edges.</summary>
    public static bool Fits(TextInput input, TableSample sample, GraphReadOptions options)
    {
        var layout = sample.Rows is [] ? MatrixLayout.Bare(0) : LayOut(sample, options.Header);
        var (header, body) = (sample.Rows.ElementAtOrDefault(layout.Header), sample.Below(layout.Header));
        if (body is [] || (header is not null && (ColumnNames.NamesEnds(header) || ColumnNames.FindWeight(header) >= 0
            || ColumnNames.HasTwoNouns(header))))
        {
            return false;
        }

        // Edges have a few columns, and a source that recurs. Rows that are only counted may be either.
        bool namesRows = MatrixDetector.NamesRows(body);
        int fewest = !namesRows && header?.HeadsPivot != true ? 6 : header?[0] == "" || IsShort(header, body) ? 2 : 3;
        bool fits = MatrixDetector.Resembles(header, body)
            || (body.TrueForAll(layout.Fits) && layout.Names.Length >= fewest);
        if (fits && !namesRows)
        {
            input.Notice(
                $"The numbers were read as a matrix. If they list edges, name their ends with {Option.BothEnds}.");
        }

        return fits;
    }

    public static MatrixLayout LayOut(TableSample sample, bool? hasHeader)
    {
        int width = sample.Rows.Max(row => row.Width);
        int top = Math.Max(0, sample.Rows.FindIndex(row => row.Width >= Math.Max(2, width - 1)));
        var (first, body) = (sample.Rows[top], sample.Below(top));
        if (!(hasHeader ?? (first[0] == "" || first.HasText(1, first.Width) || first.HeadsPivot
            || first is { Width: > 3, NumbersColumns: true })))
        {
            bool namesRows = sample.Rows.Exists(row => row.IsText(0));
            return namesRows ? MatrixLayout.Bare(width - 1, nameColumn: 0) : MatrixLayout.Bare(width);
        }

        // Under a corner with a word in it, the rows' own names are text, or ids that rise.
        bool isShort = IsShort(first, body);
        bool hasCorner = !isShort && (first[0] == "" || first.HeadsPivot || body.Exists(row => row.IsText(0))
            || (body.Count > 2 && !first.NumbersColumns && SampleRow.Rise(body.Select(row => row[0]))));
        return MatrixLayout.Of(top, first.Cells[(hasCorner ? 1 : 0)..], hasCorner || isShort ? 1 : 0, body);
    }

    /// <summary>R leaves the corner out.</summary>
    private static bool IsShort(SampleRow? header, List<SampleRow> body) =>
        header?[0] != "" && body.Exists(row => row.Width > header?.Width);
}
