namespace RenEEL;

/// <summary>The optional steps of a multilevel cycle.</summary>
[Flags]
internal enum Cycle
{
    /// <summary>Move nodes until they settle, and collapse whole communities, as Louvain does.</summary>
    Plain = 0,

    /// <summary>Collapse refined groups, as Leiden does, so that a later level can still split a community.</summary>
    Refine = 1,

    /// <summary>Move nodes again at each level on the way back down. It gains as much as a second cycle.</summary>
    Descend = 2,

    /// <summary>Visit each node once, pair from there on up, and leave the rest to the way down.</summary>
    OneSweep = 4 | Descend,

    /// <summary>
    /// From single nodes: on the way up, only let each node that is still alone join a neighbor. This is the cheapest
    /// way up, and the most varied, since no early choice spreads through a whole community.
    /// </summary>
    Pair = 8 | Descend,

    /// <summary>
    /// Visit the hubs last on the way up. A hub that chose early would choose blindly, and drag its many neighbors
    /// after it. One run scores higher this way, but runs differ less.
    /// </summary>
    HubsLast = 16,

    /// <summary>Visit each node of a large level twice at most.</summary>
    TwoSweeps = 32,
}

internal static class CycleExtensions
{
    public static bool Has(this Cycle cycle, Cycle steps) => (cycle & steps) == steps;
}
