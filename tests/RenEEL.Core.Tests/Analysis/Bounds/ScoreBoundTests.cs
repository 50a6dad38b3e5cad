using RenEEL.Analysis;
using static RenEEL.Tests.Bounds;

namespace RenEEL.Tests;

public class ScoreBoundTests
{
    private static readonly TestGraph Ring = Shapes.RingOfCliques(4, 4);

    [Test]
    public void A_best_result_is_proved_exactly_optimal()
    {
        var result = RenEELSolver.Solve(Ring.Build());
        var bound = ScoreBound.Prove(result);

        (bound.Score, bound.Gap, bound.IsOptimal, bound.IgnoresLimits).ShouldBe((result.Score, 0, true, false));
        (bound.Better, bound.StopReason).ShouldBe((null, BoundStopReason.GapClosed));
        bound.UpperBound.ShouldBe(result.Score, 1e-15);
        bound.ToString().ShouldBe("Score 0.607143: proved optimal");
    }

    [Test]
    public void Fractional_weights_are_proved_optimal_within_the_tolerance()
    {
        var bound = ScoreBound.Prove(RenEELSolver.Solve(TestGraph.Planted(30, 3, 3, 0.2, 1).WithRandomWeights(1).Build()));

        bound.IsOptimal.ShouldBeTrue();
        bound.Gap.ShouldBeInRange(0, 1e-9);
    }

    [Test]
    public void A_poor_partition_keeps_its_score_and_gets_a_better_one_by_key()
    {
        var graph = Ring.Keyed();
        var given = Partition.FromKeys(graph, graph.Keys.ToDictionary(key => key, key => "all"));
        var bound = ScoreBound.Prove(graph, given);

        (bound.Partition, bound.Score, bound.IsOptimal).ShouldBe((given, 0, false));
        bound.ToString().ShouldBe("Score 0.000000: no partition scores above 0.607143");
        var better = bound.Better.ShouldNotBeNull();
        (better.Partition, better.Gap, better.UpperBound).ShouldBe((Shapes.Blocks(4, 4), 0, bound.UpperBound));
        graph.ToDictionary(better.Partition)["N5"].ShouldBe(1);
    }

    [Test]
    public void Under_limits_it_is_the_bound_without_them_and_no_better_partition_breaks_them([Values] bool byPins)
    {
        var options = byPins
            ? new RenEELOptions { Pins = [0, 1, .. Enumerable.Repeat(-1, 14)] }
            : new RenEELOptions { MaxCommunitySize = 3 };
        var bound = ScoreBound.Prove(RenEELSolver.Solve(Ring.Build(), options));

        (bound.IgnoresLimits, bound.IsOptimal, bound.Better).ShouldBe((true, false, null));
        bound.UpperBound.ShouldBe(17.0 / 28, 1e-15);
        bound.ToString().ShouldEndWith("even without the limits");
    }

    [Test]
    public void Under_limits_a_better_partition_that_obeys_them_is_given()
    {
        var options = new RenEELOptions { MaxCommunitySize = 4, Learner = new AllAlone() };
        var better = ScoreBound.Prove(RenEELSolver.Solve(Ring.Build(), options)).Better.ShouldNotBeNull();

        (better.Partition, better.IsOptimal).ShouldBe((Shapes.Blocks(4, 4), true));
    }

    [Test]
    public void The_relaxation_finds_a_better_partition_where_a_quick_solve_is_stuck()
    {
        int improved = 0;
        Seeds.Check(
            seed =>
            {
                var graph = TestGraph.Planted(36, 1, 2, 1, seed).Build();
                List<double> scores = [];
                var best = ScoreBound.Prove(graph, AllInOne(graph), options: Brief.OnProgress(now => scores.Add(now.BestScore))).Better!;
                best.Score.ShouldBe(scores[^1], 1e-12);
                improved += best.Score > scores[0] + 1e-9 ? 1 : 0;
            },
            count: 20);
        improved.ShouldBeGreaterThan(0);
    }

    [Test]
    public void Without_a_limit_the_threads_change_nothing()
    {
        // The graph is large enough for its separation and its sweeps to be shared.
        var graph = TestGraph.Planted(400, 8, 3, 0.2, seed: 1).Build();
        var options = new BoundOptions { Budget = new() { Work = 30_000_000 } };
        var (one, many) = (With(threads: 1), With(threads: 4));

        (many.UpperBound, many.Better!.Partition).ShouldBe((one.UpperBound, one.Better!.Partition));
        many.StopReason.ShouldBe(BoundStopReason.WorkLimit);

        ScoreBound With(int threads) => ScoreBound.Prove(graph, AllInOne(graph), options: options with { Threads = threads });
    }

    [Test]
    public void Groups_at_one_level_share_no_pair()
    {
        var (groups, random) = (new CutGroups(1000), new Random(1));
        Dictionary<(int Level, int U, int V), int> owners = [];
        for (int cut = 0; cut < 20_000; cut++)
        {
            int center = random.Next(980);
            int[] nodes = [.. Enumerable.Range(0, 4).Select(_ => center + random.Next(20)).Append(random.Next(1000)).Distinct()];
            int own = groups.Of([.. nodes.Select(node => new CutTerm(node, 1))]);
            foreach (var key in from u in nodes from v in nodes where u < v select (Level(own), u, v))
            {
                (owners.TryAdd(key, own) || owners[key] == own).ShouldBeTrue();
            }
        }

        owners.Values.Distinct().Count().ShouldBe(groups.Count);

        static int Level(int own) => int.Log2(own + 1);
    }

    [Test]
    public void Progress_shows_the_gap_closing()
    {
        List<BoundProgress> reports = [];
        var bound = ScoreBound.Prove(Tangle, AllInOne(Tangle), options: Brief.OnProgress(reports.Add));

        reports.Select(report => report.UpperBound).ShouldBeInOrder(SortDirection.Descending);
        reports.Select(report => report.BestScore).ShouldBeInOrder();
        reports[^1].UpperBound.ShouldBeLessThan(reports[0].UpperBound - 0.1);
        reports[^1].UpperBound.ShouldBe(bound.UpperBound, 1e-5);
    }

    [Test]
    public void A_limit_or_the_token_stops_it_with_a_valid_bound([Values] bool byToken, [Values(0, 3)] int rounds)
    {
        using var source = new CancellationTokenSource();
        var (clock, reports) = (new ManualClock(), 0);
        var graph = TestGraph.Planted(40, 1, 5, 1, seed: 2).Build();
        var options = new BoundOptions { TimeLimit = TimeSpan.FromHours(1), Clock = clock, Budget = new() { Work = 0 } };
        Action stop = byToken ? source.Cancel : () => clock.Advance(TimeSpan.FromHours(1));
        var bound = ScoreBound.Prove(graph, AllInOne(graph), null, options.OnProgress(StopWhenDue), source.Token);

        (bound.StopReason, reports).ShouldBe((byToken ? BoundStopReason.Interrupted : BoundStopReason.TimeLimit, rounds + 1));
        bound.ShouldBeCertified(new SlowChecker(graph, Objective.Modularity()));

        void StopWhenDue(BoundProgress progress)
        {
            if (reports++ == rounds)
            {
                stop();
            }
        }
    }

    [Test]
    public void A_token_that_is_set_already_still_gives_a_bound()
    {
        var graph = Ring.Build();
        var bound = ScoreBound.Prove(graph, AllInOne(graph), stoppingToken: new CancellationToken(canceled: true));

        bound.StopReason.ShouldBe(BoundStopReason.Interrupted);
        bound.ShouldBeCertified(new SlowChecker(graph, Objective.Modularity()));
    }

    [Test]
    public void With_little_memory_it_keeps_few_cuts_and_ends_when_the_bound_stalls()
    {
        var bound = ScoreBound.Prove(Tangle, AllInOne(Tangle), options: new() { Budget = new() { Bytes = 400_000 } });

        bound.StopReason.ShouldBe(BoundStopReason.Stalled);
        bound.Certificate().GetProperty("cuts").GetArrayLength().ShouldBeInRange(100, 2000);
    }

    [TestCase(GraphKind.Undirected, 1)]
    [TestCase(GraphKind.Signed, 3)]
    public void A_graph_that_is_too_large_gets_the_highest_score_that_any_graph_can_have(GraphKind kind, double highest)
    {
        var (graph, objective) = (Ring.As(kind).Build(), Objective.Modularity(3));
        var bound = ScoreBound.Prove(graph, Shapes.Blocks(4, 4), objective, new() { Budget = new() { Bytes = 1000 } });

        (bound.StopReason, bound.UpperBound, bound.IsOptimal).ShouldBe((BoundStopReason.TooLarge, highest, false));
        bound.ShouldBeCertified(new SlowChecker(graph, objective));
    }

    [Test]
    public void Many_negative_edges_count_towards_the_size_by_the_pairs_of_their_ends()
    {
        var graph = Shapes.Path(5000).As(GraphKind.Signed).Build();
        var budget = new BoundBudget { Bytes = 1_000_000_000 };

        (budget.Admits(graph, Objective.Modularity()), budget.Admits(graph, Objective.ConstantPotts(1))).ShouldBe((false, true));
    }

    [Test]
    public void A_star_and_separate_edges_are_proved_by_merges_alone([Values] bool isStar)
    {
        var bound = ScoreBound.Prove(RenEELSolver.Solve((isStar ? Shapes.Star(2000) : Shapes.SeparateEdges(2000)).Build()));

        (bound.Gap, bound.Certificate().GetProperty("merges").GetArrayLength()).ShouldBe((0, 2000));
    }

    [Test]
    public void A_graph_with_no_weight_scores_0_whatever_the_partition([Values(0, 3)] int nodeCount)
    {
        var graph = new GraphBuilder(nodeCount).Build();
        var bound = ScoreBound.Prove(graph, AllInOne(graph), Objective.ConstantPotts(1));

        (bound.Score, bound.UpperBound, bound.Gap).ShouldBe((0, 0, 0));
    }

    [Test]
    public void The_certificate_names_nodes_by_key_and_tells_equal_names_apart()
    {
        var graph = KeyedGraph.FromBipartiteEdges([("a", "b")], edge => edge.Item1, edge => edge.Item2);
        var bound = ScoreBound.Prove(RenEELSolver.Solve(graph, new() { Objective = Objective.Modularity(0.5) }));

        Named(null).ShouldBe(("names", """[["a","b"]]"""));
        Named(["x", "x"]).ShouldBe(("sides", """[["1:x","2:x"]]"""));
        bound = ScoreBound.Prove(RenEELSolver.Solve(Shapes.Path(2).Build()));
        Named(["x", "x"]).ShouldBe(("numbers", """[["0","1"]]"""));
        Should.Throw<ArgumentException>(() => Named(["x"])).Message.ShouldContain("each of the 2 nodes");

        (string?, string) Named(string[]? names) => (
            bound.Certificate(names).GetProperty("naming").GetString(), bound.Certificate(names).GetProperty("merges").GetRawText());
    }

    [Test]
    public void Other_objectives_and_bad_arguments_are_refused_by_name()
    {
        var (graph, blocks) = (Ring.Build(), Shapes.Blocks(4, 4));

        Refusal(() => ScoreBound.Prove(graph, blocks, Objective.FromTerm("mine", _ => 0))).ShouldContain("mine cannot be bounded");
        Refusal(() => ScoreBound.Prove(RenEELSolver.Solve(graph, new() { Objective = Objective.ModularityDensity() })))
            .ShouldContain("density cannot be bounded");
        Refusal(() => ScoreBound.Prove(graph, Shapes.Blocks(2, 2))).ShouldContain("has 4 nodes, and 16");
        Refusal(() => ScoreBound.Prove(graph, blocks, options: new() { Threads = 0 })).ShouldContain("Threads is 0");
        Refusal(() => ScoreBound.Prove(graph, blocks, options: new() { TimeLimit = TimeSpan.Zero })).ShouldContain("TimeLimit");

        static string Refusal(Action call) => Should.Throw<ArgumentException>(call).Message;
    }

    private sealed class AllAlone : IEnsembleLearner
    {
        public Partition Learn(LearnerContext context) => Shapes.Blocks(context.Network.Graph.NodeCount, 1);
    }
}
