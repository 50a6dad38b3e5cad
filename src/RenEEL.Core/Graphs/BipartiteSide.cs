namespace RenEEL;

/// <summary>One of the two sets of nodes of a bipartite graph, such as its customers or its products.</summary>
public enum BipartiteSide
{
    /// <summary>The side of each edge's source. In any other kind of graph, every node is on it.</summary>
    First,

    /// <summary>The side of each edge's target.</summary>
    Second,
}
