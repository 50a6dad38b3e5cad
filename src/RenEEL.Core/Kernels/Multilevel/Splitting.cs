namespace RenEEL;

/// <summary>Splits communities that merged by mistake early in an iteration, and so are among the largest.</summary>
internal sealed class Splitting(Workspace workspace)
{
    private readonly Subgraphs subgraphs = new(workspace.Arena, workspace.Parallel);
    private int[] parts = [];

    /// <summary>
    /// Partitions the largest communities afresh, up to a share of the graph's edges, and keeps each split that gains. The
    /// labels must be canonical.
    /// </summary>
    public void SplitLargest(CsrGraph graph, Span<int> labels, int communityCount, double share)
    {
        subgraphs.Load(graph, labels, communityCount);
        double entriesLeft = share * graph.EntryCount;
        int nextLabel = communityCount;
        foreach (int community in Enumerable.Range(0, communityCount).OrderByDescending(subgraphs.Communities.Degree))
        {
            if ((entriesLeft -= subgraphs.Communities.Degree(community) + 1) < 0 || workspace.Stop.IsRequested)
            {
                return;
            }

            var subgraph = subgraphs.Of(community);
            var found = workspace.Arena.Reserve(ref parts, subgraph.NodeCount);
            found.Clear();
            double whole = workspace.Objective.Score(subgraph, found, 1);
            workspace.Multilevel.Partition(subgraph, found, Cycle.SingletonMerging);
            int partCount = Labeling.Canonicalize(found);
            if (workspace.Objective.Score(subgraph, found, partCount).Beats(whole))
            {
                nextLabel = subgraphs.Relabel(community, found, partCount, labels, nextLabel);
            }
        }
    }
}
