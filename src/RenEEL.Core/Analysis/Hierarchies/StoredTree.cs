using static System.FormattableString;
using static RenEEL.KeyedGraph;

namespace RenEEL.Analysis;

/// <summary>Checks the nested communities that a caller has stored, and lists them as branches.</summary>
internal sealed class StoredTree<TNode>
{
    private readonly List<NestedCommunity<TNode>> communities = [];
    private readonly HashSet<int> ids = [];

    /// <summary>
    /// A key may not be null, and <typeparamref name="TNode"/> does not promise that. A tuple never is.
    /// </summary>
    private readonly Dictionary<ValueTuple<TNode>, int> numbers = [];

    /// <summary>For each node, the last branch so far that holds it.</summary>
    private readonly Branch?[] holders;

    public StoredTree(IReadOnlyList<NestedCommunity<TNode>> roots, IReadOnlyList<TNode>? nodes)
    {
        ArgumentNullException.ThrowIfNull(roots);
        var members = roots.SelectMany(root => root?.Members ?? []).Distinct();
        IReadOnlyList<TNode> names = [.. nodes ?? (typeof(TNode) == typeof(int) ? members.Order() : members)];
        foreach (var name in names)
        {
            if (name is null || !numbers.TryAdd(new(name), numbers.Count))
            {
                throw Fault(name is null ? "A node is null" : $"The node {Quote(name)} is listed twice");
            }
        }

        Nodes = new(names, node => numbers.TryGetValue(new(node), out int number)
            ? number
            : throw new KeyNotFoundException($"The node {Quote(node)} is not in the hierarchy."));
        holders = new Branch?[names.Count];
        AddParts(null, roots, Enumerable.Range(0, names.Count));
        for (int place = 0; place < Branches.Count; place++)
        {
            if (communities[place].Children.Count > 0)
            {
                AddParts(Branches[place], communities[place].Children, Branches[place].Nodes);
            }
        }
    }

    public List<Branch> Branches { get; } = [];

    public NodeList<TNode> Nodes { get; }

    public int IdOf(Branch branch) => communities[branch.Place].Id;

    private static ArgumentException Fault(string cause) => new($"{cause}.");

    private void AddParts(Branch? parent, IReadOnlyList<NestedCommunity<TNode>> parts, IEnumerable<int> sharedOut)
    {
        foreach (var part in parts)
        {
            Add(parent, part ?? throw Fault("A community is null"));
        }

        foreach (int node in sharedOut.Where(node => ReferenceEquals(holders[node], parent)))
        {
            throw Fault($"The node {Quote(Nodes.Names[node])} is in "
                + (parent is null
                    ? "no community"
                    : Invariant($"community {IdOf(parent)}, and in none of its children")));
        }
    }

    private void Add(Branch? parent, NestedCommunity<TNode> community)
    {
        int id = community.Id;
        string? cause = id < 0 ? "is negative"
            : !ids.Add(id) ? "is used twice"
            : community.Members is [] ? "has no members"
            : null;
        if (cause is not null)
        {
            throw Fault(Invariant($"The id {id} {cause}"));
        }

        var branch = new Branch(Branches.Count, parent, new int[community.Members.Count]);
        communities.Add(community);
        Branches.Add(branch);
        foreach (var (position, member) in community.Members.Index())
        {
            bool isKnown = numbers.TryGetValue(new(member), out int node);
            if (!isKnown || !ReferenceEquals(holders[node], parent))
            {
                throw Fault(Invariant($"The node {Quote(member)} of community {id} ") + (
                    isKnown && ReferenceEquals(holders[node]?.Parent, parent) && holders[node] is { } sibling
                        ? Invariant($"is already in community {IdOf(sibling)}")
                        : parent is null
                            ? "is not among the nodes"
                            : Invariant($"is not in its parent, {IdOf(parent)}")));
            }

            (branch.Nodes[position], holders[node]) = (node, branch);
        }

        Array.Sort(branch.Nodes);
    }
}
