using RenEEL.Analysis;
using RenEEL.IO;

namespace RenEEL.Tests;

/// <summary>A bound is never too low. These tests compare it in exact arithmetic, with no tolerance.</summary>
public class BoundValidityTests
{
    private static readonly Objective[] Objectives =
    [
        Objective.Modularity(), Objective.Modularity(), Objective.Modularity(0), Objective.Modularity(0.3),
        Objective.Modularity(2), Objective.ConstantPotts(0), Objective.ConstantPotts(0.1), Objective.ConstantPotts(0.5),
        Objective.ConstantPotts(1),
    ];

    [Test]
    public void No_partition_of_a_small_graph_of_any_kind_beats_the_bound_and_the_best_is_proved()
    {
        int proved = 0;
        Seeds.Check(seed => proved += Check(EveryKind.Messy(seed, 7), Pick(Objectives, seed), seed) ? 1 : 0, count: 300);
        proved.ShouldBeGreaterThanOrEqualTo(295);
    }

    [Test]
    public void Dense_graphs_with_ties_need_cuts_and_get_valid_ones() => Seeds.Check(
        seed => Check(TestGraph.Planted(8, 1, 3, 1, seed).As(EveryKind.All[seed % 6]), Pick(Objectives, seed), seed),
        count: 30);

    [Test]
    public void Extreme_weights_and_resolutions_never_make_it_too_low() => Seeds.Check(
        seed =>
        {
            double[] sizes = Pick<double[]>([[1e-300], [1e300], [double.Epsilon], [1, 1e-17], [1e150, 1e-150, 0.1]], seed);
            var (graph, random) = (EveryKind.Messy(seed, 5), new Random(seed + 1));
            graph = graph with { Edges = [.. graph.Edges.Select(edge => edge with { W = edge.W * sizes[random.Next(sizes.Length)] })] };
            double resolution = Pick([1, 1, 1e12, 1e-300], seed + 2);
            Check(graph, random.Next(3) == 0 ? Objective.ConstantPotts(resolution) : Objective.Modularity(resolution), seed);
        },
        count: 100);

    [Test]
    public void The_certificate_of_an_open_gap_proves_the_bound([ValueSource(typeof(EveryKind), nameof(EveryKind.All))] GraphKind kind)
    {
        var graph = TestGraph.Planted(40, 1, 5, 1, seed: 2).As(kind).Build();
        var bound = ScoreBound.Prove(graph, Bounds.AllInOne(graph), options: new() { Budget = new() { Work = 1_000_000 } });

        bound.StopReason.ShouldBe(BoundStopReason.WorkLimit);
        bound.Certificate().GetProperty("cuts").EnumerateArray()
            .Max(cut => cut.GetProperty("nodes").GetArrayLength()).ShouldBeGreaterThan(3);
        bound.ShouldBeCertified(new SlowChecker(graph, Objective.Modularity()));
    }

    [TestCase("karate", 0.419790)]
    [TestCase("dolphins", 0.528519)]
    [TestCase("lesmis-weighted", 0.566688)]
    [TestCase("polbooks", 0.527237)]
    [TestCase("football", 0.604570)]
    public void A_known_optimum_is_found_and_proved_exactly(string network, double optimum)
    {
        var graph = GraphReader.Read(SharedData.PathOf($"networks/{network}.graph")).Graph;
        var best = ScoreBound.Prove(graph, Bounds.AllInOne(graph)).Better.ShouldNotBeNull();

        best.Gap.ShouldBe(0);
        best.Score.ShouldBe(optimum, 5e-7);
    }

    [Test]
    public void A_fraction_is_rounded_up_to_the_next_double() => Seeds.Check(seed =>
    {
        var random = new Random(seed);
        var top = (System.Numerics.BigInteger)random.NextInt64(-1L << 60, 1L << 60) << random.Next(900);
        var bottom = (System.Numerics.BigInteger)Pick([1, 3, random.NextInt64(1, 1L << 60)], seed) << random.Next(1500);
        double rounded = new Fraction(top, bottom).RoundUp();

        Rational.Of(top, bottom).ShouldBeLessThanOrEqualTo(rounded);
        Rational.Of(top, bottom).ShouldBeGreaterThan(Math.BitDecrement(rounded));
    });

    [Test]
    public void The_checker_scores_as_the_library_does() => Seeds.Check(
        seed =>
        {
            var (graph, objective) = (EveryKind.Messy(seed, 7), Pick(Objectives, seed));
            var partition = Partition.FromLabels(graph.RandomLabels(seed));
            double score = objective.Evaluate(graph.Build(), partition), slack = 1e-12 * Math.Max(1, Math.Abs(score));
            new SlowChecker(graph.Build(), objective).Score(partition).ShouldBeInRange(score - slack, score + slack);
        },
        count: 60);

    private static T Pick<T>(T[] choices, int seed) => choices[new Random(seed).Next(choices.Length)];

    /// <summary>Judges a random partition, and returns whether it or a better one was proved optimal.</summary>
    private static bool Check(TestGraph test, Objective objective, int seed)
    {
        var (graph, given) = (test.Build(), Partition.FromLabels(test.RandomLabels(seed)));
        var checker = new SlowChecker(graph, objective);
        var best = checker.BestScore();
        var bound = ScoreBound.Prove(graph, given, objective, new() { Threads = 1 });

        (bound.Partition, bound.Score).ShouldBe((given, objective.Evaluate(graph, given)));
        best.ShouldBeLessThanOrEqualTo(checker.Check(bound.Certificate()));
        bound.ShouldBeCertified(checker);
        foreach (var judged in new[] { bound, bound.Better }.OfType<ScoreBound>().Where(judged => double.IsFinite(judged.Gap)))
        {
            (best - checker.Score(judged.Partition)).ShouldBeLessThanOrEqualTo(judged.Gap);
        }

        bound.Better?.Score.ShouldBeGreaterThan(bound.Score);
        return (bound.Better ?? bound).IsOptimal;
    }
}
