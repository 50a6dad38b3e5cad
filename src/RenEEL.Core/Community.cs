using System.Text.Json.Serialization;
using static System.FormattableString;

namespace RenEEL;

/// <summary>One community of a result. Immutable, and safe to share among threads.</summary>
/// <typeparam name="TNode">What stands for a node: its number, or its key.</typeparam>
public sealed class Community<TNode>
{
    /// <summary>Makes a community again from what was saved of it, such as its JSON.</summary>
    /// <param name="label">Its label, from 0.</param>
    /// <param name="members">One or more nodes, which are copied.</param>
    /// <param name="innerWeight">The weight inside it: finite, and negative only in a signed graph.</param>
    /// <exception cref="ArgumentException">An argument is out of range, or a member is null.</exception>
    [JsonConstructor]
    public Community(int label, IReadOnlyList<TNode> members, double innerWeight)
        : this(label, Copy(members), innerWeight)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(label);
        if (!double.IsFinite(innerWeight))
        {
            throw new ArgumentOutOfRangeException(
                nameof(innerWeight), Invariant($"The inner weight is {innerWeight}. It must be finite."));
        }
    }

    private Community(int label, TNode[] members, double innerWeight)
    {
        Label = label;
        Members = members.AsReadOnly();
        InnerWeight = innerWeight;
    }

    /// <summary>Its label in the partition, which is also its place in the result's list of communities.</summary>
    public int Label { get; }

    /// <summary>Its nodes, in the graph's order.</summary>
    public IReadOnlyList<TNode> Members { get; }

    /// <summary>The number of its nodes, at least 1.</summary>
    public int Size => Members.Count;

    /// <summary>The total weight of the edges with both ends in it. Each edge and each self-loop counts once.</summary>
    public double InnerWeight { get; }

    /// <summary>
    /// The total weight of the edges between it and the rest, in either direction and with their signs.
    /// </summary>
    /// <remarks>
    /// It is no part of a community's JSON, and is NaN in one that was made again from what was saved.
    /// </remarks>
    [JsonIgnore]
    public double OuterWeight { get; private init; } = double.NaN;

    /// <summary>
    /// The weight to the rest, over its own strength or that of the rest, whichever is less. It runs from 0, where no
    /// edge leaves it, to 1. Weights count without their signs.
    /// </summary>
    /// <inheritdoc cref="OuterWeight" path="/remarks"/>
    [JsonIgnore]
    public double Conductance { get; private init; } = double.NaN;

    /// <inheritdoc/>
    public override string ToString() => Invariant($"Community {Label}: size {Size}, inner weight {InnerWeight}");

    /// <summary>Lists the communities of a partition by label, in linear time.</summary>
    internal static IReadOnlyList<Community<TNode>> ListAll(Graph graph, Partition partition, Func<int, TNode> name)
    {
        var labels = partition.Labels;
        var adjacency = new Adjacency(graph.Csr);
        int[] sizes = new int[partition.CommunityCount];
        double[] weights = new double[partition.CommunityCount];
        for (int node = 0; node < labels.Length; node++)
        {
            sizes[labels[node]]++;
            weights[labels[node]] += graph.LoopWeight(node) + (RenEEL.InnerWeight.At(adjacency, node, labels) / 2);
        }

        var members = Array.ConvertAll(sizes, size => new TNode[size]);
        for (int node = labels.Length - 1; node >= 0; node--)
        {
            members[labels[node]][--sizes[labels[node]]] = name(node);
        }

        var borders = Border.OfEach(graph, partition);
        return [.. members.Select((nodes, label) => new Community<TNode>(label, nodes, weights[label])
        {
            OuterWeight = borders[label].Weight,
            Conductance = borders[label].Conductance,
        })];
    }

    internal static IReadOnlyList<Community<TNode>> LargestFirst(IEnumerable<Community<TNode>> communities) =>
        [.. communities.OrderByDescending(community => community.Size)];

    private static TNode[] Copy(IReadOnlyList<TNode> members) =>
        members is { Count: > 0 } && members.All(member => member is not null)
            ? [.. members]
            : throw new ArgumentException("The list of members is missing or empty, or holds a null.", nameof(members));
}
