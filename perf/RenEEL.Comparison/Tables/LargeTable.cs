namespace RenEEL.Comparison;

/// <summary>
/// The tool in a new process for each run, in turn with GVE-Leiden if it is given. Scores and times are medians, and
/// memory is the highest peak of any run, reading included.
/// </summary>
internal static class LargeTable
{
    public static void Print(Study study)
    {
        var tool = study.Tool ?? throw new ArgumentException("This table needs --tool.");
        Table.Header(
            "Network", "Effort", "Score", "GVE-Leiden", "Our search", "Its search", "Ratio", "Our process",
            "Bytes an edge");
        List<(Effort Effort, double? Ratio)> ratios = [];
        foreach (var network in study.Networks)
        {
            var runs = study.InTurns(
                [study.Gve?.On(network), .. study.Efforts.Select(effort => tool.On(network, effort))]);
            var peer = runs[0];
            foreach (var (effort, ours) in study.Efforts.Zip(runs[1..]))
            {
                ratios.Add((effort, ours.MedianSeconds() / peer.MedianSeconds()));
                Table.Row(
                    network.Name, $"{effort}", Score(ours.MedianScore()),
                    Score(peer.MedianScore() ?? network.Target("gve_leiden")), Time(ours.MedianSeconds()),
                    Time(peer.MedianSeconds()), Ratio(ratios[^1].Ratio),
                    Time(ours.Select(run => run.ProcessSeconds).Median()), $"{ours.Max(run => run.BytesPerEdge):F1}");
            }
        }

        foreach (var effort in ratios.GroupBy(row => row.Effort, row => row.Ratio))
        {
            Table.Row("Geometric mean", $"{effort.Key}", "", "", "", "", Ratio(effort.GeometricMean()), "", "");
        }
    }
}
