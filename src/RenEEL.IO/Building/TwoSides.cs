namespace RenEEL.IO;

/// <summary>
/// The nodes of a file whose sources and targets are named apart, so that 1 and 1 are two nodes. The first side's are
/// numbered first.
/// </summary>
internal sealed class TwoSides(TextInput input, INodeSet first, INodeSet second) : INodeSet
{
    /// <summary>Enough to show that the sides share names, if they do so at all widely.</summary>
    private const int MostNamesCompared = 10_000;

    private int firstCount;

    public INodeSet Second => second;

    /// <summary>Names a node of the first side.</summary>
    public string Describe(int key) => first.Describe(key);

    public NodeNames Close(long edgeRecords)
    {
        NodeNames sources = first.Close(edgeRecords), targets = second.Close(edgeRecords);
        if (sources.Take(MostNamesCompared).Intersect(targets.Take(MostNamesCompared)).FirstOrDefault() is { } name)
        {
            input.Notice($"Names that stand on both sides, such as {Wording.Quote(name)}, are two nodes each."
                + (first is MentionedNodes
                    ? $" If each is one node, and edges are written from either side, use {Option.SidesFromEdges}."
                    : ""));
        }

        firstCount = sources.Count;
        return sources.Then(targets);
    }

    /// <summary>Takes the keys of whole edges: a source, then its target.</summary>
    public void Number(Span<int> keys)
    {
        for (int index = 0; index < keys.Length; index += 2)
        {
            first.Number(keys.Slice(index, 1));
            second.Number(keys.Slice(index + 1, 1));
            keys[index + 1] += firstCount;
        }
    }

    public BipartiteSide? SideOf(int node) => node < firstCount ? BipartiteSide.First : BipartiteSide.Second;
}
