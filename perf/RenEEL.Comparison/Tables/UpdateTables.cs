using System.Diagnostics;
using RenEEL.Analysis;

namespace RenEEL.Comparison;

/// <summary>Updates in a row, each after 1% of the edges have changed, against fresh results at fast effort.</summary>
/// <remarks>
/// A community is untouched if no edge has changed at any of its members. "Untouched kept" is the share of those that
/// kept their id and members, over the updates so far. "Changed" is the share of all communities in the last update.
/// Gaps and times are medians over the seeds.
/// </remarks>
internal abstract class UpdateTables<TState>(Study study, params string[] gapTitles)
{
    private const int LastStep = 50;

    public void Print()
    {
        Table.Header(
        [
            "Network", "Edits", "Updates", "Untouched kept, mean", "Untouched kept, least", "Changed", .. gapTitles,
            "Update", "Fresh", "Ratio",
        ]);
        foreach (var network in study.Networks)
        {
            foreach (var edits in Edits.All)
            {
                Follow([network.Name, edits.Name], edits.States(network.Graph, new Random(1)).Take(1 + LastStep));
            }
        }
    }

    protected abstract TState Solve(Graph graph, RenEELOptions options);

    protected abstract TState Update(Graph graph, TState earlier, RenEELOptions options);

    /// <summary>The members of each id.</summary>
    protected abstract Dictionary<int, IReadOnlyList<int>> Communities(TState state);

    protected abstract Partition Cut(TState state, int level);

    private static (TState State, double Seconds) Timed(Func<TState> run)
    {
        var clock = Stopwatch.StartNew();
        return (run(), clock.Elapsed.TotalSeconds);
    }

    private void Follow(string[] titles, IEnumerable<Graph> graphs)
    {
        var options = new RenEELOptions { Threads = study.Threads };
        var fast = options with { Effort = Effort.Fast };
        (Graph Graph, TState State) last = default;
        List<double> kept = [];
        foreach (var (step, graph) in graphs.Index())
        {
            var state = step == 0 ? Solve(graph, fast) : Update(graph, last.State, options);
            if (step > 0)
            {
                var (before, after) = (Communities(last.State), Communities(state));
                bool[] isTouched = Edits.Touched(last.Graph!, graph);
                var untouched = before.Where(community => !community.Value.Any(node => isTouched[node])).ToList();
                kept.Add(untouched.Select(one => IsIn(after, one) ? 1.0 : 0).DefaultIfEmpty(1).Average());
                if (step is 1 or LastStep)
                {
                    double changed = after.Average(community => IsIn(before, community) ? 0.0 : 1);
                    string[] shares = [$"{kept.Average():P1}", $"{kept.Min():P1}", $"{changed:P1}"];
                    Table.Row([.. titles, $"{step}", .. shares, .. Compare(graph, state)]);
                }
            }

            last = (graph, state);
        }

        static bool IsIn(Dictionary<int, IReadOnlyList<int>> communities, KeyValuePair<int, IReadOnlyList<int>> one) =>
            communities.GetValueOrDefault(one.Key)?.SequenceEqual(one.Value) == true;

        string[] Compare(Graph graph, TState state)
        {
            for (var clock = Stopwatch.StartNew(); clock.Elapsed.TotalSeconds < 0.5;)
            {
                Update(graph, last.State, options);
                Solve(graph, fast);
            }

            var runs = study.InTurns<(TState State, double Seconds)>(
            [
                seed => Timed(() => Update(graph, last.State, options with { Seed = seed })),
                seed => Timed(() => Solve(graph, fast with { Seed = seed })),
            ]);
            var gaps = gapTitles.Select((_, level) =>
                runs[1].Select(run => ModularityEvaluator.Evaluate(graph, Cut(run.State, level))).Median()
                - ModularityEvaluator.Evaluate(graph, Cut(state, level)));
            double?[] times = [.. runs.Select(own => own.Select(run => run.Seconds).Median())];
            return [.. gaps.Select(gap => $"{gap:F4}"), Time(times[0]), Time(times[1]), Ratio(times[0] / times[1])];
        }
    }
}

/// <summary>Flat updates against fast solves.</summary>
internal sealed class FlatUpdateTable(Study study) : UpdateTables<IReadOnlyList<int>>(study, "Below fresh")
{
    protected override IReadOnlyList<int> Solve(Graph graph, RenEELOptions options) =>
        RenEELSolver.Solve(graph, options).Partition;

    protected override IReadOnlyList<int> Update(Graph graph, IReadOnlyList<int> earlier, RenEELOptions options) =>
        CommunityIds.Update(graph, earlier, options).IdsByNode;

    protected override Dictionary<int, IReadOnlyList<int>> Communities(IReadOnlyList<int> state) => state.Index()
        .GroupBy(node => node.Item, node => node.Index)
        .ToDictionary(community => community.Key, community => (IReadOnlyList<int>)[.. community]);

    protected override Partition Cut(IReadOnlyList<int> state, int level) => Partition.FromLabels([.. state]);
}

/// <summary>Updates of a hierarchy with leaves of 10 against fast builds.</summary>
internal sealed class NestedUpdateTable(Study study)
    : UpdateTables<Hierarchy<int>>(study, "Top level below fresh", "Next level below fresh")
{
    private const int LeafSize = 10;

    protected override Hierarchy<int> Solve(Graph graph, RenEELOptions options) =>
        Hierarchy.Build(graph, LeafSize, options);

    protected override Hierarchy<int> Update(Graph graph, Hierarchy<int> earlier, RenEELOptions options) =>
        Hierarchy.Update(graph, earlier, LeafSize, options).Tree;

    protected override Dictionary<int, IReadOnlyList<int>> Communities(Hierarchy<int> state) =>
        state.Communities.ToDictionary(community => community.Id, community => community.Members);

    protected override Partition Cut(Hierarchy<int> state, int level) => state.Cut(level);
}
