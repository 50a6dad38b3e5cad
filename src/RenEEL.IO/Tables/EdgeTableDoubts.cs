namespace RenEEL.IO;

/// <summary>
/// Looks for signs that an edge table was meant otherwise than it is read, so that none is misread in silence.
/// </summary>
internal sealed class EdgeTableDoubts(TextInput input, GraphReadOptions options, TableLayout layout, EdgeReading reading)
{
    private readonly List<SampleRow> body = layout.Body;

    /// <summary>The columns that the reading leaves alone.</summary>
    public IEnumerable<int> Unread => Enumerable.Range(0, layout.Width)
        .Except([reading.Source, reading.Target, reading.Weight]).Where(column => layout.Header?[column] != "");

    public void CheckSample()
    {
        if (layout.Header is { } header && body.Count > 0 && body.TrueForAll(row => row.Width > header.Width))
        {
            throw input.Error(body[0].Line, $"The rows have more cells than the header, which has {header.Width}. "
                + "Give every column a name, and put a value that holds the delimiter in double quotes.");
        }

        if (options.Unweighted || options.WeightColumn is not null || body is [] || (layout.NamesColumns && reading.Weight >= 0))
        {
            return;
        }

        if (layout is { NamesColumns: true, Width: 3 } && (reading, options.SourceColumn) is ((0, 1, _), null)
            && ColumnNames.FindPair(layout.Header!, Pairing.Loose) is null
            && Headings.HoldsNumbers(body, 2) && body.Find(row => row.IsText(2)) is { } slip)
        {
            throw input.Error(slip.Line, $"The value {Wording.Quote(slip[2])} is not a number, unlike others in "
                + $"the column {layout.Describe(2)}. To ignore that column, use {Option.Unweighted}. "
                + $"If it holds nodes, name the ends with {Option.Source} and {Option.Target}.");
        }

        string[] numbers = [.. Unread.Where(column => body[0].IsNumber(column) || Headings.HoldsNumbers(body, column))
            .Where(column => layout.NamesColumns ? layout.Header!.Plain[column] != "id" : column > reading.Source)
            .Select(layout.NameOf)];
        if (numbers.Length > 0)
        {
            input.Notice($"Columns of numbers were left unread: {Wording.QuoteAll(numbers)}. "
                + $"To take the weights from one, use {Option.Weight}.");
        }

        if (reading.Weight >= 0 && new Column(reading.Weight, layout).IsClock)
        {
            input.Notice(Invariant($"Column {reading.Weight + 1} was read as weights, but looks like timestamps. ")
                + $"If it is, use {Option.Unweighted}.");
        }

        if (options.Format is null && layout.Header is null && body.Exists(row => row.Width == 2)
            && body.Exists(row => row.IsNumber(2)))
        {
            input.Notice("Some rows have two cells and some have three. If each lists a node and its neighbours, use "
                + $"{Option.FormatOf(GraphFormat.AdjacencyList)}.");
        }
    }

    /// <summary>Asks, now that the whole graph is known, whether some of it was meant as no edge or no node.</summary>
    public void CheckGraph(Graph graph, MentionedNodes nodes, long records, bool isCsv)
    {
        if (Array.Find(Vocabulary.MissingValues, name => nodes.Find(name) >= 0) is { } missing)
        {
            input.Notice($"{Wording.Quote(missing)} was read as a node. If it marks a missing end, use {Option.NaIsMissing}.");
        }

        if (layout.Header is not null || options.Header is not null || body is not [var first, ..])
        {
            return;
        }

        int source = nodes.Find(first[reading.Source]), target = nodes.Find(first[reading.Target]);
        bool isLone = records > 1 && source >= 0 && IsInLonePair(source) && graph.Neighbors(source)[0] == target;
        bool areLoneWords = isLone && !first.IsNumber(reading.Source) && !first.IsNumber(reading.Weight);
        string? doubt = areLoneWords ? "may be a header, since its names occur nowhere else"
            : first.NumbersColumns && (isLone || (isCsv && first.Width > 2)) ? "may number the columns, as pandas does"
            : records > 3 && Numbers.TryWhole(first[0], out long count) && Math.Abs(count - graph.NodeCount) <= 2
                && Numbers.TryWhole(first.Cells[^1], out long listed) && listed == records - 1 ? "may count the nodes and edges"
            : null;
        if (areLoneWords && isCsv && records > 2 && Enumerable.Range(0, graph.NodeCount).Count(IsInLonePair) == 2)
        {
            throw input.Error(first.Line, $"The row {layout.Describe()} {doubt}. Say which with {Option.Header} or {Option.NoHeader}.");
        }

        if (doubt is not null)
        {
            input.Notice(Invariant($"Line {first.Line} was read as an edge, but {doubt}. If so, use {Option.Header}."));
        }

        bool IsInLonePair(int node) => graph.Neighbors(node) is [var other] && graph.Neighbors(other).Length == 1;
    }
}
