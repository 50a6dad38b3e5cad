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
    private readonly RowMarks marks;
    private readonly UnreadColumns unread;
    private readonly EdgeTableDoubts doubts;
    private readonly EdgeListComments declared;
    private readonly MentionedNodes sources;
    private readonly MentionedNodes targets;
    private readonly LayeredStates? states;
    private readonly EdgeCollector edges;
    private readonly WeightParser weights;

    /// <summary>The most cells that a row may have. More would be a sign that the table is not what it seems.</summary>
    private readonly int width;

    /// <summary>The keys of the dictionaries that end rows, or null while no row has had one.</summary>
    private EdgeAttributes? attributes;
    private bool hasLoneNodes;

    public EdgeTableReader(TextInput input, GraphReadOptions options, TableSample sample, GraphFormat format)
    {
        (this.input, this.options, this.sample) = (input, options, sample);
        declared = EdgeListComments.Parse(sample);
        (layout, var reading) = LayOut();
        columns = options.SkipsWeights ? reading with { Weight = -1 } : reading;
        marks = RowMarks.Of(layout);
        width = layout.Header?.Width
            ?? Math.Max(Math.Max(3, Math.Max(columns.Weight, columns.Layer) + 1), layout.Top?.Width ?? 0);
        unread = new UnreadColumns(layout, marks, Enumerable.Range(0, width).Where(column => !reading.Uses(column)));
        doubts = new EdgeTableDoubts(input, options, layout, columns);

        string[] firstWeights = [.. layout.Body.Select(row => row[reading.Weight])];
        weights = new WeightParser(input, sample.Delimiter, options.DecimalMark, firstWeights);
        sources = new MentionedNodes(input);
        targets = options is { IsBipartite: true, SidesFromEdges: false } ? new MentionedNodes(input) : sources;
        states = columns.Layer < 0 ? null
            : new LayeredStates(input, options with { Delimiter = sample.Delimiter }, sources);
        INodeSet nodes = targets == sources ? sources : new TwoSides(input, sources, targets);
        edges = new(input, options, format, states ?? nodes)
        {
            WeightSource = $"column {layout.Describe(columns.Weight)}",
            EndColumns = (layout.NameOf(columns.Source), layout.NameOf(columns.Target)),
            DeclaresSides = declared.IsBipartite,
            IsMultigraph = declared.IsMultigraph,
            AreUndirected = declared.DeclaresEdges && options.IsDirected,
            DeclaresArcs = declared.DeclaresArcs,
            HasSignWords = Vocabulary.IsSign(layout.NameOf(columns.Weight)) || firstWeights.Contains("+"),
            HasNegatives = options.SkipsWeights
                && Array.Exists(firstWeights, text => text is ['-', ..] && WeightParser.LooksLikeNumber(text)),
        };
    }

    /// <summary>KONECT numbers two sides apart, so as one set of nodes they need a letter to stay apart.</summary>
    private bool MarksSides => declared.IsBipartite && targets == sources;

    public GraphFile Read()
    {
        doubts.CheckSample();
        if (MarksSides)
        {
            input.Notice("The file numbers its two sides apart, so names start with L and R.");
        }

        // The exact key of the weights may come later than one in another case.
        layout.Body.FindAll(row => IsDictionary(row[2])).ForEach(row => WeightIn(row[2]));
        bool isPlain = sample.Delimiter is ' ' or '\t' or ',' or ';' or '|' && columns is (0, 1, >= 2 or -1)
            && !MarksSides && marks.Direction < 0 && states is null;
        for (var rows = new RowReader(input, sample, layout.FirstRow); rows.Next();)
        {
            Add(rows.Row);
            if (isPlain)
            {
                ReadLinesOfNumbers();
            }
        }

        unread.AddTo(edges, mayHaveLayers: states is null && !options.IsBipartite && !options.IsSigned);
        attributes?.Settle(new() { Unkept = "any attributes of edges but their weights" });
        return edges.Finish(graph => doubts.CheckGraph(graph, sources, targets, edges, sample.Delimiter != ' '));
    }

    /// <summary>Finds the header, and then the columns of the ends and the weight.</summary>
    private (TableLayout Layout, EdgeReading Reading) LayOut()
    {
        // Where rows end in a dictionary, the weights are named by a key of it and not by a column.
        bool hasDictionaries = sample.Rows.Exists(row => row.Cells is [_, _, ['{', .., '}']]);
        var byColumn = hasDictionaries ? options with { WeightColumn = null } : options;
        var found = new Headings(sample, byColumn).LayOut(input);
        var reading = EdgeReading.Choose(input, found, found.Header is null ? byColumn : options);
        return (found, declared.IsUnweighted && options.WeightColumn is null ? reading with { Weight = -1 } : reading);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Add(Row row)
    {
        ReadOnlySpan<char> source = Present(row[columns.Source]), target = Present(row[columns.Target]);
        if (row.Count > width || (row.Count < width && width > 3 && layout.Header is null && sample.Delimiter == ' '))
        {
            throw input.Error($"This row has {Wording.Count(row.Count, "cell")}, and the table has "
                + $"{Wording.Count(layout.Top?.Width ?? width, "column")}. {doubts.AdviceOnShape(row)}");
        }

        if (RepeatsHeader(row))
        {
            input.Notice(Headings.RepeatedHeader);
        }
        else if (marks.IsSkipped(row))
        {
            input.Notice("Rows whose Visibility is Skip were left out, as NodeXL leaves them out.");
        }
        else if (source.IsEmpty || target.IsEmpty)
        {
            unread.Look(row);
            AddLoneNode(row, source, target);
        }
        else
        {
            unread.Look(row);
            AddEdge(row, Key(source, 'L'), Key(target, 'R'));
        }
    }

    private bool RepeatsHeader(Row row) => layout is { NamesColumns: true, Header: { } header }
        && row[columns.Source].SequenceEqual(header[columns.Source])
        && row[columns.Target].SequenceEqual(header[columns.Target])
        && !WeightParser.LooksLikeNumber(row[2].ToString()) && input.Origin.Format != GraphFormat.Parquet;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddEdge(Row row, int source, int target)
    {
        if (marks.Direction >= 0)
        {
            bool? isArc = RowMarks.IsArc(row[marks.Direction]);
            edges.DeclaresArcs |= isArc == true;
            edges.AreUndirected = isArc == false && options.IsDirected;
        }

        states?.Enter(LayerIn(row));
        var weight = IsDictionary(row[2]) ? WeightIn(row[2]) : Present(row[columns.Weight]);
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

    private ReadOnlySpan<char> LayerIn(Row row)
    {
        var layer = Present(row[columns.Layer]);
        if (layer.IsWhiteSpace())
        {
            throw input.Error($"This edge has no {(options.TimeColumn is null ? "layer" : "time")} in column "
                + $"{layout.Describe(columns.Layer)}. Give it one, or remove the row.");
        }

        return columns.OtherLayer < 0 || layer.SequenceEqual(row[columns.OtherLayer]) ? layer : throw input.Error(
            $"This edge joins the layers {Wording.Quote(layer)} and {Wording.Quote(row[columns.OtherLayer])}. "
            + $"Remove such rows: each edge must lie within one layer, and {Option.Coupling} joins the layers.");
    }

    private bool IsDictionary(ReadOnlySpan<char> cell) => layout.Header is null && cell is ['{', .., '}'];

    private ReadOnlySpan<char> WeightIn(ReadOnlySpan<char> dictionary) =>
        AttributeDictionary.WeightIn(dictionary, attributes ??= new EdgeAttributes(edges, options));

    private ReadOnlySpan<char> Present(ReadOnlySpan<char> cell) =>
        options.NaIsMissing && Vocabulary.IsMissing(cell) ? [] : cell;

    private int Key(ReadOnlySpan<char> name, char side) =>
        (side == 'L' ? sources : targets).KeyOf(MarksSides ? $"{side}{name}" : name);

    /// <summary>A row with an empty end gives just a node, unless it has a weight or is cut short.</summary>
    private void AddLoneNode(Row row, ReadOnlySpan<char> source, ReadOnlySpan<char> target)
    {
        if (row.Places <= Math.Max(columns.Source, columns.Target)
            || (Present(row[columns.Weight]) is not ([] or "0") && !options.NaIsMissing))
        {
            int empty = row[columns.Source].IsEmpty ? columns.Source : columns.Target;
            throw input.Error($"An edge needs two nodes, and the row {Wording.QuoteAll(row.ToArray())} has none in "
                + Invariant($"column {empty + 1}.") + (layout.Header is null ? $" {doubts.AdviceOnShape(row)}" : ""));
        }

        // In a layered graph, a node exists only where it has an edge.
        var name = states is not null ? [] : !source.IsEmpty ? source : !target.IsEmpty ? target : row[marks.NodeId];
        _ = name.IsEmpty ? 0 : Key(name, target.IsEmpty ? 'L' : 'R');
        if (!hasLoneNodes)
        {
            hasLoneNodes = true;
            input.Notice(Invariant($"Rows with an end missing, such as line {input.Line}, ")
                + (states is null ? "give a node and no edge." : "were skipped."));
        }
    }

    private void AddWeighted(int source, int target, ReadOnlySpan<char> text) =>
        edges.Add(source, target, weights.TryParse(text, out double weight) || edges.TrySign(text, out weight)
            ? weight
            : throw edges.NoNumber(source, target, text, doubts.AdviceOnWeight(text.ToString(), edges)));
}
