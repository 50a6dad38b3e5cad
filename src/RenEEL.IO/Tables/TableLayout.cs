namespace RenEEL.IO;

/// <summary>The header and the data of an edge table.</summary>
/// <param name="Header">What stands above the columns, if anything does.</param>
/// <param name="FirstRow">The first row of the sample that is data.</param>
/// <param name="Body">The sample from there on.</param>
internal sealed record TableLayout(SampleRow? Header, int FirstRow, List<SampleRow> Body)
{
    /// <summary>Whether the header has names, and does not just number the columns.</summary>
    public bool NamesColumns { get; } = Header is { NumbersColumns: false };

    /// <summary>The first column after any that are empty, or name the rows under a header of numbers.</summary>
    public int FirstColumn { get; } = Header is { NumbersColumns: false } ? 0 : (Header is null ? Body : [Header])
        .Select(row => Array.FindIndex(row.Cells, cell => cell != "")).DefaultIfEmpty().Min();

    /// <summary>The columns of the header, or else the median of those of the rows.</summary>
    public int Width { get; } =
        Header?.Width ?? Body.Select(row => row.Width).Order().ElementAtOrDefault(Body.Count / 2);

    /// <summary>The header, or else the first row, for messages.</summary>
    public SampleRow? Top => Header ?? Body.FirstOrDefault();

    public long Line => Top?.Line ?? 0;

    /// <summary>Finds the column that an option names by its number from 1, or by its name.</summary>
    public int? Chosen(TextInput input, string? column, string option)
    {
        int width = Header?.Width ?? (Body is [] ? int.MaxValue : Body.Max(row => row.Width));
        return column is null ? null
            : Numbers.TryWhole(column, out long number) && number >= 1 && number <= width ? (int)number - 1
            : Header?.IndexOf(column) is >= 0 and var index ? index
            : throw input.Error(Header?.Line ?? 0, $"There is no column {Wording.Quote(column)}, which {option} names. "
                + (Header is null
                    ? $"The table has no header, and {Wording.Count(width, "column")} numbered from 1."
                    : $"The columns are {Describe()}."));
    }

    public string NameOf(int column) =>
        NamesColumns && Header![column] is [_, ..] name ? name : Invariant($"{column + 1}");

    public string Describe() => Wording.QuoteAll(Top?.Cells ?? []);

    public string Describe(int column) => NamesColumns ? Wording.Quote(NameOf(column)) : NameOf(column);
}
