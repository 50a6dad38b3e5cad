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

    /// <summary>Whether it holds one sign throughout, such as an arrow.</summary>
    public bool IsSymbol => Values.Count == 1 && !Values.First().Any(char.IsLetterOrDigit);

    public bool Rises => IsNumbers && Values.Count > 2 && Steps(step => step < 0) == 0;

    /// <summary>Whether it skips most numbers as it rises, as times do and sorted ids mostly do not.</summary>
    public bool RisesWithGaps => Rises && Most - Least > 2 * Values.Count;

    public bool AreDistinct => Values.Count == cells.Length;

    public bool IsKey => IsNumbers && AreDistinct && cells.Length >= 20;

    /// <summary>Whether it holds what counts, ratings and percentages do.</summary>
    public bool IsSmallCounts => IsNumbers && Least < 10 && Most <= 100;

    public bool CountsRows => IsNumbers && numbers is [0 or 1, _, _, _, ..] && Steps(step => step != 1) == 0;

    public double Least => numbers.Min();

    private double Most => numbers.Max();

    /// <summary>Whether two columns are both text, or numbers whose ranges meet.</summary>
    public bool IsLike(Column other) =>
        IsNumbers == other.IsNumbers && (!IsNumbers || (Least <= other.Most && other.Least <= Most));

    /// <summary>Whether its numbers go well beyond those of another column of numbers.</summary>
    public bool Outruns(Column other) => Most - other.Most > (other.Most - other.Least) / 2;

    /// <summary>Whether two columns of numbers start and end at about the same values.</summary>
    public bool HasRangeOf(Column other) => Math.Max(Math.Abs(Least - other.Least), Math.Abs(Most - other.Most))
        <= 1 + ((Math.Max(Most, other.Most) - Math.Min(Least, other.Least)) / 3);

    /// <summary>The part of its values that another column has too. A handful in many rows counts for less.</summary>
    public double PartIn(Column other) =>
        Values.Count(other.Values.Contains) / (double)Math.Max(Values.Count, Math.Clamp(cells.Length, 1, 8));

    public double Overlap(Column other) => Math.Min(PartIn(other), other.PartIn(this));

    /// <summary>The part of the rows in which two columns are equal.</summary>
    public double Equality(Column other) =>
        cells.Where((cell, row) => cell == other.cells[row]).Count() / (double)Math.Max(1, cells.Length);

    public bool RepeatsWith(Column other) =>
        cells.Zip(other.cells, (one, next) => $"{one}\n{next}").Distinct().Count() < cells.Length;

    /// <summary>
    /// Where two columns of numbers differ in every row, the chance that they would if one were shuffled. Where they
    /// are also in one order, the chance of that. Otherwise 1.
    /// </summary>
    public double ChanceOfOrderWith(Column other)
    {
        var orders = numbers.Zip(other.numbers, (one, next) => one.CompareTo(next)).ToHashSet();
        double part =
            numbers.Average(one => other.numbers.Average(next => orders.Contains(one.CompareTo(next)) ? 1 : 0));
        return orders.Contains(0) ? 1 : Math.Pow(part, numbers.Count);
    }

    /// <summary>Where the rows are sorted by this column and then another, the chance of that, or else 1.</summary>
    public double ChanceOfSortingWith(Column other)
    {
        var rows = numbers.Zip(other.numbers).ToList();
        return rows.Order().SequenceEqual(rows) && other.Values.Count > 2 && !other.Rises
            ? Math.Pow(0.5, rows.Distinct().Count() - Values.Count)
            : 1;
    }

    /// <summary>Whether the rows are the edges of one tree: a star, or one with names in both columns.</summary>
    public bool FormsTreeWith(Column other)
    {
        var component = cells.Union(other.cells).ToDictionary(name => name, name => name);
        foreach (var (one, next) in cells.Zip(other.cells))
        {
            component[Root(one)] = Root(next);
        }

        return component.Count == cells.Length + 1 && component.Count(pair => pair.Key == pair.Value) == 1
            && (PartIn(other) > 0 || Math.Min(Values.Count, other.Values.Count) == 1);

        string Root(string name) => component[name] == name ? name : Root(component[name]);
    }

    /// <summary>A date with its parts in any usual order, or a time of day.</summary>
    [GeneratedRegex(@"^((19|20)\d\d([-/.])\d\d?\3\d\d?|\d\d?([-/.])\w{1,3}\4(19|20)?\d\d|\d\d?:\d\d(:\d\d)?)($|[ T])")]
    private static partial Regex Date();

    private int Steps(Func<double, bool> kind) =>
        Enumerable.Range(1, numbers.Count - 1).Count(row => kind(numbers[row] - numbers[row - 1]));
}
