using System.Globalization;

namespace RenEEL.IO;

/// <summary>What the sample shows of one column of an edge table.</summary>
internal sealed class Column
{
    /// <summary>Years, dates as yyyymmdd, and Unix time in seconds and in smaller units.</summary>
    private static readonly (double Least, double Most)[] Clocks =
        [(1900, 2100), (1900_01_01, 2100_12_31), (1e8, 4.2e9), (1e11, 4.2e12), (1e13, 4.2e15), (1e17, 4.2e18)];

    private readonly double[] numbers;

    public Column(int index, TableLayout layout)
    {
        (Index, Name) = (index, layout.NamesColumns ? layout.Header!.Plain.ElementAtOrDefault(index) ?? "" : null);
        Cells = [.. layout.Body.Select(row => row[index])];
        string[] values = Array.FindAll(Cells, cell => cell.Length > 0 && !Vocabulary.MissingValues.Contains(cell));
        Values = [.. values];
        numbers = [.. values.Select(value => Numbers.TryReal(value.Replace(',', '.'), out double number) ? number : double.NaN)];
        IsText = values.Length > 0 && Array.TrueForAll(numbers, double.IsNaN);
        IsNumbers = values.Length > 0 && !Array.Exists(numbers, double.IsNaN);
        IsDates = IsText && Array.TrueForAll(values, IsDate);
    }

    public int Index { get; }

    /// <summary>Its plain name, or null in a table without names.</summary>
    public string? Name { get; }

    public string[] Cells { get; }

    /// <summary>The distinct values, without those that are missing.</summary>
    public HashSet<string> Values { get; }

    public bool IsText { get; }

    public bool IsNumbers { get; }

    public bool IsDates { get; }

    public bool IsClock =>
        IsNumbers && Array.Exists(Clocks, clock => numbers.Min() >= clock.Least && numbers.Max() <= clock.Most);

    public bool HasFractions => IsNumbers && !Array.TrueForAll(numbers, double.IsInteger);

    /// <summary>Whether it holds one sign throughout, such as an arrow.</summary>
    public bool IsSymbol => Values.Count == 1 && !Values.First().Any(char.IsLetterOrDigit);

    public bool Rises => IsNumbers && Values.Count > 2 && Steps.All(step => step >= 0);

    /// <summary>Whether it rises in strides, as a clock that is read now and then does.</summary>
    public bool Strides => Rises && Steps.Count(step => step > 1) > Steps.Count(step => step == 1);

    public bool CountsRows => IsNumbers && numbers is [0 or 1, _, _, _, ..] && Steps.All(step => step == 1);

    private IEnumerable<double> Steps => numbers.Zip(numbers.Skip(1), (one, next) => next - one);

    /// <summary>Whether two columns are both text, or numbers of about the same range.</summary>
    public bool IsLike(Column other) => IsNumbers && other.IsNumbers
        ? numbers.Min() <= other.numbers.Max() && other.numbers.Min() <= numbers.Max()
        : !IsNumbers && !other.IsNumbers;

    /// <summary>The part of the larger set of values that both columns have. A handful in many rows counts for less.</summary>
    public double Overlap(Column other) => Values.Count(other.Values.Contains)
        / (double)Math.Max(Math.Clamp(Cells.Length, 1, 8), Math.Max(Values.Count, other.Values.Count));

    /// <summary>The part of the rows in which two columns are equal.</summary>
    public double Equality(Column other) =>
        Cells.Zip(other.Cells).Count(pair => pair.First == pair.Second) / (double)Math.Max(1, Cells.Length);

    /// <summary>Whether a value is a date or a time of day, with day and month in either order.</summary>
    private static bool IsDate(string value) => value.Length >= 5 && char.IsAsciiDigit(value[0])
        && (value.Count(c => c is '-' or '/' or '.') > 1 || value.Contains(':'))
        && (DateTime.TryParse(value, CultureInfo.InvariantCulture, out _) || DateTime.TryParseExact(
            value.Split(' ')[0], ["d/M/yyyy", "d.M.yyyy", "d-M-yyyy", "d/M/yy"], CultureInfo.InvariantCulture, default, out _));
}
