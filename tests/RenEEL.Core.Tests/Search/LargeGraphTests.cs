namespace RenEEL.Tests;

public class LargeGraphTests
{
    [Test]
    public void A_huge_graph_gets_its_planted_communities_on_any_number_of_threads()
    {
        const int Nodes = 260_000, Communities = 260;
        var graph = TestGraph.Planted(Nodes, Communities, 12, 0.3, seed: 1).Build();
        var planted = Partition.FromLabels([.. Enumerable.Range(0, Nodes).Select(node => node % Communities)]);
        graph.PlanSize().ShouldBe(GraphSize.Huge);

        var one = RenEELSolver.Solve(graph, new() { Effort = Effort.Instant, Threads = 1 });
        var many = RenEELSolver.Solve(graph, new() { Effort = Effort.Instant, Threads = 16 });
        var warm = RenEELSolver.Solve(graph, new() { Effort = Effort.Fast, InitialPartition = new int[Nodes] });

        (many.Partition == one.Partition).ShouldBeTrue();
        one.Modularity.ShouldBeGreaterThan(ModularityEvaluator.Evaluate(graph, planted) - 1e-4);
        warm.Modularity.ShouldBeGreaterThan(ModularityEvaluator.Evaluate(graph, planted) - 1e-4);
    }

    [Test]
    public void Small_groups_grow_on_so_that_stray_nodes_do_not_tip_communities_into_merging()
    {
        const int Nodes = 320_000, Communities = 400;
        var graph = TestGraph.Planted(Nodes, Communities, 10, 0.2, seed: 1).Build();
        graph.PlanSize().ShouldBe(GraphSize.Huge);

        foreach (int seed in Enumerable.Range(1, 3))
        {
            var found = RenEELSolver.Solve(graph, new() { Effort = Effort.Instant, Seed = seed }).Partition;

            found.CommunityCount.ShouldBeInRange(Communities - 5, Communities);
        }
    }

    [Test]
    public void Default_effort_runs_no_tasks_on_a_huge_graph_with_clear_communities()
    {
        var graph = TestGraph.Planted(260_000, 260, 12, 0.2, seed: 2).Build();
        graph.PlanSize().ShouldBe(GraphSize.Huge);
        var runner = new InProcessRunner { Answer = (_, _) => throw new InvalidOperationException("A task was run.") };

        RenEELSolver.Solve(graph, new() { TaskRunner = runner }).Partition.CommunityCount.ShouldBe(260);

        runner.Tasks.ShouldBeEmpty();
    }

    [Test]
    public void Levels_too_large_to_build_still_join_small_communities()
    {
        const int Nodes = 200_000, Communities = 5000;
        var graph = TestGraph.Planted(Nodes, Communities, 8, 0.5, seed: 1).Build();
        var planted = Partition.FromLabels([.. Enumerable.Range(0, Nodes).Select(node => node % Communities)]);
        double plantedScore = ModularityEvaluator.Evaluate(graph, planted);
        using var stop = new StopSignal();

        // Whole communities give levels that are built. Refined groups give a large one, and implicit ones above it.
        double built = RiseBy(Cycle.Louvain);

        built.ShouldBePositive();
        RiseBy(Cycle.Leiden).ShouldBeGreaterThan(0.85 * built);
        RiseBy(Cycle.LeidenVCycle).ShouldBeGreaterThan(0.85 * built);

        double RiseBy(Cycle cycle)
        {
            using var workspace = new Workspace(Objective.Modularity(), stop);
            int[] labels = [.. planted.Labels];
            workspace.Multilevel.Polish(graph.Csr, labels, cycle);
            return ModularityEvaluator.Evaluate(graph, Partition.FromLabels(labels)) - plantedScore;
        }
    }

    [Test]
    public void Default_effort_folds_leaves_before_any_search_where_they_are_most_of_the_graph()
    {
        var unwanted = new FakeAlgorithm((_, _) => Assert.Fail("The leaves were searched."));

        var result = RenEELSolver.Solve(Shapes.SeparateEdges(200_000).Build(), new() { BaseAlgorithms = [unwanted] });

        result.Partition.CommunityCount.ShouldBe(200_000);
    }

    [TestCase(0.1, false)]
    [TestCase(0.7, true)]
    public void Default_effort_runs_no_tasks_where_two_quick_searches_agree(double mixing, bool runsTasks)
    {
        var graph = TestGraph.Planted(20_000, 40, 8, mixing, seed: 1).Build();
        using var enough = new CancellationTokenSource();
        var runner = new InProcessRunner
        {
            Answer = (_, _) =>
            {
                enough.Cancel();
                return Task.FromCanceled<byte[]>(enough.Token);
            },
        };

        Task.WaitAny(RenEELSolver.SolveAsync(graph, new() { TaskRunner = runner }, enough.Token));

        (runner.Tasks.Count > 0).ShouldBe(runsTasks);
    }
}
