using System.Collections;
using System.Runtime.InteropServices;
using System.Text.Json.Serialization;
using static System.FormattableString;

namespace RenEEL;

/// <summary>The community of each node. Immutable, and safe to share among threads.</summary>
/// <remarks>
/// Communities are numbered from 0 in the order of their lowest nodes, so two partitions that group the nodes alike
/// are equal.
/// </remarks>
[JsonConverter(typeof(PartitionJsonConverter))]
public sealed class Partition : IReadOnlyList<int>, IEquatable<Partition>
{
    private readonly int[] labels;

    /// <summary>Takes over an array of labels that are already canonical.</summary>
    internal Partition(int[] labels, int communityCount)
    {
        this.labels = labels;
        CommunityCount = communityCount;
    }

    /// <summary>The number of nodes.</summary>
    public int NodeCount => labels.Length;

    /// <summary>The number of communities. None is empty.</summary>
    public int CommunityCount { get; }

    /// <summary>The community of each node.</summary>
    public ReadOnlySpan<int> Labels => labels;

    /// <inheritdoc/>
    int IReadOnlyCollection<int>.Count => labels.Length;

    /// <summary>The community of a node, from 0 to <see cref="CommunityCount"/> − 1.</summary>
    /// <param name="node">A node, from 0 to <see cref="NodeCount"/> − 1.</param>
    public int this[int node] =>
        (uint)node < (uint)labels.Length ? labels[node] : throw GraphChecks.NoSuchNode(node, labels.Length);

    /// <summary>Whether two partitions group the same nodes alike.</summary>
    /// <param name="left">One partition.</param>
    /// <param name="right">The other.</param>
    public static bool operator ==(Partition? left, Partition? right) => Equals(left, right);

    /// <summary>Whether two partitions differ.</summary>
    /// <param name="left">One partition.</param>
    /// <param name="right">The other.</param>
    public static bool operator !=(Partition? left, Partition? right) => !Equals(left, right);

    /// <summary>Makes the partition in which nodes with the same label are together.</summary>
    /// <param name="labels">One label for each node. Labels must not be negative, and may leave gaps.</param>
    /// <exception cref="ArgumentOutOfRangeException">A label is negative.</exception>
    public static Partition FromLabels(ReadOnlySpan<int> labels)
    {
        if (labels.IndexOfAnyInRange(int.MinValue, -1) is var node and >= 0)
        {
            throw new ArgumentOutOfRangeException(
                nameof(labels), Invariant($"Node {node} has the label {labels[node]}. A label must not be negative."));
        }

        int[] copy = [.. labels];
        return new Partition(copy, Labeling.CanonicalizeAny(copy));
    }

    /// <summary>
    /// Makes a partition of a keyed graph from a community for every key, to score, compare or write.
    /// </summary>
    /// <typeparam name="TKey">The type of the keys.</typeparam>
    /// <typeparam name="TLabel">What names a community: a number, a department, a topic.</typeparam>
    /// <param name="graph">The graph, which numbers the nodes.</param>
    /// <param name="communities">The community of each key.</param>
    /// <param name="ignoreUnknownKeys">Whether to pass over keys that the graph lacks.</param>
    /// <exception cref="ArgumentException">A key is unknown, or does not have exactly one community.</exception>
    public static Partition FromKeys<TKey, TLabel>(
        KeyedGraph<TKey> graph, IEnumerable<KeyValuePair<TKey, TLabel>> communities, bool ignoreUnknownKeys = false)
        where TKey : notnull
        where TLabel : notnull
    {
        ArgumentNullException.ThrowIfNull(graph);
        int[] labels = graph.ToLabels(communities, ignoreUnknownKeys);
        return labels.IndexOf(-1) is var node and >= 0
            ? throw new ArgumentException(
                $"The key {KeyedGraph.Quote(graph.Keys[node])} has no community.", nameof(communities))
            : FromLabels(labels);
    }

    /// <inheritdoc/>
    public bool Equals(Partition? other) => other is not null && Labels.SequenceEqual(other.labels);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Partition);

    /// <inheritdoc/>
    public override int GetHashCode()
    {
        var hash = default(HashCode);
        hash.AddBytes(MemoryMarshal.AsBytes(Labels[..Math.Min(labels.Length, 1 << 24)]));
        return hash.ToHashCode();
    }

    /// <inheritdoc/>
    public IEnumerator<int> GetEnumerator() => ((IEnumerable<int>)labels).GetEnumerator();

    /// <inheritdoc/>
    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <inheritdoc/>
    public override string ToString() => Invariant($"{CommunityCount} communities of {NodeCount} nodes");

    internal static Partition Singletons(int nodeCount)
    {
        int[] labels = new int[nodeCount];
        Labeling.Singletons(labels);
        return new Partition(labels, nodeCount);
    }

    /// <summary>The map to the reduction in which each community is one node.</summary>
    internal NodeMap AsMap() => new(labels, labels.Length, CommunityCount);

    /// <summary>Checks that this is a partition of a graph with the given number of nodes.</summary>
    internal void CheckCovers(int nodeCount, string parameter)
    {
        if (NodeCount != nodeCount)
        {
            throw new ArgumentException(
                Invariant($"The partition has {NodeCount} nodes, and {nodeCount} were expected."), parameter);
        }
    }
}
