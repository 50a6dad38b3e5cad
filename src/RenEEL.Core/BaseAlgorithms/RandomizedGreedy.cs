namespace RenEEL;

/// <summary>
/// Randomized greedy agglomeration (Ovelgönne and Geyer-Schulz 2010). The paper leaves out the last step, moving single
/// nodes, but its figures need it. Repeating that step until no node gains takes a quarter longer, and a learner ends no
/// higher for it.
/// </summary>
internal sealed class RandomizedGreedy() : BuiltInAlgorithm("greedy")
{
    private const int SampleSize = 2;

    protected override void Run(Workspace workspace, CsrGraph graph, Span<int> labels)
    {
        workspace.Kernels.MergeAtRandom(graph, labels, SampleSize);
        workspace.Kernels.MoveNodes(graph, labels);
    }
}
