using System.Text.Json.Serialization;
using static System.FormattableString;

namespace RenEEL.Analysis;

/// <summary>One community of a <see cref="Hierarchy{TNode}"/>. Immutable, and safe to share among threads.</summary>
/// <typeparam name="TNode">What stands for a node: its number, or its key.</typeparam>
public sealed class NestedCommunity<TNode>
{
    private readonly List<NestedCommunity<TNode>> children = [];

    /// <summary>
    /// Describes a stored community, for the constructor of <see cref="Hierarchy{TNode}"/>. Only the copies in that
    /// tree have their <see cref="Level"/> and <see cref="Parent"/>.
    /// </summary>
    /// <param name="id">Its id.</param>
    /// <param name="members">Its nodes.</param>
    /// <param name="children">Its parts, or null or none in a leaf.</param>
    [JsonConstructor]
    public NestedCommunity(int id, IReadOnlyList<TNode> members, IReadOnlyList<NestedCommunity<TNode>>? children = null)
        : this(id, place: 0, parent: null, [.. members ?? throw new ArgumentNullException(nameof(members))]) =>
        this.children.AddRange(children ?? []);

    /// <summary>Takes over the members, and becomes its parent's next child.</summary>
    internal NestedCommunity(int id, int place, NestedCommunity<TNode>? parent, TNode[] members)
    {
        (Id, Place, Parent, Members, Children) = (id, place, parent, members.AsReadOnly(), children.AsReadOnly());
        Level = parent is null ? 0 : parent.Level + 1;
        parent?.children.Add(this);
    }

    /// <summary>
    /// A number from 0 that is unique across levels. In a tree from <c>Hierarchy.Build</c>, it is the community's place
    /// in <see cref="Hierarchy{TNode}.Communities"/>. After an update it need not be: use
    /// <see cref="Hierarchy{TNode}.GetCommunity"/>.
    /// </summary>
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

    /// <summary>Its place in <see cref="Hierarchy{TNode}.Communities"/>.</summary>
    internal int Place { get; }

    /// <inheritdoc/>
    public override string ToString() => Invariant($"Community {Id}: level {Level}, size {Members.Count}");
}
