namespace RenEEL;

/// <summary>
/// An iterated local search that removes whole communities. It cuts one into fragments, makes each fragment join another
/// community, and polishes. Moving any one fragment lowers the score, but moving all of them can raise it.
/// </summary>
internal sealed class Dissolving(Workspace workspace)
{
    private const int PolishIterations = 4;

    /// <summary>
    /// A reduced network is too coarse to show all that a change is worth. So a trial is kept even if it loses up to this
    /// share of the mean loss.
    /// </summary>
    private const double AcceptedLoss = 0.3;

    private readonly Subgraphs subgraphs = new(workspace.Arena, workspace.Parallel);
    private readonly ScratchGraph fragmentGraph = new();
    private int[] fragments = [];
    private int[] groups = [];
    private int[] groupLabels = [];

    public static Dissolving Of(Workspace workspace) => workspace.Part(static workspace => new Dissolving(workspace));

    /// <summary>Dissolves one random community after another. Returns the new score, which may be a little lower.</summary>
    /// <param name="graph">A reduced network, on which trials are cheap.</param>
    /// <param name="labels">The labels to improve.</param>
    /// <param name="score">Their score.</param>
    /// <param name="trials">How many communities to dissolve. A single trial is kept only if it gains.</param>
    /// <param name="random">The source of all random choices.</param>
    public double Run(CsrGraph graph, int[] labels, double score, int trials, ref RandomStream random)
    {
        int[] tried = new int[labels.Length];
        workspace.Random.Stream = random.Split();
        double losses = 0;
        for (int trial = 1; trial <= trials && graph.EntryCount > 0 && !workspace.Stop.IsRequested; trial++)
        {
            // The far end of a random edge picks a community in proportion to its edges.
            int communityCount = Labeling.Canonicalize(labels);
            int community = labels[graph.Targets[random.Next(graph.EntryCount)]];
            labels.CopyTo(tried);
            Dissolve(graph, tried, communityCount, community, wantedFragments: 10 << random.Next(5));
            double loss = score - workspace.Objective.Score(graph, tried, tried.Length);
            workspace.Random.Stream = random.Split();
            loss -= workspace.Multilevel.Polish(graph, tried, Cycle.Leiden, PolishIterations);
            losses += Math.Max(0, loss);
            if (loss < AcceptedLoss * losses / trial)
            {
                tried.CopyTo(labels);
                score -= loss;
            }
        }

        return score;
    }

    /// <summary>Makes each fragment of a community join another community. The labels must be canonical.</summary>
    public void Dissolve(CsrGraph graph, Span<int> labels, int communityCount, int community, int wantedFragments)
    {
        subgraphs.Load(graph, labels, communityCount);
        var cut = Cut(subgraphs.Of(community), wantedFragments, out int fragmentCount);
        var groupOf = workspace.Arena.Reserve(ref groups, graph.NodeCount);
        labels.CopyTo(groupOf);
        int groupCount = subgraphs.Relabel(community, cut, fragmentCount, groupOf, communityCount);

        var communityOf = workspace.Arena.Reserve(ref groupLabels, groupCount);
        Labeling.Project(groupOf, labels, communityOf);
        workspace.Kernels.Evict(
            workspace.Contractor.Contract(graph, groupOf, groupCount, fragmentGraph), communityOf, community);
        Labeling.Lift(groupOf, communityOf, labels);
        workspace.Repair?.Run(graph, labels, varies: true);
        workspace.Work += graph.PassCost;
    }

    /// <summary>The groups at the first level of a Leiden iteration that has no more than the wanted number.</summary>
    private Span<int> Cut(CsrGraph subgraph, int wantedCount, out int count)
    {
        var multilevel = workspace.Multilevel;
        var cut = workspace.Arena.Reserve(ref fragments, subgraph.NodeCount);
        multilevel.Partition(subgraph, cut, Cycle.Leiden);
        Labeling.Singletons(cut);
        count = cut.Length;
        for (int depth = 0;
            depth < multilevel.Depth && count > wantedCount && multilevel.MapAt(depth).GroupCount > 1;
            depth++)
        {
            Labeling.Lift(cut, multilevel.MapAt(depth).Groups, cut);
            count = multilevel.MapAt(depth).GroupCount;
        }

        return cut;
    }
}
