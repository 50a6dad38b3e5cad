namespace RenEEL.Comparison;

/// <summary>The paper's scheme. The authors' program uses one thread, so beside it we run on one as well.</summary>
internal static class PaperTable
{
    public static void Print(Study study)
    {
        Table.Header(
        [
            "Network", "Table 2", "Best", "Runs at Table 2", "Authors' program",
            .. TimeTitles([study.Threads, 1], "Times as fast"),
        ]);
        var options = new RenEELOptions { Learner = Learners.Extremal };
        foreach (var network in study.Networks)
        {
            var runs = study.InTurns(
                [
                    study.Warm(network, options),
                    study.Authors is null ? null : study.Warm(network, options with { Threads = 1 }),
                    study.Authors?.On(network),
                ],
                run => run.Reaches(network.Target(study.Until)));
            double? paper = network.Target("paper"), peer = runs[2].MedianSeconds();
            Table.Row(
            [
                network.Name, Score(paper), Score(runs[0].Max(run => run.Score)), Hits(runs[0], paper), Both(runs[2]),
                .. runs[..2].Select(ours => ours.MedianSeconds())
                    .SelectMany(seconds => new[] { Time(seconds), Ratio(peer / seconds) }),
            ]);
        }
    }
}
