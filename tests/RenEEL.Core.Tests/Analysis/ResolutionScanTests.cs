using RenEEL.Analysis;

namespace RenEEL.Tests;

public class ResolutionScanTests
{
    private static readonly RenEELOptions OneThread = new() { Threads = 1 };
    private static readonly TestGraph Planted = TestGraph.Planted(200, 5, 4, 0.15, seed: 1);

    /// <summary>
    /// The true best is convex, and never below a step. So where it meets a step at both ends, it is that step between.
    /// </summary>
    [Test]
    public void On_small_graphs_the_steps_are_the_brute_force_envelope() => Seeds.Check(seed =>
    {
        var source = EveryKind.Messy(seed, maxNodes: 7);
        string name = seed / 6 % 3 == 0 ? "cpm" : "modularity";
        var (from, to) = (seed / 18 % 2 * 0.1, 6.0);
        var options =
            OneThread with { Objective = Objective.FromName(name, 1), MaxCommunitySize = seed % 5 == 0 ? 3 : null };
        var obeys = Oracle.Obeys(source, options);
        List<(double AtZero, double AtOne)> lines = [];
        Oracle.BruteForce(source.NodeCount, labels =>
        {
            lines.AddRange(obeys(labels) ? [(Score(0, labels), Score(1, labels))] : []);
            return 0;
        });

        var scan = ResolutionScan.Run(source.Build(), from, to, options);

        ShouldCover(scan, from, to);
        scan.IsSettled.ShouldBeTrue();
        foreach (var (step, end) in scan.Steps.SelectMany(step => new[] { (step, step.From), (step, step.To) }))
        {
            step.ScoreAt(end).ShouldBe(lines.Max(line => line.AtZero + (end * (line.AtOne - line.AtZero))), 1e-9);
            step.ScoreAt(end).ShouldBe(Score(end, step.Partition), 1e-9);
            step.Modularity.ShouldBe(Oracle.Score(Objective.Modularity(), source, step.Partition), 1e-9);
        }

        double Score(double resolution, IReadOnlyList<int> labels) =>
            Oracle.Score(Objective.FromName(name, resolution), source, labels);
    }, count: 48);

    [Test]
    public void The_widest_step_is_the_planted_partition()
    {
        var scan = ResolutionScan.Run(Planted.Keyed(), 0.001, 10, OneThread, solveLimit: 40);

        scan.Steps[0].Partition.CommunityCount.ShouldBe(1);
        scan.Widest[0].Partition.ShouldBe(Enumerable.Range(0, 200).Select(node => node % 5));
        scan.Widest.Select(step => step.To / step.From).ShouldBeInOrder(SortDirection.Descending);
        scan.Widest.Count.ShouldBe(scan.Steps.Count - 1);
    }

    [Test]
    public void Recombined_steps_of_any_kind_obey_the_limits_and_rise_above_the_first_solves(
        [ValueSource(typeof(EveryKind), nameof(EveryKind.All))] GraphKind kind)
    {
        var source = TestGraph.Planted(100, 5, 6, 0.3, seed: 1).As(kind);
        int[] pins = [0, 0, 1, .. Enumerable.Repeat(-1, 97)];
        var options = OneThread with { MinCommunitySize = 3, MaxCommunitySize = 30, Pins = pins };

        var first = ResolutionScan.Run(source.Build(), 0.5, 4, options, solveLimit: 8).Steps;
        var steps = ResolutionScan.Run(source.Build(), 0.5, 4, options, solveLimit: 24).Steps;

        steps.Select(step => step.Partition).All(Oracle.Obeys(source, options)).ShouldBeTrue();
        double[] gains =
            [.. steps.Select(step => step.ScoreAt(step.To) - first.Max(earlier => earlier.ScoreAt(step.To)))];
        gains.Min().ShouldBeGreaterThan(-1e-12);
        gains.Max().ShouldBeGreaterThan(1e-4);
    }

    [Test]
    public void The_budget_bounds_the_solves_and_threads_change_nothing([Values(2, 5, 21)] int limit)
    {
        var scan = ResolutionScan.Run(Planted.Build(), 0.1, 20, OneThread, limit);
        var shared = ResolutionScan.Run(Planted.Build(), 0.1, 20, new() { Threads = 3 }, limit);

        ShouldCover(scan, 0.1, 20);
        (scan.SolveCount, scan.IsSettled, scan.StopReason).ShouldBe((limit, false, StopReason.Completed));
        shared.Steps.Select(step => (step.To, step.Partition))
            .ShouldBe(scan.Steps.Select(step => (step.To, step.Partition)));
    }

    [Test]
    public void A_time_limit_ends_the_scan_with_the_range_covered()
    {
        var clock = new ManualClock();
        var progress =
            new InlineProgress(report => clock.Advance(TimeSpan.FromSeconds(report.Iteration == 11 ? 9 : 0)));
        var options = OneThread with { Clock = clock, TimeLimit = TimeSpan.FromSeconds(5), Progress = progress };

        var scan = ResolutionScan.Run(Planted.Build(), 0.1, 20, options);

        ShouldCover(scan, 0.1, 20);
        (scan.SolveCount, scan.IsSettled, scan.StopReason).ShouldBe((11, false, StopReason.TimeLimit));
    }

    [Test]
    public void Every_count_on_the_envelope_is_found_and_any_other_gets_the_nearest() => Seeds.Check(seed =>
    {
        var graph = TestGraph.Planted(9, 3, 2, 0.3, seed).WithRandomWeights(seed).Build();
        int[] counts =
            [.. ResolutionScan.Run(graph, 1e-6, 1e4, OneThread).Steps.Select(step => step.Partition.CommunityCount)];
        int wanted = 1 + (seed % 10);

        var result = ResolutionScan.SolveForCount(graph, wanted, OneThread);

        Math.Abs(result.Partition.CommunityCount - wanted).ShouldBe(counts.Min(count => Math.Abs(count - wanted)));
        result.Partition.ShouldBe(RenEELSolver.Solve(graph, OneThread with { Objective = result.Objective }).Partition);
    }, count: 13);

    [TestCase("modularity", 17)]
    [TestCase("cpm", 5)]
    public void A_count_is_found_by_key(string objective, int wanted)
    {
        var options = new RenEELOptions { Objective = Objective.FromName(objective, 1), Effort = Effort.Fast };

        var result = ResolutionScan.SolveForCount(Planted.Keyed(), wanted, options);

        (result.Communities.Count, result.Objective.Name).ShouldBe((wanted, objective));
        result.CommunityOf("n0").Members.ShouldContain("n0");
    }

    [TestCase(1, 1, "from 1 to 1")]
    [TestCase(-1, 1, "from -1 to 1")]
    [TestCase(1, double.NaN, "to NaN")]
    [TestCase(1, 1e13, "1e12")]
    public void A_bad_range_is_refused(double from, double to, string cause) =>
        Should.Throw<ArgumentException>(() => ResolutionScan.Run(Planted.Build(), from, to))
            .Message.ShouldContain(cause);

    [Test]
    public void An_objective_with_no_resolution_is_refused_by_name()
    {
        var options = new RenEELOptions { Objective = Objective.GeneralizedModularityDensity() };

        Should.Throw<ArgumentException>(() => ResolutionScan.Run(Planted.Build(), 1, 2, options))
            .Message.ShouldContain("generalized-density has no resolution");
        Should.Throw<ArgumentException>(() => ResolutionScan.SolveForCount(Planted.Build(), 2, options))
            .Message.ShouldContain("generalized-density has no resolution");
    }

    private static void ShouldCover(ResolutionScan scan, double from, double to)
    {
        scan.Steps.Select(step => step.From).Append(to).ShouldBe(scan.Steps.Select(step => step.To).Prepend(from));
        scan.Steps.ShouldAllBe(step => step.From < step.To);
        scan.Steps.Select(step => step.Partition).ShouldBeUnique();
    }
}
