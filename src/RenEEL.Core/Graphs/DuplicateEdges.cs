namespace RenEEL;

/// <summary>
/// What becomes of several edges between the same two nodes. Only a directed graph tells their directions apart.
/// </summary>
public enum DuplicateEdges
{
    /// <summary>Their weights add up.</summary>
    Sum,

    /// <summary>The first one counts, and the others are dropped.</summary>
    Once,

    /// <summary>The heaviest one counts, and the others are dropped.</summary>
    Max,
}
