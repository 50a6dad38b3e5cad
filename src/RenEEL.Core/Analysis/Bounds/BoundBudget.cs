namespace RenEEL.Analysis;

/// <summary>What one bound may use.</summary>
internal sealed record BoundBudget
{
    /// <summary>What the exact gains take for each node or pair that they list, with whole weights.</summary>
    private const long BytesForEachListed = 400;

    /// <summary>
    /// The work that is done when there is no time limit, counted in the terms of cuts that a sweep reads.
    /// </summary>
    public long Work { get; init; } = 5_000_000_000;

    /// <summary>
    /// The memory for the cuts and their pairs. Only a process with less than 6 GB gets less, and so perhaps another
    /// bound.
    /// </summary>
    public long Bytes { get; init; } = Math.Min(1_500_000_000, GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / 4);

    /// <summary>
    /// Whether the exact gains of a graph fit in half as much memory again. They list the nodes and the edges and,
    /// under signed modularity, up to every pair of nodes that both have a negative edge.
    /// </summary>
    public bool Admits(Graph graph, Objective objective)
    {
        long most = Bytes / 2 / BytesForEachListed, listed = graph.NodeCount + graph.EdgeCount;
        if (listed <= most && !objective.For(graph.Kind).PrefersConnectedCommunities)
        {
            long ends = graph.GetEdges().Where(edge => edge.Weight < 0)
                .SelectMany(edge => (int[])[edge.Source, edge.Target]).Distinct().Count();
            listed += ends * (ends - 1) / 2;
        }

        return listed <= most;
    }
}
