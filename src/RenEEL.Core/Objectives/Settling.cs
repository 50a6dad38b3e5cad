namespace RenEEL;

/// <summary>Turns the labels that a search ends with into a partition, on a prepared graph or a reduction of one.</summary>
internal static class Settling
{
    /// <summary>Takes over labels, and splits each community into its connected pieces where that cannot lose.</summary>
    public static Partition Settle(this Objective objective, Graph graph, int[] labels, Team team) => new(
        labels,
        objective.PrefersConnectedCommunities
            ? Connectivity.SplitIntoPieces(graph, labels, team)
            : Labeling.Canonicalize(labels));

    public static ScoredPartition Scored(this Objective objective, Graph graph, Partition partition, Team? team) =>
        new(partition, objective.Score(graph, partition.Labels, partition.CommunityCount, team));
}
