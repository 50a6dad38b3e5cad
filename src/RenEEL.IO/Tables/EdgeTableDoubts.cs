namespace RenEEL.IO;

/// <summary>Looks for signs that an edge table was meant otherwise than it is read, and words the advice.</summary>
internal sealed class EdgeTableDoubts(
    TextInput input, GraphReadOptions options, TableLayout layout, EdgeReading reading)
{
    private readonly List<SampleRow> body = layout.Body;

    /// <summary>The columns of numbers that the reading leaves alone.</summary>
    private IEnumerable<int> UnreadNumbers => Enumerable.Range(0, layout.Width)
        .Where(column => !reading.Uses(column) && layout.Header?[column] != "" && Headings.HoldsNumbers(body, column));

    private static string AsLists =>
        $"If each line lists a node and its neighbours, use {Option.FormatOf(GraphFormat.AdjacencyList)}.";

    /// <summary>Whether neither the header nor the user has said which columns are the ends.</summary>
    private bool AreEndsGuessed =>
        options.SourceColumn is null && (layout.Header is null || !ColumnNames.HasPair(layout.Header));

    /// <summary>Advises on a row that has too many cells or too few.</summary>
    public string AdviceOnShape(Row row) =>
        row.Count == 1 && row[0].ContainsAny(",;|:") ? $"If the cells are split wrongly, use {Option.Delimiter}."
        : layout.Header is null ? AsLists
        : "Put a value that holds the delimiter in double quotes.";

    /// <summary>Advises on a weight that is no number.</summary>
    public string AdviceOnWeight(string weight, EdgeCollector edges) =>
        layout.Header is null && (body.DistinctBy(row => row.Width).Count() > 2 || body.Exists(row => row[0] == weight))
            ? AsLists
            : edges.IgnoreWeights
                + (UnreadNumbers.Any() ? $" To take them from another column, use {Option.Weight}." : "");

    public void CheckSample()
    {
        if (layout.Header is { } header && body.Count > 0 && body.TrueForAll(row => row.Width > header.Width))
        {
            throw input.Error(body[0].Line, $"The rows have more cells than the header, which has {header.Width}. "
                + "Give every column a name, and put a value that holds the delimiter in double quotes.");
        }

        if (!options.IsBipartite && layout.Header is { } names
            && ColumnNames.AreTwoModes(names[reading.Source], names[reading.Target]))
        {
            input.Notice($"Columns {layout.Describe(reading.Source)} and {layout.Describe(reading.Target)} were read "
                + $"as one set of nodes. If they are two sides, use {Option.KindOf(GraphKind.Bipartite, options)}.");
        }

        if (options is { SkipsWeights: false, WeightColumn: null } && body.Count > 0
            && !(layout.NamesColumns && reading.Weight >= 0))
        {
            CheckWeights();
        }
    }

    /// <summary>Asks, now that the whole graph is known, whether some of it was meant as no edge or no node.</summary>
    public void CheckGraph(Graph graph, MentionedNodes nodes, MentionedNodes targets, EdgeCollector edges, bool isCsv)
    {
        long records = edges.Count;
        if (layout.NamesColumns && reading.Weight >= 0 && records > 0 && !edges.HasWeights
            && options.WeightColumn is null)
        {
            input.Notice($"The column {layout.Describe(reading.Weight)} has no values, so each edge weighs 1. "
                + $"If that is meant, use {Option.Unweighted}. For another column, use {Option.Weight}.");
        }

        if ((FindList(nodes) ?? (targets == nodes ? null : FindList(targets))) is { } list)
        {
            input.Notice($"{Wording.Quote(list)} was read as one node, though its parts are nodes too. If it lists "
                + $"several, give each a row, or a cell of its own with {Option.FormatOf(GraphFormat.AdjacencyList)}.");
        }

        if (Array.Find(Vocabulary.MissingValues, name => Math.Max(nodes.Find(name), targets.Find(name)) >= 0)
            is { } missing)
        {
            input.Notice($"'{missing}' was read as a node. If it marks a missing end, use {Option.NaIsMissing}.");
        }
        else if (nodes.Texts.Concat(targets.Texts).FirstOrDefault(name => Vocabulary.IsSpreadsheetError(name))
            is { } error)
        {
            input.Notice($"{Wording.Quote(error)} was read as a node, though it is a spreadsheet's error.");
        }

        if (graph.Layers is { } layers)
        {
            CheckFirstLayer(layers, edges);
            return;
        }

        if (AreEndsGuessed && body.Count >= 10 && records == graph.EdgeCount
            && body.TrueForAll(row => nodes.Find(row[reading.Source]) is >= 0 and var node && IsLeaf(graph, node)))
        {
            input.Notice($"The names in column {layout.Describe(reading.Source)} have one edge each, "
                + "so this may be a table of nodes and their properties, and not of edges.");
        }

        if (layout.Header is null && options.Header is null && body is [var first, ..])
        {
            CheckFirstRow(first, graph, nodes, records, isCsv);
        }
    }

    /// <summary>Finds a name such as Bob|Cy, which may be several.</summary>
    private static string? FindList(MentionedNodes nodes) => nodes.Texts.FirstOrDefault(name =>
        name.AsSpan().ContainsAny('|', ';', ',')
            && name.Split(['|', ';', ','], StringSplitOptions.TrimEntries).All(part => nodes.Find(part) >= 0));

    private static bool IsLeaf(Graph graph, int node) => graph.Neighbors(node).Length == 1;

    /// <summary>Asks whether a first row that was read as an edge is a header after all.</summary>
    private void CheckFirstRow(SampleRow first, Graph graph, MentionedNodes nodes, long records, bool isCsv)
    {
        int source = nodes.Find(first[reading.Source]);
        bool isLone = records > 1 && source >= 0 && IsInLonePair(source);
        bool areLoneWords = isLone && !first.IsNumber(reading.Source)
            && (!first.IsNumber(reading.Weight) || first[reading.Weight] == "0");
        bool counts = records > 3 && Numbers.TryWhole(first[0], out long count)
            && Math.Abs(count - graph.NodeCount) <= 2 && first.Cells[^1] == Invariant($"{records - 1}");
        string? doubt = areLoneWords ? "may be a header, since its names occur nowhere else"
            : first.NumbersColumns && (isLone || isCsv) ? "may number the columns, as pandas does"
            : counts ? "may count the nodes and edges" : null;
        if (areLoneWords && isCsv && records > 2 && Enumerable.Range(0, graph.NodeCount).Count(IsInLonePair) == 2)
        {
            throw input.Error(
                first.Line, $"{layout.Describe()} {doubt}. Say which with {Option.Header} or {Option.NoHeader}.");
        }

        if (doubt is not null)
        {
            input.Notice(Invariant($"Line {first.Line} was read as an edge, but {doubt}. If so, use {Option.Header}."));
        }

        bool IsInLonePair(int node) => IsLeaf(graph, node) && IsLeaf(graph, graph.Neighbors(node)[0]);
    }

    /// <summary>
    /// A header that was read as an edge makes a layer of its own, with two nodes that no other layer has.
    /// </summary>
    private void CheckFirstLayer(GraphLayers layers, EdgeCollector edges)
    {
        if (layout.Header is null && options.Header is null && layers.LayerCount > 1 && !body[0].HasNumber
            && edges.FirstEdge is var (source, target, _) && layers.StatesIn(layers.LayerOfState[source]).Length == 2
            && layers.StatesOf(layers.NodeOfState[source]).Length
                + layers.StatesOf(layers.NodeOfState[target]).Length == 2)
        {
            input.Notice(Invariant(
                $"Line {body[0].Line} was read as an edge, but may be a header, since its names occur ")
                + $"in no other layer. If so, use {Option.Header}.");
        }
    }

    private void CheckWeights()
    {
        if (layout is { NamesColumns: true, Width: 3 } && AreEndsGuessed && UnreadNumbers.Contains(2)
            && body.Find(row => row.IsText(2)) is { } slip)
        {
            throw input.Error(slip.Line, $"The value {Wording.Quote(slip[2])} is not a number, unlike others in "
                + $"the column {layout.Describe(2)}. To ignore that column, use {Option.Unweighted}.");
        }

        if (options.IsBipartite && AreEndsGuessed && UnreadNumbers.Any())
        {
            input.Notice(
                $"The rows were read as edges. If this is a matrix, use {Option.FormatOf(GraphFormat.Matrix)}.");
        }

        if (reading.Weight >= 0 && new Column(reading.Weight, layout)
            is { IsClock: true } or { Rises: true, Values.Count: >= 10 })
        {
            input.Notice(Invariant($"Column {reading.Weight + 1} was read as weights, but looks like timestamps. ")
                + $"If it is, use {Option.Unweighted}.");
        }

        if (options is { Format: null, LayerSource: null } && layout.Header is null
            && body.Exists(row => row.Width == 2)
            && body.Exists(row => row.IsNumber(2)))
        {
            input.Notice($"Some rows have two cells and some have three. {AsLists}");
        }
    }
}
