namespace RenEEL.Tests;

[NonParallelizable]
internal sealed class WorkspaceTests : IDisposable
{
    private readonly Graph graph = TestGraph.Planted(3000, 30, 4, 0.3, seed: 1).Build();
    private readonly StopSignal stop = new();
    private readonly Workspace workspace;

    public WorkspaceTests() => workspace = new Workspace(Objective.Modularity(), stop);

    private static IBaseAlgorithm[] Algorithms => [BaseAlgorithms.RandomizedGreedy, BaseAlgorithms.Leiden];

    private static Cycle[] Cycles =>
    [
        Cycle.Louvain, Cycle.Leiden, Cycle.LeidenVCycle, Cycle.ShortLouvainVCycle, Cycle.ShortLeidenVCycle, Cycle.SingleSweep,
        Cycle.SingletonMerging, Cycle.SingleSweepHubsLast,
    ];

    [Test]
    public void A_warm_base_run_allocates_nothing([ValueSource(nameof(Algorithms))] IBaseAlgorithm algorithm)
    {
        int[] labels = new int[graph.NodeCount];

        WarmAllocation(() => BaseAlgorithmContext.Of(workspace).Run(algorithm, graph.Csr, new RandomStream(1), labels)).ShouldBe(0);
    }

    [Test]
    public void A_warm_contraction_allocates_nothing()
    {
        int[] groups = [.. Enumerable.Range(0, graph.NodeCount).Select(node => node % 500)];
        var reduced = new ScratchGraph();

        WarmAllocation(() => workspace.Contractor.Contract(graph.Csr, groups, 500, reduced)).ShouldBe(0);
    }

    [Test]
    public void A_warm_evaluation_allocates_nothing()
    {
        var partition = Partition.FromLabels([.. Enumerable.Range(0, graph.NodeCount).Select(node => node % 30)]);

        WarmAllocation(() => ModularityEvaluator.Evaluate(graph, partition)).ShouldBe(0);
    }

    [Test]
    public void A_cycle_gains_what_it_says([ValueSource(nameof(Cycles))] Cycle cycle) => Seeds.Check(count: 100, law: seed =>
    {
        var source = TestGraph.Messy(seed, maxNodes: 60);
        int[] labels = [.. Enumerable.Range(0, source.NodeCount)];
        double before = Oracle.Modularity(source, labels);

        double gain = workspace.Multilevel.Polish(source.Build().Rescale().Csr, labels, cycle);

        (Oracle.Modularity(source, labels) - before).ShouldBe(gain, 1e-11);
    });

    [Test]
    public void Greedy_goes_on_merging_after_a_component_is_finished() => Seeds.Check(count: 20, law: seed =>
    {
        var triangles = new TestGraph(
            150, [.. Enumerable.Range(0, 150).Select(node => (node, (node / 3 * 3) + ((node + 1) % 3), 1.0))]);
        int[] labels = new int[150];
        workspace.Random.Stream = new RandomStream((ulong)seed);

        workspace.Kernels.MergeAtRandom(triangles.Build().Csr, labels, sampleSize: 2);

        Partition.FromLabels(labels).ShouldBe(Enumerable.Range(0, 150).Select(node => node / 3));
    });

    [Test]
    public void The_visiting_order_holds_each_node_once([Values(0, 1, 100, 2048, 5001)] int nodeCount)
    {
        int[] order = new int[nodeCount];
        var random = new RandomStream(1);

        VisitOrder.Draw(order, ref random);

        order.Order().ShouldBe(Enumerable.Range(0, nodeCount));
    }

    /// <summary>The reference values of SplitMix64 for the seed 0.</summary>
    [Test]
    public void The_random_generator_is_the_same_everywhere()
    {
        var random = new RandomStream(0);

        (random.NextBits(), random.NextBits()).ShouldBe((0xE220A8397B1DCDAF, 0x6E789E6AA1B965F4UL));
    }

    public void Dispose()
    {
        workspace.Dispose();
        stop.Dispose();
    }

    private static long WarmAllocation(Action action)
    {
        action();
        long before = GC.GetAllocatedBytesForCurrentThread();
        action();
        return GC.GetAllocatedBytesForCurrentThread() - before;
    }
}
