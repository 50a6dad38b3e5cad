namespace RenEEL.Tests;

public class LimitTests
{
    public enum Limit
    {
        Largest = 1,
        Least = 2,
        Sizes = Largest | Least,
        Pins = 4,
        PinsAndLargest = Pins | Largest,
        PinsAndLeast = Pins | Least,
        All = Pins | Sizes,
    }

    /// <summary>Limits are refused exactly when no partition obeys them.</summary>
    [Test]
    public void Default_effort_finds_the_optimum_of_a_small_graph([Values] Limit limit) => Seeds.Check(count: 60, law: seed =>
    {
        var graph = TestGraph.Messy(seed, maxNodes: 8).As(seed % 4 == 0 ? KindTests.Kinds[seed / 4 % 5] : GraphKind.Undirected);
        var options = Draw(limit, graph, seed, leastBelow: 5) with { Threads = 1 };
        var obeys = Oracle.Obeys(graph, options);
        double best = Oracle.BruteForce(
            graph.NodeCount, labels => obeys(labels) ? Oracle.Score(options.Objective, graph, labels) : double.NegativeInfinity);

        if (best == double.NegativeInfinity)
        {
            Should.Throw<ArgumentException>(() => RenEELSolver.Solve(graph.Build(), options)).Message.ShouldNotContain("No partition was found");
            return;
        }

        var result = RenEELSolver.Solve(graph.Build(), options);
        obeys(result.Partition).ShouldBeTrue();
        result.Score.ShouldBe(best, 1e-11);
    });

    [Test]
    public void Every_search_keeps_to_the_limits_all_the_way([Values(Limit.Largest, Limit.Least, Limit.All)] Limit limit)
    {
        var source = TestGraph.Planted(50, 3, 2, 0.3, seed: 1) with { NodeCount = 52 };
        var limits = Draw(limit, source, seed: 3, leastBelow: 8);
        var obeys = Oracle.Obeys(source, limits);
        foreach (var search in Searches.All(source).Append(new() { Objective = Objective.ModularityDensity(), Effort = Effort.Fast }))
        {
            List<SolveProgress> reports = [];
            var options = search with { MinCommunitySize = limits.MinCommunitySize, MaxCommunitySize = limits.MaxCommunitySize, Pins = limits.Pins };

            var result = RenEELSolver.Solve(source.Build(), options with { Threads = 3, Progress = new InlineProgress(reports.Add) });

            reports.Select(report => report.BestPartition).Append(result.Partition).All(obeys).ShouldBeTrue($"{search}");
            result.Score.ShouldBe(Oracle.Score(options.Objective, source, result.Partition), 1e-12);
            result.Ensembles.ShouldAllBe(ensemble => ensemble.CoreGroups.NodeCount == source.NodeCount);
            result.Partition.ShouldBe(RenEELSolver.Solve(source.Build(), options with { Threads = 1, TaskRunner = null }).Partition);
        }
    }

    [Test]
    public void Every_mix_of_search_start_and_time_limit_keeps_to_the_limits(
        [ValueSource(typeof(KindTests), nameof(KindTests.Kinds))] GraphKind kind)
    {
        var source = (TestGraph.Planted(12, 2, 3, 0.5, seed: 1) with { NodeCount = 13 }).As(kind);
        int[] pins = [0, 1, -1, 0, .. Enumerable.Repeat(-1, 9)];
        var limits = new RenEELOptions { MinCommunitySize = 3, MaxCommunitySize = 5, Pins = pins, Threads = 1 };
        var obeys = Oracle.Obeys(source, limits);
        var searches = Enum.GetValues<Effort>().Select(effort => limits with { Effort = effort }).Concat(
            from learner in new[] { Learners.Extremal, Learners.Cggci, Learners.Naive }
            select limits with { Learner = learner, EnsembleSize = 4, ReducedEnsembleSize = 2 });
        foreach (var options in
            from search in searches
            from start in new[] { null, new int[13], [.. pins.Select(pin => Math.Min(pin, 0))] }
            from time in new TimeSpan?[] { null, TimeSpan.FromTicks(1), TimeSpan.FromMilliseconds(3) }
            select search with { InitialPartition = start, TimeLimit = time })
        {
            var result = RenEELSolver.Solve(source.Build(), options);

            obeys(result.Partition).ShouldBeTrue($"{options}");
            result.Score.ShouldBe(Oracle.Score(options.Objective, source, result.Partition), 1e-12);
        }
    }

    [TestCase(null, 4)]
    [TestCase(4, null)]
    public void Annealing_exchanges_nodes_between_communities_at_a_limit(int? least, int? largest)
    {
        var cliques = TestGraph.Parse("0-1 0-2 0-3 1-2 1-3 2-3 3-4 4-5 4-6 4-7 5-6 5-7 6-7").Build();
        var problem = new Problem(cliques, new() { MinCommunitySize = least, MaxCommunitySize = largest });
        using var stop = new StopSignal();
        using var workspace = new Workspace(problem.Options.Objective, stop);
        int[] labels = [1, 0, 0, 0, 1, 1, 1, 0];

        workspace.Kernels.Anneal(problem.Graph, labels, temperature: 0.4, work: 10_000);

        Partition.FromLabels(labels).ShouldBe([0, 0, 0, 0, 1, 1, 1, 1]);
    }

    [Test]
    public void A_plug_in_cannot_break_the_limits([Values] Limit limit)
    {
        const int Cases = 150;
        int repairedCount = 0;
        Seeds.Check(count: Cases, law: seed =>
        {
            var source = TestGraph.Messy(seed, maxNodes: 30);
            var limits = Draw(limit, source, seed, leastBelow: 9);
            var careless = new FakeAlgorithm((context, labels) => new TestGraph(labels.Length, []).RandomLabels(seed).CopyTo(labels));
            RenEELOptions[] plugIns =
            [
                limits with { Learner = new FakeLearner(_ => Partition.FromLabels(source.RandomLabels(seed))) },
                limits with { Learner = new FakeLearner(context => context.Network.Groups) },
                limits with { Learner = Learners.Extremal, EnsembleSize = 3, ReducedEnsembleSize = 1, BaseAlgorithms = [careless] },
                limits with { Effort = Effort.Instant, BaseAlgorithms = [seed % 2 == 0 ? BaseAlgorithms.Spectral : BaseAlgorithms.ClausetNewmanMoore] },
            ];
            try
            {
                RenEELSolver.Solve(source.Build(), limits with { Effort = Effort.Instant });
            }
            catch (ArgumentException refusal) when (limit is Limit.PinsAndLargest or Limit.PinsAndLeast or Limit.All)
            {
                // Only pins and sizes together can contradict each other.
                refusal.Message.ShouldNotContain("No partition was found");
                return;
            }

            var obeys = Oracle.Obeys(source, limits);
            plugIns.Select(options => RenEELSolver.Solve(source.Build(), options).Partition).All(obeys).ShouldBeTrue();
            repairedCount += obeys(source.RandomLabels(seed)) ? 0 : 1;
        });

        repairedCount.ShouldBeGreaterThan(Cases / 3, "Too few cases were solved with a plug-in that breaks a limit.");
    }

    [Test]
    public void The_result_tells_where_each_pin_is()
    {
        var graph = TestGraph.Parse("0-1 1-2 0-2 3-4 4-5 3-5 2-3").Build();

        RenEELSolver.Solve(graph, new() { Pins = [-1, 70, 70, -1, -1, 5] }).GetPinnedCommunities()
            .ShouldBe(new Dictionary<int, int> { [70] = 0, [5] = 1 }, ignoreOrder: true);
    }

    [Test]
    public void Pins_go_in_and_come_out_by_key_and_by_the_apps_own_labels()
    {
        var graph = KeyedGraph.FromEdges(["ab", "bc", "ac", "de", "ef", "df", "cd"], e => e[0], e => e[1]);
        Dictionary<char, int> pins = new() { ['f'] = 70, ['b'] = 0, ['c'] = 0, ['z'] = 5 };

        var result = RenEELSolver.Solve(graph, new() { Pins = graph.ToLabels(pins, ignoreUnknownKeys: true) });

        result.GetPinnedCommunities(pins).Select(pin => $"{pin.Key} {string.Concat(pin.Value.Members)}")
            .ShouldBe(["70 def", "0 abc"]);
        pins['a'] = 70;
        Should.Throw<ArgumentException>(() => result.GetPinnedCommunities(pins)).Message.ShouldContain("'70' at 'a'");
    }

    [TestCase(3, 4, "", "MaxCommunitySize is 4. It must be at least 5 with a least size of 3")]
    [TestCase(0, null, "", "MinCommunitySize is 0")]
    [TestCase(null, 2, "a1 b1 d1", "The 3 nodes 'a', 'b', 'd' must stay together, but the largest size is 2")]
    [TestCase(3, null, "x1 y2", "The nodes 'x', 'y' have different pins, but lie in a connected piece of 2 nodes")]
    [TestCase(3, null, "a1 b2", "The 2 pins need 4 more nodes to reach the least size, 3, and only 3 are free")]
    [TestCase(2, 3, "a1 b1 c1 x2 y2 d2", "1 nodes are left")]
    public void Limits_that_contradict_each_other_are_refused(int? least, int? largest, string pins, string cause)
    {
        var graph = KeyedGraph.FromEdges(["ab", "bc", "cd", "de", "xy"], (string edge) => edge[0], edge => edge[1]);
        var options = new RenEELOptions
        {
            MinCommunitySize = least,
            MaxCommunitySize = largest,
            Pins = graph.ToLabels(pins.Split(' ', StringSplitOptions.RemoveEmptyEntries).ToDictionary(pin => pin[0], pin => pin[1])),
        };

        Should.Throw<ArgumentException>(() => RenEELSolver.Solve(graph, options)).Message.ShouldContain(cause);
    }

    private static RenEELOptions Draw(Limit limit, TestGraph graph, int seed, int leastBelow)
    {
        var random = new Random(seed);
        int least = (limit & Limit.Least) != 0 ? random.Next(2, leastBelow) : 1;
        return new RenEELOptions
        {
            MinCommunitySize = least > 1 ? least : null,
            MaxCommunitySize = (limit & Limit.Largest) != 0 ? (2 * least) - 1 + random.Next(least > 1 ? 2 : 5) : null,
            Pins = (limit & Limit.Pins) != 0
                ? [.. Enumerable.Range(0, graph.NodeCount).Select(_ => random.Next(graph.NodeCount) < 3 ? random.Next(3) : -1)]
                : null,
        };
    }
}
