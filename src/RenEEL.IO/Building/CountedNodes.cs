namespace RenEEL.IO;

/// <summary>
/// Nodes that a header counts. Keys are their numbers from 0, and names the file's numbers or labels.
/// </summary>
internal sealed class CountedNodes(TextInput input, int count) : INodeSet
{
    public int Count => count;

    /// <summary>The line that counts them.</summary>
    public long HeaderLine { get; init; } = input.Line;

    /// <summary>The number that the file gives its first node.</summary>
    public int FirstNumber { get; init; } = 1;

    /// <summary>The labels of those nodes that have one.</summary>
    public Dictionary<int, string> Labels { get; init; } = [];

    /// <summary>In a two-mode network, how many nodes are on the first side. They come first.</summary>
    public int FirstSideCount { get; init; }

    /// <summary>Whether a label may stand once on each side.</summary>
    public bool NamesSidesApart { get; init; }

    public BipartiteSide? SideOf(int node) =>
        FirstSideCount == 0 ? null : node < FirstSideCount ? BipartiteSide.First : BipartiteSide.Second;

    public string Describe(int key) => Labels.GetValueOrDefault(key) ?? Invariant($"{key + FirstNumber}");

    /// <summary>Refuses a count that is out of all proportion to the file, before memory is spent on it.</summary>
    public void CheckMentions(long mentions)
    {
        if (count - mentions > Limits.UnmentionedNodes)
        {
            throw input.Error(
                HeaderLine, Invariant($"The file claims {count:N0} nodes and mentions at most {mentions:N0}. ")
                + Invariant($"The limit on nodes that are only counted is {Limits.UnmentionedNodes:N0}."));
        }
    }

    public NodeNames Close(long edgeRecords)
    {
        CheckMentions((2 * edgeRecords) + Labels.Count);
        var numbers = NodeNames.From(FirstNumber, count);
        return Labels.Count == 0 ? numbers
            : NodeLabels.Distinct(input, numbers, Labels.GetValueOrDefault, NamesSidesApart ? SideOf : _ => null);
    }

    public void Number(Span<int> keys)
    {
    }
}
