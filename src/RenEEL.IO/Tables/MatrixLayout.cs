namespace RenEEL.IO;

/// <summary>Where a matrix has its names and its values.</summary>
/// <param name="Header">The row of the sample that names the columns, or -1.</param>
/// <param name="Names">The nodes, in the order of their columns.</param>
/// <param name="NameColumn">The column that names the rows, which is the first or the last, or -1.</param>
/// <param name="Remarks">The columns of text after the values.</param>
internal sealed record MatrixLayout(int Header, string[] Names, int NameColumn, string[] Remarks)
{
    public int FirstValue => NameColumn == 0 ? 1 : 0;

    /// <summary>The cells of a row that are not values.</summary>
    public int OtherCells => Remarks.Length + (NameColumn < 0 ? 0 : 1);

    public static MatrixLayout Bare(int size, int nameColumn = -1) =>
        new(-1, [.. NodeNames.From(1, size)], nameColumn, []);

    /// <summary>Lays out the table below a row, supposing that it is a matrix and that the row is its header.</summary>
    public static MatrixLayout Below(TableSample sample, int index)
    {
        var (header, body) = (sample.Rows[index], sample.Below(index));
        if (NamesThatEndRows(header, body) is { } last)
        {
            return new MatrixLayout(index, last, last.Length, []);
        }

        bool hasCorner = HasCorner(header, body, sample.IsComplete);
        string[] names = hasCorner ? header.Cells[1..] : header.Cells;
        int skipped = hasCorner || body.Exists(row => row.Width > names.Length || row.IsText(0)) ? 1 : 0;
        return Of(index, names, skipped, body);
    }

    /// <summary>Parts the columns, after any that names the rows, into values and remarks.</summary>
    public static MatrixLayout Of(int index, string[] names, int skipped, List<SampleRow> body)
    {
        int size = names.Length;
        while (size > 2 && HoldsRemarks(names[size - 1], size - 1 + skipped, body))
        {
            size--;
        }

        return new MatrixLayout(index, names[..size], skipped - 1, names[size..]);
    }

    /// <summary>Returns the node with a name, or -1.</summary>
    public int NodeOf(string name) => IndexOf(Names, name);

    /// <summary>Whether a row has numbers or nothing where the values belong, and no cell too many.</summary>
    public bool Fits(SampleRow row) => row.Width <= Names.Length + OtherCells && !row.HasText(FirstValue, Names.Length);

    /// <summary>R writes a column's name as V1 or X1 above the row 1, and as New.York above New York.</summary>
    private static int IndexOf(string[] names, string name) =>
        Array.IndexOf(names, name) is >= 0 and var exact ? exact
        : Array.FindIndex(names, other => Spelling.Matches(name, other)) is >= 0 and var loose ? loose
        : Array.FindIndex(names, other => other is ['V' or 'X', .. var rest] && rest == name
            || other == string.Concat(name.Select(c => char.IsLetterOrDigit(c) || c == '_' ? c : '.')));

    private static string[]? NamesThatEndRows(SampleRow header, List<SampleRow> body) =>
        body is [var first, ..] && header[0].Length > 0 && !first.IsText(0)
            && first.Width - 1 is >= 2 and var size && header.Width - size is 0 or 1
            && header.Cells[..size] is var names && first.IsText(size) && IndexOf(names, first[size]) >= 0
            ? names
            : null;

    /// <summary>R leaves the corner out, and so do white space between the cells and rows that have no names.</summary>
    private static bool HasCorner(SampleRow header, List<SampleRow> body, bool isComplete)
    {
        if (header[0].Length == 0 || body is not [var first, ..])
        {
            return true;
        }

        bool isSquare = first.AreNumbers(0) && (isComplete ? body.Count == header.Width : header.IsNumber(0));
        bool textOverNumbers = !header.HasNumber && !body.Exists(row => row.IsText(0));
        return !(first.Width > header.Width || first[0] == header[0] || isSquare || textOverNumbers);
    }

    private static bool HoldsRemarks(string name, int column, List<SampleRow> body) =>
        body.Exists(row => row.IsText(column))
            && !body.Exists(row => row.IsNumber(column) || Spelling.Matches(row[0], name));
}
