using RenEEL.Analysis;

namespace RenEEL.Tests;

public class SignificanceTests
{
    private static readonly RenEELOptions Instant = new() { Effort = Effort.Instant, Threads = 1 };
    private static readonly TestGraph Planted = TestGraph.Planted(150, 5, 4, 0.15, seed: 1);

    [Test]
    public void Rewiring_keeps_each_degree_for_each_direction_and_sign_and_all_weights() => Seeds.Check(seed =>
    {
        var graph = EveryKind.Messy(seed, maxNodes: 30).Build();

        var rewired = Rewire(graph, seed);

        (rewired.Kind, rewired.NodeCount).ShouldBe((graph.Kind, graph.NodeCount));
        Ends(rewired).ShouldBe(Ends(graph));
        Edges(rewired).Select(edge => edge.Weight).Order().ShouldBe(Edges(graph).Select(edge => edge.Weight).Order());

        static IEnumerable<(int, BipartiteSide, bool, bool, bool)> Ends(Graph graph) => (
            from edge in Edges(graph)
            from end in new[] { edge.Source, edge.Target }
            let leaves = graph.Kind.HasFlag(GraphKind.Directed) && end == edge.Source
            select (end, graph.SideOf(end), leaves, edge.Weight > 0, edge.Source == edge.Target)).Order();
    });

    [Test]
    public void Rewiring_forgets_the_communities([ValueSource(typeof(EveryKind), nameof(EveryKind.All))] GraphKind kind)
    {
        var graph = TestGraph.Planted(1000, 5, 6, 0, seed: 1).As(kind).Build();

        var edges = Edges(Rewire(graph, seed: 1));

        ((double)edges.Count(edge => edge.Source % 5 == edge.Target % 5) / edges.Length)
            .ShouldBe(0.2, tolerance: 0.025);
        edges.Intersect(Edges(graph)).Count().ShouldBeLessThan(edges.Length / 30);
    }

    [Test]
    public void Rewiring_draws_every_graph_with_the_degrees_equally_often()
    {
        // Six nodes of degree two make 60 rings and 10 pairs of triangles, which allow different numbers of swaps.
        const int Draws = 7000;
        var triangles = TestGraph.Parse("0-1 1-2 2-0 3-4 4-5 5-3").Build();

        var counts =
            Enumerable.Range(0, Draws).CountBy(seed => string.Concat(Rewire(triangles, seed).GetEdges())).ToArray();

        counts.Length.ShouldBe(70);
        counts.Sum(count => Math.Pow(count.Value - 100, 2) / 100).ShouldBeLessThan(111, "χ² of 69 degrees, at 0.1%");
    }

    [Test]
    public void Rewiring_draws_every_dense_or_complete_signed_graph_equally_often([Values(0, -1)] int across)
    {
        // Two triangles as above, but as the gaps or the negative edges of a complete graph.
        var graph = Complete(6, (u, v) => u / 3 == v / 3 ? across : 1).Build();

        var counts = Enumerable.Range(0, 7000)
            .CountBy(seed => string.Concat(Rewire(graph, seed).GetEdges().Order())).ToArray();

        counts.Length.ShouldBe(70);
        counts.Sum(count => Math.Pow(count.Value - 100, 2) / 100).ShouldBeLessThan(111, "χ² of 69 degrees, at 0.1%");
    }

    [TestCase(5, 1)]
    [TestCase(1, -1)]
    public void Groups_stand_out_in_a_complete_graph_by_weight_or_sign(double inside, double across)
    {
        var graph = Complete(24, (u, v) => u / 8 == v / 8 ? inside : across);

        var test = Significance.Measure(graph.Build(), Instant, 19);

        test.P.ShouldBe(0.05);
        test.Z.ShouldBeGreaterThan(3);
    }

    [Test]
    public void A_nearly_complete_graph_forgets_where_its_gaps_were()
    {
        var graph = Complete(100, (u, v) => u / 2 == v / 2 ? 0 : 1).Build();

        var edges = Edges(Rewire(graph, seed: 1));

        edges.Length.ShouldBe(4900);
        edges.Count(edge => edge.Source / 2 == edge.Target / 2).ShouldBeGreaterThan(45);
    }

    [Test]
    public void On_random_graphs_p_is_about_uniform()
    {
        var pairs = from u in Enumerable.Range(0, 40) from v in Enumerable.Range(0, u) select (u, v, 1.0);

        var ranks = Enumerable.Range(0, 250).Select(seed =>
        {
            var random = new Random(seed);
            var graph = new TestGraph(40, [.. pairs.Where(_ => random.NextDouble() < 0.12)]).Build();
            return (int)Math.Round(10 * Significance.Measure(graph, Instant with { Seed = seed }, 9).P);
        }).CountBy(rank => rank).ToDictionary();

        ranks.Keys.Order().ShouldBe(Enumerable.Range(1, 10));
        ranks.Values.Sum(count => Math.Pow(count - 25, 2) / 25).ShouldBeLessThan(27.9, "χ² of 9 degrees, at 0.1%");
    }

    [Test]
    public void Planted_communities_stand_out_on_any_number_of_threads(
        [ValueSource(typeof(EveryKind), nameof(EveryKind.All))] GraphKind kind)
    {
        var graph = TestGraph.Planted(150, 5, 10, 0.05, seed: 1).As(kind).Keyed();
        var options = Instant with { Effort = Effort.Fast };

        var test = Significance.Measure(graph, options, 9);

        double mean = test.NullScores.Average();
        double deviation = Math.Sqrt(test.NullScores.Sum(score => Math.Pow(score - mean, 2)) / 8);
        (test.P, test.NullScores.Distinct().Count(), test.NullMean).ShouldBe((0.1, 9, mean));
        test.NullDeviation.ShouldBe(deviation, 1e-12);
        test.Z.ShouldBe((test.Result.Score - mean) / deviation, 1e-9);
        test.Z.ShouldBeGreaterThan(3);
        test.Result.KeyedGraph.ShouldBeSameAs(graph);
        test.Result.Partition.ShouldBe(RenEELSolver.Solve(graph, options).Partition);
        Significance.Measure(graph, options with { Threads = 4 }, 9).NullScores.ShouldBe(test.NullScores);
    }

    [Test]
    public void The_random_graphs_are_solved_under_the_same_sizes()
    {
        var test = Significance.Measure(Planted.Build(), Instant with { MaxCommunitySize = 1 }, 3);

        test.NullScores.ShouldAllBe(score => score < 0);
    }

    [Test]
    public void A_graph_that_is_the_only_one_with_its_degrees_is_no_surprise([Values(0, 9)] int leaves)
    {
        var test = Significance.Measure(Shapes.Star(leaves).Build(), Instant, 5);

        (test.NullDeviation, test.Z, test.P).ShouldBe((0, 0, 1));
    }

    [Test]
    public void A_time_limit_leaves_fewer_samples_and_cuts_none_short()
    {
        var clock = new ManualClock();
        var progress = new InlineProgress(report => clock.Advance(TimeSpan.FromSeconds(report.Iteration == 5 ? 9 : 0)));
        var options = Instant with { Clock = clock, TimeLimit = TimeSpan.FromSeconds(5), Progress = progress };

        var test = Significance.Measure(Planted.Build(), options, 50);

        test.StopReason.ShouldBe(StopReason.TimeLimit);
        test.NullScores.ShouldBe(Significance.Measure(Planted.Build(), Instant, 4).NullScores);
    }

    [TestCase(null, 1e9, null)]
    [TestCase(null, 1500, Effort.Fast)]
    [TestCase(null, 30, Effort.Instant)]
    [TestCase(Effort.Thorough, 300, Effort.Fast)]
    [TestCase(Effort.Fast, 300, null)]
    [TestCase(Effort.Fast, 5, Effort.Instant)]
    public void All_graphs_are_solved_at_one_effort_that_fits_the_time_limit(
        Effort? effort, double seconds, Effort? reduced)
    {
        // Each run of the base algorithm takes a second.
        var (clock, graph) = (new ManualClock(), TestGraph.Planted(40, 4, 3, 0.3, seed: 1).Build());
        var slow = new FakeAlgorithm((context, labels) =>
        {
            clock.Advance(TimeSpan.FromSeconds(1));
            BaseAlgorithms.Leiden.Run(context, labels);
        });
        var options = new RenEELOptions { Effort = effort, Threads = 1, Clock = clock, BaseAlgorithms = [slow] };

        var test = Significance.Measure(graph, options with { TimeLimit = TimeSpan.FromSeconds(seconds) }, 3);

        clock.GetElapsedTime(0).TotalSeconds.ShouldBeLessThanOrEqualTo(seconds);
        (test.ReducedEffort, test.StopReason)
            .ShouldBe((reduced, reduced is null ? StopReason.Completed : StopReason.TimeLimit));
        var same = reduced == Effort.Instant ? Instant : options with { Effort = reduced ?? effort };
        var unlimited = Significance.Measure(graph, same, 3);
        test.NullScores.ShouldBe(unlimited.NullScores);
        test.Result.Partition.ShouldBe(unlimited.Result.Partition);
    }

    [Test]
    public void A_limit_that_one_pass_uses_up_leaves_two_samples_of_one_pass([Values] bool isExtremal)
    {
        var clock = new ManualClock();
        var options = new RenEELOptions
        {
            Learner = isExtremal ? Learners.Extremal : Learners.Recursive,
            Clock = clock,
            TimeLimit = TimeSpan.FromSeconds(1),
            Progress = new InlineProgress(_ => clock.Advance(TimeSpan.FromSeconds(1))),
        };

        var test = Significance.Measure(Planted.Keyed(), options);

        test.ReducedEffort.ShouldBe(Effort.Instant);
        test.NullScores.ShouldBe(Significance.Measure(Planted.Build(), Instant, 2).NullScores);
    }

    [Test]
    public void A_time_limit_never_replaces_the_callers_own_learner()
    {
        var clock = new ManualClock();
        var learner = new FakeLearner(_ =>
        {
            clock.Advance(TimeSpan.FromSeconds(9));
            return Partition.Singletons(150);
        });

        var test = Significance.Measure(
            Planted.Build(), new() { Learner = learner, Clock = clock, TimeLimit = TimeSpan.FromSeconds(1) });

        (test.ReducedEffort, test.NullScores.Count, test.Result.Communities.Count).ShouldBe((null, 2, 150));
    }

    [Test]
    public void What_would_make_the_test_unfair_is_refused_by_name()
    {
        Refusal(1, Instant).ShouldContain("sampleCount is 1");
        Refusal(9, Instant with { Pins = new int[150] }).ShouldContain("Pins");
        Refusal(9, Instant with { InitialPartition = new int[150] }).ShouldContain("InitialPartition");

        static string Refusal(int samples, RenEELOptions options) =>
            Should.Throw<ArgumentException>(() => Significance.Measure(Planted.Build(), options, samples)).Message;
    }

    /// <summary>A weight of 0 leaves a gap.</summary>
    private static TestGraph Complete(int nodeCount, Func<int, int, double> weight)
    {
        (int, int, double Weight)[] edges =
        [
            .. from u in Enumerable.Range(0, nodeCount)
               from v in Enumerable.Range(0, u)
               where weight(u, v) != 0
               select (u, v, weight(u, v)),
        ];
        bool isSigned = edges.Any(edge => edge.Weight < 0);
        return new TestGraph(nodeCount, edges) { Kind = isSigned ? GraphKind.Signed : GraphKind.Undirected };
    }

    private static Graph Rewire(Graph graph, int seed) =>
        Rewiring.Shuffle(graph, keepMutual: false, new RandomStream(1).Derive(seed), CancellationToken.None);

    private static (int Source, int Target, double Weight)[] Edges(Graph graph) =>
        [.. graph.GetEdges().Where(edge => edge.Weight != 0)];
}
