namespace RenEEL.IO;

/// <summary>A second set of names for the nodes of a partition file, by which a graph may know them.</summary>
/// <remarks>
/// JSON gives a node an id and a label. In GraphML and GEXF, labels that differ only in how an accent is stored get
/// their ids added, and a graph may have them with other ids, with none, or as one node.
/// </remarks>
internal sealed class OtherNames
{
    private readonly Dictionary<(string Name, BipartiteSide? Side), int> bySpelling = [];
    private readonly Dictionary<(string Name, BipartiteSide? Side), int> byComposed = [];
    private readonly Dictionary<int, int> twins = [];

    public void Add(string name, BipartiteSide? side, int node)
    {
        bySpelling.TryAdd((name, side), node);
        var composed = (Spelling.Composed(name), side);
        if (!byComposed.TryAdd(composed, node))
        {
            (twins[node], twins[byComposed[composed]]) = (byComposed[composed], node);
        }
    }

    /// <summary>Returns the node with a name, or -1.</summary>
    public int Find(string name, BipartiteSide? side) =>
        bySpelling.TryGetValue((name, side), out int node)
            || byComposed.TryGetValue((Spelling.Composed(name), side), out node)
            || (name is [.., ')'] && name.LastIndexOf(" (", StringComparison.Ordinal) is > 0 and var id
                && bySpelling.TryGetValue((name[..id], side), out node) && twins.ContainsKey(node))
            ? node
            : -1;

    /// <summary>Returns a node whose name is the same in another spelling, or -1.</summary>
    public int TwinOf(int node) => twins.GetValueOrDefault(node, -1);
}
