using System.Globalization;
using RenEEL.Analysis;

namespace RenEEL.IO;

/// <summary>Checks that the rows of a file nest, and makes a hierarchy of them. Rows come level by level.</summary>
/// <param name="fileName">Stands for the file in messages.</param>
/// <param name="names">The file's nodes.</param>
internal sealed class TreeAssembler(string fileName, IReadOnlyList<string> names)
{
    private readonly OrderedDictionary<int, Entry> entries = [];

    /// <summary>For each of the file's nodes, its lowest community so far, and the line that says so.</summary>
    private readonly (Entry? Community, long Line)[] lowest = new (Entry?, long)[names.Count];

    public void AddTop(int node, string community, long line) => Add(node, community, parent: null, line);

    /// <param name="rows">The rows below the top level, in any order.</param>
    /// <param name="find">Gives a row's node, or −1.</param>
    public void AddBelow(IEnumerable<LowerRow> rows, Func<LowerRow, int> find)
    {
        foreach (var (row, level) in rows.Select(row => (row, Whole(row.Level, "level", row.Line)))
            .OrderBy(row => row.Item2))
        {
            int node = find(row), parentId = Whole(row.Parent, "id", row.Line);
            var above = node < 0 ? null : lowest[node].Community;
            if (above?.Id != parentId || above.Level != level - 1)
            {
                throw Error(row.Line, $"The node {Wording.Quote(row.Node)} " + (above?.Level == level
                    ? Invariant($"is already in community {above.Id} at level {level}.")
                    : Invariant(
                        $"is not in community {parentId} at level {level - 1}, which is the parent in this row.")));
            }

            Add(node, row.Community, above, row.Line);
        }
    }

    /// <param name="nodeOf">What stands for each of the file's nodes.</param>
    /// <param name="order">The nodes in order, or null to leave that to the hierarchy.</param>
    public Hierarchy<TNode> Finish<TNode>(Func<int, TNode> nodeOf, IReadOnlyList<TNode>? order)
    {
        foreach (var (node, (community, line)) in lowest.Index()
            .Where(node => node.Item.Community is { Children.Count: > 0 }))
        {
            throw Error(line, Invariant(
                $"The node {Wording.Quote(names[node])} is in community {community!.Id}, and in none of its children."));
        }

        // Children come after their parents, so going backward needs no recursion, however deep the tree.
        Dictionary<int, NestedCommunity<TNode>> made = [];
        foreach (var entry in entries.Values.Reverse())
        {
            made[entry.Id] =
                new(entry.Id, [.. entry.Nodes.Select(nodeOf)], entry.Children.ConvertAll(child => made[child]));
        }

        return new([.. entries.Values.Where(entry => entry.Parent is null).Select(entry => made[entry.Id])], order);
    }

    private void Add(int node, string community, Entry? parent, long line)
    {
        int id = Whole(community, "id", line);
        if (!entries.TryGetValue(id, out var entry))
        {
            entries[id] = entry = new Entry(id, parent);
            parent?.Children.Add(id);
        }

        if (entry.Parent != parent)
        {
            throw Error(line, Invariant($"The id {id} stands both {Place(entry.Parent)} and {Place(parent)}. ")
                + "An id must be unique across levels.");
        }

        entry.Nodes.Add(node);
        lowest[node] = (entry, line);

        static string Place(Entry? above) => above is null ? "at the top" : Invariant($"below {above.Id}");
    }

    /// <summary>
    /// A column of whole numbers with gaps, as that of the parents is, comes out of pandas as 1.0, 2.0 and so on.
    /// </summary>
    private int Whole(ReadOnlySpan<char> text, string what, long line)
    {
        var digits = text.Trim() is [.. var whole, '.', '0'] ? whole : text.Trim();
        return int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out int number)
            ? number
            : throw Error(line, $"In a hierarchy, each {what} must be a whole number from 0 to 2147483647, "
                + $"and {Wording.Quote(text.ToString())} is none.");
    }

    private GraphFileException Error(long line, string cause) => new(fileName, line, cause);

    private sealed class Entry(int id, Entry? parent)
    {
        public int Id => id;

        public Entry? Parent => parent;

        public int Level { get; } = parent?.Level + 1 ?? 0;

        public List<int> Nodes { get; } = [];

        public List<int> Children { get; } = [];
    }
}
