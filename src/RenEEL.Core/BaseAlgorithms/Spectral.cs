namespace RenEEL;

/// <summary>Spectral bisection with tuning and agglomeration (Treviño, Nyberg, Del Genio and Bassler 2015).</summary>
internal sealed class Spectral() : BuiltInAlgorithm("spectral")
{
    /// <summary>
    /// A round costs the same however little it finds, and a large graph always has a little more to find.
    /// </summary>
    private const double LeastGain = 1e-6;

    /// <summary>A density is no quadratic form, so it has no matrix to take an eigenvector of.</summary>
    protected override bool NeedsNullModel => true;

    protected override void Run(Workspace workspace, CsrGraph graph, Span<int> labels)
    {
        var bisection = workspace.Part(static workspace => new Bisection(workspace));
        labels.Clear();
        double score = double.NegativeInfinity, before;
        do
        {
            // Splitting a disconnected community never loses, and bisection would take many rounds to do it.
            bisection.SplitEach(graph, labels, Connectivity.SplitIntoComponents(graph, labels));
            workspace.Kernels.Tune(graph, labels, Moves.Anywhere);
            if (workspace.Stop.IsRequested)
            {
                return;
            }

            BestPairMerging.Of(workspace).MergeCommunities(graph, labels, Connectivity.SplitIntoComponents(graph, labels));
            (before, score) = (score, workspace.Objective.Score(graph, labels, labels.Length));
        }
        while (score - before > LeastGain && !workspace.Stop.IsRequested);
    }
}
