using System.Text.RegularExpressions;

namespace RenEEL.IO;

/// <summary>What the sample shows of one column of an edge table.</summary>
internal sealed partial class Column
{
    /// <summary>Years, dates as yyyymmdd, and Unix time in seconds and in smaller units.</summary>
    private static readonly double[][] Clocks =
        [[1900, 2100], [1900_01_01, 2100_12_31], [1e8, 4.2e9], [1e11, 4.2e12], [1e13, 4.2e15], [1e17, 4.2e18]];

    private readonly string[] cells;
    private readonly List<double> numbers = [];

    public Column(int index, TableLayout layout)
    {
        (Index, Name) = (index, layout.NamesColumns ? layout.Header!.Plain.ElementAtOrDefault(index) ?? "" : null);
        cells = [.. layout.Body.Select(row => row[index])];
        string[] given = Array.FindAll(cells, cell => cell.Length > 0 && !Vocabulary.MissingValues.Contains(cell));
        foreach (string value in given)
        {
            if (Numbers.TryReal(value.Replace(',', '.'), out double number))
            {
                numbers.Add(number);
            }
        }

        Values = [.. given];
        IsNumbers = given.Length > 0 && numbers.Count == given.Length;
    }

    public int Index { get; }

    /// <summary>Its plain name, or null in a table without names.</summary>
    public string? Name { get; }

    /// <summary>The distinct values, without those that are missing.</summary>
    public HashSet<string> Values { get; }

    public bool IsText => Values.Count > 0 && numbers.Count == 0;

    public bool IsNumbers { get; }

    public bool HasOtherName => Name is not null && (ColumnNames.IsExtra(Name) || ColumnNames.IsTime(Name));

    public bool IsDates => IsText && Values.All(value => value is [>= '0' and <= '9', ..] && Date().IsMatch(value));

    public bool IsClock => IsNumbers && Array.Exists(Clocks, clock => Least >= clock[0] && Most <= clock[1]);

    public bool HasFractions => IsNumbers && !numbers.TrueForAll(double.IsInteger);

    public bool IsOftenOne => numbers.Count >= 10 && 4 * cells.AsSpan().Count("1") >= cells.Length;

    /// <summary>Whether it holds one sign throughout, such as an arrow.</summary>
    public bool IsSymbol => Values.Count == 1 && !Values.First().Any(char.IsLetterOrDigit);

    public bool Rises => IsNumbers && Values.Count > 2 && Steps(step => step < 0) == 0;

    public bool IsKey => IsNumbers && Values.Count == cells.Length && cells.Length >= 20;

    public bool CountsRows => IsNumbers && numbers is [0 or 1, _, _, _, ..] && Steps(step => step != 1) == 0;

    private double Least => numbers.Min();

    private double Most => numbers.Max();

    /// <summary>Whether two columns are both text, or numbers whose ranges meet.</summary>
    public bool IsLike(Column other) =>
        IsNumbers == other.IsNumbers && (!IsNumbers || (Least <= other.Most && other.Least <= Most));

    /// <summary>Whether its numbers go well beyond those of another column of numbers.</summary>
    public bool Outruns(Column other) => Most - other.Most > (other.Most - other.Least) / 2;

    /// <summary>The part of its values that another column has too. A handful in many rows counts for less.</summary>
    public double PartIn(Column other) =>
        Values.Count(other.Values.Contains) / (double)Math.Max(Values.Count, Math.Clamp(cells.Length, 1, 8));

    public double Overlap(Column other) => Math.Min(PartIn(other), other.PartIn(this));

    /// <summary>The part of the rows in which two columns are equal.</summary>
    public double Equality(Column other) =>
        cells.Where((cell, row) => cell == other.cells[row]).Count() / (double)Math.Max(1, cells.Length);

    public bool RepeatsWith(Column other) =>
        cells.Zip(other.cells, (one, next) => $"{one}\n{next}").Distinct().Count() < cells.Length;

    /// <summary>A date with its parts in any usual order, or a time of day.</summary>
    [GeneratedRegex(@"^((19|20)\d\d([-/.])\d\d?\3\d\d?|\d\d?([-/.])\w{1,3}\4(19|20)?\d\d|\d\d?:\d\d(:\d\d)?)($|[ T])")]
    private static partial Regex Date();

    private int Steps(Func<double, bool> kind) =>
        Enumerable.Range(1, numbers.Count - 1).Count(row => kind(numbers[row] - numbers[row - 1]));
}
