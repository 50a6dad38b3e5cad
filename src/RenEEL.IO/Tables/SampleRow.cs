namespace RenEEL.IO;

/// <summary>One of the first rows of a table, kept for working out its layout.</summary>
/// <param name="Line">The line that it starts on.</param>
/// <param name="Cells">Its cells, up to the last that is not empty.</param>
/// <param name="Text">Its first line as it stands.</param>
internal sealed record SampleRow(long Line, string[] Cells, string Text)
{
    public string[] Plain => field ??= Array.ConvertAll(Cells, ColumnNames.Plain);

    /// <summary>Whether the cells are 0, 1, 2 as pandas writes them, or V1, V2, V3 as R does.</summary>
    public bool NumbersColumns => Cells is ["0", "1", ..] or ["", "0", "1", ..] ? Counts("", 0)
        : Cells is [_, _, ..] && (Counts("V", 1) || Counts("X", 1));

    /// <summary>Whether a word is followed by ids or years that rise, as above a pivot table.</summary>
    public bool HeadsPivot => Width > 3 && IsText(0) && Rise(Cells.Skip(1));

    public int Width => Cells.Length;

    public int FilledCells => Cells.Count(cell => cell.Length > 0);

    public bool HasNumber => Array.Exists(Cells, WeightParser.LooksLikeNumber);

    public string this[int cell] => (uint)cell < (uint)Cells.Length ? Cells[cell] : "";

    public static bool Rise(IEnumerable<string> cells) => cells.Zip(cells.Skip(1)).All(pair =>
        Numbers.TryWhole(pair.First, out long one) && Numbers.TryWhole(pair.Second, out long next) && one < next);

    /// <summary>Finds a cell, exactly if possible, or returns -1.</summary>
    public int IndexOf(string name) => Array.IndexOf(Cells, name) is >= 0 and var exact ? exact
        : Array.FindIndex(Cells, cell => IsSame(cell, name) || IsSame(ColumnNames.Untyped(cell), name));

    public bool IsNumber(int cell) => WeightParser.LooksLikeNumber(this[cell]);

    public bool IsText(int cell) => this[cell].Length > 0 && !IsNumber(cell);

    public bool HasText(int firstCell, int count) => Enumerable.Range(firstCell, count).Any(IsText);

    public bool AreNumbers(int firstCell) => Cells.Skip(firstCell).All(WeightParser.LooksLikeNumber);

    private static bool IsSame(string cell, string name) =>
        cell.Equals(name.Trim(), StringComparison.OrdinalIgnoreCase);

    private bool Counts(string prefix, int first) =>
        !Cells.Skip(Cells[0] == "" ? 1 : 0).Where((cell, index) => cell != Invariant($"{prefix}{first + index}")).Any();
}
