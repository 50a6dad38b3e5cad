namespace RenEEL.Comparison;

/// <summary>Layered networks against leidenalg. Scores and times are medians over the seeds.</summary>
internal static class LayerTables
{
    public static void Limit(Study study) => KindTables.AgainstTarget(
        study, "proto", "Prototype", $"{study.Limit.TotalSeconds} s",
        options => options with { TimeLimit = study.Limit });

    /// <summary>
    /// Both run on one thread, and both times are CPU times. Rows on which leidenalg never ended are left out.
    /// </summary>
    public static void Fast(Study study)
    {
        Table.Header(
            "Network", "Layers", "Fast", "Worst", "leidenalg", "Its known median", "Our time", "Its time", "Ratio");
        foreach (var row in study.Cases.Where(row => row.Network.Target("leidenalg_median") is not null))
        {
            var ours = study.Warm(row.Network, row.Options with { Effort = Effort.Fast, Threads = 1 });
            var runs = study.InTurns([seed => ByCpuTime(ours(seed)), study.Leidenalg.OnLayers(row.Network)]);
            Table.Row(
                row.Network.Name, $"{row.Network.Graph.Layers!.LayerCount}", Score(runs[0].MedianScore()),
                Score(runs[0].Min(run => run.Score)), Score(runs[1].MedianScore()),
                Score(row.Network.Target("leidenalg_median")),
                Time(runs[0].MedianSeconds()), Time(runs[1].MedianSeconds()),
                $"{runs[0].MedianSeconds() / runs[1].MedianSeconds():G2}");
        }
    }

    private static Run ByCpuTime(Run run) => run with { Seconds = run.CpuSeconds };
}
