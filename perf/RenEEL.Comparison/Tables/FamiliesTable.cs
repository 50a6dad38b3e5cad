namespace RenEEL.Comparison;

/// <summary>The tool, cold, in turn with three quick peers. Scores and times are medians.</summary>
internal static class FamiliesTable
{
    private static readonly string[] Peers = ["igraph's Leiden", "NetworKit's PLMR", "GVE-Leiden"];
    private static readonly Effort[] Efforts = [Effort.Instant, Effort.Fast, Effort.Default];

    public static void Print(Study study)
    {
        var tool = study.Tool ?? throw new ArgumentException("This table needs --tool.");
        var gve = study.Gve ?? throw new ArgumentException("This table needs --gve.");
        string[] contenders = [.. Peers, .. Efforts.Select(effort => $"{effort}")];
        Table.Header(["Network", "Edges", .. contenders]);
        List<double?[]> ratios = [];
        var chart = new ScoreTimeChart();
        foreach (var network in study.Networks)
        {
            var runs = study.InTurns(
            [
                study.Igraph.On(network), study.NetworKit.On(network), gve.On(network),
                .. Efforts.Select(effort => tool.On(network, effort)),
            ]);

            // GVE-Leiden reports tenths of a millisecond, so a tiny graph may have no ratio.
            if (runs[2].MedianSeconds() is > 0 and var gveSeconds)
            {
                ratios.Add([.. runs.Select(own => own.MedianSeconds() / gveSeconds)]);
            }

            Table.Row([network.Name, $"{network.Graph.EdgeCount:N0}", .. runs.Select(Both)]);
            var named = contenders.Zip(runs).ToArray();
            chart.Add(
                $"{network.Name}: {network.Graph.NodeCount:N0} nodes, {network.Graph.EdgeCount:N0} edges",
                named[..Peers.Length],
                named[Peers.Length..]);
        }

        var means = contenders.Select((_, column) => ratios.Select(row => row[column]).GeometricMean());
        Table.Row(["Time over GVE-Leiden's, geometric mean", "", .. means.Select(Ratio)]);
        if (study.ChartPath is { } path)
        {
            chart.Save(path, $"Each point is the median of {study.Seeds} runs, each in a new process. "
                + $"igraph uses one thread, and the others use {study.Threads}.");
        }
    }
}
