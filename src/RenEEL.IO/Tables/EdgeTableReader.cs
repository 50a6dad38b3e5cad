using System.Runtime.CompilerServices;

namespace RenEEL.IO;

/// <summary>Reads tables with one edge a row: edge lists, CSV and TSV.</summary>
internal sealed partial class EdgeTableReader
{
    private const StringComparison AnyCase = StringComparison.OrdinalIgnoreCase;

    private readonly TextInput input;
    private readonly GraphReadOptions options;
    private readonly TableSample sample;
    private readonly TableLayout layout;
    private readonly EdgeReading columns;
    private readonly EdgeTableDoubts doubts;
    private readonly EdgeListComments declared;
    private readonly MentionedNodes sources;
    private readonly MentionedNodes targets;
    private readonly EdgeCollector edges;
    private readonly WeightParser weights;

    /// <summary>The most cells that a row may have. More would be a sign that the table is not what it seems.</summary>
    private readonly int width;

    /// <summary>The column in which Gephi says whether an edge is directed, or -1.</summary>
    private readonly int type;

    /// <summary>The keys of the dictionaries that end rows, or null while no row has had one.</summary>
    private EdgeAttributes? attributes;
    private bool hasLoneNodes;

    public EdgeTableReader(TextInput input, GraphReadOptions options, TableSample sample, GraphFormat format)
    {
        (this.input, this.options, this.sample) = (input, options, sample);
        declared = EdgeListComments.Parse(sample);

        // Where rows end in a dictionary, the weights are named by a key of it and not by a column.
        bool hasDictionaries = sample.Rows.Exists(row => row.Cells is [_, _, ['{', .., '}']]);
        var byColumn = hasDictionaries ? options with { WeightColumn = null } : options;
        layout = new Headings(sample, byColumn).LayOut(input);
        hasDictionaries &= layout.Header is null;
        columns = EdgeReading.Choose(input, layout, hasDictionaries ? byColumn : options);
        var body = layout.Body;
        int weight = declared.IsUnweighted && options.WeightColumn is null ? -1 : columns.Weight;
        columns = columns with { Weight = options.SkipsWeights ? -1 : weight };
        width = layout.Header?.Width ?? Math.Max(Math.Max(3, columns.Weight + 1), body.FirstOrDefault()?.Width ?? 0);
        weights =
            new WeightParser(input, sample.Delimiter, options.DecimalMark, body.Select(row => row[columns.Weight]));
        doubts = new EdgeTableDoubts(input, options, layout, columns);
        type = layout.Header is null ? -1 : ColumnNames.Find(layout.Header, ["type"]);
        sources = new MentionedNodes(input);
        targets = options.IsBipartite ? new MentionedNodes(input) : sources;
        edges = new(input, options, format, options.IsBipartite ? new TwoSides(input, sources, targets) : sources)
        {
            WeightSource = $"column {layout.Describe(columns.Weight)}",
            EndColumns = (layout.NameOf(columns.Source), layout.NameOf(columns.Target)),
            DeclaresSides = declared.IsBipartite,
            IsMultigraph = declared.IsMultigraph,
            AreUndirected = declared.DeclaresEdges && options.IsDirected,
            DeclaresArcs = declared.DeclaresArcs || body.Exists(row => row[type].Equals("directed", AnyCase)),
            HasNegatives = options.SkipsWeights && body.Exists(row => row.IsNumber(weight) && row[weight][0] == '-'),
        };
    }

    /// <summary>KONECT numbers two sides apart, so as one set of nodes they need a letter to stay apart.</summary>
    private bool MarksSides => declared.IsBipartite && !options.IsBipartite;

    public GraphFile Read()
    {
        doubts.CheckSample();
        if (MarksSides)
        {
            input.Notice("The file numbers its two sides apart, so names start with L and R.");
        }

        // The exact key of the weights may come later than one in another case.
        layout.Body.FindAll(row => IsDictionary(row[2])).ForEach(row => WeightIn(row[2]));
        bool plain = sample.Delimiter is ' ' or '\t' or ',' or ';' or '|' && columns is (0, 1, >= 2 or -1)
            && !MarksSides && type < 0;
        for (var rows = new RowReader(input, sample, layout.FirstRow); rows.Next();)
        {
            Add(rows.Row);
            if (plain)
            {
                ReadLinesOfNumbers();
            }
        }

        edges.Content = new() { Unkept = doubts.Unread.Any() ? "other columns" : null };
        attributes?.Settle(edges, new() { Unkept = "any attributes of edges but their weights" });
        return edges.Finish(graph => doubts.CheckGraph(graph, sources, targets, edges.Count, sample.Delimiter != ' '));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Add(Row row)
    {
        ReadOnlySpan<char> sourceName = Present(row[columns.Source]), targetName = Present(row[columns.Target]);
        if (row.Count > width || (row.Count < width && width > 3 && layout.Header is null && sample.Delimiter == ' '))
        {
            throw input.Error($"This row has {Wording.Count(row.Count, "cell")}, and the table has "
                + $"{Wording.Count(layout.Top?.Width ?? width, "column")}. {doubts.AdviceOnShape(row)}");
        }

        if (layout is { NamesColumns: true, Header: { } header } && sourceName.SequenceEqual(header[columns.Source])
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
        if (type >= 0 && options.IsDirected)
        {
            edges.AreUndirected = row[type].Equals("undirected", AnyCase);
        }

        // Where weights are ignored, a dictionary after the first is worth parsing only if it may hold a negative one.
        var weight = !IsDictionary(row[2]) ? Present(row[columns.Weight])
            : options.SkipsWeights && attributes is not null && !row[2].Contains('-') ? [] : WeightIn(row[2]);
        if (weight.IsEmpty || options.SkipsWeights)
        {
            edges.Ignore(weight);
            edges.Add(source, target);
        }
        else
        {
            AddWeighted(source, target, weight);
        }
    }

    private bool IsDictionary(ReadOnlySpan<char> cell) => layout.Header is null && cell is ['{', .., '}'];

    private ReadOnlySpan<char> WeightIn(ReadOnlySpan<char> dictionary) =>
        AttributeDictionary.WeightIn(dictionary, attributes ??= new EdgeAttributes(input, options));

    private ReadOnlySpan<char> Present(ReadOnlySpan<char> cell) =>
        options.NaIsMissing && Vocabulary.MissingValues.Contains(cell.ToString()) ? [] : cell;

    private int Key(ReadOnlySpan<char> name, char side) =>
        (side == 'L' ? sources : targets).KeyOf(MarksSides ? $"{side}{name}" : name);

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
