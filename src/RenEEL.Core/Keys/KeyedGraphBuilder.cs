using System.Runtime.InteropServices;
using static System.FormattableString;
using static RenEEL.KeyedGraph;

namespace RenEEL;

/// <summary>Collects edges between keys, and builds a graph from them. Not safe for several threads at once.</summary>
/// <remarks>
/// Nodes are numbered in the order of their first mention, and keep the key as it was given then. A refused key or
/// weight changes nothing.
/// </remarks>
/// <typeparam name="TKey">The type of the keys.</typeparam>
/// <param name="comparer">Says which keys are the same node. Null means the type's own equality.</param>
public sealed class KeyedGraphBuilder<TKey>(IEqualityComparer<TKey>? comparer = null)
    where TKey : notnull
{
    private readonly Dictionary<TKey, int> nodes = new(comparer);
    private readonly List<TKey> keys = [];
    private readonly GraphBuilder builder = new();
    private double totalWeight;

    /// <inheritdoc cref="GraphBuilder.Kind"/>
    public GraphKind Kind { get => builder.Kind; init => builder = new GraphBuilder { Kind = value }; }

    /// <summary>The number of nodes so far.</summary>
    public int NodeCount => keys.Count;

    /// <summary>Adds a node unless it is there already, and returns its number. It needs no edge.</summary>
    /// <remarks>
    /// In a bipartite graph, a <see cref="BipartiteKey{TFirst, TSecond}"/> goes on its own side. Any other key is on
    /// the first side unless an edge puts it on the second.
    /// </remarks>
    /// <param name="key">The node's key.</param>
    public int AddNode(TKey key)
    {
        ref int node = ref CollectionsMarshal.GetValueRefOrAddDefault(nodes, key, out bool exists);
        if (!exists)
        {
            node = builder.AddNode();
            keys.Add(key);
            if (OwnSide(key) is { } side)
            {
                builder.PutOnSide(node, side);
            }
        }

        return node;
    }

    /// <summary>
    /// Adds a node of a bipartite graph on a side, unless it is there already, and returns its number.
    /// </summary>
    /// <param name="key">The node's key.</param>
    /// <param name="side">Its side.</param>
    /// <exception cref="ArgumentException">The key is on the other side, or the graph has no such side.</exception>
    public int AddNode(TKey key, BipartiteSide side)
    {
        builder.CheckSide(side);
        int node = MayBeOn(key, side)
            ? AddNode(key)
            : throw new ArgumentException($"The key {Quote(key)} is on the other side.");
        builder.PutOnSide(node, side);
        return node;
    }

    /// <summary>Adds an edge, and its ends if they are new. Equal ends make a self-loop.</summary>
    /// <param name="source">The key at one end: where an arc starts, or that of the first side.</param>
    /// <param name="target">The key at the other end.</param>
    /// <param name="weight">Finite, and not negative unless the graph is signed.</param>
    /// <exception cref="ArgumentException">
    /// A key is null or on the other side, the weight is invalid, or the total overflows.
    /// </exception>
    public void AddEdge(TKey source, TKey target, double weight = 1)
    {
        Check(source, target, weight);
        builder.AddEdge(AddNode(source), AddNode(target), weight);
        totalWeight += Math.Abs(weight);
    }

    /// <summary>Builds the graph. The builder can go on, and build again.</summary>
    /// <param name="duplicates">What becomes of parallel edges.</param>
    /// <exception cref="InsufficientMemoryException">The graph cannot fit in the process's memory.</exception>
    public KeyedGraph<TKey> Build(DuplicateEdges duplicates = DuplicateEdges.Sum) =>
        new(builder.Build(duplicates), [.. keys], new Dictionary<TKey, int>(nodes, nodes.Comparer));

    /// <summary>
    /// Refuses an edge before its ends are added, and by its keys: node numbers mean nothing to the caller.
    /// </summary>
    private void Check(TKey source, TKey target, double weight)
    {
        if (source is null || target is null)
        {
            throw new ArgumentNullException(
                source is null ? nameof(source) : nameof(target),
                $"The edge {Quote(source)}-{Quote(target)} has a null key.");
        }

        if (!GraphChecks.IsValidWeight(weight, Kind))
        {
            throw GraphChecks.BadWeight(Quote(source), Quote(target), weight, nameof(weight));
        }

        if (!double.IsFinite(2 * (totalWeight + Math.Abs(weight))))
        {
            throw GraphChecks.Overflow(Quote(source), Quote(target), weight);
        }

        if (OwnSide(source) == BipartiteSide.Second || OwnSide(target) == BipartiteSide.First)
        {
            throw new ArgumentException(
                $"The edge {Quote(source)}-{Quote(target)} must go from a key of the first side to one of the second.");
        }

        if (Kind.Has(GraphKind.Bipartite))
        {
            bool sourceFits = MayBeOn(source, BipartiteSide.First);
            if (!sourceFits || !MayBeOn(target, BipartiteSide.Second) || nodes.Comparer.Equals(source, target))
            {
                throw GraphChecks.WrongSide(Quote(source), Quote(target), Quote(sourceFits ? target : source));
            }
        }
    }

    private bool MayBeOn(TKey key, BipartiteSide side) =>
        (OwnSide(key) ?? side) == side && builder.MayBeOn(nodes.GetValueOrDefault(key, -1), side);

    private BipartiteSide? OwnSide(TKey key) =>
        Kind.Has(GraphKind.Bipartite) && key is ISidedKey sided ? sided.Side : null;
}
