namespace RenEEL;

/// <summary>
/// A start for categorical layers: collapse each node's states, partition the nodes, and release the states.
/// </summary>
/// <remarks>
/// Communities of different layers are charged nothing for merging, and categorical couplings join nearly all of them.
/// So with many layers, every run from single states may end in one community: on 339 layers of trade, default effort
/// scored 0.719 without this start and 0.783 with it. On four networks of time slices, it gained under 0.001.
/// </remarks>
internal static class FlattenedStart
{
    /// <summary>Base algorithms that the user chose say how the search is to begin.</summary>
    public static bool Suits(Problem problem) =>
        problem.Original.Layers is { Order: LayerOrder.Categorical, Coupling: > 0, CouplingCount: > 0 }
        && problem.Options.BaseAlgorithms is null;

    public static ScoredPartition Run(Solve solve)
    {
        var nodes =
            Partition.FromLabels(solve.Problem.Project([.. solve.Problem.Original.Layers!.NodeOfState])).AsMap();
        var random = solve.Streams.Derive(StreamId.FlattenedStart);
        var start = solve.Workers.Use(workspace =>
        {
            int[] nodeLabels = new int[nodes.GroupCount];
            var flattened =
                workspace.Contractor.Contract(solve.Graph, nodes.Groups, nodes.GroupCount, new ScratchGraph());
            workspace.Random.Stream = random.Derive(index: 0);
            workspace.Multilevel.Partition(flattened, nodeLabels, Cycle.LeidenVCycle);
            return nodes.Lift(nodeLabels);
        });
        return solve.Polish([.. start.Labels], random.Derive(index: 1), Cycle.LeidenVCycle);
    }
}
