using System.Runtime.CompilerServices;

namespace RenEEL.IO;

/// <summary>
/// Takes a file's edge records, and makes the result. The rules on weights, repeats and arcs are all here.
/// </summary>
internal sealed partial class EdgeCollector
{
    private readonly TextInput input;
    private readonly GraphReadOptions options;
    private readonly GraphFormat format;
    private readonly INodeSet nodes;
    private readonly Dictionary<long, long>? lineOfPair;
    private readonly GraphBuilder builder;
    private readonly MirrorTest mirror = new();
    private readonly EdgeBlocks blocks;
    private readonly long mostEdges = Graph.MaxEdgeCount;

    /// <summary>Whether a pair and its reverse are different edges.</summary>
    private readonly bool isOrdered;

    /// <summary>The nodes that edges start from, where the sides of a bipartite graph have yet to be found.</summary>
    private readonly HashSet<int>? sources;

    /// <summary>The sign of each pair, where only signs are kept and the user has no rule for repeats.</summary>
    private readonly PairSigns? signs;

    /// <summary>The nodes again, where they are the states of a layered graph.</summary>
    private readonly LayeredStates? states;
    private long weightCount;
    private double totalWeight;
    private bool isMirrored;
    private bool addsReverse;
    private bool hasReversed;

    public EdgeCollector(TextInput input, GraphReadOptions options, GraphFormat format, INodeSet nodes)
    {
        (this.input, this.options, this.format, this.nodes) = (input, options, format, nodes);
        states = nodes as LayeredStates;
        lineOfPair = options.Duplicates == DuplicateRule.Error && states is null ? [] : null;
        isOrdered = options.IsDirected || nodes is TwoSides;
        sources = options.IsBipartite && nodes is not TwoSides ? [] : null;

        // Sides are known only when the file ends, so until then a bipartite graph with one set of nodes is plain.
        builder = new GraphBuilder { Kind = sources is null ? options.Kind : options.Kind & GraphKind.Signed };
        signs = options is { IsSigned: true, Unweighted: true, Duplicates: null } ? new PairSigns() : null;
        blocks = new EdgeBlocks(keysAreNumbers: nodes is CountedNodes && signs is null, options.CollectGarbage, Take);
    }

    /// <summary>The advice on a weight that cannot be read. A signed graph needs even those that it drops.</summary>
    public string IgnoreWeights => options.IsSigned
        ? "In a signed graph each weight is a number, or + or - under the name 'sign'."
        : $"To ignore the weights, use {Option.Unweighted}.";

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

    /// <summary>
    /// Whether the file calls the edges that are added next undirected, so that each stands for two arcs.
    /// </summary>
    public bool AreUndirected
    {
        get;
        set => (field, addsReverse) = (value, value && isOrdered);
    }

    /// <summary>Whether the file has a negative weight, be it read or ignored.</summary>
    public bool HasNegatives { get; set; }

    public bool IsMultigraph { get; set; }

    /// <summary>Whether the weights may be signs that are written out. Elsewhere a dash may mean no value.</summary>
    public bool HasSignWords { get; set; }

    public SourceContent Content { get; set; } = new();

    /// <summary>What the reader has passed over.</summary>
    public UnreadFields Unread { get; } = new();

    /// <summary>
    /// Whether records that pair up would be summed by mistake. Two events are two, even if one answers the other.
    /// </summary>
    private bool MayBeMirrored =>
        !isOrdered && (states is null ? HasWeights : !options.Unweighted && options.TimeColumn is null);

    /// <summary>Adds an edge for which the file gives no weight.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int source, int target)
    {
        Put(source, target);
        if (addsReverse && source != target)
        {
            hasReversed = true;
            Put(target, source);
        }
    }

    public void Add(int source, int target, double weight)
    {
        if (options.SkipsWeights)
        {
            HasNegatives |= weight < 0;
            Add(source, target);
            return;
        }

        weightCount++;
        Put(source, target, Checked(source, target, weight), weight);
        if (addsReverse && source != target)
        {
            (hasReversed, weightCount) = (true, weightCount + 1);
            Put(target, source, Checked(source, target, weight), weight);
        }
    }

    /// <summary>Adds an edge whose weight is still text, and empty if there is none.</summary>
    public void Add(int source, int target, ReadOnlySpan<char> weight)
    {
        if (options.SkipsWeights || weight.IsWhiteSpace())
        {
            Ignore(weight);
            Add(source, target);
        }
        else
        {
            Add(source, target, Numbers.TryReal(weight, out double value) || TrySign(weight, out value)
                ? value
                : throw NoNumber(source, target, weight));
        }
    }

    /// <summary>Reads a sign that is written out, where the weights may be such.</summary>
    public bool TrySign(ReadOnlySpan<char> word, out double sign) =>
        (sign = HasSignWords ? Vocabulary.SignNamed(word) : 0) != 0;

    /// <summary>Passes over a weight that is not wanted, valid or not, and notes only whether it is negative.</summary>
    public void Ignore(ReadOnlySpan<char> weight) =>
        HasNegatives |= weight.TrimStart() is ['-', ..] && Numbers.TryReal(weight, out double given) && given < 0;

    /// <summary>Returns the weight that the graph gets, and refuses one that it cannot have.</summary>
    public double Checked(int source, int target, double weight)
    {
        HasNegatives |= weight < 0;
        return (weight < 0 && !options.IsSigned) || !double.IsFinite(2 * (totalWeight += Math.Abs(weight)))
            ? throw BadWeight(source, target, weight)
            : options.Unweighted ? Math.Sign(weight) : weight;
    }

    public GraphFileException NoNumber(int source, int target, ReadOnlySpan<char> weight, string? advice = null) =>
        input.Error($"The weight {Wording.Quote(weight)} of {Describe(source, target)} is not a number. "
            + (advice ?? IgnoreWeights));

    public GraphFileException TooManyEdges() =>
        input.Error(Invariant($"The file has more edges than the limit of {Graph.MaxEdgeCount:N0}."));

    /// <summary>Builds the graph, lets a reader look at it, and returns it with its summary.</summary>
    public GraphFile Finish(Action<Graph>? review = null)
    {
        var names = nodes.Close(Count);
        var graph = Build(names.Count);
        graph = sources is null ? graph : Bipartition.Split(input, graph, nodes, names, sources);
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
        Unread.Notice(
            input, areKept: Content is { Xml: not null } or { Records: not null }, !weighted && !options.SkipsWeights);
        NoticeKind(graph, records);
        NoticeRepeats(records - graph.EdgeCount, records, rule);
        return new GraphFile(graph, options.IsBipartite ? names.On(node => graph.SideOf(node)) : names, Content, new()
        {
            Format = format,
            Entry = input.Origin.Entry,
            SourceColumn = EndColumns?.Source,
            TargetColumn = EndColumns?.Target,
            FirstEdge = FirstEdge is var (source, target, weight) ? new(names[source], names[target], weight) : null,
            EdgeRecords = records,
            MergedRecords = records - graph.EdgeCount,
            Duplicates = rule,
            WeightSource = !weighted ? null : options.Unweighted ? $"the signs of {WeightSource}" : WeightSource,
            DeclaresArcs = DeclaresArcs,
            Notices = input.Finish(),
        });
    }

    /// <summary>Adds a record with the weight that the graph gets, and the one that the file gives.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Put(int source, int target, double weight = 1, double given = 1)
    {
        signs?.Add(PairOf(source, target), given);
        states?.Add(source, target);
        if (lineOfPair is not null)
        {
            RefuseRepeat(source, target);
        }

        if (Count++ == mostEdges)
        {
            throw TooManyEdges();
        }

        blocks.Add(source, target);
        if (weight != 1)
        {
            blocks.SetWeight(weight);
        }
    }

    private DuplicateRule RuleFor(bool weighted)
    {
        // Within a layer, repeats count events.
        bool addsUp = ((weighted || states is not null) && !options.Unweighted) || IsMultigraph;
        return options.Duplicates ?? (addsUp && !isMirrored ? DuplicateRule.Sum : DuplicateRule.Once);
    }

    private string Describe(int source, int target) =>
        $"the edge {Wording.Quote(nodes.Describe(source))} - "
        + Wording.Quote(((nodes as TwoSides)?.Second ?? nodes).Describe(target));

    private GraphFileException BadWeight(int source, int target, double weight) =>
        input.Error(Invariant($"The weight {weight} of {Describe(source, target)} ") + weight switch
        {
            double.NaN => $"is not a number. {IgnoreWeights}",
            double.PositiveInfinity or double.NegativeInfinity => $"is infinite. {IgnoreWeights}",
            < 0 when states is not null => $"is negative, and a layered graph cannot be signed. {IgnoreWeights}",
            < 0 when !options.IsSigned =>
                $"is negative. To allow that, use {Option.KindOf(options.Kind | GraphKind.Signed)}.",
            _ => $"makes the total weight overflow. {IgnoreWeights}",
        });

    private long PairOf(int source, int target)
    {
        // Multiplying by an odd number keeps pairs distinct, and keeps the two halves from cancelling in the hash.
        var (one, other) = isOrdered || source < target ? (source, target) : (target, source);
        return (((long)one << 32) | (uint)other) * 0x2545F4914F6CDD1D;
    }

    private void RefuseRepeat(int source, int target)
    {
        long pair = PairOf(source, target);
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
        double[]? taken = signs is null || IsMultigraph ? weights : SignsOf(ends);
        nodes.Number(ends);
        FirstEdge ??= ends is [var source, var target, ..] ? (source, target, weights?[0] ?? 1) : null;
        for (int edge = 0; edge < ends.Length / 2; edge++)
        {
            builder.AddEdge(ends[2 * edge], ends[(2 * edge) + 1], taken?[edge] ?? 1);
            sources?.Add(ends[2 * edge]);
        }

        if (MayBeMirrored)
        {
            mirror.Add(ends, weights);
        }
    }

    private double[] SignsOf(ReadOnlySpan<int> ends)
    {
        double[] result = new double[ends.Length / 2];
        for (int edge = 0; edge < result.Length; edge++)
        {
            result[edge] = signs!.SignOf(PairOf(ends[2 * edge], ends[(2 * edge) + 1]));
        }

        return result;
    }

    private Graph Build(int nodeCount)
    {
        try
        {
            while (builder.NodeCount < nodeCount)
            {
                builder.AddNode(nodes is TwoSides sides ? sides.SideOf(builder.NodeCount)!.Value : BipartiteSide.First);
            }

            blocks.Drain();
            var graph = MergeRepeats();
            return states?.Couple(graph) ?? graph;
        }
        catch (ArgumentException error)
        {
            throw input.Error(0, error.Message, error);
        }
    }

    private Graph MergeRepeats()
    {
        // In an undirected multigraph, two records are two edges whichever way they are written.
        if (options.Duplicates is null && MayBeMirrored && (DeclaresArcs || !IsMultigraph) && mirror.IsBalanced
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
}
