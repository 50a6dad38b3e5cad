using static System.FormattableString;

namespace RenEEL.Analysis;

/// <summary>
/// The communities of a layered graph, by node and layer. Immutable, and safe to share among threads.
/// </summary>
/// <remarks>A community is named by its label in <see cref="Partition"/>, which is the same in every layer.</remarks>
/// <typeparam name="TNode">What stands for a node: its number, or its key.</typeparam>
/// <typeparam name="TLayer">What stands for a layer.</typeparam>
public sealed class LayeredPartition<TNode, TLayer>
    where TNode : notnull
    where TLayer : notnull
{
    /// <summary>How near to none or to all the kept couplings must be for a note.</summary>
    private const double NoteMargin = 0.02;

    private readonly Graph graph;
    private readonly GraphLayers layout;
    private readonly Dictionary<TNode, int> nodeNumbers;
    private readonly Dictionary<TLayer, int> layerNumbers;
    private readonly Lazy<ILookup<int, int>> statesByCommunity;
    private readonly double[] flexibilities;

    internal LayeredPartition(
        Graph graph, Partition partition, Func<int, TNode> nodeKey, Func<int, TLayer> layerKey,
        IEqualityComparer<TNode>? comparer)
    {
        (this.graph, layout, Partition) = (graph, graph.Layers!, partition);
        Nodes = [.. Enumerable.Range(0, layout.NodeCount).Select(nodeKey)];
        Layers = [.. Enumerable.Range(0, layout.LayerCount).Select(layerKey)];
        nodeNumbers = Nodes.Index().ToDictionary(node => node.Item, node => node.Index, comparer);
        layerNumbers = Layers.Index().ToDictionary(layer => layer.Item, layer => layer.Index);
        statesByCommunity = new(() => Enumerable.Range(0, layout.LayerCount)
            .SelectMany(layer => layout.StatesIn(layer).ToArray()).ToLookup(state => partition[state]));

        flexibilities = new double[layout.NodeCount];
        int[] counts = new int[partition.CommunityCount];
        long allKept = 0;
        for (int node = 0; node < layout.NodeCount; node++)
        {
            var (kept, total) = CountCouplings(layout.StatesOf(node), counts);
            (flexibilities[node], allKept) = (total == 0 ? 0 : (double)(total - kept) / total, allKept + kept);
        }

        KeptCouplingShare = layout.CouplingCount == 0 ? null : (double)allKept / layout.CouplingCount;
    }

    /// <summary>The community of each state.</summary>
    public Partition Partition { get; }

    /// <summary>The nodes, in the order of their numbers.</summary>
    public IReadOnlyList<TNode> Nodes { get; }

    /// <summary>The layers, in their order.</summary>
    public IReadOnlyList<TLayer> Layers { get; }

    /// <summary>
    /// The share of the couplings whose two states are in one community. Null if no node is in two layers.
    /// </summary>
    public double? KeptCouplingShare { get; }

    /// <summary>
    /// A note for the user if at least 98% or at most 2% of the couplings are kept, and otherwise null. The coupling
    /// then decides everything or nothing.
    /// </summary>
    public string? CouplingNote => KeptCouplingShare switch
    {
        >= 1 - NoteMargin => (KeptCouplingShare == 1 ? "All" : "Nearly all")
            + " couplings are kept, so nodes stay in one community across the layers. "
            + "A weaker coupling would let the layers differ.",
        <= NoteMargin => (KeptCouplingShare == 0 ? "No" : "Almost no")
            + " couplings are kept, so each layer has communities of its own. "
            + "A stronger coupling would carry communities across the layers.",
        _ => null,
    };

    /// <summary>The community of a node in a layer, or null if the node has no edge there.</summary>
    /// <param name="node">The node.</param>
    /// <param name="layer">The layer.</param>
    /// <exception cref="KeyNotFoundException">The graph has no such node or no such layer.</exception>
    public int? CommunityOf(TNode node, TLayer layer) =>
        StateOf(NodeNumber(node), LayerNumber(layer)) is var state and >= 0 ? Partition[state] : null;

    /// <summary>A node's community in each layer where it has an edge, in the order of the layers.</summary>
    /// <param name="node">The node.</param>
    /// <exception cref="KeyNotFoundException">The graph has no such node.</exception>
    public IReadOnlyDictionary<TLayer, int> HistoryOf(TNode node) =>
        ByLayer(layout.StatesOf(NodeNumber(node)).ToArray(), states => Partition[states.Single()]);

    /// <summary>
    /// The share of a node's couplings that join two communities, from 0 to 1. For time slices, that is how often it
    /// changes its community. It is 0 for a node that is in one layer only.
    /// </summary>
    /// <param name="node">The node.</param>
    /// <exception cref="KeyNotFoundException">The graph has no such node.</exception>
    public double FlexibilityOf(TNode node) => flexibilities[NodeNumber(node)];

    /// <summary>A community's members in each layer where it has any, in the order of the layers.</summary>
    /// <param name="community">A label of <see cref="Partition"/>.</param>
    /// <exception cref="ArgumentOutOfRangeException">No community has the label.</exception>
    public IReadOnlyDictionary<TLayer, IReadOnlyList<TNode>> MembersOf(int community) =>
        (uint)community < (uint)Partition.CommunityCount
            ? ByLayer(statesByCommunity.Value[community], NodesOf)
            : throw new ArgumentOutOfRangeException(nameof(community), Invariant(
                $"Community {community} is out of range: there are {Partition.CommunityCount}, numbered from 0."));

    /// <summary>
    /// Returns one partition of the nodes, as a new dictionary from each node to the community that it has in the most
    /// layers. A tie goes to the community in which the node's strength is greatest, and then to the earliest.
    /// </summary>
    public Dictionary<TNode, int> GetConsensus() => nodeNumbers.ToDictionary(
        node => node.Key,
        node => layout.StatesOf(node.Value).ToArray().GroupBy(state => Partition[state])
            .MaxBy(community => (community.Count(), community.Sum(StrengthInLayer)))!.Key,
        nodeNumbers.Comparer);

    /// <summary>Returns what happens to the communities from each time slice to the next.</summary>
    /// <exception cref="InvalidOperationException">The layers are categorical, so none follows another.</exception>
    public IReadOnlyList<LayerTransition<TLayer>> GetTransitions() => layout.Order == LayerOrder.Ordinal
        ? [.. Enumerable.Range(1, Math.Max(0, Layers.Count - 1))
            .Select(layer =>
                new LayerTransition<TLayer>(Layers[layer - 1], Layers[layer], LabelsIn(layer - 1), LabelsIn(layer)))]
        : throw new InvalidOperationException("Transitions need ordinal layers, and these are categorical.");

    /// <inheritdoc/>
    public override string ToString() =>
        Invariant($"{Partition.CommunityCount} communities of {Nodes.Count} nodes in {Layers.Count} layers")
        + (KeptCouplingShare is { } kept ? Invariant($", with {100 * kept:F1}% of the couplings kept") : "");

    /// <summary>Counts the couplings of one node's states. It leaves the counts by community at 0.</summary>
    private (long Kept, long Total) CountCouplings(ReadOnlySpan<int> states, int[] counts)
    {
        bool isOrdinal = layout.Order == LayerOrder.Ordinal;
        long kept = 0;
        for (int index = 0; index < states.Length; index++)
        {
            int community = Partition[states[index]];
            kept += !isOrdinal ? counts[community]++ : index > 0 && Partition[states[index - 1]] == community ? 1 : 0;
        }

        foreach (int state in states)
        {
            counts[Partition[state]] = 0;
        }

        return (kept, layout.CouplingsAmong(states.Length));
    }

    private int StateOf(int node, int layer)
    {
        var states = layout.StatesOf(node);
        return states.BinarySearch(new LayerSought(layout, layer)) is var index and >= 0 ? states[index] : -1;
    }

    private double StrengthInLayer(int state) =>
        graph.Csr.Nodes.LayerMasses!.Of(state).ToArray().Sum(entry => entry.Mass);

    private OrderedDictionary<int, int> LabelsIn(int layer) =>
        new(layout.StatesIn(layer).ToArray()
            .Select(state => KeyValuePair.Create(layout.NodeOfState[state], Partition[state])));

    private OrderedDictionary<TLayer, T> ByLayer<T>(IEnumerable<int> states, Func<IEnumerable<int>, T> valueOf) =>
        new(states.GroupBy(state => layout.LayerOfState[state])
            .Select(layer => KeyValuePair.Create(Layers[layer.Key], valueOf(layer))));

    private IReadOnlyList<TNode> NodesOf(IEnumerable<int> states) =>
        [.. states.Select(state => Nodes[layout.NodeOfState[state]])];

    private int NodeNumber(TNode node) => nodeNumbers.TryGetValue(node, out int number)
        ? number
        : throw new KeyNotFoundException($"The node {KeyedGraph.Quote(node)} is not in the graph.");

    private int LayerNumber(TLayer layer) => layerNumbers.TryGetValue(layer, out int number)
        ? number
        : throw new KeyNotFoundException($"The layer {KeyedGraph.Quote(layer)} is not in the graph.");

    private readonly struct LayerSought(GraphLayers layout, int layer) : IComparable<int>
    {
        public int CompareTo(int state) => layer.CompareTo(layout.LayerOfState[state]);
    }
}
