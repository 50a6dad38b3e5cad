namespace RenEEL.Analysis;

/// <summary>A community of a hierarchy that is still growing.</summary>
/// <param name="Place">Its place among all the branches, which come level by level.</param>
/// <param name="Parent">The branch that it is a part of, or null at the top.</param>
/// <param name="Nodes">Its nodes, by number and in rising order.</param>
internal sealed record Branch(int Place, Branch? Parent, int[] Nodes)
{
    /// <summary>In an update, the place of the earlier community whose id it keeps, or −1.</summary>
    public int Earlier { get; init; } = NodeLabels.None;

    /// <summary>Whether it has the same members as that community.</summary>
    public bool IsUnchanged { get; init; }

    /// <summary>In an update, the level of the earlier tree at which it stands.</summary>
    public int EarlierLevel { get; init; }
}
