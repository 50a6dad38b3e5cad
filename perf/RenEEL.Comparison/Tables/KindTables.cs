namespace RenEEL.Comparison;

/// <summary>
/// Directed, two-mode and signed graphs, and limits on size. Scores and times are medians over the seeds.
/// </summary>
internal static class KindTables
{
    private const int LeastEdgesToTime = 10_000;

    public static void Default(Study study) =>
        AgainstTarget(study, "leidenalg_best", "leidenalg's best", "Default", options => options);

    public static void Limit(Study study) => AgainstTarget(
        study, "proto_12s", "Prototype, 12 s", $"{study.Limit.TotalSeconds} s",
        options => options with { TimeLimit = study.Limit });

    public static void Fast(Study study)
    {
        int[] threads = [study.Threads, 1];
        Table.Header(["Network", "Fast", "leidenalg", "Its known median", "Its time", .. TimeTitles(threads, "Ratio")]);
        foreach (var row in study.Cases.Where(row => row.Network.Graph.EdgeCount > LeastEdgesToTime))
        {
            var ours = threads.Select(
                count => study.Warm(row.Network, row.Options with { Effort = Effort.Fast, Threads = count }));
            var runs = study.InTurns([study.Leidenalg.On(row), .. ours]);
            Table.Row(
            [
                row.Network.Name, Score(runs[1].MedianScore()), Score(runs[0].MedianScore()),
                Score(row.Network.Target("leidenalg_median")), .. TimeCells(runs[0], runs[1..]),
            ]);
        }
    }

    /// <summary>
    /// A graph with no directions or signs gets them at random, and one that has them is also solved without. Limits
    /// are left out.
    /// </summary>
    public static void Cost(Study study)
    {
        Table.Header(
            ["Network", "Kind", .. study.Efforts.SelectMany(effort => new[] { $"{effort}, undirected", "Ratio" })]);
        foreach (var (network, _) in study.Cases.Where(row => row.Network.Graph.EdgeCount > LeastEdgesToTime))
        {
            var own = network.Graph.Kind;
            GraphKind[] kinds = own == GraphKind.Undirected ? [GraphKind.Directed, GraphKind.Signed] : [own];
            foreach (var kind in kinds)
            {
                using var plain =
                    new Network(network.Name, null, []) { Graph = As(network.Graph, GraphKind.Undirected) };
                using var kinded = new Network(network.Name, null, []) { Graph = As(network.Graph, kind) };
                var cells = study.Efforts.Select(effort => new RenEELOptions { Effort = effort })
                    .Select(options => study.InTurns([study.Warm(plain, options), study.Warm(kinded, options)]))
                    .SelectMany(runs => new[]
                    {
                        Time(runs[0].MedianSeconds()), Ratio(runs[1].MedianSeconds() / runs[0].MedianSeconds()),
                    });
                Table.Row([network.Name.Split(' ')[0], $"{kind}", .. cells]);
            }
        }
    }

    private static Graph As(Graph graph, GraphKind kind)
    {
        const double NegativeShare = 0.1;
        var random = new Random(1);
        var builder = new GraphBuilder(graph.NodeCount) { Kind = kind };
        foreach (var (source, target, weight) in graph.GetEdges())
        {
            var added = kind & ~graph.Kind;
            bool turns = added.HasFlag(GraphKind.Directed) && random.Next(2) == 0;
            bool negates = added.HasFlag(GraphKind.Signed) && random.NextDouble() < NegativeShare;
            builder.AddEdge(
                turns ? target : source, turns ? source : target,
                negates ? -weight : kind.HasFlag(GraphKind.Signed) ? weight : Math.Abs(weight));
        }

        return builder.Build();
    }

    public static void AgainstTarget(
        Study study, string column, string rival, string title, Func<RenEELOptions, RenEELOptions> search)
    {
        Table.Header("Network", rival, title, "Worst", "Seeds that reach it", "Time");
        foreach (var (network, options) in study.Cases)
        {
            var runs = study.EachSeed(network, search(options));
            Table.Row(
                network.Name, Score(network.Target(column)), Score(runs.MedianScore()),
                Score(runs.Min(run => run.Score)), Hits(runs, network.Target(column)), Time(runs.MedianSeconds()));
        }
    }
}
