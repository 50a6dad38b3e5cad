using System.Globalization;

namespace RenEEL.Tests;

/// <summary>Scores, gains and searches on layered graphs, judged by the slow scorer.</summary>
public class LayerLawTests
{
    private const double Tolerance = 1e-11;

    [Test]
    public void The_score_is_that_of_the_definition_and_contraction_keeps_it() => Seeds.Check(seed =>
    {
        var layers = TestLayers.Messy(seed, nodeCount: 7, layerCount: 1 + (seed % 6), edgeCount: 25);
        var (graph, resolution) = (layers.Build(), 0.5 * (seed % 4));
        var score = layers.Scorer(graph, resolution);
        var network = new ReducedNetwork(graph.Graph);
        for (int round = 0; round < 3; round++)
        {
            var partition = RandomPartition(network.Graph, seed + round);

            ModularityEvaluator.Evaluate(network.Graph, partition, resolution)
                .ShouldBe(score(network.Lift(partition)), Tolerance);
            network = network.Reduce(RandomPartition(network.Graph, seed + round + 10));
        }
    }, 150);

    /// <summary>
    /// With 150 layers, communities have sparse rows as well as dense ones, and rows outgrow their room.
    /// </summary>
    [Test]
    public void A_predicted_gain_is_the_real_gain([Values(3, 150)] int layerCount) => Seeds.Check(seed =>
    {
        var layers = TestLayers.Messy(seed, nodeCount: 6, layerCount, edgeCount: layerCount + 12);
        var graph = layers.Build();
        var score = layers.Scorer(graph, 1.3);
        var objective = Objective.Modularity(1.3).For(graph.Graph.Kind);
        var network = new ReducedNetwork(objective.Prepare(graph.Graph));
        int groupCount = seed % 2 == 0 ? graph.NodeCount : Math.Max(1, graph.NodeCount / (2 + (seed % 7)));
        var random = new Random(seed);
        network = network.Reduce(
            Partition.FromLabels([.. Enumerable.Range(0, graph.NodeCount).Select(_ => random.Next(groupCount))]));
        using var arena = new Arena();
        var walk = new ObjectiveLawTests.RandomWalk(
            arena, network.Graph.Csr, labels => score(network.Lift(Partition.FromLabels(labels))), seed);

        objective.UseGains(arena, walk).ShouldBeLessThan(Tolerance);
    }, 60);

    [Test]
    public void Totals_follow_any_series_of_additions() => Seeds.Check(seed =>
    {
        const int SlotCount = 400;
        var random = new Random(seed);
        using var arena = new Arena();
        var totals = new LayerTotals(arena);
        totals.Load(new LayerMasses(
            new(new double[SlotCount], false), [0, 1, 2, 3], [new(0, 1), new(399, 2), new(7, 3)]), [0, 0, 2]);
        double[][] expected = [new double[SlotCount], new double[SlotCount], new double[SlotCount]];
        (expected[0][0], expected[0][399], expected[2][7]) = (1, 2, 3);
        var list = new SlotMass[SlotCount];
        for (int step = 0, slot = 200; step < 150; step++)
        {
            int community = random.Next(3);
            slot = random.Next(1 + (seed % 20)) == 0 ? random.Next(SlotCount) : Math.Clamp(
                slot + random.Next(-3, 4), 0, SlotCount - 1);
            double mass = random.Next(3) == 0 ? -expected[community][slot] : 1;
            totals.Add(community, slot, mass);
            expected[community][slot] += mass;

            list.Take(totals.List(community, list)).OrderBy(entry => entry.Slot).SequenceEqual(
                expected[community].Select((sum, index) => new SlotMass(index, sum)).Where(entry => entry.Mass != 0))
                    .ShouldBeTrue();
        }
    }, 40);

    [Test]
    public void Small_networks_are_solved_as_enumeration_does() => Seeds.Check(seed =>
    {
        var layers = TestLayers.Messy(seed, nodeCount: 3 + (seed % 2), layerCount: 3 - (seed % 2), edgeCount: 7);
        var (graph, resolution) = (layers.Build(), seed % 3 == 0 ? 1.5 : 1);

        RenEELSolver.Solve(graph, new() { Objective = Objective.Modularity(resolution), Threads = 1 }).Score
            .ShouldBe(Oracle.BruteForce(graph.NodeCount, layers.Scorer(graph, resolution)), Tolerance);
    }, 60);

    [Test]
    public void The_shared_cases_are_solved_exactly()
    {
        string[][] cases =
            [.. File.ReadLines(SharedData.PathOf("layers-cases.tsv")).Skip(1).Select(line => line.Split('\t'))];

        cases.ShouldNotBeEmpty();
        foreach (string[] fields in cases)
        {
            string[] flags = fields[2].Split(' '), fraction = fields[3].Split('/');
            var graph = TestLayers.Parse(
                fields[1], Enum.Parse<LayerOrder>(flags[1], ignoreCase: true), Number(flags[3])).Build();
            var objective = Objective.Modularity(flags.Length > 4 ? Number(flags[5]) : 1);
            string[][] communities = [.. fields[5].Split(" | ").Select(community => community.Split(' '))];
            var stated = Partition.FromLabels(
                [.. graph.Keys.Select(key => Array.FindIndex(communities, members => members.Contains($"{key}")))]);
            double best = Number(fraction[0]) / Number(fraction[1]);

            objective.Evaluate(graph, stated).ShouldBe(best, 1e-15, fields[0]);
            RenEELSolver.Solve(graph, new() { Objective = objective }).Score.ShouldBe(best, 1e-15, fields[0]);
        }

        static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
    }

    [Test]
    public void One_layer_scores_as_the_plain_graph(
        [Values(GraphKind.Undirected, GraphKind.Directed)] GraphKind kind) => Seeds.Check(seed =>
    {
        var plain = TestGraph.Messy(seed).As(kind).Build();
        var layered = Graph.FromLayers(
            plain, [.. Enumerable.Range(0, plain.NodeCount)], new int[plain.NodeCount], LayerOrder.Ordinal);
        var partition = RandomPartition(plain, seed);

        ModularityEvaluator.Evaluate(layered, partition)
            .ShouldBe(ModularityEvaluator.Evaluate(plain, partition), 1e-14);
    }, 50);

    [Test]
    public void Every_effort_learner_and_algorithm_reports_the_true_score_on_any_threads()
    {
        RenEELOptions[] all =
        [
            .. Enum.GetValues<Effort>().Select(effort => new RenEELOptions { Effort = effort }),
            .. new[] { Learners.Extremal, Learners.Naive, Learners.Cggci }
                .Select(learner => new RenEELOptions { Learner = learner, EnsembleSize = 4, ReducedEnsembleSize = 2 }),
            .. new[] { BaseAlgorithms.RandomizedGreedy, BaseAlgorithms.Leiden, BaseAlgorithms.Louvain }
                .Select(algorithm => new RenEELOptions { BaseAlgorithms = [algorithm], Effort = Effort.Fast }),
        ];
        foreach (var (seed, options) in all.Index())
        {
            var layers = TestLayers.Messy(seed, nodeCount: 9, layerCount: 4, edgeCount: 40);
            var graph = layers.Build();

            var result = RenEELSolver.Solve(graph, options with { Threads = 1 });

            result.Score.ShouldBe(layers.Scorer(graph)(result.Partition), Tolerance);
            result.Score.ShouldBeGreaterThan(0.25);
            RenEELSolver.Solve(graph, options with { Threads = 3 }).Partition.ShouldBe(result.Partition);
        }
    }

    [Test]
    public void Pins_and_size_limits_hold_for_states_and_reach_the_best_partition_that_obeys_them() =>
        Seeds.Check(seed =>
    {
        var layers = TestLayers.Messy(seed, nodeCount: 4, layerCount: 2, edgeCount: 8) with { Coupling = 0.5 };
        var graph = layers.Build();
        var score = layers.Scorer(graph);
        int last = graph.NodeCount - 1;
        var pins = new[] { 0, last, 1 }.ToDictionary(state => graph.Keys[state], state => state == 1 ? "y" : "x");
        bool Obeys(IReadOnlyList<int> labels) =>
            labels[0] == labels[last] && labels[0] != labels[1]
                && labels.CountBy(label => label).All(size => size.Value <= 3);

        var result =
            RenEELSolver.Solve(graph, new() { Pins = graph.ToLabels(pins), MaxCommunitySize = 3, Threads = 1 });

        Obeys(result.Partition).ShouldBeTrue();
        result.Score.ShouldBe(
            Oracle.BruteForce(graph.NodeCount, labels => Obeys(labels) ? score(labels) : -1), Tolerance);
    }, 20);

    /// <summary>Here, one run from single states merges the groups.</summary>
    [Test]
    public void Many_sparse_categorical_layers_keep_their_groups_apart()
    {
        var random = new Random(1);
        (int U, int V, int Layer)[] edges = [.. Enumerable.Range(0, 600).Select(edge =>
        {
            int node = random.Next(30), step = random.Next(4) == 0 ? random.Next(1, 30) : 3 * random.Next(1, 10);
            return (node, (node + step) % 30, edge / 10);
        })];
        var graph = KeyedGraph.FromLayeredEdges(
            edges, edge => edge.U, edge => edge.V, edge => edge.Layer, LayerOrder.Categorical, coupling: 0.1);
        var planted = Partition.FromLabels([.. graph.Keys.Select(key => key.Node % 3)]);

        RenEELSolver.Solve(graph, new() { Effort = Effort.Instant }).Score
            .ShouldBeGreaterThanOrEqualTo(ModularityEvaluator.Evaluate(graph, planted));
    }

    [Test]
    public void A_least_size_counts_states()
    {
        var graph = TestLayers.Parse("1: a-b:3 b-c c-d:3 d-e e-f:3; 2: a-b:3 b-c c-d:3 d-e e-f:3", coupling: 5).Build();

        RenEELSolver.Solve(graph).Communities.Select(community => community.Size).ShouldBe([4, 4, 4]);
        RenEELSolver.Solve(graph, new() { MinCommunitySize = 5 }).Communities.Select(community => community.Size)
            .ShouldBe([6, 6]);
    }

    [Test]
    public void A_warm_start_by_key_survives_a_new_slice()
    {
        var layers = TestLayers.Messy(3, nodeCount: 12, layerCount: 4, edgeCount: 60) with { Coupling = 0.5 };
        var graph = layers.Build();
        var best = RenEELSolver.Solve(graph);
        var earlier =
            RenEELSolver.Solve((layers with { Edges = [.. layers.Edges.Where(edge => edge.Layer < 21)] }).Build());

        RenEELSolver.Solve(graph, new() { InitialPartition = best.Partition, Effort = Effort.Instant }).Score
            .ShouldBeGreaterThanOrEqualTo(best.Score);
        RenEELSolver.Solve(graph, new() { InitialPartition = graph.ToLabels(earlier.ToDictionary()) })
            .Score.ShouldBe(best.Score, 0.005);
    }

    [Test]
    public void Scaling_the_weights_and_the_coupling_changes_no_score([Values(1e-200, 1e200)] double factor)
    {
        var layers = TestLayers.Parse("1: a-b:2 c-d:2 b-c; 2: a-b b-e; 3: a-c:2 b-d:2 a-d", coupling: 0.5);
        var scaled = layers with
        {
            Edges = [.. layers.Edges.Select(edge => edge with { W = edge.W * factor })],
            Coupling = 0.5 * factor,
        };

        RenEELSolver.Solve(scaled.Build()).Score.ShouldBe(1.0 / 3, Tolerance);
    }

    private static Partition RandomPartition(Graph graph, int seed) =>
        Partition.FromLabels(new TestGraph(graph.NodeCount, []).RandomLabels(seed));
}
