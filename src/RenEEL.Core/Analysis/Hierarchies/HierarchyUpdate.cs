using static System.FormattableString;

namespace RenEEL.Analysis;

/// <summary>
/// A hierarchy after an update, and how it differs from the earlier one. Immutable, and safe to share among threads.
/// </summary>
/// <typeparam name="TNode">What stands for a node: its number, or its key.</typeparam>
public sealed class HierarchyUpdate<TNode>
{
    internal HierarchyUpdate(
        Hierarchy<TNode> tree, List<Branch> branches, EarlierIds<TNode, int> ids, EarlierTree earlier)
    {
        Tree = tree;
        Changed = IdsOf(branch => !branch.IsUnchanged);
        Appeared = IdsOf(branch => branch.Earlier == NodeLabels.None);
        Vanished = [.. earlier.Untaken.Select(community => ids[community])];
        Moved = [.. tree.LeafIds
            .Where((leaf, node) => ids.Labels[node] is >= 0 and var label && ids[label] != leaf.Value)
            .Select(leaf => leaf.Key)];
        Joined = [.. ids.Joined.Select(node => tree.Nodes[node])];
        Left = ids.Left.AsReadOnly();

        IReadOnlyList<int> IdsOf(Func<Branch, bool> isListed) =>
            [.. branches.Where(isListed).Select(branch => tree.Communities[branch.Place].Id)];
    }

    /// <summary>The present tree: what to store, and to give the next update.</summary>
    public Hierarchy<TNode> Tree { get; }

    /// <summary>The ids of the communities that are new or have other members than before, level by level.</summary>
    /// <remarks>A community that has the same members is not listed, even if it has another parent or level.</remarks>
    public IReadOnlyList<int> Changed { get; }

    /// <summary>The new ids, none of which the earlier tree used.</summary>
    public IReadOnlyList<int> Appeared { get; }

    /// <summary>The earlier ids that no community has now.</summary>
    public IReadOnlyList<int> Vanished { get; }

    /// <summary>The nodes whose leaf has another id than before, in the graph's order.</summary>
    public IReadOnlyList<TNode> Moved { get; }

    /// <summary>The nodes of the graph that the earlier tree did not have, in the graph's order.</summary>
    public IReadOnlyList<TNode> Joined { get; }

    /// <summary>The nodes of the earlier tree that the graph no longer has, in their earlier order.</summary>
    public IReadOnlyList<TNode> Left { get; }

    /// <inheritdoc/>
    public override string ToString() =>
        Invariant($"{Tree.Communities.Count} communities: {Changed.Count} changed, ")
        + Invariant($"of which {Appeared.Count} appeared, and {Vanished.Count} vanished. ")
        + Invariant($"{Joined.Count} nodes joined and {Left.Count} left");
}
