namespace RenEEL.Tests;

/// <summary>The kernels on graphs that are large enough to be swept in batches, by several threads.</summary>
[FixtureLifeCycle(LifeCycle.InstancePerTestCase)]
internal sealed class SharedRunTests : IDisposable
{
    private static readonly TestGraph Source = Weighted(TestGraph.Planted(40_001, 100, 4, 0.3, seed: 1));
    private static readonly Graph Graph = Source.Build();

    private readonly StopSignal stop = new();
    private readonly WorkerThreads threads = new(3);

    private static Objective[] Objectives =>
        [Objective.Modularity(), Objective.ConstantPotts(0.004), Objective.GeneralizedModularityDensity(0.1)];

    private static Cycle[] Cycles => [Cycle.Louvain, Cycle.LeidenVCycle, Cycle.SingletonMerging, Cycle.SingleSweepHubsLast];

    [Test]
    public void One_seed_gives_one_partition_on_any_number_of_threads([ValueSource(nameof(Objectives))] Objective objective)
    {
        var graph = Weighted(TestGraph.Planted(60_001, 100, 7, 0.3, seed: 1)).Build();
        var options = new RenEELOptions { Objective = objective, Effort = objective.Parameter == 1 ? Effort.Fast : Effort.Instant };
        graph.PlanSize().ShouldBe(GraphSize.Large);

        var (one, many) = (Solve(1), Solve(5));

        (many.Partition == one.Partition).ShouldBeTrue();
        many.Score.ShouldBe(one.Score);
        many.Score.ShouldBe(objective.Evaluate(graph, many.Partition));

        RenEELResult Solve(int count) => RenEELSolver.Solve(graph, options with { Threads = count });
    }

    [Test]
    public void Batches_score_about_as_high_as_visiting_nodes_in_turn(
        [ValueSource(nameof(Objectives))] Objective objective, [ValueSource(nameof(Cycles))] Cycle cycle)
    {
        var graph = objective.Prepare(Graph).Csr;

        Run(inBatches: true).ShouldBeGreaterThan(0.98 * Run(inBatches: false));

        double Run(bool inBatches)
        {
            using var workspace = new Workspace(objective, stop, threads) { MovesInBatches = inBatches };
            int[] labels = [.. Enumerable.Range(0, graph.NodeCount)];
            workspace.Multilevel.Polish(graph, labels, cycle);
            workspace.Multilevel.Polish(graph, labels, Cycle.Leiden);
            return objective.Score(graph, labels, labels.Length);
        }
    }

    [Test]
    public void Totals_that_hold_inner_weights_stay_exact()
    {
        var objective = Objective.ExcessModularityDensity();
        var graph = objective.Prepare(Graph).Csr;
        using var workspace = new Workspace(objective, stop, threads) { MovesInBatches = true };
        int[] labels = [.. Enumerable.Range(0, graph.NodeCount)];
        double before = objective.Score(graph, labels, labels.Length);

        double gain = workspace.Kernels.MoveNodes(graph, labels);

        gain.ShouldBePositive();
        (objective.Score(graph, labels, labels.Length) - before).ShouldBe(gain, 1e-10);
    }

    [Test]
    public void Groups_move_by_their_members_rows_as_they_would_on_a_graph_of_their_own()
    {
        using var workspace = new Workspace(Objective.Modularity(), stop, threads) { MovesInBatches = true };
        int[] groups = [.. Enumerable.Range(0, Graph.NodeCount).Select(node => node % 1000)];
        var grouped = workspace.Contractor.Group(Graph.Csr, groups, 1000);

        // Group g lies in the planted community g mod 100. Three are put in the wrong one.
        int[] labels = [.. Enumerable.Range(0, 1000).Select(group => (group + (group % 400 == 0 ? 1 : 0)) % 100)];
        workspace.Kernels.MoveNodes(grouped, labels);

        labels.ShouldBe(Enumerable.Range(0, 1000).Select(group => group % 100));
    }

    [Test]
    public void Groups_of_groups_are_built_from_the_rows_that_the_lower_groups_read()
    {
        using var workspace = new Workspace(Objective.Modularity(), stop, threads);
        int[] lowerGroups = [.. Enumerable.Range(0, Graph.NodeCount).Select(node => node % 1000)];
        int[] upperGroups = [.. Enumerable.Range(0, 1000).Select(group => group % 200)];
        ScratchGraph upper = new(), direct = new();

        var lower = new ImplicitGraph(workspace.Arena, workspace.Parallel).Load(Graph.Csr, lowerGroups, 1000);
        workspace.Contractor.Contract(lower, upperGroups, 200, upper);

        workspace.Contractor.Contract(Graph.Csr, [.. lowerGroups.Select(group => upperGroups[group])], 200, direct);
        upper.AsGraph().GetEdges().ShouldBe(direct.AsGraph().GetEdges());
    }

    [Test]
    public void A_shared_contraction_keeps_the_score([Values(1, 7, 3000, 40_001)] int groupCount)
    {
        using var workspace = new Workspace(Objective.Modularity(), stop, threads);
        int[] groups = [.. Enumerable.Range(0, Graph.NodeCount).Select(node => node % groupCount)];
        int[] labels = [.. Enumerable.Range(0, groupCount).Select(group => group % 50)];
        var reduced = new ScratchGraph();

        workspace.Contractor.Contract(Graph.Csr, groups, groupCount, reduced);

        Objective.Modularity().Score(reduced, labels, 50)
            .ShouldBe(Oracle.Modularity(Source, new NodeMap(groups, groups.Length, groupCount).Lift(labels)), 1e-12);
        Graph.From(new ListGraph([.. Enumerable.Range(0, groupCount).Select(node => ((IGraph)reduced.AsGraph()).GetNeighbors(node).ToArray())]))
            .EdgeCount.ShouldBe(reduced.AsGraph().EdgeCount);
    }

    [Test]
    public void Connected_components_are_those_of_a_plain_search([Values(1, 3, 100)] int communityCount)
    {
        var random = new Random(communityCount);
        int[] labels = [.. Enumerable.Range(0, Graph.NodeCount).Select(_ => random.Next(communityCount))];
        int[] expected = [.. labels.Select(_ => -1)];
        int count = 0;
        for (int seed = 0; seed < labels.Length; seed++)
        {
            Stack<int> open = new(expected[seed] < 0 ? [seed] : []);
            for (count += open.Count; open.TryPop(out int node);)
            {
                expected[node] = count - 1;
                foreach (int other in Graph.Neighbors(node))
                {
                    if (expected[other] < 0 && labels[other] == labels[seed])
                    {
                        open.Push(other);
                    }
                }
            }
        }

        Connectivity.SplitIntoComponents(Graph.Csr, labels, threads.CallersParallel).ShouldBe(count);

        labels.SequenceEqual(expected).ShouldBeTrue();
    }

    [Test]
    public void A_chunk_that_fails_ends_its_loop_with_that_error() => Should.Throw<FormatException>(
        () => threads.CallersParallel.For(100, (chunk, _) => _ = chunk == 60 ? throw new FormatException() : _));

    public void Dispose()
    {
        threads.Dispose();
        stop.Dispose();
    }

    private static TestGraph Weighted(TestGraph graph) =>
        graph with { Edges = [.. graph.Edges.Select((edge, index) => edge with { W = 1 + (index % 3 * 0.125) })] };
}
