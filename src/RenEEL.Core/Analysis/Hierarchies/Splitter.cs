namespace RenEEL.Analysis;

/// <summary>Splits a community into two or more, whether or not that raises any score. Safe on any thread.</summary>
internal sealed class Splitter(SolveSeries series, int leafSize)
{
    /// <summary>A child with more than this share of its parent's nodes has only been peeled.</summary>
    private const double PeeledShare = 0.8;

    private readonly int leastSize = series.Options.MinCommunitySize ?? 1;

    /// <summary>Returns a partition of the branch's nodes, in their order.</summary>
    public Partition Split(Branch branch, RenEELOptions shared)
    {
        var subgraph = series.Graph.Induce(branch.Nodes);
        var options = shared with
        {
            Seed = series.SeedOf(branch.Id),
            InitialPartition = null,
            Pins = null,
            MaxCommunitySize = null,
            TaskRunner = null,

            // Default effort on each of thousands of subgraphs took ten times as long, for the same upper levels.
            Effort = shared is { Learner: RecursiveLearner, Effort: null or Effort.Default } ? Effort.Fast : shared.Effort,
        };
        var split = Solve(subgraph, options);

        // The constant Potts model judges a community alike in any graph, so it seldom splits one that it made.
        if (split.CommunityCount == 1 && options.Objective is not { Name: "modularity", Parameter: >= 1 })
        {
            split = Solve(subgraph, options = options with { Objective = Objective.Modularity() });
        }

        // What has no parts, like a star or a clique, goes straight into leaves. What is peeled for the second time
        // running is halved, which keeps the depth logarithmic.
        if (split.CommunityCount == 1)
        {
            split = Solve(subgraph, options with { MaxCommunitySize = leafSize });
        }
        else if (IsPeeled(branch.Nodes.Length, branch.Parent) && IsPeeled(Overlaps.CommunitySizes(split).Max(), branch))
        {
            split = Solve(subgraph, options with { MaxCommunitySize = Math.Max(leafSize, branch.Nodes.Length / 2) });
        }

        return split.CommunityCount > 1 ? split : CutEvenly(subgraph);
    }

    private bool IsPeeled(int size, Branch? parent) => size > leafSize && size > PeeledShare * parent?.Nodes.Length;

    private Partition Solve(Graph subgraph, RenEELOptions options) =>
        GatherShort(series.Solve(subgraph, options).Partition);

    /// <summary>
    /// The solver leaves a connected component below the least size on its own, though here it may only have been cut off.
    /// Such components go together and, if they are still too few, into the smallest of the other communities.
    /// </summary>
    private Partition GatherShort(Partition split)
    {
        int[] sizes = Overlaps.CommunitySizes(split);
        int shortCount = sizes.Where(size => size < leastSize).Sum();
        if (shortCount == 0)
        {
            return split;
        }

        int home = shortCount >= leastSize ? sizes.Length : sizes.IndexOf(sizes.Where(size => size >= leastSize).Min());
        return Partition.FromLabels([.. split.Select(label => sizes[label] < leastSize ? home : label)]);
    }

    /// <summary>Makes leaves of one size, component by component, where gathering has undone every split.</summary>
    private Partition CutEvenly(Graph subgraph)
    {
        int[] labels = new int[subgraph.NodeCount];
        Connectivity.SplitIntoComponents(subgraph.Csr, labels);
        int[] order = [.. Enumerable.Range(0, labels.Length).OrderBy(node => labels[node])];
        long leafCount = ((labels.Length - 1) / leafSize) + 1;
        foreach (var (place, node) in order.Index())
        {
            labels[node] = (int)(place * leafCount / labels.Length);
        }

        return Partition.FromLabels(labels);
    }
}
