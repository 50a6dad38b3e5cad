namespace RenEEL.Tests;

/// <summary>Values that were computed apart from the library, and optima that the default effort must reach.</summary>
internal sealed class KnownValueTests
{
    private static readonly int[] Instructor = [0, 1, 2, 3, 7, 11, 12, 13, 17, 19, 21];
    private static readonly int[] Corner = [4, 5, 6, 10, 16];

    private static readonly Graph Karate = TestGraph.Parse(string.Join(' ', File
        .ReadLines(Path.Combine(SharedData.RepositoryRoot, "samples", "data", "karate.txt"))
        .Where(line => !line.StartsWith('#'))
        .Select(line => line.Replace(' ', '-')))).Build();

    [TestCase("modularity", 1, 0.402038133, 0.419789612, -0.049802761, 0)]
    [TestCase("cpm", 0.1, 0.534615385, 0.543589744, 0, 0.280769231)]
    [TestCase("density", 0, 0.231265002, 0.230189763, -1, 0.119706025)]
    [TestCase("excess-density", 0, 0.170968451, 0.174966014, -0.000962757, 0)]
    [TestCase("generalized-density", 0.5, 0.258185038, 0.270775657, 0, 0)]
    [TestCase("generalized-density", 1, 0.173987551, 0.176788596, 0, 0)]
    public void Partitions_of_the_karate_club_score_their_check_values(
        string name, double parameter, double first, double second, double singletons, double whole)
    {
        Partition[] partitions =
            [Club(Instructor, Corner, [24, 25, 31]),
                Club(Instructor, Corner, [23, 24, 25, 27, 28, 31]), Shapes.Blocks(34, 1), Club()];

        partitions.Select(partition => Objective.FromName(name, parameter).Evaluate(Karate, partition))
            .ShouldBe([first, second, singletons, whole], tolerance: 1e-9);
    }

    [TestCase("density", 0, 0.243381632)]
    [TestCase("excess-density", 0, 0.226896062)]
    [TestCase("generalized-density", 0, 0.419789612)]
    [TestCase("generalized-density", 0.5, 0.279158843)]
    [TestCase("generalized-density", 1, 0.222898860)]
    public void The_default_effort_reaches_the_best_known_score_of_the_karate_club(
        string name, double parameter, double best) => Seeds.Check(
        seed => RenEELSolver.Solve(Karate, new() { Objective = Objective.FromName(name, parameter), Seed = seed })
            .Score.ShouldBeGreaterThan(best - 1e-9),
        count: 8);

    [Test]
    public void Modularity_joins_the_cliques_of_a_long_ring_and_the_generalized_density_does_not()
    {
        var graph = Shapes.RingOfCliques(30, 5).Build();

        var options = new RenEELOptions { Objective = Objective.GeneralizedModularityDensity(chi: 1) };
        var result = RenEELSolver.Solve(graph, options);

        // Any objective can score any partition.
        double potts = Objective.ConstantPotts(resolution: 0.5).Evaluate(graph, result.Partition);

        result.Partition.ShouldBe(Shapes.Blocks(30, 5));
        potts.ShouldBe(150.0 / 330, 1e-12);
        RenEELSolver.Solve(graph).Partition.CommunityCount.ShouldBe(15);
    }

    [TestCase("cpm", 0.3)]
    [TestCase("density", 0)]
    [TestCase("excess-density", 0)]
    [TestCase("generalized-density", 0.3)]
    [TestCase("generalized-density", 1)]
    public void The_default_effort_finds_the_optimum_of_a_tiny_graph(string name, double parameter) => Seeds.Check(
        seed =>
        {
            // The path leaves no node isolated. Such a node has to stay alone, which the brute force does not know.
            var objective = Objective.FromName(name, parameter);
            var graph = TestGraph.Messy(seed, maxNodes: 7);
            graph = graph with { Edges = [.. graph.Edges, .. Shapes.Path(graph.NodeCount).Edges] };

            RenEELSolver.Solve(graph.Build(), new() { Objective = objective }).Score
                .ShouldBe(Oracle.BruteForce(graph.NodeCount, labels => Oracle.Score(objective, graph, labels)), 1e-11);
        },
        count: 40);

    /// <summary>The given communities, and one of all the other members.</summary>
    private static Partition Club(params int[][] communities) => Partition.FromLabels(
        [.. Enumerable.Range(0, 34).Select(node => 1 + Array.FindIndex(communities, members => members.Contains(node)))]);
}
