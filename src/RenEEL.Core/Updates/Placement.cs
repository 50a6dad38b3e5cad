namespace RenEEL.Analysis;

/// <summary>
/// The community of each node of some graph, and its home for a <see cref="Tether"/> under the same names.
/// </summary>
internal sealed record Placement(int[] Labels, int[] Homes)
{
    public Placement Copy() => new([.. Labels], [.. Homes]);

    /// <summary>The sets of nodes that share both a community and a home.</summary>
    public Partition Cells() => Overlaps.CellsOf(Labels, Homes);

    /// <summary>
    /// Makes the labels canonical, renames the homes with them, and returns how many communities there are.
    /// </summary>
    public int Canonicalize()
    {
        int[] old = [.. Labels], renamed = new int[Labels.Length];
        int count = Labeling.Canonicalize(Labels);
        Array.Fill(renamed, Tether.Lost);
        Labeling.Project(old, Labels, renamed);
        foreach (ref int home in Homes.AsSpan())
        {
            home = home < 0 ? home : renamed[home];
        }

        return count;
    }

    /// <summary>The placement of groups that each lie within a cell. The labels must be canonical.</summary>
    public Placement Project(Partition groups)
    {
        var projected = new Placement(new int[groups.CommunityCount], new int[groups.CommunityCount]);
        Labeling.Project(groups.Labels, Labels, projected.Labels);
        Labeling.Project(groups.Labels, Homes, projected.Homes);
        return projected;
    }

    /// <summary>Gives each node the place of its group.</summary>
    public void Lift(Partition groups, Placement ofGroups)
    {
        Labeling.Lift(groups.Labels, ofGroups.Labels, Labels);
        Labeling.Lift(groups.Labels, ofGroups.Homes, Homes);
    }
}
