namespace RenEEL;

/// <summary>A graph that is reduced again and again in scratch memory, with the way back to where it started.</summary>
internal sealed class Reduction(Arena arena, Contractor contractor)
{
    // Core groups only ever merge, so each network is made from the last, and two take turns.
    private readonly ScratchGraph[] scratch = [new(), new()];
    private int[] groups = [];
    private int nodeCount;

    public CsrGraph Graph { get; private set; } = null!;

    /// <summary>From the first graph to <see cref="Graph"/>.</summary>
    public NodeMap Map => new(groups, nodeCount, Graph.NodeCount);

    public void Reset(CsrGraph graph)
    {
        Graph = graph;
        nodeCount = graph.NodeCount;
        Labeling.Singletons(arena.Reserve(ref groups, nodeCount));
    }

    /// <summary>Collapses groups, given as canonical labels of the current graph.</summary>
    public void Reduce(ReadOnlySpan<int> newGroups, int groupCount)
    {
        if (groupCount < Graph.NodeCount)
        {
            Map.Lift(newGroups, groups);

            // The first reduction is the largest, and its groups are the map itself, so they need no copy.
            var next = Graph == scratch[0] ? scratch[1] : scratch[0];
            Graph = Graph.NodeCount == nodeCount
                ? contractor.Build(contractor.Grouped.Borrow(Graph, groups, groupCount, next), next)
                : contractor.Contract(Graph, newGroups, groupCount, next);
        }
    }
}
