namespace RenEEL.Comparison;

/// <summary>
/// Switches off each rule of the search in turn. A cell has the change of the mean score, in millionths, and the ratio of
/// the CPU times. A rule earns its place if the score falls, or the time rises, without it.
/// </summary>
internal static class RuleTable
{
    public static void Print(Study study)
    {
        var rules = Enum.GetValues<SearchRule>();
        var options = study.IsLimitGiven ? new RenEELOptions { TimeLimit = study.Limit }
            : new RenEELOptions { Effort = study.AreEffortsGiven ? study.Efforts[0] : Effort.Default };
        Table.Header(["Network", "With all rules", .. rules.Skip(1).Select(rule => $"No {rule}")]);
        foreach (var network in study.Networks)
        {
            study.Warm(network, new RenEELOptions { Effort = Effort.Fast });
            var runs = study.InTurns(Array.ConvertAll<SearchRule, Func<int, Run>?>(
                rules, rule => seed => study.Solve(network, options with { RulesOff = rule }, seed)));
            var (score, seconds) = Means(runs[0]);
            var cells = runs.Skip(1).Select(Means).Select(off => $"{1e6 * (off.Score - score):+0;−0;0}, {Ratio(off.Seconds / seconds)}");
            Table.Row([network.Name, $"{Score(score)} in {Time(seconds)}", .. cells]);
        }
    }

    private static (double Score, double Seconds) Means(List<Run> runs) =>
        (runs.Average(run => run.Score), runs.Average(run => run.CpuSeconds));
}
