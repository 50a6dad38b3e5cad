using static System.FormattableString;

namespace RenEEL.Analysis;

/// <summary>
/// A result's communities under ids that last, and what became of the earlier ones. Immutable, and safe to share among
/// threads.
/// </summary>
/// <remarks>
/// The largest overlaps of an earlier and a present community choose first. An id is passed on only through an overlap
/// that is the largest part of one of the two.
/// </remarks>
/// <typeparam name="TNode">What stands for a node: its number, or its key.</typeparam>
/// <typeparam name="TId">The type of the ids.</typeparam>
public sealed class CommunityIds<TNode, TId>
    where TNode : notnull
    where TId : notnull
{
    private readonly Func<IReadOnlyList<TId>, Dictionary<TNode, TId>> toDictionary;
    private readonly Lazy<IReadOnlyDictionary<TId, Community<TNode>>> communities;

    internal CommunityIds(
        RenEELResult result, EarlierIds<TNode, TId> earlier, Func<IReadOnlyList<Community<TNode>>> listCommunities,
        Func<int, TNode> name, Func<IReadOnlyList<TId>, Dictionary<TNode, TId>> toDictionary)
    {
        var partition = result.Partition;
        var succession = new Succession(partition, earlier.Labels, earlier.Count);
        int[] kept = succession.Kept;
        TId[] ids = Array.ConvertAll(kept, label => label >= 0 ? earlier[label] : earlier.Fresh());

        (Result, this.toDictionary) = (result, toDictionary);
        var idsByNode = new TId[partition.NodeCount];
        List<TNode> moved = [];
        for (int node = 0; node < idsByNode.Length; node++)
        {
            int before = earlier.Labels[node], now = partition.Labels[node];
            idsByNode[node] = ids[now];
            if (before != NodeLabels.None && before != kept[now])
            {
                moved.Add(name(node));
            }
        }

        (IdsByNode, Moved) = (idsByNode.AsReadOnly(), moved.AsReadOnly());
        communities = new(() => listCommunities().ToDictionary(community => ids[community.Label]).AsReadOnly());
        Changed = [.. ids.Where((_, label) => !succession.IsUnchanged[label])];
        Appeared = [.. ids.Where((_, label) => kept[label] < 0)];
        Vanished = [.. Enumerable.Range(0, earlier.Count).Except(kept).Select(label => earlier[label])];
        Merged = Succession.Gatherings(succession.Heirs, label => ids[label], label => earlier[label]);
        Split = Succession.Gatherings(succession.Origins, label => earlier[label], label => ids[label]);
        Joined = [.. earlier.Joined.Select(name)];
        Left = earlier.Left.AsReadOnly();
    }

    /// <summary>The result, whose partition keeps its own labels.</summary>
    /// <remarks>With ids by key, it can always be cast to <see cref="RenEELResult{TKey}"/> of the keys' type.</remarks>
    public RenEELResult Result { get; }

    /// <summary>The id of each node's community, in the order of the nodes.</summary>
    public IReadOnlyList<TId> IdsByNode { get; }

    /// <summary>The community that has each id. The first use takes linear time.</summary>
    public IReadOnlyDictionary<TId, Community<TNode>> Communities => communities.Value;

    /// <summary>The ids of the communities that are new, or have other members than before.</summary>
    public IReadOnlyList<TId> Changed { get; }

    /// <summary>The new ids, none of which the earlier partition used.</summary>
    public IReadOnlyList<TId> Appeared { get; }

    /// <summary>The earlier ids that no community has now.</summary>
    public IReadOnlyList<TId> Vanished { get; }

    /// <summary>Each community that holds the largest part of two or more earlier ones, with their ids.</summary>
    public IReadOnlyDictionary<TId, IReadOnlyList<TId>> Merged { get; }

    /// <summary>
    /// Each earlier community that gave the largest part of two or more present ones, with their ids.
    /// </summary>
    public IReadOnlyDictionary<TId, IReadOnlyList<TId>> Split { get; }

    /// <summary>The nodes that had an id and now have another, in the graph's order.</summary>
    public IReadOnlyList<TNode> Moved { get; }

    /// <summary>The nodes of the graph that had no id, in the graph's order.</summary>
    public IReadOnlyList<TNode> Joined { get; }

    /// <summary>The nodes that had an id and that the graph no longer has, in their earlier order.</summary>
    public IReadOnlyList<TNode> Left { get; }

    /// <summary>
    /// Returns a new dictionary from each node to its id: what to store, and to give the next update.
    /// </summary>
    public Dictionary<TNode, TId> ToDictionary() => toDictionary(IdsByNode);

    /// <inheritdoc/>
    public override string ToString() =>
        Invariant($"{Communities.Count} communities: {Appeared.Count} appeared, {Vanished.Count} vanished, ")
        + Invariant($"{Merged.Count} merged and {Split.Count} split. {Moved.Count} nodes moved");
}
