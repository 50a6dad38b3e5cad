namespace RenEEL.IO;

/// <summary>Tells the titles and the header of a table from its data.</summary>
internal sealed class Headings(TableSample sample, GraphReadOptions options)
{
    public const string RepeatedHeader = "The header stands again among the rows, and was skipped there.";

    private List<SampleRow> Rows => sample.Rows;

    public static void NoticeTitle(TextInput input, TableSample sample, int titleRows)
    {
        if (titleRows > 0)
        {
            string text = Wording.Quote(string.Join(sample.Delimiter, sample.Rows[0].Cells));
            input.Notice($"Skipped {Wording.Count(titleRows, "line")} above the table, from {text} on.");
        }
    }

    public static void NoticeHeader(TextInput input, SampleRow row) => input.Notice(
        Invariant($"Line {row.Line} was taken for a header: {Wording.QuoteAll(row.Cells)}. ")
        + $"If it is none, use {Option.NoHeader}.");

    /// <summary>Whether a row names the columns of the two ends, in words that we know or that the user gave.</summary>
    public static bool NamesEnds(SampleRow row, GraphReadOptions options) => ChosenNames(options) is [_, ..] chosen
        ? chosen.Exists(name => row.IndexOf(name) >= 0) && row.FilledCells >= 2
        : ColumnNames.NamesEnds(row);

    public TableLayout LayOut(TextInput input)
    {
        if (input.Origin.Format == GraphFormat.Parquet && Rows is [var names, ..])
        {
            return new TableLayout(names, 1, sample.Below(0));
        }

        int named = options.Header == false ? -1 : sample.FindHeader(IsNamedHeader);
        int first = named >= 0 ? named : CountTitleRows();
        NoticeTitle(input, sample, first);
        if (options.Header == false || first == Rows.Count)
        {
            return new TableLayout(null, first, Rows[first..]);
        }

        var (row, body, inComment) = (Rows[first], sample.Below(first), HeaderInComment());
        if (HasRowNames(row, body))
        {
            return new TableLayout(new SampleRow(row.Line, ["", .. row.Cells], row.Text), first + 1, body);
        }

        bool isCertain = named >= 0 || options.Header == true || (inComment is null && ChosenNames(options) is not []);
        if (!isCertain)
        {
            if (!LooksLikeHeader(row, body))
            {
                return new TableLayout(inComment, first, Rows[first..]);
            }

            NoticeHeader(input, row);
        }

        return new TableLayout(row, first + 1, body);
    }

    private static List<string> ChosenNames(GraphReadOptions options) =>
        [.. new[] { options.SourceColumn, options.TargetColumn, options.WeightColumn, options.LayerSource }
            .OfType<string>().Where(column => !Numbers.TryWhole(column, out _))];

    private bool IsNamedHeader(SampleRow row)
    {
        if (!NamesEnds(row, options) && !(TwinStem(row, Rows) is { } stem && ColumnNames.IsNoun(stem)))
        {
            return false;
        }

        // In a network of words, 'from' and 'to' are nodes, and a sentence in a title may hold both. But pandas names
        // a column of counts 0.
        int index = Rows.IndexOf(row);
        var (above, body) = (Rows.ElementAtOrDefault(index - 1), sample.Below(index));
        bool isData = ChosenNames(options) is [] && ((row.Width == 3 && row.IsNumber(2) && row[2] != "0")
            || (row.Width == 2 && SharesName(row, body))
            || (above?.Width == row.Width && above.FilledCells == row.Width && SharesName(above, Rows)));
        return !isData && (sample.Delimiter != ' ' || body is [] || body.Exists(next => next.Width == row.Width)
            || HasRowNames(row, body));
    }

    /// <summary>R names the rows of a table, often by number, and gives that column no cell in the header.</summary>
    private bool HasRowNames(SampleRow header, List<SampleRow> body) =>
        body.Count > 1 && body.TrueForAll(row => row.Width == header.Width + 1) && header.Width > 1 && !header.HasNumber
            && body.DistinctBy(row => row[0]).Count() == body.Count
            && (sample.Delimiter is ' ' or '\t'
                ? header.Text is ['"', ..] || header.NumbersColumns || ColumnNames.HasPair(header)
                : body.Index().All(row => row.Item[0] == Invariant($"{row.Index + 1}")));

    /// <summary>SNAP and others name the columns in their last comment. Twins count if they move the ends.</summary>
    private SampleRow? HeaderInComment() =>
        sample is { Comments: [.., var names], Rows: [var first, ..] } && names.Width == first.Width
            && (NamesEnds(names, options) || ColumnNames.FindPair(names, Pairing.Twins) is not (null or (0, 1)))
            ? names
            : null;

    /// <summary>Counts the first rows of text that differ from the data in shape, and share no name with it.</summary>
    private int CountTitleRows()
    {
        bool numeric = Rows[(Rows.Count / 2)..].TrueForAll(row => row.IsNumber(0) && row.IsNumber(1));
        return Rows.Take(Math.Min(Rows.Count - 1, TableSample.MostTitleRows)).TakeWhile((row, index) =>
        {
            var next = Rows[index + 1];
            bool standsApart = next.Line > row.Line + 1;
            bool mayBeHeader = options.Header == true
                || (sample.Delimiter != ' ' && row.Width < next.Width && !row.IsNumber(1) && !standsApart);
            bool otherShape = row.FilledCells < 2
                || (row.Width != Rows[^1].Width && row.Width != next.Width && !row.IsNumber(2) && !mayBeHeader
                    && (numeric || row.Width > 3 || standsApart));
            bool aboveHeader = numeric && !next.IsNumber(0) && !next.IsNumber(1) && !row.IsNumber(2);
            return (otherShape || aboveHeader) && !row.IsNumber(0) && !SharesName(row, Rows) && Rows[^1].Width > 1
                && !HasRowNames(row, sample.Below(index));
        }).Count();
    }

    /// <summary>Recognises a header in words that we do not know, by how it differs from the rows below.</summary>
    private static bool LooksLikeHeader(SampleRow row, List<SampleRow> body)
    {
        if (row.FilledCells < 2 || row.HasNumber)
        {
            // The numbers that pandas puts above its columns could be an edge, unless the nodes are text.
            return row.NumbersColumns && (row[0] == "" || (body is [_, ..] && body.All(next => next.IsText(0))));
        }

        // Text among the numbers of the first two columns is a node's name. Further right it is a slip.
        int textOverNumbers = Enumerable.Range(0, row.Width).Count(column => row[column].Length > 0
            && HoldsNumbers(body, column) && (column >= 2 || body.TrueForAll(next => next.IsNumber(column))));
        bool differs = textOverNumbers > (body.Count > 1 || row.Width > 2 ? 0 : 1) || TwinStem(row, body) is not null
            || ColumnNames.HasTwoNouns(row) || (row[0] == "" && body.TrueForAll(next => next[0] != ""))
            || (row.NumbersColumns && !body.Exists(next => next[0].StartsWith(row[0][0])));

        // The names above a matrix recur below it, and are no edge for all that.
        return (differs && !SharesName(row, body)) || MatrixDetector.Resembles(row, body)
            || (ColumnNames.FindWeight(row) is >= 0 and var weight && (weight >= 2 || HoldsNumbers(body, weight)));
    }

    /// <summary>The word that twins such as gene1 and gene2 share, unless nodes start with it too.</summary>
    private static string? TwinStem(SampleRow row, List<SampleRow> rows) =>
        !row.HasNumber && ColumnNames.FindPair(row, Pairing.Twins) is var (twin, _)
            && row.Plain[twin][..^1] is [_, ..] stem
            && !rows.Exists(other => other.Text != row.Text && ColumnNames.Plain(other[twin]).AsSpan().StartsWith(stem))
            ? stem
            : null;

    /// <summary>Whether a column holds numbers, apart from gaps and slips.</summary>
    public static bool HoldsNumbers(List<SampleRow> body, int column) =>
        body.Count(row => row.IsNumber(column)) >= Math.Max(1, body.Count(row => row.IsText(column)));

    private static bool SharesName(SampleRow row, List<SampleRow> rows) => rows.Exists(other =>
        row.Cells.Take(2).Any(name => name.Length > 0 && (other[0] == name || other[1] == name))
            && !other.Cells.SequenceEqual(row.Cells));
}
