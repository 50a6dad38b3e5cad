namespace RenEEL;

/// <summary>Anneals for a short time, to learn how much of the budget annealing deserves on this graph.</summary>
internal static class AnnealingProbe
{
    private const int Passes = 4;
    private const double TemperatureShare = 0.3;
    private const int LeidenIterations = 3;

    /// <summary>Returns the better of the start and the annealed partition, and what annealing gained.</summary>
    public static (Partition Best, double Gain) Run(Solve solve, CsrGraph graph, Partition start) => solve.Workers.Use(workspace =>
    {
        int[] labels = [.. start.Labels];
        workspace.MovesInBatches = solve.Plan.BatchesAllRuns;
        workspace.Random.Stream = solve.NextStream();
        if (!solve.Plan.BeginsWithFastSearch)
        {
            // What Leiden can gain must not count for annealing.
            workspace.Repair?.Run(graph, labels);
            workspace.Multilevel.Polish(graph, labels, Cycle.LeidenVCycle, LeidenIterations);
            start = Partition.FromLabels(labels);
        }

        double before = workspace.Objective.Score(graph, labels, labels.Length);
        workspace.Kernels.AnnealAndMoveNodes(graph, labels, TemperatureShare, Passes * graph.PassCost);
        double after = workspace.Objective.Score(graph, labels, labels.Length);
        return after.Beats(before) && (workspace.Repair?.Holds(graph, labels) ?? true)
            ? (Partition.FromLabels(labels), after - before)
            : (start, 0);
    });
}
