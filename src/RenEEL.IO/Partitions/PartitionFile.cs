using RenEEL.Analysis;

namespace RenEEL.IO;

/// <summary>
/// Communities as read from a file, not yet matched with a graph. Immutable, and safe to share among threads.
/// </summary>
public sealed class PartitionFile
{
    internal const string SideAdvice = "Say which is meant in a column 'side', with 'first' or 'second'.";

    private readonly string fileName;
    private readonly NodeNames names;
    private readonly Func<string, BipartiteSide?, int>? find;
    private readonly int[] labels;
    private readonly int[] lines;

    /// <summary>The line of a row that may be a header, or 0.</summary>
    private readonly int doubtfulLine;

    internal PartitionFile(
        string fileName, NodeNames names, Func<string, BipartiteSide?, int>? find, int[] labels, int[] lines,
        int doubtfulLine, IReadOnlyList<string> notices)
    {
        (this.fileName, this.find, this.labels, this.lines) = (fileName, find, labels, lines);
        this.doubtfulLine = doubtfulLine;
        this.names = names;
        Notices = notices;
    }

    /// <summary>Whether the file names its nodes. If not, its labels go to a graph's nodes in their order.</summary>
    public bool HasNames => find is not null;

    /// <summary>
    /// The file's nodes: whole numbers in rising order, and then other names in the file's order. Where the file names
    /// none, the numbers from 1. Where it gives sides, the first side comes first.
    /// </summary>
    public IReadOnlyList<string> NodeNames => names;

    /// <summary>What the file calls each label that <see cref="ToLabels(IReadOnlyList{string})"/> returns.</summary>
    public IReadOnlyList<string> LabelNames { get; internal init; } = [];

    /// <summary>Whether the file gives the side of any node.</summary>
    /// <remarks>
    /// One name may stand on both sides. The <c>NodeNames</c> of a graph file or a partition file know their sides, as
    /// do those of <see cref="PartitionWriter.WrittenNames"/>, and are matched by them. Other names must then be in the
    /// order of the file's rows.
    /// </remarks>
    public bool HasSides => names.Count > 0 && names.SideOf(0) is not null;

    /// <summary>
    /// The file's states as <c>node@layer</c>, in its order, or null if it gives no layers. These names know their
    /// layers, as do the <c>NodeNames</c> of a layered graph file and those of
    /// <see cref="PartitionWriter.WrittenNames"/>.
    /// </summary>
    /// <remarks>
    /// For such names, a row with no layer gives its community to each of its node's states. For names that know no
    /// layers, a file in which a node has several communities is refused.
    /// </remarks>
    public IReadOnlyList<string>? StateNames => States?.Names;

    /// <summary>Sentences for the user about everything that was skipped or assumed.</summary>
    public IReadOnlyList<string> Notices { get; }

    /// <summary>The node of each row, in the file's order.</summary>
    internal int[] Rows { get; init; } = [];

    internal OtherNames? OtherNames { get; init; }

    internal StateRows? States { get; init; }

    /// <summary>The levels below the top, if the file is a hierarchy.</summary>
    internal IReadOnlyList<LowerRow> LowerRows { get; init; } = [];

    /// <summary>Returns the side that the file gives a node, or null if it gives none.</summary>
    /// <param name="node">The node's place in <see cref="NodeNames"/>.</param>
    /// <exception cref="ArgumentOutOfRangeException">The file has no such node.</exception>
    public BipartiteSide? SideOf(int node)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(node);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(node, names.Count);
        return names.SideOf(node);
    }

    /// <summary>Returns the partition of the given nodes, each of which the file must place.</summary>
    /// <param name="nodeNames">The graph's nodes, such as <see cref="GraphFile.NodeNames"/>.</param>
    /// <exception cref="GraphFileException">The file leaves a node out, or has one that is not given.</exception>
    public Partition ToPartition(IReadOnlyList<string> nodeNames)
    {
        int[] matched = ToLabels(nodeNames);
        int missing = Array.IndexOf(matched, -1), others = matched.AsSpan().Count(-1) - 1;
        return missing < 0 ? Partition.FromLabels(matched) : throw new GraphFileException(fileName, 0,
            $"The node {Wording.Quote(nodeNames[missing])} has no community here"
                + (others > 0 ? $", like {Wording.Count(others, "other")}." : "."));
    }

    /// <summary>
    /// Returns a label from 0 for each of the given nodes, and -1 for those that the file does not place.
    /// </summary>
    /// <remarks>A first row that <see cref="Notices"/> calls a possible header is skipped if it fits no node.</remarks>
    /// <param name="nodeNames">The graph's nodes, such as <see cref="GraphFile.NodeNames"/>.</param>
    /// <exception cref="GraphFileException">The file has a node that is not given.</exception>
    public int[] ToLabels(IReadOnlyList<string> nodeNames)
    {
        int[] matched = Match(nodeNames, out var unknown);
        return unknown is [] ? matched : throw Unknown(unknown[0], nodeNames);
    }

    /// <summary>
    /// Returns labels as <see cref="ToLabels(IReadOnlyList{string})"/> does, for a graph that some nodes have left.
    /// </summary>
    /// <param name="nodeNames">The graph's nodes, such as <see cref="GraphFile.NodeNames"/>.</param>
    /// <param name="skipped">The file's nodes that are not given.</param>
    /// <exception cref="GraphFileException">None of the file's nodes is given, so it is for another graph.</exception>
    public int[] ToLabels(IReadOnlyList<string> nodeNames, out IReadOnlyList<string> skipped)
    {
        int[] matched = MatchSome(nodeNames, out var unknown);
        skipped = unknown.ConvertAll(node => (StatesIn(nodeNames) is null ? names : States!.Names)[node]);
        return matched;
    }

    /// <summary>
    /// Returns all levels of a hierarchy, with its nodes by name. A plain partition gives a tree of one level.
    /// </summary>
    /// <exception cref="GraphFileException">
    /// An id is no whole number, the levels do not nest, or a name stands on both sides.
    /// </exception>
    public Hierarchy<string> ToHierarchy()
    {
        int[] placed = [.. Enumerable.Range(0, names.Count).Where(node => labels[node] >= 0)];
        HashSet<string> seen = [];
        foreach (int node in placed.Where(node => !seen.Add(names[node])))
        {
            throw new GraphFileException(fileName, lines[node], $"The name {Wording.Quote(names[node])} stands on both "
                + $"sides. Give {nameof(ToHierarchy)} the graph's names, to get the nodes by number.");
        }

        return Assemble(placed).Finish(node => names[node], Array.ConvertAll(placed, node => names[node]));
    }

    /// <summary>
    /// Returns all levels of a hierarchy, with its nodes numbered as the given ones are, for <c>Hierarchy.Update</c>.
    /// It lacks the given nodes that the file does not place. A plain partition gives a tree of one level.
    /// </summary>
    /// <param name="nodeNames">The graph's nodes, such as <see cref="GraphFile.NodeNames"/>.</param>
    /// <param name="skipped">The file's nodes that are not given. Their numbers follow those of the given ones.</param>
    /// <exception cref="GraphFileException">
    /// An id is no whole number, the levels do not nest, or none of the file's nodes is given.
    /// </exception>
    public Hierarchy<int> ToHierarchy(IReadOnlyList<string> nodeNames, out IReadOnlyList<string> skipped)
    {
        // With its own number as each node's label, matching tells which of the file's nodes each given one is.
        int[] ownNumbers = [.. Enumerable.Range(0, names.Count)];
        var numbered = new PartitionFile(fileName, names, find, ownNumbers, lines, doubtfulLine, [])
        {
            Rows = Rows,
            OtherNames = OtherNames,
        };
        int[] matched = numbered.MatchSome(nodeNames, out var unknown);
        skipped = unknown.ConvertAll(node => NodeNames[node]);
        Dictionary<int, int> numbers = [];
        foreach (var (number, node) in matched.Concat(unknown).Index()
            .Where(node => node.Item >= 0 && labels[node.Item] >= 0))
        {
            numbers.TryAdd(node, number);
        }

        return Assemble(numbers.Keys).Finish(node => numbers[node], order: null);
    }

    private TreeAssembler Assemble(IEnumerable<int> placed)
    {
        States?.CheckOneLabelEach(labels);
        var tree = new TreeAssembler(fileName, names);
        foreach (int node in placed)
        {
            tree.AddTop(node, LabelNames[labels[node]], lines.ElementAtOrDefault(node));
        }

        tree.AddBelow(LowerRows, row => find?.Invoke(row.Node, row.Side) ?? -1);
        return tree;
    }

    /// <summary>Refuses a file that has no node of the graph.</summary>
    private int[] MatchSome(IReadOnlyList<string> nodeNames, out List<int> unknown)
    {
        int[] matched = Match(nodeNames, out unknown);
        return unknown is [] || matched.AsSpan().ContainsAnyExcept(-1) ? matched : throw Unknown(unknown[0], nodeNames);
    }

    /// <summary>Returns the graph's states, where both it and the file have layers.</summary>
    private NodeNames? StatesIn(IReadOnlyList<string> nodeNames) =>
        States is not null && nodeNames is NodeNames { StateOf: not null } states ? states : null;

    private int[] Match(IReadOnlyList<string> nodeNames, out List<int> unknown)
    {
        ArgumentNullException.ThrowIfNull(nodeNames);
        unknown = [];
        if (find is null)
        {
            int extra = labels.Length - nodeNames.Count;
            return extra == 0 || (extra == 1 && doubtfulLine > 0) ? labels[extra..] : throw new GraphFileException(
                fileName, 0,
                $"The file has {Wording.Count(labels.Length, "label")} and no node names, "
                    + $"for {Wording.Count(nodeNames.Count, "node")}.");
        }

        if (StatesIn(nodeNames) is { } states)
        {
            return States!.Match(states, name => Find(find, name, null, isFromFile: true), out unknown);
        }

        States?.CheckOneLabelEach(labels);
        nodeNames = WithoutLayers(nodeNames);

        // A name that stands on both sides needs its side. Names that are the file's own, row by row, have those too.
        var sided = nodeNames as NodeNames;
        if (sided is null && HasSides && Rows.Select(node => names[node]).SequenceEqual(nodeNames))
        {
            sided = new NodeNames(Rows.Length, row => nodeNames[row], row => names.SideOf(Rows[row]));
        }

        int[] matched = Match(nodeNames, sided, find, out unknown);
        if (OtherNames is null || ReferenceEquals(nodeNames, names))
        {
            return matched;
        }

        // A graph may have one node where the file has two spellings of its name in one community.
        int[] otherwise = Match(nodeNames, sided, OtherNames.Find, out var left);
        var absent = left.ToHashSet();
        left.RemoveAll(node =>
            OtherNames.TwinOf(node) is >= 0 and var twin && !absent.Contains(twin) && labels[twin] == labels[node]);
        bool fitsAsWell = left.Count <= unknown.Count && otherwise.AsSpan().Count(-1) <= matched.AsSpan().Count(-1);
        unknown = fitsAsWell ? left : unknown;
        return fitsAsWell ? otherwise : matched;
    }

    private int[] Match(
        IReadOnlyList<string> nodeNames, NodeNames? sided, Func<string, BipartiteSide?, int> lookUp,
        out List<int> unknown)
    {
        int[] matched = new int[nodeNames.Count];
        bool[] settled = Array.ConvertAll(lines, line => doubtfulLine > 0 && line <= doubtfulLine);
        var takenBy = new BipartiteSide?[lines.Length];
        for (int node = 0; node < matched.Length; node++)
        {
            var side = sided?.SideOf(node);
            int own = Find(lookUp, nodeNames[node], side, isFromFile: sided is not null);
            matched[node] = own < 0 ? -1 : labels[own];
            if (own >= 0)
            {
                settled[own] = (takenBy[own] ??= side) == side ? true : throw new GraphFileException(
                    fileName, lines[own], $"Both sides have a node {Wording.Quote(nodeNames[node])}. {SideAdvice}");
            }
        }

        unknown = [.. Enumerable.Range(0, settled.Length).Where(node => !settled[node])];
        return matched;
    }

    /// <summary>Finds the row of a node. The graph or the row may leave the side open.</summary>
    private int Find(Func<string, BipartiteSide?, int> lookUp, string name, BipartiteSide? side, bool isFromFile)
    {
        int first = side == BipartiteSide.Second ? -1 : lookUp(name, BipartiteSide.First);
        int second = side == BipartiteSide.First ? -1 : lookUp(name, BipartiteSide.Second);
        return first >= 0 && second >= 0
            ? throw new GraphFileException(fileName, lines[second], $"The name {Wording.Quote(name)} stands on both "
                + "sides here, and the graph's names have none. " + (isFromFile
                    ? $"Read the graph with {Option.KindOf(GraphKind.Bipartite)}."
                    : "Take the names from PartitionWriter.WrittenNames."))
            : Math.Max(first, second) is >= 0 and var own ? own : lookUp(name, null);
    }

    /// <summary>Puts its node in place of each state.</summary>
    private static IReadOnlyList<string> WithoutLayers(IReadOnlyList<string> nodeNames) =>
        nodeNames is NodeNames { StateOf: { } stateOf } ? new NodeNames(nodeNames.Count, state => stateOf(state).Node)
            : nodeNames;

    private GraphFileException Unknown(int row, IReadOnlyList<string> nodeNames) => StatesIn(nodeNames) is { } states
        ? States!.Unknown(row, states)
        : UnknownNode(row, [.. WithoutLayers(nodeNames).Distinct()]);

    private GraphFileException UnknownNode(int node, IReadOnlyList<string> nodeNames) => new(fileName, lines[node],
        $"The node {Wording.Quote(NodeNames[node])} is unknown"
            + (SideOf(node) is { } side ? $" on the {Vocabulary.NameOf(side)} side. " : ". ")
            + (Numbering.Mismatch(names, nodeNames)
                ?? $"The known nodes are {(nodeNames is [] ? "none" : Wording.QuoteAll([.. nodeNames.Take(13)]))}.")
            + (lines[node] == 1 ? $" If this line is a header, use {Option.Header}." : ""));
}
