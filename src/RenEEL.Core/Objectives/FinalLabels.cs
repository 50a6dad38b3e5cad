namespace RenEEL;

/// <summary>Turns the labels that a search ends with into a partition, on a prepared graph or a reduction of one.</summary>
internal static class FinalLabels
{
    /// <summary>Takes over labels, and splits each disconnected community where that cannot lower the score.</summary>
    public static Partition SplitDisconnected(
        this Objective objective, CsrGraph graph, int[] labels, ParallelLoop parallel) =>
        new(labels, objective.PrefersConnectedCommunities
            ? Connectivity.SplitIntoComponents(graph, labels, parallel)
            : Labeling.Canonicalize(labels));

    /// <summary>Gives a community of its own to each node that has no neighbors, and no other reason to be in one.</summary>
    public static Partition SeparateIsolatedNodes(this Objective objective, CsrGraph graph, Partition partition)
    {
        int[]? labels = null, sizes = null;
        for (int node = 0, next = partition.CommunityCount; node < partition.NodeCount; node++)
        {
            if (graph.Degree(node) == 0
                && (objective.PrefersConnectedCommunities || objective.NonNeighborAttraction(graph, node) == 0)
                && (sizes ??= Overlaps.CommunitySizes(partition))[partition[node]] > 1)
            {
                (labels ??= partition.Labels.ToArray())[node] = next++;
            }
        }

        return labels is null ? partition : Partition.FromLabels(labels);
    }

    public static ScoredPartition Scored(
        this Objective objective, CsrGraph graph, Partition partition, ParallelLoop? parallel) =>
        new(partition, objective.Score(graph, partition.Labels, partition.CommunityCount, parallel));
}
