namespace RenEEL.Analysis;

/// <summary>Brings the stored split of a community up to date. Safe on any thread.</summary>
internal sealed class SplitUpdater(SolveSeries series, int leafSize)
{
    private readonly SplitRules rules = new(leafSize);
    private readonly UndersizedComponents undersized = new(series.Options.MinCommunitySize ?? 1);

    /// <summary>
    /// Makes the moves now that the next update would take for a change. A quick solve or an even cut leaves a few, and
    /// so does an update after which another rule applies. After the time limit it makes none.
    /// </summary>
    public Partition Stabilize(Branch branch, Graph subgraph, Partition split, RenEELOptions options)
    {
        const int MostRounds = 5;
        for (int round = 0; round < MostRounds && series.HasTime(); round++)
        {
            var next = Update(branch, subgraph, [.. split.Labels], parts: null, options);
            if (next == split)
            {
                break;
            }

            split = next;
        }

        return split;
    }

    /// <summary>
    /// Updates a split under the rule of <see cref="Splitter"/> that can have made it, since any other would undo it.
    /// A split that scores no higher than the whole subgraph was forced.
    /// </summary>
    public Partition Update(Branch branch, Graph subgraph, int[] start, int[]? parts, RenEELOptions options)
    {
        int[] placed = [.. Enumerable.Range(0, start.Length).Where(node => start[node] != NodeLabels.None)];
        var known = placed.Length == start.Length ? subgraph : subgraph.Induce(placed);
        var stored = Partition.FromLabels(Array.ConvertAll(placed, node => start[node]));
        bool isForced = !BeatsWhole(options.Objective);
        if (isForced && SplitRules.FallsBackToModularity(options.Objective))
        {
            options = options with { Objective = Objective.Modularity() };
            isForced = !BeatsWhole(options.Objective);
        }

        int[] sizes = Overlaps.CommunitySizes(stored);
        int largest = Math.Max(leafSize, sizes.Max());
        options = options with
        {
            MaxCommunitySize = isForced ? largest
                : rules.IsPeeled(branch.Nodes.Length, branch.Parent) ? Math.Max(largest, branch.Nodes.Length / 2)
                : null,
        };
        var learner = new UpdateLearner(undersized.SetApart(subgraph, start), parts) { IsSubgraph = true };
        var split = series.SolveAsGiven(subgraph, learner.In(options)).Partition;
        split = undersized.Gather(undersized.Return(split, start));

        // Where gathering undoes the split, only an even cut is left, and the stored one is as good as another.
        bool isStillValid = placed.Length == start.Length && sizes.Min() >= undersized.LeastSize;
        return split.CommunityCount == 1 && isStillValid ? stored : split;

        bool BeatsWhole(Objective objective) =>
            objective.Evaluate(known, stored)
                .Beats(objective.Evaluate(known, new Partition(new int[placed.Length], 1)));
    }
}
