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
    private Dictionary<int, NestedCommunity<TNode>>? byId;

    /// <summary>Checks and copies a stored tree. <c>JsonSerializer</c> reads a hierarchy through this.</summary>
    /// <param name="roots">The communities of the top level, with those below them.</param>
    /// <param name="nodes">
    /// The nodes, in the order that <see cref="Cut"/> is to use. Null means rising order for nodes of the type
    /// <see cref="int"/>, and otherwise the order of the roots' members.
    /// </param>
    /// <param name="stopReason">Whether a time limit cut the search for the tree short.</param>
    /// <exception cref="ArgumentException">
    /// An id is negative or repeated, a community is empty, or its children do not share out its members.
    /// </exception>
    [JsonConstructor]
    public Hierarchy(
        IReadOnlyList<NestedCommunity<TNode>> roots, IReadOnlyList<TNode>? nodes = null,
        StopReason stopReason = StopReason.Completed)
        : this(new StoredTree<TNode>(roots, nodes), stopReason)
    {
    }

    internal Hierarchy(List<Branch> branches, Func<Branch, int> idOf, NodeList<TNode> nodes, StopReason stopReason)
    {
        var communities = new NestedCommunity<TNode>[branches.Count];
        leafOfNode = new NestedCommunity<TNode>[nodes.Names.Count];
        foreach (var branch in branches)
        {
            var (place, parent, members) = branch;
            communities[place] = new(
                idOf(branch), place, parent is null ? null : communities[parent.Place],
                Array.ConvertAll(members, node => nodes.Names[node]));
            foreach (int node in members)
            {
                leafOfNode[node] = communities[place];
            }
        }

        (Nodes, number) = nodes;
        Communities = communities.AsReadOnly();
        Roots = [.. communities.TakeWhile(community => community.Level == 0)];
        StopReason = stopReason;
    }

    private Hierarchy(StoredTree<TNode> stored, StopReason stopReason)
        : this(stored.Branches, stored.IdOf, stored.Nodes, stopReason)
    {
    }

    /// <summary>The nodes, in the graph's order, which is also that of <see cref="Cut"/>.</summary>
    public IReadOnlyList<TNode> Nodes { get; }

    /// <summary>The communities of level 0, the top.</summary>
    public IReadOnlyList<NestedCommunity<TNode>> Roots { get; }

    /// <summary>The communities of all levels. They come level by level, so each follows its parent.</summary>
    [JsonIgnore]
    public IReadOnlyList<NestedCommunity<TNode>> Communities { get; }

    /// <summary>The number of levels down to the deepest leaf, or 0 for a graph with no nodes.</summary>
    public int LevelCount => Communities.Count == 0 ? 0 : Communities[^1].Level + 1;

    /// <summary>Whether the time limit cut any solve short. The tree is whole either way.</summary>
    public StopReason StopReason { get; }

    /// <summary>Each node, with the id of its leaf.</summary>
    internal IEnumerable<KeyValuePair<TNode, int>> LeafIds =>
        Nodes.Zip(leafOfNode, (node, leaf) => KeyValuePair.Create(node, leaf.Id));

    /// <summary>Returns the community that has an id. The first use takes linear time.</summary>
    /// <param name="id">The id.</param>
    /// <exception cref="KeyNotFoundException">No community has the id.</exception>
    public NestedCommunity<TNode> GetCommunity(int id) =>
        LazyInitializer.EnsureInitialized(ref byId, () => Communities.ToDictionary(community => community.Id))
            .GetValueOrDefault(id) ?? throw new KeyNotFoundException(Invariant($"No community has the id {id}."));

    /// <summary>Returns the leaf that holds a node. Its parents are the node's other communities.</summary>
    /// <param name="node">The node's number, or its key.</param>
    /// <exception cref="ArgumentOutOfRangeException">The graph has no such number.</exception>
    /// <exception cref="KeyNotFoundException">The graph has no such key, or a stored tree no such node.</exception>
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
            standIns[community.Place] = community.Level > level ? standIns[community.Parent!.Place] : community.Place;
        }

        return Partition.FromLabels(Array.ConvertAll(leafOfNode, leaf => standIns[leaf.Place]));
    }

    /// <inheritdoc/>
    public override string ToString() =>
        Invariant($"{Communities.Count} communities of {leafOfNode.Length} nodes, in {LevelCount} levels");
}
