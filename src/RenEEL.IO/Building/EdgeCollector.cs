using System.Runtime.CompilerServices;

namespace RenEEL.IO;

/// <summary>
/// Takes a file's edge records, and makes the result. The rules on weights, repeats, arcs and sides are all here.
/// </summary>
internal sealed class EdgeCollector
{
    public const string IgnoreWeights = $"To ignore the weights, use {Option.Unweighted}.";

    private readonly TextInput input;
    private readonly GraphReadOptions options;
    private readonly GraphFormat format;
    private readonly INodeSet nodes;
    private readonly Dictionary<long, long>? lineOfPair;
    private readonly GraphBuilder builder = new();
    private readonly MirrorTest mirror = new();
    private readonly EdgeBlocks blocks;
    private readonly long mostEdges = Graph.MaxEdgeCount;
    private long weightCount;
    private double totalWeight;
    private bool isMirrored;

    public EdgeCollector(TextInput input, GraphReadOptions options, GraphFormat format, INodeSet nodes)
    {
        (this.input, this.options, this.format, this.nodes) = (input, options, format, nodes);
        lineOfPair = options.Duplicates == DuplicateRule.Error ? [] : null;
        blocks = new EdgeBlocks(keysAreNumbers: nodes is CountedNodes, Take);
    }

    public long Count { get; private set; }

    public bool HasWeights => weightCount > 0;

    /// <summary>Where the weights stand, for the summary.</summary>
    public string WeightSource { get; set; } = "the file";

    /// <summary>Where the ends stand in a table, for the summary.</summary>
    public (string Source, string Target)? EndColumns { get; set; }

    /// <summary>The file's first record, by the numbers of its nodes.</summary>
    public (int Source, int Target, double Weight)? FirstEdge { get; set; }

    public bool DeclaresArcs { get; set; }

    /// <summary>Whether the file says that each edge joins two sides.</summary>
    public bool DeclaresSides { get; set; }

    public bool IsMultigraph { get; set; }

    public SourceContent Content { get; set; } = new();

    /// <summary>Adds an edge for which the file gives no weight.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int source, int target)
    {
        if (lineOfPair is not null)
        {
            RefuseRepeat(source, target);
        }

        if (Count++ == mostEdges)
        {
            throw TooManyEdges();
        }

        blocks.Add(source, target);
    }

    public void Add(int source, int target, double weight)
    {
        Add(source, target);
        if (!options.Unweighted)
        {
            weightCount++;
            if (Checked(source, target, weight) != 1)
            {
                blocks.SetWeight(weight);
            }
        }
    }

    /// <summary>Adds an edge whose weight is still text, and empty if there is none.</summary>
    public void Add(int source, int target, ReadOnlySpan<char> weight)
    {
        if (options.Unweighted || weight.IsWhiteSpace())
        {
            Add(source, target);
        }
        else
        {
            Add(source, target,
                Numbers.TryReal(weight, out double value) ? value : throw NoNumber(source, target, weight));
        }
    }

    /// <summary>Returns a weight that a graph can have, and refuses any other.</summary>
    public double Checked(int source, int target, double weight) =>
        weight >= 0 && double.IsFinite(2 * (totalWeight += weight)) ? weight : throw BadWeight(source, target, weight);

    public GraphFileException NoNumber(
        int source, int target, ReadOnlySpan<char> weight, string advice = IgnoreWeights) =>
        input.Error($"The weight {Wording.Quote(weight)} of {Describe(source, target)} is not a number. {advice}");

    public GraphFileException TooManyEdges() =>
        input.Error(Invariant($"The file has more edges than the limit of {Graph.MaxEdgeCount:N0}."));

    /// <summary>Builds the graph, lets a reader look at it, and returns it with its summary.</summary>
    public GraphFile Finish(Action<Graph>? review = null)
    {
        var names = nodes.Close(Count);
        var graph = Build(names.Count);
        review?.Invoke(graph);
        if (HasWeights && weightCount < Count)
        {
            input.Notice($"{Wording.Count(Count - weightCount, "edge")} without a weight got the weight 1.");
        }
        else if (!HasWeights && Count > 0 && options.WeightColumn is { } column)
        {
            throw input.Error(0, $"No edge has a value for {Wording.Quote(column)}, which {Option.Weight} names.");
        }

        return Summarize(graph, names, Count, HasWeights);
    }

    /// <summary>Makes the result for a graph, which a reader may have built by itself.</summary>
    public GraphFile Summarize(Graph graph, NodeNames names, long records, bool weighted)
    {
        var rule = RuleFor(weighted);
        NoticeKind(records);
        NoticeRepeats(records - graph.EdgeCount, records, rule);
        return new GraphFile(graph, names, Content, new GraphReadSummary
        {
            Format = format,
            Entry = input.Origin.Entry,
            EndColumns = EndColumns,
            FirstEdge = FirstEdge is var (source, target, weight) ? (names[source], names[target], weight) : null,
            EdgeRecords = records,
            MergedRecords = records - graph.EdgeCount,
            Duplicates = rule,
            WeightSource = weighted ? WeightSource : null,
            DeclaresArcs = DeclaresArcs,
            Notices = input.Finish(),
        });
    }

    private void NoticeKind(long records)
    {
        if (records == 0)
        {
            input.Notice("The file has no edges.");
            return;
        }

        if (DeclaresArcs && !isMirrored)
        {
            input.Notice("Arcs were read as undirected edges.");
        }

        if (DeclaresSides)
        {
            input.Notice("The two sides of a bipartite network were read as one set of nodes.");
        }
    }

    private void NoticeRepeats(long merged, long records, DuplicateRule rule)
    {
        if (isMirrored)
        {
            input.Notice("Every edge is given once each way with the same weight, so it counts once. "
                + $"To add the two up, use {Option.SumDuplicates}.");
        }
        else if (merged > 0)
        {
            string outcome = rule switch
            {
                DuplicateRule.Sum => "their weights were summed",
                DuplicateRule.Max => "the heaviest was kept",
                _ => "each pair counts once",
            };
            input.Notice(Invariant($"Repeated or reversed pairs: {merged:N0} of {records:N0} records; {outcome}.")
                + (options.Duplicates is null ? $" To change that, use {Option.Duplicates}." : ""));
        }
    }

    private DuplicateRule RuleFor(bool weighted) =>
        options.Duplicates ?? ((weighted || IsMultigraph) && !isMirrored ? DuplicateRule.Sum : DuplicateRule.Once);

    private string Describe(int source, int target) =>
        $"the edge {Wording.Quote(nodes.Describe(source))} - {Wording.Quote(nodes.Describe(target))}";

    private GraphFileException BadWeight(int source, int target, double weight) =>
        input.Error(Invariant($"The weight {weight} of {Describe(source, target)} ") + weight switch
        {
            < 0 => "is negative. Remove such edges, since ignoring the weights would make ordinary edges of them.",
            double.NaN => $"is not a number. {IgnoreWeights}",
            double.PositiveInfinity => $"is infinite. {IgnoreWeights}",
            _ => $"makes the total weight overflow. {IgnoreWeights}",
        });

    private void RefuseRepeat(int source, int target)
    {
        // Multiplying by an odd number keeps pairs distinct, and keeps the two halves from cancelling in the hash.
        long pair = (((long)Math.Min(source, target) << 32) | (uint)Math.Max(source, target)) * 0x2545F4914F6CDD1D;
        if (!lineOfPair!.TryAdd(pair, input.Line))
        {
            string line = lineOfPair[pair] > 0 ? Invariant($" of line {lineOfPair[pair]}") : "";
            throw input.Error(
                $"This repeats {Describe(source, target)}{line}. To merge repeats, change {Option.Duplicates}.");
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Take(Span<int> ends, double[]? weights)
    {
        nodes.Number(ends);
        FirstEdge ??= ends is [var source, var target, ..] ? (source, target, weights?[0] ?? 1) : null;
        for (int edge = 0; edge < ends.Length / 2; edge++)
        {
            builder.AddEdge(ends[2 * edge], ends[(2 * edge) + 1], weights?[edge] ?? 1);
        }

        if (HasWeights)
        {
            mirror.Add(ends, weights);
        }
    }

    private Graph Build(int nodeCount)
    {
        try
        {
            blocks.Drain();
            while (builder.NodeCount < nodeCount)
            {
                builder.AddNode();
            }

            // In an undirected multigraph, two records are two edges whichever way they are written.
            if (options.Duplicates is null && HasWeights && (DeclaresArcs || !IsMultigraph) && mirror.IsBalanced
                && builder.Build(DuplicateEdges.Once) is var once && (isMirrored = mirror.GivesOnceEachWay(once)))
            {
                return once;
            }

            return builder.Build(RuleFor(HasWeights) switch
            {
                DuplicateRule.Sum => DuplicateEdges.Sum,
                DuplicateRule.Max => DuplicateEdges.Max,
                _ => DuplicateEdges.Once,
            });
        }
        catch (ArgumentException error)
        {
            throw input.Error(0, error.Message, error);
        }
    }
}
