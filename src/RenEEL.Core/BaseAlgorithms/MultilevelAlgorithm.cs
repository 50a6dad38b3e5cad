namespace RenEEL;

/// <summary>One multilevel iteration from single nodes.</summary>
internal sealed class MultilevelAlgorithm(Cycle cycle) : BuiltInAlgorithm(cycle.Name)
{
    /// <summary>Instant effort's algorithm, which is sure to end soon.</summary>
    public static IBaseAlgorithm Instant { get; } = new MultilevelAlgorithm(Cycle.SingleSweepHubsLast);

    public static IBaseAlgorithm LeidenVCycle { get; } = new MultilevelAlgorithm(Cycle.LeidenVCycle);

    public static IBaseAlgorithm SingleSweep { get; } = new MultilevelAlgorithm(Cycle.SingleSweep);

    public static IBaseAlgorithm SingletonMerging { get; } = new MultilevelAlgorithm(Cycle.SingletonMerging);

    protected override void Run(Workspace workspace, CsrGraph graph, Span<int> labels) =>
        workspace.Multilevel.Partition(graph, labels, cycle);
}
