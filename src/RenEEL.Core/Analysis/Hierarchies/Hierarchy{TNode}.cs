using System.Text.Json.Serialization;
using static System.FormattableString;

namespace RenEEL.Analysis;

/// <summary>
/// Nested communities, with every node in exactly one leaf. Immutable, and safe to share among threads.
/// </summary>
/// <typeparam name="TNode">What stands for a node: its number, or its key.</typeparam>
public sealed class Hierarchy<TNode>
{
    private readonly NestedCommunity<TNode>[] leafOfNode;
    private readonly Func<TNode, int> number;

    internal Hierarchy(
        List<Branch> branches, int nodeCount, Func<int, TNode> name, Func<TNode, int> number, StopReason stopReason)
    {
        var communities = new NestedCommunity<TNode>[branches.Count];
        leafOfNode = new NestedCommunity<TNode>[nodeCount];
        foreach (var (id, parent, nodes) in branches)
        {
            communities[id] = new(id, parent is null ? null : communities[parent.Id], [.. nodes.Select(name)]);
            foreach (int node in nodes)
            {
                leafOfNode[node] = communities[id];
            }
        }

        this.number = number;
        Communities = communities.AsReadOnly();
        Roots = [.. communities.TakeWhile(community => community.Level == 0)];
        StopReason = stopReason;
    }

    /// <summary>The communities of level 0, the top.</summary>
    public IReadOnlyList<NestedCommunity<TNode>> Roots { get; }

    /// <summary>The communities of all levels, by id. They come level by level, so each follows its parent.</summary>
    [JsonIgnore]
    public IReadOnlyList<NestedCommunity<TNode>> Communities { get; }

    /// <summary>The number of levels down to the deepest leaf, or 0 for a graph with no nodes.</summary>
    public int LevelCount => Communities.Count == 0 ? 0 : Communities[^1].Level + 1;

    /// <summary>Whether the time limit cut any solve short. The tree is whole either way.</summary>
    public StopReason StopReason { get; }

    /// <summary>Returns the leaf that holds a node. Its parents are the node's other communities.</summary>
    /// <param name="node">The node's number, or its key.</param>
    /// <exception cref="ArgumentOutOfRangeException">The graph has no such number.</exception>
    /// <exception cref="KeyNotFoundException">The graph has no such key.</exception>
    public NestedCommunity<TNode> LeafOf(TNode node) => number(node) is var index && (uint)index < leafOfNode.Length
        ? leafOfNode[index]
        : throw GraphChecks.NoSuchNode(index, leafOfNode.Length);

    /// <summary>Returns the partition into the communities of a level, and the leaves that end above it.</summary>
    /// <param name="level">From 0, the top. Any level from the last on gives the leaves.</param>
    /// <returns>A partition of all nodes. Its labels are canonical, and are not the communities' ids.</returns>
    public Partition Cut(int level)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(level);
        int[] standIns = new int[Communities.Count];
        foreach (var community in Communities)
        {
            standIns[community.Id] = community.Level > level ? standIns[community.Parent!.Id] : community.Id;
        }

        return Partition.FromLabels(Array.ConvertAll(leafOfNode, leaf => standIns[leaf.Id]));
    }

    /// <inheritdoc/>
    public override string ToString() =>
        Invariant($"{Communities.Count} communities of {leafOfNode.Length} nodes, in {LevelCount} levels");
}
