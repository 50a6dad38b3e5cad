using static System.FormattableString;

namespace RenEEL.Analysis;

/// <summary>Grows the branches of a hierarchy from the top down, afresh or from an earlier tree.</summary>
internal sealed class TreeGrower(SolveSeries series, int leafSize, EarlierTree? earlier = null)
{
    private readonly List<Branch> branches = [];

    /// <summary>Lists the branches level by level, and within a level by parent.</summary>
    public List<Branch> Grow()
    {
        Check(series, leafSize);
        int[] all = [.. Enumerable.Range(0, series.Graph.NodeCount)];
        var start = earlier?.TopStart(all);
        series.Shown = start is not null && start.Labels.AsSpan(0, all.Length).ContainsAnyExcept(NodeLabels.None)
            ? series.SolveAsGiven(series.Subject, new UpdateLearner(start.Labels, start.Parts).In(series.Options))
            : series.Solve(series.Subject, series.Options);
        AddParts(null, all, series.Shown.Partition, start);

        var splitter = new Splitter(series, leafSize);
        for (int done = 0; done < branches.Count;)
        {
            // The largest start first, so that no thread is left with one of them at the end.
            Branch[] queue = [.. branches.Skip(done).Where(branch => branch.Nodes.Length > leafSize)
                .OrderByDescending(branch => branch.Nodes.Length)];
            done = branches.Count;
            var splits = series.Map(queue.Length, (job, options) =>
            {
                var own = earlier?.StartOf(queue[job]);
                return (Parts: splitter.Split(queue[job], own, options), Start: own);
            });
            foreach (var (branch, split) in queue.Zip(splits).OrderBy(pair => pair.First.Place))
            {
                AddParts(branch, branch.Nodes, split.Parts, split.Start);
            }
        }

        return branches;
    }

    private static void Check(SolveSeries series, int leafSize)
    {
        SolveSeries.RequireCount(leafSize, nameof(leafSize), least: 1);
        series.Graph.Kind.RefuseLayers("A hierarchy");
        series.Graph.RequireOriginal("A hierarchy");
        OptionRules.Refuse(
            series.Options.KeepEnsembles, nameof(RenEELOptions.KeepEnsembles), "a hierarchy, which keeps none");
        if (series.Options.MinCommunitySize is { } least && leafSize < (2L * least) - 1)
        {
            throw new ArgumentOutOfRangeException(nameof(leafSize), Invariant(
                $"leafSize is {leafSize}. It must be at least {(2L * least) - 1} with a least size of {least}, ")
                + "so that any number of nodes can be shared out.");
        }
    }

    private void AddParts(Branch? parent, int[] nodes, Partition split, SplitStart? start)
    {
        int[] sizes = Overlaps.CommunitySizes(split);
        var parts = Array.ConvertAll(sizes, size => new int[size]);
        for (int position = nodes.Length - 1; position >= 0; position--)
        {
            parts[split[position]][--sizes[split[position]]] = nodes[position];
        }

        int[]? matches = start?.Match(split);
        foreach (var (label, part) in parts.Index())
        {
            var branch = new Branch(branches.Count, parent, part);
            branches.Add(earlier?.Inherit(branch, matches![label], start!.Level) ?? branch);
        }
    }
}
