using System.Runtime.CompilerServices;

namespace RenEEL.IO;

/// <summary>Reads tables with one edge a row: edge lists, CSV and TSV.</summary>
internal sealed partial class EdgeTableReader
{
    private readonly TextInput input;
    private readonly GraphReadOptions options;
    private readonly TableSample sample;
    private readonly TableLayout layout;
    private readonly EdgeReading columns;
    private readonly EdgeTableDoubts doubts;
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
        hasDictionaries = sample.Rows.Exists(row => row.Cells is [_, _, ['{', .., '}']]);
        var byColumn = hasDictionaries ? options with { WeightColumn = null } : options;
        layout = Headings.Find(input, sample, byColumn);
        hasDictionaries &= layout.Header is null;
        columns = EdgeReading.Choose(input, layout, hasDictionaries ? byColumn : options);
        var body = layout.Body;
        columns = declared.IsUnweighted && options.WeightColumn is null ? columns with { Weight = -1 } : columns;
        width = layout.Header?.Width ?? Math.Max(Math.Max(3, columns.Weight + 1), body.FirstOrDefault()?.Width ?? 0);
        weights =
            new WeightParser(input, sample.Delimiter, options.DecimalMark, body.Select(row => row[columns.Weight]));
        doubts = new EdgeTableDoubts(input, options, layout, columns);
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

    public GraphFile Read()
    {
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

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Add(Row row)
    {
        ReadOnlySpan<char> sourceName = Present(row[columns.Source]), targetName = Present(row[columns.Target]);
        if (row.Count > width || (row.Count < width && width > 3 && layout.Header is null && sample.Delimiter == ' '))
        {
            throw WrongWidth(row);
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

    private GraphFileException WrongWidth(Row row)
    {
        int expected = layout.Header?.Width ?? layout.Body.FirstOrDefault()?.Width ?? width;
        return input.Error($"This row has {Wording.Count(row.Count, "cell")}, and the table has "
            + $"{Wording.Count(expected, "column")}. {doubts.AdviceOnShape(row)}");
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
                + Invariant($"column {empty + 1}.") + (layout.Header is null ? $" {doubts.AdviceOnShape(row)}" : ""));
        }

        _ = name.IsEmpty ? 0 : Key(name, side);
        if (!hasLoneNodes)
        {
            hasLoneNodes = true;
            input.Notice(Invariant($"Rows with an end missing, such as line {input.Line}, give a node and no edge."));
        }
    }

    private void AddWeighted(int source, int target, ReadOnlySpan<char> text) =>
        edges.Add(source, target, weights.TryParse(text, out double weight)
            ? weight
            : throw edges.NoNumber(source, target, text, doubts.AdviceOnWeight(text.ToString())));
}
