using static System.FormattableString;
using static RenEEL.KeyedGraph;

namespace RenEEL;

/// <summary>A graph with a key for each node. Immutable, and safe to share among threads if its comparer is.</summary>
/// <remarks>Make one with <see cref="KeyedGraph"/> or <see cref="KeyedGraphBuilder{TKey}"/>.</remarks>
/// <typeparam name="TKey">The type of the keys.</typeparam>
public sealed class KeyedGraph<TKey> : IGraph, IKeyedGraph
    where TKey : notnull
{
    private readonly Dictionary<TKey, int> nodes;
    private IReadOnlyList<string>? names;

    /// <summary>Takes over the keys and their index.</summary>
    internal KeyedGraph(Graph graph, TKey[] keys, Dictionary<TKey, int> nodes)
    {
        Graph = graph;
        Keys = keys.AsReadOnly();
        this.nodes = nodes;
    }

    /// <summary>The same graph, with its nodes numbered from 0.</summary>
    public Graph Graph { get; }

    /// <summary>The key of each node of <see cref="Graph"/>.</summary>
    public IReadOnlyList<TKey> Keys { get; }

    /// <inheritdoc/>
    public int NodeCount => Graph.NodeCount;

    internal IEqualityComparer<TKey> Comparer => nodes.Comparer;

    GraphKind IGraph.Kind => Graph.Kind;

    IReadOnlyList<string> IKeyedGraph.Names =>
        names ??= Keys as IReadOnlyList<string> ?? [.. Keys.Select(key => Invariant($"{key}"))];

    /// <summary>Returns the number of the node with a key, or −1 if there is none.</summary>
    /// <param name="key">The key.</param>
    public int IndexOf(TKey key) => nodes.GetValueOrDefault(key, -1);

    /// <summary>
    /// Turns communities by key into a label for each node, as <see cref="RenEELOptions.InitialPartition"/> and
    /// <see cref="RenEELOptions.Pins"/> take them. Communities are numbered from 0 in the order of their first mention.
    /// A node that is left out gets −1, and the solver places it.
    /// </summary>
    /// <typeparam name="TLabel">What names a community: a number, a department, a topic.</typeparam>
    /// <param name="communities">
    /// The community of some or all keys, such as an earlier <see cref="RenEELResult{TKey}.ToDictionary"/>.
    /// </param>
    /// <param name="ignoreUnknownKeys">Whether to pass over keys that the graph lacks, such as nodes that left.</param>
    /// <exception cref="ArgumentException">A key is unknown, or has a null community or two communities.</exception>
    public int[] ToLabels<TLabel>(IEnumerable<KeyValuePair<TKey, TLabel>> communities, bool ignoreUnknownKeys = false)
        where TLabel : notnull
    {
        ArgumentNullException.ThrowIfNull(communities);
        int[] labels = new int[NodeCount];
        Array.Fill(labels, -1);
        OrderedDictionary<TLabel, int> numbers = [];
        foreach (var (key, community) in communities)
        {
            if (key is null || !nodes.TryGetValue(key, out int node))
            {
                if (ignoreUnknownKeys)
                {
                    continue;
                }

                throw Fault(key, $"is not in the graph. To pass over such keys, set {nameof(ignoreUnknownKeys)}");
            }

            if (community is null)
            {
                throw Fault(key, "has a null community. To leave a node unplaced, leave its key out");
            }

            numbers.TryAdd(community, numbers.Count, out int label);
            if (labels[node] >= 0 && labels[node] != label)
            {
                var earlier = numbers.GetAt(labels[node]).Key;
                throw Fault(key, $"is in two communities, {Quote(earlier)} and {Quote(community)}");
            }

            labels[node] = label;
        }

        return labels;

        static ArgumentException Fault(TKey? key, string cause) =>
            new($"The key {Quote(key)} {cause}.", nameof(communities));
    }

    /// <summary>Returns a new dictionary from each key to its node's value, with the graph's comparer.</summary>
    /// <typeparam name="TValue">The type of the values.</typeparam>
    /// <param name="values">
    /// A value for each node, in the order of the nodes: a partition, such as the best so far, or the nodes' stability.
    /// </param>
    /// <exception cref="ArgumentException">There is not one value for each node.</exception>
    public Dictionary<TKey, TValue> ToDictionary<TValue>(IReadOnlyList<TValue> values)
    {
        ArgumentNullException.ThrowIfNull(values);
        return values.Count == NodeCount
            ? Keys.Zip(values).ToDictionary(nodes.Comparer)
            : throw new ArgumentException(
                Invariant($"There are {values.Count} values for {NodeCount} nodes."), nameof(values));
    }

    /// <summary>Copies some nodes, such as a community's members, with their keys and the edges between them.</summary>
    /// <param name="keys">Their keys, in any order. The copy keeps this graph's order, kind and comparer.</param>
    /// <exception cref="KeyNotFoundException">The graph has no such key.</exception>
    public KeyedGraph<TKey> GetSubgraph(IEnumerable<TKey> keys)
    {
        ArgumentNullException.ThrowIfNull(keys);
        int[] kept = [.. keys.Select(NodeOf).Distinct().Order()];
        return From(Graph.GetSubgraph(kept), kept.Select(node => Keys[node]), nodes.Comparer);
    }

    /// <summary>A summary of the graph, and the type of its keys.</summary>
    public override string ToString() => $"{Graph}, keyed by {typeof(TKey).Name}";

    /// <summary>Like <see cref="IndexOf"/>, for a key that must be there.</summary>
    internal int NodeOf(TKey key) => nodes.TryGetValue(key, out int node)
        ? node
        : throw new KeyNotFoundException($"The key {Quote(key)} is not in the graph.");

    BipartiteSide IGraph.SideOf(int node) => Graph.SideOf(node);

    TResult IKeyedGraph.HandTo<TResult>(IKeyedGraphUser<TResult> user) => user.Use(this);

    /// <inheritdoc/>
    IEnumerable<Neighbor> IGraph.GetNeighbors(int node) => ((IGraph)Graph).GetNeighbors(node);
}
