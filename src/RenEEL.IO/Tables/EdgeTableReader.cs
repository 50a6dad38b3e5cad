using System.Runtime.CompilerServices;

namespace RenEEL.IO;

/// <summary>Reads tables with one edge a row: edge lists, CSV and TSV.</summary>
internal sealed class EdgeTableReader
{
    private readonly TextInput input;
    private readonly GraphReadOptions options;
    private readonly TableSample sample;
    private readonly TableLayout layout;
    private readonly EdgeReading columns;
    private readonly EdgeListComments declared;
    private readonly MentionedNodes nodes;
    private readonly EdgeCollector edges;
    private readonly WeightParser weights;
    private readonly EdgeAttributes attributes;

    /// <summary>The most cells that a row may have. More would be a sign that the table is not what it seems.</summary>
    private readonly int width;
    private bool hasDictionaries;
    private bool hasLoneNodes;

    public EdgeTableReader(TextInput input, GraphReadOptions options, TableSample sample, GraphFormat format)
    {
        (this.input, this.options, this.sample) = (input, options, sample);
        declared = EdgeListComments.Parse(sample);

        // Where rows end in a dictionary, the weights are named by a key of it and not by a column.
        var byColumn = sample.Rows.Exists(row => row is { Cells: [_, _, ['{', .., '}']] }) ? options with { WeightColumn = null } : options;
        layout = Headings.Find(input, sample, byColumn);
        columns = EdgeReading.Choose(input, layout, layout.HasDictionaries ? byColumn : options);
        var body = layout.Body;
        columns = declared.IsUnweighted && options.WeightColumn is null ? columns with { Weight = -1 } : columns;
        width = layout.Header?.Width ?? Math.Max(Math.Max(3, columns.Weight + 1), body.FirstOrDefault()?.Width ?? 0);
        weights =
            new WeightParser(input, sample.Delimiter, options.DecimalMark, body.Select(row => row[columns.Weight]));
        attributes = new EdgeAttributes(input, options);
        nodes = new MentionedNodes(input);
        edges = new EdgeCollector(input, options, format, nodes)
        {
            WeightSource = $"column {layout.Describe(columns.Weight)}",
            EndColumns = (layout.NameOf(columns.Source), layout.NameOf(columns.Target)),
            DeclaresSides = declared.IsBipartite,
            IsMultigraph = declared.IsMultigraph,
            DeclaresArcs = declared.DeclaresArcs || (layout.Header is not null
                && ColumnNames.Find(layout.Header, ["type"]) is >= 0 and var type
                && body.Exists(row => row[type].Equals("directed", StringComparison.OrdinalIgnoreCase))),
        };
    }

    private static string OtherReadings => $" If each line lists a node and its neighbours, use "
        + $"{Option.FormatOf(GraphFormat.AdjacencyList)}. If the cells are split wrongly, use {Option.Delimiter}.";

    public GraphFile Read()
    {
        var doubts = new EdgeTableDoubts(input, options, layout, columns);
        doubts.CheckSample();
        if (declared.IsBipartite)
        {
            input.Notice("The file numbers its two sides apart, so names start with L and R.");
        }

        // The exact key of the weights may come later than one in another case.
        layout.Body.ForEach(row => AttributeDictionary.WeightIn(row[2] is ['{', ..] ? row[2] : "", attributes));
        bool plain = sample.Delimiter == ' ' && columns is (0, 1, 2 or -1) && !declared.IsBipartite;
        for (var rows = new RowReader(input, sample, layout.FirstRow); rows.Next();)
        {
            Add(rows.Row);
            if (plain)
            {
                ReadLinesOfNumbers();
            }
        }

        edges.Content = new() { Unkept = doubts.Unread.Any() ? "other columns" : null };
        if (hasDictionaries)
        {
            attributes.Settle(edges, new() { Unkept = "any attributes of edges but their weights" });
        }

        return edges.Finish(graph => doubts.CheckGraph(graph, nodes, edges.Count, isCsv: sample.Delimiter != ' '));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TryNode(ReadOnlySpan<char> text, ref int index, out long node)
    {
        int start = index = SkipBlanks(text, index);
        node = 0;
        for (uint digit; (digit = (uint)(text[index] - '0')) <= 9; index++)
        {
            node = (10 * node) + digit;
        }

        return (uint)(index - start - 1) < Numbers.MaxDigits && (text[start] != '0' || index == start + 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int SkipBlanks(ReadOnlySpan<char> text, int index)
    {
        while (text[index] is ' ' or '\t')
        {
            index++;
        }

        return index;
    }

    /// <summary>
    /// The fast path: takes lines of two whole numbers, and perhaps further numbers, straight from the input's window.
    /// It stops before any other line, and leaves that one to the general path.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReadLinesOfNumbers()
    {
        // Every scan stops at a line end, so whole lines need no other check for the end of the text. The character
        // after the last of them shows whether a CR has an LF.
        var text = input.Buffered;
        int done = 0, lastEnd = text.IsEmpty ? -1 : text[..^1].LastIndexOfAny('\n', '\r');
        bool tabsOnly = sample.Splitter.HasTabsOnly;
        for (int index = 0; index <= lastEnd; done = ++index)
        {
            if ((tabsOnly && text[index] == '\t') || !TryNode(text, ref index, out long source)
                || (tabsOnly && text[index + 1] == '\t') || !TryNode(text, ref index, out long target))
            {
                break;
            }

            int cells = 2, weightStart = 0, weightEnd = 0;
            while (text[index] is ' ' or '\t')
            {
                int start = index = SkipBlanks(text, index);
                while (text[index] is (>= '0' and <= '9') or '.' or '-' or '+' or 'e' or 'E')
                {
                    index++;
                }

                if (index > start && cells++ == columns.Weight)
                {
                    (weightStart, weightEnd) = (start, index);
                }
            }

            index += text[index] == '\r' && text[index + 1] == '\n' ? 1 : 0;
            if (text[index] is not ('\n' or '\r') || cells > width || (cells < width && width > 3))
            {
                break;
            }

            input.Line++;
            if (weightEnd == 0)
            {
                edges.Add(nodes.KeyOf(source), nodes.KeyOf(target));
            }
            else
            {
                AddWeighted(nodes.KeyOf(source), nodes.KeyOf(target), text[weightStart..weightEnd]);
            }
        }

        input.Advance(done);
    }

    private void Add(Row row)
    {
        ReadOnlySpan<char> sourceName = Present(row[columns.Source]), targetName = Present(row[columns.Target]);
        if (row.Count > width || (row.Count < width && width > 3 && layout.Header is null && sample.Delimiter == ' '))
        {
            int expected = layout.Header?.Width ?? layout.Body.FirstOrDefault()?.Width ?? width;
            throw input.Error($"This row has {Wording.Count(row.Count, "cell")}, and the table has "
                + $"{Wording.Count(expected, "column")}.{OtherReadings}");
        }

        if (layout.Header is { } header && sourceName.SequenceEqual(header[columns.Source])
            && targetName.SequenceEqual(header[columns.Target]) && !WeightParser.LooksLikeNumber(row[2].ToString()))
        {
            input.Notice(Headings.RepeatedHeader);
            return;
        }

        if (sourceName.IsEmpty || targetName.IsEmpty)
        {
            AddLoneNode(row, sourceName.IsEmpty ? targetName : sourceName, sourceName.IsEmpty ? 'R' : 'L');
            return;
        }

        int source = Key(sourceName, 'L'), target = Key(targetName, 'R');
        bool isDictionary = layout.Header is null && row[2] is ['{', .., '}'];
        hasDictionaries |= isDictionary;
        var weight = !isDictionary ? Present(row[columns.Weight])
            : options.Unweighted ? [] : AttributeDictionary.WeightIn(row[2], attributes);
        if (weight.IsEmpty)
        {
            edges.Add(source, target);
        }
        else
        {
            AddWeighted(source, target, weight);
        }
    }

    private ReadOnlySpan<char> Present(ReadOnlySpan<char> cell) =>
        options.NaIsMissing && Vocabulary.MissingValues.Contains(cell.ToString()) ? [] : cell;

    private int Key(ReadOnlySpan<char> name, char side) => nodes.KeyOf(declared.IsBipartite ? $"{side}{name}" : name);

    /// <summary>A row with an empty end gives just a node, unless it has a weight or is cut short.</summary>
    private void AddLoneNode(Row row, ReadOnlySpan<char> name, char side)
    {
        if (row.Places <= Math.Max(columns.Source, columns.Target)
            || (Present(row[columns.Weight]) is not ([] or "0") && !options.NaIsMissing))
        {
            int empty = row[columns.Source].IsEmpty ? columns.Source : columns.Target;
            throw input.Error($"An edge needs two nodes, and the row {Wording.QuoteAll(row.ToArray())} has none in "
                + Invariant($"column {empty + 1}.") + (layout.Header is null ? OtherReadings : ""));
        }

        _ = name.IsEmpty ? 0 : Key(name, side);
        if (!hasLoneNodes)
        {
            hasLoneNodes = true;
            input.Notice(Invariant($"Rows with an end missing, such as line {input.Line}, give a node and no edge."));
        }
    }

    private void AddWeighted(int source, int target, ReadOnlySpan<char> text) =>
        edges.Add(source, target, weights.TryParse(text, out double weight) ? weight : throw edges.NoNumber(
            source, target, text, $" To take them from another column, use {Option.Weight}."
                + (layout.Header is null ? OtherReadings : "")));
}
