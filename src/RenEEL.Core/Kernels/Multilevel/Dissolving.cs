namespace RenEEL;

/// <summary>Changes whole communities in ways that no series of gaining moves leads to.</summary>
internal sealed class Reshaping(Workspace workspace)
{
    private readonly Subgraphs subgraphs = new(workspace.Arena, workspace.Parallel);
    private readonly Graph pieceGraph = new();
    private int[] parts = [];
    private int[] pieces = [];
    private int[] pieceLabels = [];

    public static Reshaping Of(Workspace workspace) => workspace.Part(static workspace => new Reshaping(workspace));

    /// <summary>
    /// Solves the largest communities afresh, up to a share of the graph, and splits each where that gains. Two that ran
    /// together early in a cycle stay together in it, and are then among the largest. The labels must be canonical.
    /// </summary>
    public void SplitLargest(Graph graph, Span<int> labels, int communityCount, double share)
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
            int partCount = Solve(subgraph, found, Cycle.Pair);
            if (workspace.Objective.Score(subgraph, found, partCount).Beats(whole))
            {
                nextLabel = subgraphs.Relabel(community, found, partCount, labels, nextLabel);
            }
        }
    }

    /// <summary>
    /// Cuts a community into about so many pieces, and makes each join another community. The score falls, so the caller
    /// polishes the result, and keeps what it had until it has compared. The labels must be canonical.
    /// </summary>
    public void Dissolve(Graph graph, Span<int> labels, int communityCount, int community, int wantedPieces)
    {
        subgraphs.Load(graph, labels, communityCount);
        var cut = Cut(subgraphs.Of(community), wantedPieces, out int pieceCount);
        var groups = workspace.Arena.Reserve(ref pieces, graph.NodeCount);
        labels.CopyTo(groups);
        int groupCount = subgraphs.Relabel(community, cut, pieceCount, groups, communityCount);

        var groupLabels = workspace.Arena.Reserve(ref pieceLabels, groupCount);
        Labeling.Project(groups, labels, groupLabels);
        workspace.Contractor.Contract(graph, groups, groupCount, pieceGraph);
        workspace.Kernels.Evict(pieceGraph, groupLabels, community);
        Labeling.Lift(groups, groupLabels, labels);
        workspace.Repair?.Run(graph, labels, varies: true);
        workspace.Work += graph.PassCost;
    }

    /// <summary>The groups at the first level of a Leiden iteration that has no more than the wanted number.</summary>
    private Span<int> Cut(Graph subgraph, int wantedCount, out int count)
    {
        var cut = workspace.Arena.Reserve(ref parts, subgraph.NodeCount);
        Solve(subgraph, cut, Cycle.Refine);
        Labeling.Singletons(cut);
        var cycle = workspace.Multilevel;
        count = cut.Length;
        for (int depth = 0; depth < cycle.Depth && count > wantedCount && cycle.GroupCountAt(depth) > 1; depth++)
        {
            Labeling.Lift(cut, cycle.GroupsAt(depth), cut);
            count = cycle.GroupCountAt(depth);
        }

        return cut;
    }

    private int Solve(Graph subgraph, Span<int> labels, Cycle cycle)
    {
        Labeling.Singletons(labels);
        workspace.Multilevel.Iterate(subgraph, labels, cycle);
        return Labeling.Canonicalize(labels);
    }
}
