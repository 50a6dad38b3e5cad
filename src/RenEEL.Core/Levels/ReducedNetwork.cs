namespace RenEEL;

/// <summary>
/// A graph in which groups of the original nodes are collapsed into single nodes, with the way back. A partition
/// scores the same here as when it is lifted. Immutable, and safe to share among threads.
/// </summary>
public sealed class ReducedNetwork
{
    /// <summary>The network in which nothing is collapsed yet.</summary>
    internal ReducedNetwork(Graph original)
        : this(original, original, Partition.Singletons(original.NodeCount))
    {
    }

    internal ReducedNetwork(Graph original, Graph graph, Partition groups)
    {
        Original = original;
        Graph = graph;
        Groups = groups;
    }

    /// <summary>The graph whose nodes are the groups.</summary>
    public Graph Graph { get; }

    /// <summary>For each original node, the node of <see cref="Graph"/> that holds it.</summary>
    public Partition Groups { get; }

    internal Graph Original { get; }

    /// <summary>Collapses each group of this network's nodes into one node, in linear time.</summary>
    /// <param name="groups">A partition of the nodes of <see cref="Graph"/>, such as its core groups.</param>
    public ReducedNetwork Reduce(Partition groups)
    {
        ArgumentNullException.ThrowIfNull(groups);
        groups.CheckCovers(Graph.NodeCount, nameof(groups));
        using var arena = new Arena();
        var reduced = new Contractor(arena, ParallelLoop.Alone(arena))
            .Contract(Graph.Csr, groups.Labels, groups.CommunityCount, new ScratchGraph());
        return new ReducedNetwork(Original, reduced.AsGraph(), Lift(groups));
    }

    /// <summary>Expands a partition of this network into one of the original nodes.</summary>
    /// <param name="partition">A partition of the nodes of <see cref="Graph"/>.</param>
    public Partition Lift(Partition partition)
    {
        ArgumentNullException.ThrowIfNull(partition);
        partition.CheckCovers(Graph.NodeCount, nameof(partition));
        return Groups.AsMap().Lift(partition.Labels);
    }
}
