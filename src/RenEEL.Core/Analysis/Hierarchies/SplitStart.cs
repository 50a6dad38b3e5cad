namespace RenEEL.Analysis;

/// <summary>The earlier communities from which one split of an update starts.</summary>
internal sealed class SplitStart
{
    private readonly OrderedDictionary<int, int> labelOf = [];

    /// <param name="level">Their level in the earlier tree.</param>
    /// <param name="communities">For each node, the place of its community in the earlier tree, or −1.</param>
    /// <param name="parts">The same one level down, for the nodes that the graph has.</param>
    public SplitStart(int level, int[] communities, int[] parts)
    {
        (Level, Labels, Parts) = (level, [.. communities], parts);
        foreach (ref int label in Labels.AsSpan())
        {
            if (label != NodeLabels.None)
            {
                labelOf.TryAdd(label, labelOf.Count, out label);
            }
        }
    }

    public int Level { get; }

    /// <summary>For each node, a label from 0 up to <see cref="Count"/> − 1, or −1.</summary>
    public int[] Labels { get; }

    /// <summary>For each node of the graph, its earlier community one level down, or −1.</summary>
    public int[] Parts { get; }

    public int Count => labelOf.Count;

    /// <summary>For each part of the split, the earlier community whose id it wins by overlap, or −1.</summary>
    public int[] Match(Partition split) => Array.ConvertAll(
        new Succession(split, Labels, Count).Kept,
        label => label == NodeLabels.None ? label : labelOf.GetAt(label).Key);
}
