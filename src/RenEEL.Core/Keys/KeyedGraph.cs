using System.Diagnostics.CodeAnalysis;
using static System.FormattableString;

namespace RenEEL;

/// <summary>Makes graphs whose nodes are an app's own keys: names, ids or objects.</summary>
public static class KeyedGraph
{
    /// <summary>Builds an undirected graph from any edge objects, which it enumerates once.</summary>
    /// <typeparam name="TEdge">The type of the edges.</typeparam>
    /// <typeparam name="TKey">The type of the keys.</typeparam>
    /// <param name="edges">The edges. One whose ends are equal is a self-loop.</param>
    /// <param name="source">Gives the key at one end of an edge.</param>
    /// <param name="target">Gives the key at the other end.</param>
    /// <param name="weight">Gives a weight that is finite and not negative. Null means 1 for every edge.</param>
    /// <param name="nodes">Keys to keep even if no edge names them. They are numbered first.</param>
    /// <param name="comparer">Says which keys are the same node. Null means the type's own equality.</param>
    /// <param name="duplicates">What becomes of parallel edges, in either direction.</param>
    /// <exception cref="ArgumentException">A key is null, a weight is invalid, or the total overflows.</exception>
    public static KeyedGraph<TKey> FromEdges<TEdge, TKey>(
        IEnumerable<TEdge> edges,
        Func<TEdge, TKey> source,
        Func<TEdge, TKey> target,
        Func<TEdge, double>? weight = null,
        IEnumerable<TKey>? nodes = null,
        IEqualityComparer<TKey>? comparer = null,
        DuplicateEdges duplicates = DuplicateEdges.Sum)
        where TKey : notnull => FromEdges(edges, source, target, GraphKind.Undirected, weight, nodes, comparer, duplicates);

    /// <summary>Builds a graph of any kind from any edge objects, which it enumerates once.</summary>
    /// <typeparam name="TEdge">The type of the edges.</typeparam>
    /// <typeparam name="TKey">The type of the keys.</typeparam>
    /// <param name="edges">The edges. One whose ends are equal is a self-loop.</param>
    /// <param name="source">Gives the key where an arc starts, or that of the first side.</param>
    /// <param name="target">Gives the key at the other end.</param>
    /// <param name="kind">What the edges mean.</param>
    /// <param name="weight">Gives a finite weight, which is negative only in a signed graph. Null means 1.</param>
    /// <param name="nodes">Keys to keep even if no edge names them. They are numbered first.</param>
    /// <param name="comparer">Says which keys are the same node. Null means the type's own equality.</param>
    /// <param name="duplicates">What becomes of parallel edges.</param>
    /// <exception cref="ArgumentException">
    /// A key is null or on both sides, a weight is invalid, or the total overflows.
    /// </exception>
    [SuppressMessage("ApiDesign", "RS0026", Justification = "The required kind tells the two overloads apart.")]
    public static KeyedGraph<TKey> FromEdges<TEdge, TKey>(
        IEnumerable<TEdge> edges,
        Func<TEdge, TKey> source,
        Func<TEdge, TKey> target,
        GraphKind kind,
        Func<TEdge, double>? weight = null,
        IEnumerable<TKey>? nodes = null,
        IEqualityComparer<TKey>? comparer = null,
        DuplicateEdges duplicates = DuplicateEdges.Sum)
        where TKey : notnull
    {
        ArgumentNullException.ThrowIfNull(edges);
        ArgumentNullException.ThrowIfNull(source);
        ArgumentNullException.ThrowIfNull(target);
        var builder = new KeyedGraphBuilder<TKey>(comparer) { Kind = kind };
        foreach (var key in nodes ?? [])
        {
            builder.AddNode(key);
        }

        foreach (var edge in edges)
        {
            builder.AddEdge(source(edge), target(edge), weight?.Invoke(edge) ?? 1);
        }

        return builder.Build(duplicates);
    }

    /// <summary>
    /// Builds a bipartite graph whose two sides have keys of their own: of two types, or with the same ids on both. For
    /// nodes with no edges, or a comparer, give <see cref="BipartiteKey{TFirst, TSecond}"/>s to a
    /// <see cref="KeyedGraphBuilder{TKey}"/> whose kind is <see cref="GraphKind.Bipartite"/>.
    /// </summary>
    /// <typeparam name="TEdge">The type of the edges.</typeparam>
    /// <typeparam name="TFirst">The type of the first side's keys.</typeparam>
    /// <typeparam name="TSecond">The type of the second side's keys.</typeparam>
    /// <param name="edges">The edges, which are enumerated once.</param>
    /// <param name="first">Gives the key on the first side.</param>
    /// <param name="second">Gives the key on the second side.</param>
    /// <param name="weight">Gives a finite weight. Null means 1 for every edge.</param>
    /// <param name="kind">The graph is bipartite in any case. Add <see cref="GraphKind.Signed"/> for signs.</param>
    /// <param name="duplicates">What becomes of parallel edges.</param>
    /// <exception cref="ArgumentException">
    /// A key is null, a weight is invalid, the total overflows, or the kind is directed.
    /// </exception>
    public static KeyedGraph<BipartiteKey<TFirst, TSecond>> FromBipartiteEdges<TEdge, TFirst, TSecond>(
        IEnumerable<TEdge> edges,
        Func<TEdge, TFirst> first,
        Func<TEdge, TSecond> second,
        Func<TEdge, double>? weight = null,
        GraphKind kind = GraphKind.Bipartite,
        DuplicateEdges duplicates = DuplicateEdges.Sum)
        where TFirst : notnull
        where TSecond : notnull
    {
        ArgumentNullException.ThrowIfNull(first);
        ArgumentNullException.ThrowIfNull(second);
        return FromEdges(
            edges,
            edge => BipartiteKey<TFirst, TSecond>.OfFirst(first(edge)),
            edge => BipartiteKey<TFirst, TSecond>.OfSecond(second(edge)),
            (kind | GraphKind.Bipartite).Checked(nameof(kind)),
            weight,
            duplicates: duplicates);
    }

    /// <summary>
    /// Builds a layered graph from any edge objects, which it enumerates once. A node has a state in each layer where
    /// it has an edge, and each state gets a community. <c>LayeredPartition.Of</c> reads a result by node and layer.
    /// </summary>
    /// <typeparam name="TEdge">The type of the edges.</typeparam>
    /// <typeparam name="TNode">The type of the nodes' keys.</typeparam>
    /// <typeparam name="TLayer">The type of the layers' keys.</typeparam>
    /// <param name="edges">The edges. One whose ends are equal is a self-loop.</param>
    /// <param name="source">Gives the key at one end of an edge, where an arc starts.</param>
    /// <param name="target">Gives the key at the other end.</param>
    /// <param name="layer">Gives the layer of an edge: a time slice, or a kind of tie.</param>
    /// <param name="order">Which states of a node are coupled.</param>
    /// <param name="coupling">
    /// ω, what two coupled states gain by sharing a community, in units of edge weight. It is finite and not negative.
    /// </param>
    /// <param name="weight">Gives a weight that is finite and not negative. Null means 1 for every edge.</param>
    /// <param name="kind">Undirected or directed.</param>
    /// <param name="comparer">Says which keys are the same node. Null means the type's own equality.</param>
    /// <param name="layerComparer">
    /// Sorts the layers. Null sorts ordinal layers by value, which text and types with no order cannot be, and leaves
    /// categorical layers in the order of their first mention.
    /// </param>
    /// <param name="duplicates">What becomes of parallel edges within a layer.</param>
    /// <exception cref="ArgumentException">
    /// A key is null, a weight or another argument is invalid, ordinal layers cannot be ordered, or categorical layers
    /// have more than 50 million couplings.
    /// </exception>
    public static KeyedGraph<LayerKey<TNode, TLayer>> FromLayeredEdges<TEdge, TNode, TLayer>(
        IEnumerable<TEdge> edges,
        Func<TEdge, TNode> source,
        Func<TEdge, TNode> target,
        Func<TEdge, TLayer> layer,
        LayerOrder order,
        double coupling = 1,
        Func<TEdge, double>? weight = null,
        GraphKind kind = GraphKind.Undirected,
        IEqualityComparer<TNode>? comparer = null,
        IComparer<TLayer>? layerComparer = null,
        DuplicateEdges duplicates = DuplicateEdges.Sum)
        where TNode : notnull
        where TLayer : notnull
    {
        ArgumentNullException.ThrowIfNull(edges);
        ArgumentNullException.ThrowIfNull(source);
        ArgumentNullException.ThrowIfNull(target);
        ArgumentNullException.ThrowIfNull(layer);
        var builder = new LayeredGraphBuilder<TNode, TLayer>(order, coupling, kind, comparer, layerComparer);
        foreach (var edge in edges)
        {
            builder.AddEdge(source(edge), target(edge), layer(edge), weight?.Invoke(edge) ?? 1);
        }

        return builder.Build(duplicates);
    }

    /// <summary>Gives keys to the nodes of a numbered graph, such as one from a file or from CSR arrays.</summary>
    /// <typeparam name="TKey">The type of the keys.</typeparam>
    /// <param name="graph">The graph. Any but a <see cref="Graph"/> is checked and copied.</param>
    /// <param name="keys">A distinct key for each node, in the order of the nodes.</param>
    /// <param name="comparer">Says which keys are the same. Null means the type's own equality.</param>
    /// <exception cref="ArgumentException">A key is null or repeated, or there is not one for each node.</exception>
    public static KeyedGraph<TKey> From<TKey>(
        IGraph graph, IEnumerable<TKey> keys, IEqualityComparer<TKey>? comparer = null)
        where TKey : notnull
    {
        ArgumentNullException.ThrowIfNull(graph);
        ArgumentNullException.ThrowIfNull(keys);
        TKey[] copy = [.. keys];
        if (copy.Length != graph.NodeCount)
        {
            throw new ArgumentException(
                Invariant($"There are {copy.Length} keys for {graph.NodeCount} nodes."), nameof(keys));
        }

        var numbered = Graph.From(graph);
        Dictionary<TKey, int> nodes = new(copy.Length, comparer);
        foreach (var (node, key) in copy.Index())
        {
            if (key is null)
            {
                throw new ArgumentException(Invariant($"The key of node {node} is null."), nameof(keys));
            }

            if (key is ISidedKey sided && graph.Kind.Has(GraphKind.Bipartite) && sided.Side != graph.SideOf(node))
            {
                throw new ArgumentException(
                    Invariant($"The key of node {node}, {Quote(key)}, is of the other side."), nameof(keys));
            }

            if (!nodes.TryAdd(key, node))
            {
                string advice = numbered.SideOf(nodes[key]) == numbered.SideOf(node) ? ""
                    : " They are on different sides, so make the side part of each key: "
                        + "keys.Select((key, node) => (key, graph.SideOf(node))).";
                throw new ArgumentException(
                    Invariant($"Nodes {nodes[key]} and {node} have the same key, {Quote(key)}.{advice}"), nameof(keys));
            }
        }

        return new KeyedGraph<TKey>(numbered, copy, nodes);
    }

    /// <summary>Returns the key of each node as text, or null for a graph that has no keys.</summary>
    /// <remarks>Keys are formatted in the invariant culture. Distinct keys may give the same text.</remarks>
    /// <param name="graph">Any graph.</param>
    public static IReadOnlyList<string>? NamesOf(IGraph graph)
    {
        ArgumentNullException.ThrowIfNull(graph);
        return (graph as IKeyedGraph)?.Names;
    }

    /// <summary>A key or label as messages show it.</summary>
    internal static string Quote(object? key) => key is null ? "null" : Invariant($"'{key}'");
}
