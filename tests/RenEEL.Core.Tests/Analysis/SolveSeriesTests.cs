namespace RenEEL.Tests;

[TestFixtureSource(typeof(Analyses), nameof(Analyses.Names))]
public class SolveSeriesTests(string analysis)
{
    private static readonly Graph Graph = TestGraph.Planted(150, 5, 4, 0.3, seed: 1).Build();
    private static readonly RenEELOptions Fast = new() { Effort = Effort.Fast, Threads = 3 };

    [Test]
    public void Progress_rises_and_shows_partitions_of_the_callers_graph()
    {
        List<SolveProgress> reports = [];

        string outcome = Analyses.Run(analysis, Graph, Fast with { Progress = new InlineProgress(reports.Add) });

        outcome.ShouldBe(Analyses.Run(analysis, Graph, Fast));
        reports.Select(report => report.Iteration).ShouldBeInOrder();
        reports.Select(report => report.BestPartition.NodeCount).Distinct().ShouldBe([150]);
    }

    [Test]
    public void Cancelling_midway_throws()
    {
        using var source = new CancellationTokenSource();
        int last = analysis == "update" ? 0 : 2;
        var progress = new InlineProgress(report => (report.Iteration >= last ? source : null)?.Cancel());

        Should.Throw<OperationCanceledException>(() =>
            Analyses.Run(analysis, Graph, Fast with { Progress = progress }, source.Token));
    }

    [Test]
    public void A_learner_that_takes_no_effort_is_given_none()
    {
        var options = new RenEELOptions { Learner = Learners.Extremal, EnsembleSize = 3, ReducedEnsembleSize = 2 };

        Analyses.Run(analysis, Graph, options with { Threads = 3 })
            .ShouldBe(Analyses.Run(analysis, Graph, options with { Threads = 1 }));
    }

    [Test]
    public void A_bad_option_is_refused_by_name() =>
        Should.Throw<ArgumentException>(() => Analyses.Run(analysis, Graph, new() { Threads = 0 }))
            .Message.ShouldContain("Threads is 0");
}
