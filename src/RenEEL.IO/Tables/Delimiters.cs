namespace RenEEL.IO;

/// <summary>Weighs the delimiters that a table may have. The one that leaves the least unexplained wins.</summary>
internal static class Delimiters
{
    // What a row costs a delimiter: for not being split, and for each other separator that stays inside a cell.
    private const double Unsplit = 2, Tab = 0.9, Semicolon = 0.5, Comma = 0.4, Unclosed = 0.3, Bar = 0.2, Space = 0.1;

    /// <summary>The cost of a first column that never changes, and of white space in a file named CSV.</summary>
    private const double Unlikely = 0.25;

    /// <summary>A delimiter that costs less than this much more than the best is plausible too.</summary>
    private const double Margin = 0.14;

    /// <summary>Splits the head of the input at the chosen delimiter, or else at the one that fits best.</summary>
    /// <param name="input">The text.</param>
    /// <param name="chosen">The user's delimiter.</param>
    /// <param name="isHeader">Recognises a header, which settles the delimiter where there is one.</param>
    public static TableSample Sample(TextInput input, char? chosen, Predicate<SampleRow> isHeader)
    {
        var head = HeadLines.Of(input);
        if ((input.Origin.Delimiter ?? chosen ?? DeclaredBy(head)) is { } delimiter)
        {
            return new TableSample(head, delimiter);
        }

        var words = new TableSample(head, ' ');
        var samples = "\t;,|".Where(candidate => head.Lines.Exists(line => line.Contains(candidate) && !IsProse(line)))
            .Select(candidate => new TableSample(head, candidate)).ToList();

        // Tabs between plain numbers are mere white space. Any others stand between cells that may hold spaces.
        samples.RemoveAll(sample => sample.Delimiter == '\t' && AreMereSpace(sample, words));
        bool hasTabs = samples is [{ Delimiter: '\t' } tabs, ..]
            && 2 * tabs.Rows.Count(IsSplit) > words.Rows.Count(IsSplit);
        samples.AddRange(hasTabs ? [] : [words]);
        if ((samples is [var only] ? only : samples.Find(sample => HasHeader(sample, isHeader))) is { } certain)
        {
            return certain;
        }

        var ranked = samples.Select(sample => (Sample: sample, Cost: Cost(sample, input.Extension)))
            .OrderBy(entry => entry.Cost).ThenBy(entry => entry.Sample != words).ToList();
        var ((best, least), (rival, next)) = (ranked[0], ranked[1]);
        if ((next - least < Margin && next < Unsplit / 2) || (rival == words && FitsAsWell(words, input.Extension)))
        {
            input.Notice($"Lines were split into cells such as {Wording.QuoteAll(best.Rows[^1].Cells)}. "
                + $"For {Wording.QuoteAll(rival.Rows[^1].Cells)}, use {Option.DelimiterOf(rival.Delimiter)}.");
        }

        return best;
    }

    /// <summary>Excel takes a first line <c>sep=;</c> for the delimiter.</summary>
    public static char? DeclaredBy(HeadLines head) => head.Lines.FirstOrDefault()?.Trim(' ', '"') is
        ['s' or 'S', 'e' or 'E', 'p' or 'P', '=', ('\t' or (> '"' and <= '~')) and var delimiter] ? delimiter : null;

    private static bool IsProse(string line) => line is ['#' or '%', ' ', ..];

    private static bool IsSplit(SampleRow row) => row.FilledCells >= 2;

    /// <summary>Whether each line is two words, so that the other delimiter may be part of a name.</summary>
    private static bool FitsAsWell(TableSample words, string extension) => !Extensions.IsTable(extension)
        && words.Rows is [_, ..] && words.Rows.TrueForAll(row => row.Cells is [[.., var last], [var next, ..]]
            && char.IsLetterOrDigit(last) && char.IsLetterOrDigit(next) && !row.Text.Contains('"'));

    private static bool HasHeader(TableSample sample, Predicate<SampleRow> isHeader) =>
        sample.Delimiter != ' ' && sample.FindHeader(isHeader) >= 0
            && (sample.Rows.Count(IsSplit) > 1 || IsSplit(sample.Rows[^1]));

    private static bool AreMereSpace(TableSample tabs, TableSample words) =>
        words.Rows[(words.Rows.Count / 2)..].TrueForAll(row => row.AreNumbers(0))
            && tabs.Rows.DistinctBy(row => row.FilledCells == row.Width).Count() == 1
            && !tabs.Rows.Exists(row => row is { Width: > 1, Cells: [[< '0' or > '9', ..], ..] }
                && Array.Exists(row.Cells, cell => cell.Contains(' ')));

    private static double Cost(TableSample sample, string extension) => sample.Rows is [] ? Unsplit
        : sample.Rows.Average(row => (IsSplit(row) ? 0 : Unsplit) + Cost(row, sample.Delimiter))
            + (sample.Delimiter == ' ' && Extensions.IsTable(extension) ? Unlikely : 0)
            + (sample.Rows.Count > 2 && sample.Rows.TrueForAll(row => row[0] == sample.Rows[0][0]) ? Unlikely : 0);

    /// <summary>The ends count in full. Later cells may hold numbers, lists or prose, so their worst counts.</summary>
    private static double Cost(SampleRow row, char delimiter)
    {
        var later = Enumerable.Range(2, Math.Clamp(row.Width - 2, 0, 20))
            .Where(cell => row.IsText(cell) && row[cell] is not ['{', .., '}']).Select(CostOf).DefaultIfEmpty();
        return CostOf(0) + CostOf(1) + (Math.Min(later.Max(), Semicolon) / (delimiter == ' ' ? 1 : 2));

        // Quotes explain whatever they hold.
        double CostOf(int cell) => row.Text.Contains($"\"{row[cell]}\"") ? 0 : Cost(row[cell]);
    }

    /// <summary>A mark before a space may be punctuation, and counts for a quarter.</summary>
    private static double Cost(ReadOnlySpan<char> cell) =>
        (Tab * cell.Count('\t')) + (Bar * cell.Count('|')) + (cell.Contains(' ') ? Space : 0)
            + (Semicolon * (cell.Count(';') - (0.75 * cell.Count("; "))))
            + (Comma * (cell.Count(',') - (0.75 * cell.Count(", "))))
            + (cell.Count('"') % 2 == 1 || cell.Count('{') != cell.Count('}') ? Unclosed : 0);
}
