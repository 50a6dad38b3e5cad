using System.Text.Json.Serialization;
using static System.FormattableString;

namespace RenEEL.Analysis;

/// <summary>One community of a <see cref="Hierarchy{TNode}"/>. Immutable, and safe to share among threads.</summary>
/// <typeparam name="TNode">What stands for a node: its number, or its key.</typeparam>
public sealed class NestedCommunity<TNode>
{
    private readonly List<NestedCommunity<TNode>> children = [];

    /// <summary>Takes over the members, and becomes its parent's next child.</summary>
    internal NestedCommunity(int id, NestedCommunity<TNode>? parent, TNode[] members)
    {
        (Id, Parent, Members, Children) = (id, parent, members.AsReadOnly(), children.AsReadOnly());
        Level = parent is null ? 0 : parent.Level + 1;
        parent?.children.Add(this);
    }

    /// <summary>Its place in <see cref="Hierarchy{TNode}.Communities"/>, which is unique across levels.</summary>
    public int Id { get; }

    /// <summary>How many communities lie above it: 0 at the top.</summary>
    public int Level { get; }

    /// <summary>The community that it is a part of, or null at the top.</summary>
    [JsonIgnore]
    public NestedCommunity<TNode>? Parent { get; }

    /// <summary>Its nodes, in the graph's order.</summary>
    public IReadOnlyList<TNode> Members { get; }

    /// <summary>The two or more communities that share out its members, or none in a leaf.</summary>
    public IReadOnlyList<NestedCommunity<TNode>> Children { get; }

    /// <inheritdoc/>
    public override string ToString() => Invariant($"Community {Id}: level {Level}, size {Members.Count}");
}
