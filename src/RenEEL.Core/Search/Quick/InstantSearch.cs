namespace RenEEL;

/// <summary>Instant effort: one base run or, from a warm start, one Leiden iteration.</summary>
internal static class InstantSearch
{
    public static ScoredPartition Run(Solve solve) => solve.Options.BaseAlgorithms is [var own, ..] && solve.Initial is null
        ? solve.Workers.Use(workspace => RunOnce(solve, workspace, own, solve.Streams.Derive(StreamId.InstantRun)))
        : solve.Fallback ?? Fallback(solve);

    /// <summary>Instant effort with the library's own algorithm, which is sure to end soon.</summary>
    public static ScoredPartition Fallback(Solve solve)
    {
        var random = solve.Streams.Derive(StreamId.InstantRun);
        return solve.Initial is var (initial, _)
            ? solve.Polish([.. initial.Labels], random, Cycle.Leiden)
            : solve.Workers.Use(workspace => RunOnce(solve, workspace, MultilevelAlgorithm.Instant, random));
    }

    public static ScoredPartition RunOnce(Solve solve, Workspace workspace, IBaseAlgorithm algorithm, RandomStream random)
    {
        int[] labels = new int[solve.Graph.NodeCount];
        BaseAlgorithmContext.Of(workspace).Partition(algorithm, solve.Graph, random, labels);
        return solve.Finish(labels);
    }
}
