namespace RenEEL.Analysis;

/// <summary>Splits a community into two or more, whether or not that raises any score. Safe on any thread.</summary>
internal sealed class Splitter(SolveSeries series, int leafSize)
{
    private readonly SplitRules rules = new(leafSize);
    private readonly SplitUpdater updater = new(series, leafSize);
    private readonly UndersizedComponents undersized = new(series.Options.MinCommunitySize ?? 1);

    /// <summary>
    /// Returns a partition of the branch's nodes, in their order. In an update, it stays near the start.
    /// </summary>
    public Partition Split(Branch branch, SplitStart? start, RenEELOptions shared)
    {
        var subgraph = series.Graph.Induce(branch.Nodes);
        var options = shared with
        {
            InitialPartition = null,
            Pins = null,
            MaxCommunitySize = null,
            TaskRunner = null,
            IsUnreported = true,

            // Default effort on each of thousands of subgraphs took ten times as long, for the same upper levels.
            Effort = shared is { Learner: RecursiveLearner, Effort: null or Effort.Default } ? Effort.Fast : shared.Effort,
        };
        if (start is { Count: > 1 }
            && updater.Update(branch, subgraph, start.Labels, start.Parts, options) is { CommunityCount: > 1 } updated)
        {
            return updated.Labels.SequenceEqual(start.Labels)
                ? updated
                : updater.Stabilize(branch, subgraph, updated, options);
        }

        // With one seed for all, and an order that follows from the edges, equal subgraphs split equally.
        var (ordered, numbers) = StructuralOrder.Apply(subgraph);
        var split = updater.Stabilize(branch, ordered, SplitAfresh(branch, ordered, options), options);
        return Partition.FromLabels(Array.ConvertAll(numbers, number => split[number]));
    }

    private Partition SplitAfresh(Branch branch, Graph subgraph, RenEELOptions options)
    {
        var split = Solve(subgraph, options);

        // The constant Potts model judges a community alike in any graph, so it seldom splits one that it made.
        if (split.CommunityCount == 1 && SplitRules.FallsBackToModularity(options.Objective))
        {
            split = Solve(subgraph, options = options with { Objective = Objective.Modularity() });
        }

        // What has no parts, like a star or a clique, goes straight into leaves. What is peeled for the second time
        // running is halved, which keeps the depth logarithmic.
        if (split.CommunityCount == 1)
        {
            split = Solve(subgraph, options with { MaxCommunitySize = leafSize });
        }
        else if (rules.IsPeeled(branch.Nodes.Length, branch.Parent)
            && rules.IsPeeled(Overlaps.CommunitySizes(split).Max(), branch))
        {
            split = Solve(subgraph, options with { MaxCommunitySize = Math.Max(leafSize, branch.Nodes.Length / 2) });
        }

        return split.CommunityCount > 1 ? split : CutEvenly(subgraph);
    }

    private Partition Solve(Graph subgraph, RenEELOptions options) =>
        undersized.Gather(series.Solve(subgraph, options).Partition);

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
