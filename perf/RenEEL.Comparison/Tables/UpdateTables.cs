using System.Diagnostics;
using RenEEL.Analysis;

namespace RenEEL.Comparison;

/// <summary>Updates after 1% of the edges have changed, against fresh solves at default effort.</summary>
internal static class UpdateTables
{
    private const double ChangedShare = 0.01;
    private static readonly int[] Checkpoints = [1, 10, 25, 50];

    public static void Once(Study study)
    {
        Table.Header(
            "Network", "Ids kept, least", "Below fresh, median", "Below fresh, most", "Update", "Fresh", "Ratio");
        foreach (var network in study.Networks)
        {
            var start = RenEELSolver.Solve(network.Graph, new() { Threads = study.Threads }).Partition;
            WarmUp(study, network.Graph, start);
            var steps = study.InTurns([seed =>
            {
                var graph = Change(network.Graph, new Random(seed));
                return (Ours: Update(study, graph, start), Fresh: Fresh(study, graph, seed));
            }])[0];
            double[] gaps = [.. steps.Select(step => step.Fresh.Score - step.Ours.Run.Score)];
            double? ours = steps.Select(step => step.Ours.Run.Seconds).Median();
            double? fresh = steps.Select(step => step.Fresh.Seconds).Median();
            Table.Row(
                network.Name, $"{steps.Min(step => step.Ours.Kept):P1}", Score(gaps.Median()), Score(gaps.Max()),
                Time(ours), Time(fresh), $"{ours / fresh:F3}");
        }
    }

    /// <summary>Each update starts from the one before, and the graph keeps changing in one of two ways.</summary>
    public static void InARow(Study study)
    {
        var gapTitles = Checkpoints.Select(count => $"Below fresh after {count}");
        Table.Header(["Network", "New edges", .. gapTitles, "Ids kept, mean", "Ids kept, least"]);
        foreach (var network in study.Networks)
        {
            Table.Row([network.Name, "its own", .. Follow(study, Churn(network.Graph, new Random(1)))]);
            Table.Row([network.Name, "random", .. Follow(study, Decay(network.Graph, new Random(1)))]);
        }
    }

    private static IEnumerable<string> Follow(Study study, IEnumerable<Graph> states)
    {
        IReadOnlyList<int> ids = [];
        List<double> kept = [], gaps = [];
        foreach (var (count, graph) in states.Take(Checkpoints[^1] + 1).Index())
        {
            (var run, ids, double share) = Update(study, graph, ids);
            kept.AddRange(count > 0 ? [share] : []);
            gaps.AddRange(Checkpoints.Contains(count) ? [Fresh(study, graph, count).Score - run.Score] : []);
        }

        return [.. gaps.Select(gap => Score(gap)), $"{kept.Average():P1}", $"{kept.Min():P1}"];
    }

    /// <summary>A tenth of the edges is held back, and at each step 1% of the rest change places with those.</summary>
    private static IEnumerable<Graph> Churn(Graph graph, Random random)
    {
        var edges = graph.GetEdges().ToArray();
        random.Shuffle(edges);
        int shown = edges.Length * 9 / 10;
        while (true)
        {
            var builder = new GraphBuilder(graph.NodeCount);
            Array.ForEach(edges[..shown], edge => builder.AddEdge(edge.Source, edge.Target, edge.Weight));
            yield return builder.Build();
            for (int changed = 0; changed < ChangedShare * shown; changed++)
            {
                int leaving = random.Next(shown), coming = random.Next(shown, edges.Length);
                (edges[leaving], edges[coming]) = (edges[coming], edges[leaving]);
            }
        }
    }

    /// <summary>After 50 steps, 40% of the edges are random.</summary>
    private static IEnumerable<Graph> Decay(Graph graph, Random random)
    {
        for (; ; graph = Change(graph, random))
        {
            yield return graph;
        }
    }

    /// <summary>Takes out 1% of the edges, and adds as many between the ends of edges drawn at random.</summary>
    private static Graph Change(Graph graph, Random random)
    {
        var edges = graph.GetEdges().ToArray();
        random.Shuffle(edges);
        int changed = (int)Math.Ceiling(ChangedShare * edges.Length);
        var builder = new GraphBuilder(graph.NodeCount);
        foreach (var (index, (source, target, weight)) in edges.Index())
        {
            builder.AddEdge(index < changed ? AnyEnd() : source, index < changed ? AnyEnd() : target, weight);
        }

        return builder.Build();

        int AnyEnd() => edges[random.Next(edges.Length)] is var edge && random.Next(2) == 0 ? edge.Source : edge.Target;
    }

    private static void WarmUp(Study study, Graph graph, Partition start)
    {
        for (double spent = 0; spent < 0.3;)
        {
            spent += Update(study, graph, start).Run.Seconds;
        }
    }

    private static (Run Run, IReadOnlyList<int> Ids, double Kept) Update(
        Study study, Graph graph, IReadOnlyList<int> ids)
    {
        var clock = Stopwatch.StartNew();
        var update = CommunityIds.Update(graph, ids, new() { Threads = study.Threads });
        var run = new Run(update.Result.Score, clock.Elapsed.TotalSeconds);
        return (run, update.IdsByNode, 1 - ((double)update.Moved.Count / graph.NodeCount));
    }

    private static Run Fresh(Study study, Graph graph, int seed)
    {
        var result = RenEELSolver.Solve(graph, new() { Threads = study.Threads, Seed = seed });
        return new Run(result.Score, result.Elapsed.TotalSeconds);
    }
}
