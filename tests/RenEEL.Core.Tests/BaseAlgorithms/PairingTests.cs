namespace RenEEL.Tests;

/// <summary>What holds for each base algorithm under each objective.</summary>
internal sealed class PairingTests
{
    private static readonly Objective[] PairwiseObjectives = [Objective.Modularity(), Objective.ConstantPotts(0.2)];

    private static readonly Objective[] Densities =
    [
        Objective.ModularityDensity(), Objective.ExcessModularityDensity(),
        Objective.GeneralizedModularityDensity(), Objective.GeneralizedModularityDensity(0.7),
    ];

    private static readonly IBaseAlgorithm[] General =
        [BaseAlgorithms.RandomizedGreedy, BaseAlgorithms.Leiden, BaseAlgorithms.Louvain];
    private static readonly IBaseAlgorithm[] PairwiseOnly = [BaseAlgorithms.ClausetNewmanMoore, BaseAlgorithms.Spectral];
    private static readonly IEnsembleLearner[] AllLearners =
        [Learners.Naive, Learners.Cggci, Learners.Extremal, Learners.Recursive];

    private static IEnumerable<TestCaseData> Pairings() =>
        from objective in PairwiseObjectives.Concat(Densities)
        from algorithm in Densities.Contains(objective) ? General : General.Concat(PairwiseOnly)
        select new TestCaseData(objective, algorithm)
            .SetArgDisplayNames($"{objective} {objective.Parameter}", $"{algorithm}");

    [TestCaseSource(nameof(Pairings))]
    public void Every_learner_finds_the_cliques_of_a_small_ring(Objective objective, IBaseAlgorithm algorithm)
    {
        var ring = Shapes.RingOfCliques(6, 5).Build();
        foreach (var learner in AllLearners)
        {
            var options = new RenEELOptions { Objective = objective, Learner = learner, BaseAlgorithms = [algorithm] };

            RenEELSolver.Solve(ring, options).Partition.ShouldBe(Shapes.Blocks(6, 5), $"{learner}");
        }
    }

    [TestCaseSource(nameof(Pairings))]
    public void A_run_on_a_messy_graph_is_no_worse_than_its_start(
        Objective objective, IBaseAlgorithm algorithm) => Seeds.Check(
        seed =>
        {
            var graph = TestGraph.Messy(seed, maxNodes: 20);
            int[] start =
                algorithm == BaseAlgorithms.Spectral ? new int[graph.NodeCount] : [.. Enumerable.Range(0, graph.NodeCount)];

            var result = algorithm.RunOnce(graph, objective, seed);

            result.Score.ShouldBe(Oracle.Score(objective, graph, result.Partition), 1e-11);
            result.Score.ShouldBeGreaterThan(Oracle.Score(objective, graph, start) - 1e-11);
            result.Trace.ShouldAllBe(entry => Math.Abs(entry.BestScore - result.Score) < 1e-11);
        },
        count: 40);

    [TestCaseSource(nameof(Pairings))]
    public void The_thread_count_changes_nothing(Objective objective, IBaseAlgorithm algorithm)
    {
        var graph = TestGraph.Planted(150, 10, 3, mixing: 0.4, seed: 1).WithRandomWeights(2).Build();
        var options = new RenEELOptions
        {
            Objective = objective,
            Learner = Learners.Cggci,
            BaseAlgorithms = [algorithm],
            EnsembleSize = 6,
            ReducedEnsembleSize = 2,
        };

        RenEELSolver.Solve(graph, options with { Threads = 3 }).Partition
            .ShouldBe(RenEELSolver.Solve(graph, options with { Threads = 1 }).Partition);
    }

    [TestCaseSource(nameof(Pairings))]
    [NonParallelizable]
    public void After_warm_up_a_run_and_its_score_allocate_nothing(Objective objective, IBaseAlgorithm algorithm)
    {
        var graph = objective.Prepare(TestGraph.Planted(300, 15, 4, mixing: 0.3, seed: 1).Build()).Csr;
        int[] labels = new int[graph.NodeCount];
        using var stop = new StopSignal();
        using var workspace = new Workspace(objective, stop);
        RunAll();

        // The runs repeat exactly, so an allocation of ours shows each time. One by the runtime's compiler shows once.
        Math.Min(RunAll(), RunAll()).ShouldBe(0);

        long RunAll()
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            for (ulong seed = 0; seed < 3; seed++)
            {
                BaseAlgorithmContext.Of(workspace).Run(algorithm, graph, new RandomStream(seed), labels);
            }

            return GC.GetAllocatedBytesForCurrentThread() - before;
        }
    }

    [TestCaseSource(nameof(Pairings))]
    public void A_run_that_is_told_to_stop_does_no_search(Objective objective, IBaseAlgorithm algorithm)
    {
        var graph = objective.Prepare(Shapes.RingOfCliques(200, 5).Build()).Csr;
        int[] labels = new int[graph.NodeCount];
        using var stop = new StopSignal();
        using var workspace = new Workspace(objective, stop);
        stop.Request();

        BaseAlgorithmContext.Of(workspace).Run(algorithm, graph, new RandomStream(1), labels);

        labels.Distinct().Count().ShouldBe(algorithm == BaseAlgorithms.Spectral ? 1 : graph.NodeCount);
    }

    [Test]
    public void A_pairing_that_makes_no_sense_is_refused_by_name(
        [ValueSource(nameof(Densities))] Objective objective, [ValueSource(nameof(PairwiseOnly))] IBaseAlgorithm algorithm)
    {
        var ring = Shapes.RingOfCliques(3, 3);
        string refusal = $"{algorithm} cannot maximize {objective}";

        Should.Throw<ArgumentException>(() => algorithm.RunOnce(ring, objective)).Message.ShouldContain(refusal);
        Should.Throw<InvalidOperationException>(() => new FakeAlgorithm(algorithm.Run).RunOnce(ring, objective))
            .Message.ShouldContain(refusal);
    }
}
