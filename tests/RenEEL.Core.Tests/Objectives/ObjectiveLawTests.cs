namespace RenEEL.Tests;

/// <summary>The laws that every objective keeps, judged by the slow scorer.</summary>
[TestFixtureSource(nameof(Cases))]
internal sealed class ObjectiveLawTests(Objective given, GraphKind kind)
{
    private const double Tolerance = 1e-11;
    private const int SeedCount = 120;

    private readonly Objective objective = given.For(kind);

    private static IEnumerable<TestFixtureData> Cases() => new[]
    {
        Objective.Modularity(), Objective.Modularity(0.3), Objective.Modularity(2.5),
        Objective.ConstantPotts(0.2), Objective.ConstantPotts(1),
        Objective.ModularityDensity(), Objective.ExcessModularityDensity(),
        Objective.GeneralizedModularityDensity(0), Objective.GeneralizedModularityDensity(0.1),
        Objective.GeneralizedModularityDensity(0.5), Objective.GeneralizedModularityDensity(1),
        Objective.GeneralizedModularityDensity(2.5), OwnObjectiveTests.Odd,
    }.Select(objective => (Objective: objective, Kind: GraphKind.Undirected))
    .Concat(
        from kind in KindTests.Kinds
        from objective in new[] { Objective.Modularity(), Objective.Modularity(2.5), Objective.ConstantPotts(0.2) }
        select (Objective: objective, Kind: kind))
    .Select(pair => new TestFixtureData(pair.Objective, pair.Kind)
        .SetArgDisplayNames($"{pair.Objective} {pair.Objective.Parameter}", $"{pair.Kind}"));

    [Test]
    public void The_score_is_that_of_the_definition() => Seeds.Check(seed =>
    {
        var graph = TestGraph.Messy(seed).As(kind);
        int[] labels = graph.RandomLabels(seed);

        given.Evaluate(graph.Build(), Partition.FromLabels(labels)).ShouldBe(Judge(graph, labels), Tolerance);
    }, SeedCount);

    [Test]
    public void Contraction_keeps_the_score() => Seeds.Check(seed =>
    {
        var graph = TestGraph.Messy(seed, maxNodes: 25).As(kind);
        var network = new ReducedNetwork(objective.Prepare(graph.Build()));
        for (int round = 0; round < 2; round++)
        {
            network = network.Reduce(RandomPartition(network, seed + round));
            var partition = RandomPartition(network, seed + round + 10);

            objective.Evaluate(network.Graph, partition).ShouldBe(Judge(graph, network.Lift(partition)), Tolerance);
        }
    }, SeedCount);

    [Test]
    public void A_predicted_gain_is_the_real_gain() => Seeds.Check(seed =>
    {
        var graph = TestGraph.Messy(seed, maxNodes: 20).WithHub(seed % 3 == 0 ? 20 : 0).As(kind);
        var network = new ReducedNetwork(objective.Prepare(graph.Build()));
        network = seed % 2 == 0 ? network : network.Reduce(RandomPartition(network, seed));
        if (network.Graph.TotalWeight > 0)
        {
            using var arena = new Arena();
            double Score(int[] labels) => Judge(graph, network.Lift(Partition.FromLabels(labels)));

            objective.UseGains(arena, new RandomWalk(arena, network.Graph.Csr, Score, seed)).ShouldBeLessThan(Tolerance);
        }
    }, SeedCount);

    [Test]
    public void Local_moving_ends_where_no_move_to_a_neighbor_gains() => Seeds.Check(seed =>
    {
        var graph = TestGraph.Messy(seed).WithHub(seed % 3 == 0 ? 14 : 0).As(kind);
        var prepared = objective.Prepare(graph.Build()).Csr;
        if (prepared.TotalWeight == 0)
        {
            return;
        }

        int[] labels = graph.RandomLabels(seed);
        using var stop = new StopSignal();
        using var workspace = new Workspace(objective, stop);
        double before = Judge(graph, labels);

        double promised = workspace.Kernels.MoveNodes(prepared, labels);
        (Judge(graph, labels) - before).ShouldBe(promised, Tolerance);

        while (workspace.Kernels.MoveNodes(prepared, labels) > 0)
        {
        }

        double after = Judge(graph, labels);
        foreach (var (u, v, _) in graph.Edges.Where(edge => prepared.Neighbors(edge.U).Contains(edge.V) && labels[edge.U] != labels[edge.V]))
        {
            int[] moved = [.. labels];
            moved[u] = labels[v];
            Judge(graph, moved).ShouldBeLessThan(after + Tolerance);
        }
    }, SeedCount);

    private double Judge(TestGraph graph, IReadOnlyList<int> labels) => Oracle.Score(objective, graph, labels);

    private static Partition RandomPartition(ReducedNetwork network, int seed) =>
        Partition.FromLabels(new TestGraph(network.Graph.NodeCount, []).RandomLabels(seed));

    /// <summary>Makes random moves and merges, and returns the worst error of a predicted gain.</summary>
    internal sealed class RandomWalk(
        Arena arena, CsrGraph graph, Func<int[], double> score, int seed) : IGainConsumer<double>
    {
        public double With<TModel>(IGainSource<TModel> source)
            where TModel : IGainModel, allows ref struct
        {
            var random = new Random(seed);
            int[] labels = new TestGraph(graph.NodeCount, []).RandomLabels(seed);
            var model = source.Load(graph, labels);
            var scratch = new ThreadScratch(arena);
            double worst = 0;
            for (int step = 0; step < 30; step++)
            {
                int node = random.Next(labels.Length), home = labels[node];
                bool merges = random.Next(6) == 0;
                int target = merges ? labels[random.Next(labels.Length)] : random.Next(labels.Length);
                if (target == home)
                {
                    continue;
                }

                int[] selected =
                    merges ? [.. Enumerable.Range(0, labels.Length).Where(other => labels[other] == home)] : [node];
                var links = new Links(scratch, graph);
                foreach (int member in selected)
                {
                    links.Add(new Adjacency(graph), member, labels);
                }

                if (merges)
                {
                    links.Drop(home);
                    model.SelectCommunity(home, links);
                }
                else
                {
                    model.SelectNode(node, home, links.WeightTo(home), links);
                    model.Gain(home, links.WeightTo(home)).ShouldBeLessThanOrEqualTo(model.StayGain + model.Tolerance);
                }

                double weight = links.WeightTo(target);
                for (int link = 0; link < links.Count; link++)
                {
                    links.Take(links[link]);
                }

                double promised = (model.Gain(target, weight) - model.StayGain) / graph.TotalWeight, before = score(labels);
                if (merges)
                {
                    var (absorbed, survivor) = random.Next(2) == 0 ? (home, target) : (target, home);
                    model.Merge(absorbed, survivor, weight);
                    labels.AsSpan().Replace(absorbed, survivor);
                }
                else
                {
                    model.MoveNode(target, weight);
                    labels[node] = target;
                }

                worst = Math.Max(worst, Math.Abs(score(labels) - before - promised));
            }

            return worst;
        }
    }
}
