namespace RenEEL.IO;

/// <summary>Tells a matrix from a table of edges.</summary>
internal static class MatrixDetector
{
    /// <summary>Advises on a matrix whose rows are not its columns.</summary>
    public static string Advice(GraphReadOptions options) => "If its rows and columns are two sides, use "
        + (options.IsBipartite ? Option.FormatOf(GraphFormat.Matrix) : Option.KindOf(GraphKind.Bipartite, options))
        + $". If it lists edges, name their ends with {Option.BothEnds}.";

    /// <summary>Whether a table is a matrix. A square of numbers that may as well be edges is refused.</summary>
    public static bool Recognizes(TextInput input, TableSample sample)
    {
        var layout = FindLayout(sample);
        if (layout is null ? IsBareSquare(sample)
            : layout.NameColumn < 0 && !HasTellingValues(sample.Below(layout.Header), layout.Names.Length))
        {
            throw input.Error(
                sample.Rows[layout?.Header ?? 0].Line,
                "This square of numbers may be a matrix or a list of edges. Say which with "
                    + $"{Option.FormatOf(GraphFormat.Matrix)} or {Option.FormatOf(GraphFormat.EdgeList)}.");
        }

        return layout is not null;
    }

    /// <summary>Finds the first row that may be the header of a matrix, and returns the layout below it.</summary>
    public static MatrixLayout? FindLayout(TableSample sample)
    {
        var rows = sample.Rows;
        int most = Math.Min(rows.Count - 1, TableSample.MostTitleRows);
        for (int index = 0; index < most && !ColumnNames.NamesEnds(rows[index]); index++)
        {
            var layout = MatrixLayout.Below(sample, index);
            if (MayBeMatrix(sample, layout))
            {
                return layout;
            }

            if (rows[index].IsNumber(0))
            {
                break;
            }
        }

        return null;
    }

    /// <summary>Whether a table that was not recognised is a block of numbers, under names or full of zeros.</summary>
    public static bool Resembles(SampleRow? header, List<SampleRow> body)
    {
        int width = header?.Width ?? body.Select(row => row.Width).DefaultIfEmpty().Max();
        bool areNumbers = body.Count > 1 && !body.Exists(row => row.HasText(1, row.Width));
        bool namesRows = areNumbers && NamesRows(body), isNamed = header is { NumbersColumns: false };
        bool isFull = body.Count(row => row.Cells.Count(WeightParser.LooksLikeNumber) >= Math.Max(3, width - 2)) > 2;
        bool isSparse = areNumbers && body[0][0] != ""
            && body.Exists(row => IsZero(row[1]) && IsZero(row[header is null && row.IsNumber(0) ? 0 : 2]))
            && 3 * body.Sum(row => Enumerable.Range(0, width).Count(cell => IsZero(row[cell]))) > width * body.Count;
        bool isPivot = header is null && areNumbers && body[0].HeadsPivot && body[1].IsNumber(0);
        return width > 3 && (isSparse || isPivot
            || (isFull && (isNamed ? namesRows || body.Count <= width + 2 : namesRows && width > 4)));
    }

    /// <summary>Whether each row starts with a text of its own, where a source of edges would recur.</summary>
    public static bool NamesRows(List<SampleRow> body) =>
        body.DistinctBy(row => row[0]).Count(row => row.IsText(0)) == body.Count;

    private static bool IsBareSquare(TableSample sample) =>
        sample.Rows is [{ Width: >= 3 and var size }, _, ..] rows && HasRowsFor(size, rows, sample)
            && rows.TrueForAll(row => row.Width == size && row.AreNumbers(0))
            && (size > 4 || HasEmptyDiagonal(rows));

    private static bool MayBeMatrix(TableSample sample, MatrixLayout layout)
    {
        var (header, body, size) = (sample.Rows[layout.Header], sample.Below(layout.Header), layout.Names.Length);
        if (size < 2)
        {
            return false;
        }

        // Under an empty corner, one more sign is enough, unless the rows are numbered as those of any data frame are.
        if (header[0].Length == 0)
        {
            var first = body[0];
            bool isDataFrame = body.TrueForAll(row => row.IsNumber(0))
                && (body.Count > size || !body.Exists(layout.Fits));
            return first[0] != "" && !isDataFrame
                && (layout.NodeOf(first[0]) >= 0 || (first.IsText(0) && first.Width > 3 && first.AreNumbers(1)));
        }

        // Without a corner, the table must be a matrix in every way, but for a slip that the reader will name.
        bool isSquare = HasRowsFor(size, body, sample) && 4 * body.Count(layout.Fits) >= 3 * body.Count;

        // The first row of any symmetric matrix repeats its first column, so a number is not taken for a corner.
        bool numberInCorner = header.IsNumber(0) && size + layout.Remarks.Length < header.Width;
        return isSquare && layout.NameColumn switch
        {
            < 0 => MayBeMatrixByValues(header, body, layout),
            0 => !numberInCorner && (size > 3 || !WeightParser.LooksLikeNumber(layout.Names[^1]))
                && body.TrueForAll(row => row.Width > size)
                && (body.Zip(layout.Names).All(pair => Spelling.Matches(pair.First[0], pair.Second))
                    || body.Select(row => layout.NodeOf(row[0])).Except([-1]).Count() == body.Count),
            _ => body.TrueForAll(row => layout.NodeOf(row[layout.NameColumn]) >= 0),
        };
    }

    /// <summary>Judges a square whose rows have no names. The smaller it is, the likelier it is a few edges.</summary>
    private static bool MayBeMatrixByValues(SampleRow header, List<SampleRow> body, MatrixLayout layout)
    {
        int size = layout.Names.Length;
        if (header.HasNumber)
        {
            return size > 2 && HasEmptyDiagonal(body) && IsSymmetric(body) && layout.Names.Distinct().Count() == size;
        }

        bool hasTwins = ColumnNames.FindPair(header, Pairing.Twins) is not null;
        return HasTellingValues(body, size) || (ColumnNames.FindWeight(header) < 0 && size switch
        {
            2 => HasEmptyDiagonal(body) && !hasTwins && layout.Remarks is [],
            3 => IsSymmetric(body) || body.Exists(row => IsZero(row[2])),
            _ => !hasTwins,
        });
    }

    /// <summary>Whether the values alone leave no doubt that a square is a matrix.</summary>
    private static bool HasTellingValues(List<SampleRow> body, int size) => size > 3
        ? HasEmptyDiagonal(body) || IsSymmetric(body)
        : size == 3 && HasEmptyDiagonal(body) && IsSymmetric(body);

    private static bool HasRowsFor(int size, List<SampleRow> rows, TableSample sample) =>
        sample.IsComplete ? rows.Count == size : rows.Count <= size;

    private static bool HasEmptyDiagonal(List<SampleRow> rows) => rows.Index().All(row => IsZero(row.Item[row.Index]));

    /// <summary>Compares the cells as text, except that pandas may write 5 in one column and 5.0 in another.</summary>
    private static bool IsSymmetric(List<SampleRow> rows) => rows.Index().All(row =>
        Enumerable.Range(0, row.Index).All(other => Shortest(row.Item[other]) == Shortest(rows[other][row.Index])));

    private static bool IsZero(string cell) => Shortest(cell).Length == 0;

    private static string Shortest(string number) =>
        (number.AsSpan().ContainsAny('.', ',') ? number.TrimEnd('0').TrimEnd('.', ',') : number).TrimStart('0');
}
