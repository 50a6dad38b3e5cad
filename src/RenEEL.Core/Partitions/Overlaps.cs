namespace RenEEL;

/// <summary>The contingency table of two partitions, without its zeros, so that it is linear in the nodes.</summary>
internal sealed class Overlaps
{
    public Overlaps(Partition first, Partition second)
    {
        Cells = CoreGroups.Find([first, second]);
        Sizes = CommunitySizes(Cells);
        First = Cells.AsMap().Project(first.Labels);
        Second = Cells.AsMap().Project(second.Labels);
        FirstSizes = CommunitySizes(first);
        SecondSizes = CommunitySizes(second);
    }

    /// <summary>The cell of each node: the nodes that share its community in both partitions.</summary>
    public Partition Cells { get; }

    /// <summary>The number of nodes in each cell.</summary>
    public int[] Sizes { get; }

    /// <summary>For each cell, its community in the first partition.</summary>
    public int[] First { get; }

    /// <summary>For each cell, its community in the second partition.</summary>
    public int[] Second { get; }

    public int[] FirstSizes { get; }

    public int[] SecondSizes { get; }

    /// <summary>The sets of nodes that agree in two lists of labels, which may be as low as −2.</summary>
    public static Partition CellsOf(int[] first, int[] second) => CoreGroups.Find(
        new[] { first, second }.Select(labels => Partition.FromLabels(Array.ConvertAll(labels, label => label + 2))));

    public static int[] CommunitySizes(Partition partition)
    {
        int[] sizes = new int[partition.CommunityCount];
        foreach (int community in partition.Labels)
        {
            sizes[community]++;
        }

        return sizes;
    }
}
