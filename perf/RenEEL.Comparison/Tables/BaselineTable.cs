namespace RenEEL.Comparison;

/// <summary>
/// Two builds of the tool, cold and in turn. Scores and times are medians, and memory is the highest peak of any run.
/// A ratio is the tool's figure over the baseline's.
/// </summary>
internal static class BaselineTable
{
    /// <summary>Scores this near count as equal. Otherwise a tiny lead would turn noise into a large share.</summary>
    private const double Near = 0.00003;

    public static void Print(Study study)
    {
        var tool = study.Tool ?? throw new ArgumentException("This table needs --tool.");
        var baseline = study.Baseline ?? throw new ArgumentException("This table needs --baseline.");
        Table.Header(
            "Network", "Effort or limit", "Score", "Baseline's score", "Search", "Baseline's search", "Time ratio",
            "Memory ratio", "Lead kept");
        List<Row> rows = [];
        foreach (var network in study.Networks)
        {
            foreach (var row in Measure(study, network, tool, baseline))
            {
                rows.Add(row);
                Table.Row(
                    network.Name, row.Setting, Score(row.Ours.MedianScore()), Score(row.Theirs.MedianScore()),
                    Time(row.Ours.MedianSeconds()), Time(row.Theirs.MedianSeconds()), Ratio(row.TimeRatio),
                    Ratio(row.MemoryRatio), Percent(row.LeadKept));
            }
        }

        foreach (var setting in rows.GroupBy(row => row.Setting))
        {
            Table.Row(
                "Mean", setting.Key, "", "", "", "", Ratio(setting.Select(row => row.TimeRatio).GeometricMean()),
                Ratio(setting.Select(row => row.MemoryRatio).GeometricMean()),
                Percent(setting.Average(row => row.LeadKept)));
        }
    }

    private static IEnumerable<Row> Measure(Study study, Network network, Tool tool, Tool baseline)
    {
        Effort[] efforts = study.AreEffortsGiven || !study.IsLimitGiven ? study.Efforts : [];

        // The baseline's fast effort is where a lead is measured from, so it runs even if it has no row.
        List<Run>? fast = null;
        foreach (var effort in efforts.Distinct().Order())
        {
            var runs = study.InTurns([tool.On(network, effort), baseline.On(network, effort)]);
            fast = effort == Effort.Fast ? runs[1] : fast;
            double? leadKept = effort != Effort.Default ? null : LeadKept(
                runs[0].MedianScore(), runs[1].MedianScore(),
                (fast ?? study.InTurns([baseline.On(network, Effort.Fast)])[0]).MedianScore());
            yield return new Row($"{effort}", runs[0], runs[1], leadKept);
        }

        if (study.IsLimitGiven)
        {
            var runs = study.InTurns([tool.On(network, study.Limit), baseline.On(network, study.Limit)]);
            yield return new Row($"{study.Limit.TotalSeconds} s", runs[0], runs[1], LeadKept: null);
        }
    }

    /// <summary>The share that the tool keeps of the baseline's lead over its own fast effort.</summary>
    private static double? LeadKept(double? ours, double? theirs, double? fast) => (ours - theirs, theirs - fast) switch
    {
        ( >= -Near and <= Near, _) or ( > Near, <= Near) => 1,
        (_, <= Near) => 0,
        var (difference, lead) => 1 + (difference / lead),
    };

    private static string Percent(double? share) => share is null ? "–" : $"{100 * share:F1}%";

    private sealed record Row(string Setting, List<Run> Ours, List<Run> Theirs, double? LeadKept)
    {
        public double? TimeRatio => Ours.MedianSeconds() / Theirs.MedianSeconds();

        public double? MemoryRatio => Ours.Max(run => run.BytesPerEdge) / Theirs.Max(run => run.BytesPerEdge);
    }
}
