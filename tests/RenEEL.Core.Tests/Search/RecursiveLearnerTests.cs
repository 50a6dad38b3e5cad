namespace RenEEL.Tests;

public class RecursiveLearnerTests
{
    private static readonly Effort[] Efforts = [Effort.Instant, Effort.Fast, Effort.Default];

    /// <summary>The numbers of graphs are those of OEIS A000088.</summary>
    [TestCase(2, 2)]
    [TestCase(3, 4)]
    [TestCase(4, 11)]
    [TestCase(5, 34)]
    [TestCase(6, 156)]
    [TestCase(7, 1044)]
    public void Default_effort_finds_the_optimum_of_every_small_graph(int nodeCount, int graphCount)
    {
        var graphs = SmallGraphs.All(nodeCount);

        graphs.Count.ShouldBe(graphCount);
        graphs.ForEach(ShouldBeSolvedExactly);
    }

    [Test]
    public void Default_effort_finds_the_optimum_of_weighted_graphs() =>
        Seeds.Check(seed => ShouldBeSolvedExactly(TestGraph.Messy(seed, maxNodes: 9)));

    [Test]
    public void Every_community_is_connected([ValueSource(nameof(Efforts))] Effort effort) => Seeds.Check(count: 40, law: seed =>
    {
        var graph = TestGraph.Messy(seed, maxNodes: effort == Effort.Default ? 40 : 400);
        var options = new RenEELOptions
        {
            Effort = effort,
            Objective = Objective.Modularity(seed % 3 * 0.75),
            InitialPartition = seed % 2 == 0 ? graph.RandomLabels(seed) : null,
        };

        Oracle.AllConnected(graph, RenEELSolver.Solve(graph.Build(), options).Partition).ShouldBeTrue();
    });

    [Test]
    public void More_effort_scores_higher_where_communities_are_unclear()
    {
        var graph = TestGraph.Planted(600, 10, 3, 0.6, seed: 1).Build();

        double[] scores = [.. Efforts.Select(effort => RenEELSolver.Solve(graph, new() { Effort = effort }).Modularity)];

        scores.ShouldBeInOrder();
        scores.ShouldBeUnique();
    }

    [Test]
    public void Planted_communities_are_found([ValueSource(nameof(Efforts))] Effort effort)
    {
        var graph = TestGraph.Planted(400, 8, 10, 0.1, seed: 1).Build();

        RenEELSolver.Solve(graph, new() { Effort = effort }).Partition
            .ShouldBe(Enumerable.Range(0, 400).Select(node => node % 8));
    }

    [Test]
    public void The_first_ensemble_that_is_kept_has_all_its_founders()
    {
        var graph = TestGraph.Planted(150, 10, 3, 0.7, seed: 1).Build();

        var first = RenEELSolver.Solve(graph, new() { KeepEnsembles = true, EnsembleSize = 6 }).Ensembles[0];

        first.Iteration.ShouldBe(6);
        first.Members.Count.ShouldBeGreaterThan(1);
    }

    [Test]
    public void The_search_graph_keeps_scores_and_the_optimum() => Seeds.Check(seed =>
    {
        var source = TestGraph.Messy(seed, maxNodes: 8);
        var objective = Objective.Modularity(seed % 2 == 0 ? 1 : 3);
        using var stop = new StopSignal();
        using var workspace = new Workspace(objective, stop);
        var search = new SearchGraph(new Problem(source.Build(), new() { Objective = objective }), workspace);

        double best = Oracle.BruteForce(search.Graph.NodeCount, labels =>
        {
            double score = objective.Score(search.Graph, labels, labels.Length);
            score.ShouldBe(
                Oracle.Modularity(source, search.Lift(Partition.FromLabels(labels)), objective.Parameter), 1e-12);
            return score;
        });

        best.ShouldBe(
            Oracle.BruteForce(source.NodeCount, labels => Oracle.Modularity(source, labels, objective.Parameter)), 1e-12);
    }, count: 100);

    [Test]
    public void Annealing_reports_the_change_of_score_at_any_scale_of_weights([Values(1e-60, 1, 1e60)] double weight)
    {
        var source = TestGraph.Planted(300, 10, 4, mixing: 0.5, seed: 1);
        var graph = (source with { Edges = [.. source.Edges.Select(edge => (edge.Item1, edge.Item2, weight))] }).Build().Csr;
        var objective = Objective.Modularity();
        using var stop = new StopSignal();
        using var workspace = new Workspace(objective, stop);
        int[] labels = [.. Enumerable.Range(0, graph.NodeCount)];
        double before = objective.Score(graph, labels, labels.Length);

        double gain = workspace.Kernels.Anneal(graph, labels, 0.3 * ThermalMove.TemperatureScale(graph), 100 * graph.PassCost);

        gain.ShouldBe(objective.Score(graph, labels, labels.Length) - before, tolerance: 1e-9);
        gain.ShouldBeGreaterThan(0.25);
    }

    [Test]
    public void Annealing_beats_local_moving_on_a_graph_with_no_communities()
    {
        var graph = TestGraph.Planted(1000, 1, 4, 1, seed: 1).Build().Csr;
        var objective = Objective.Modularity();
        using var stop = new StopSignal();
        using var workspace = new Workspace(objective, stop);
        int[] labels = new int[graph.NodeCount];
        double before = BaseAlgorithmContext.Of(workspace).Run(BaseAlgorithms.Leiden, graph, default, labels);
        workspace.Kernels.MoveNodes(graph, labels);

        workspace.Kernels.Anneal(graph, labels, temperature: 0.7, work: 200 * graph.PassCost);
        workspace.Kernels.MoveNodes(graph, labels);

        objective.Score(graph, labels, labels.Length).ShouldBeGreaterThan(before + 0.02);
    }

    private static void ShouldBeSolvedExactly(TestGraph graph) => RenEELSolver.Solve(graph.Build()).Modularity.ShouldBe(
        Oracle.BruteForce(graph.NodeCount, labels => Oracle.Modularity(graph, labels)), 1e-12, string.Join(
            ' ', graph.Edges));
}
