namespace RenEEL.Comparison;

/// <summary>The efforts against the quick peers. Scores and times are medians over the seeds, once warm.</summary>
/// <remarks>A ratio is our time over the peer's. igraph uses one thread, so we also meet it on one.</remarks>
internal static class EffortTables
{
    public static void Instant(Study study)
    {
        var gve = study.Gve ?? throw new ArgumentException("This table needs --gve.");
        Race(study, Effort.Instant, "GVE-Leiden", gve.On, [study.Threads]);
    }

    public static void Fast(Study study) => Race(study, Effort.Fast, "igraph", study.Igraph.On, [study.Threads, 1]);

    public static void Default(Study study)
    {
        int[] threads = [study.Threads, 1];
        Table.Header(
        [
            "Network", "Table 2", "Median", "Worst", "Seeds at Table 2", "igraph's time",
            .. TimeTitles(threads, "Ratio"),
        ]);
        foreach (var network in study.Networks)
        {
            var (peer, ours) = Against(study, network, Effort.Default, study.Igraph.On(network), threads);
            double? paper = network.Target("paper");
            Table.Row(
            [
                network.Name, Score(paper), Score(ours[0].MedianScore()), Score(ours[0].Min(run => run.Score)),
                Hits(ours[0], paper), .. TimeCells(peer, ours),
            ]);
        }
    }

    public static void All(Study study)
    {
        var efforts = Enum.GetValues<Effort>().Order().ToArray();
        Table.Header(["Network", "Edges", "igraph", .. efforts.Select(effort => $"{effort}")]);
        foreach (var network in study.Networks)
        {
            var ours = efforts.Select(effort => study.Warm(network, new() { Effort = effort }));
            var runs = study.InTurns([study.Igraph.On(network), .. ours]);
            Table.Row([network.Name, $"{network.Graph.EdgeCount:N0}", .. runs.Select(Both)]);
        }
    }

    private static void Race(
        Study study, Effort effort, string name, Func<Network, Func<int, Run>> peerOn, int[] threads)
    {
        Table.Header(["Network", $"{effort}", name, "Its time", .. TimeTitles(threads, "Ratio")]);
        List<double?[]> ratios = [];
        foreach (var network in study.Networks)
        {
            var (peer, ours) = Against(study, network, effort, peerOn(network), threads);
            ratios.Add([.. ours.Select(runs => runs.MedianSeconds() / peer.MedianSeconds())]);
            Table.Row(
                [network.Name, Score(ours[0].MedianScore()), Score(peer.MedianScore()), .. TimeCells(peer, ours)]);
        }

        var means = threads.Select((_, column) => ratios.Select(row => row[column]).GeometricMean());
        Table.Row(["Geometric mean", "", "", "", .. means.SelectMany(mean => new[] { "", Ratio(mean) })]);
    }

    private static (List<Run> Peer, List<Run>[] Ours) Against(
        Study study, Network network, Effort effort, Func<int, Run> peer, int[] threads)
    {
        var runs = study.InTurns(
            [peer, .. threads.Select(count => study.Warm(network, new() { Effort = effort, Threads = count }))]);
        return (runs[0], runs[1..]);
    }
}
