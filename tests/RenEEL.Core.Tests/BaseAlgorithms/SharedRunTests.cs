namespace RenEEL.Tests;

/// <summary>The kernels on graphs that are large enough to be swept in batches, by several threads.</summary>
[FixtureLifeCycle(LifeCycle.InstancePerTestCase)]
public sealed class SharedRunTests : IDisposable
{
    private static readonly TestGraph Source = Weighted(TestGraph.Planted(40_001, 100, 4, 0.3, seed: 1));
    private static readonly Graph Graph = Source.Build();

    private readonly StopSignal stop = new();
    private readonly WorkerThreads crew = new(3);

    private static Objective[] Objectives =>
        [Objective.Modularity(), Objective.ConstantPotts(0.004), Objective.GeneralizedModularityDensity(0.1)];

    [Test]
    public void One_seed_gives_one_partition_on_any_number_of_threads([ValueSource(nameof(Objectives))] Objective objective)
    {
        var graph = Weighted(TestGraph.Planted(60_001, 100, 7, 0.3, seed: 1)).Build();
        var options = new RenEELOptions { Objective = objective, Effort = objective.Parameter == 1 ? Effort.Fast : Effort.Instant };
        graph.IsWorthBatches().ShouldBeTrue();

        var (one, many) = (Solve(threads: 1), Solve(threads: 5));

        (many.Partition == one.Partition).ShouldBeTrue();
        many.Score.ShouldBe(one.Score);
        many.Score.ShouldBe(objective.Evaluate(graph, many.Partition));

        RenEELResult Solve(int threads) => RenEELSolver.Solve(graph, options with { Threads = threads });
    }

    [Test]
    public void Batches_score_about_as_high_as_visiting_nodes_in_turn(
        [ValueSource(nameof(Objectives))] Objective objective, [Values(0, 3, 10, 22)] int cycle)
    {
        var graph = objective.Prepare(Graph);

        Run(sharesRuns: true).ShouldBeGreaterThan(0.98 * Run(sharesRuns: false));

        double Run(bool sharesRuns)
        {
            using var workspace = new Workspace(objective, stop, crew) { SharesRuns = sharesRuns };
            int[] labels = [.. Enumerable.Range(0, graph.NodeCount)];
            workspace.Multilevel.Iterate(graph, labels, (Cycle)cycle);
            workspace.Multilevel.Iterate(graph, labels, Cycle.Refine);
            return objective.Score(graph, labels, labels.Length);
        }
    }

    [Test]
    public void Totals_that_hold_inner_weights_stay_exact()
    {
        var objective = Objective.ExcessModularityDensity();
        var graph = objective.Prepare(Graph);
        using var workspace = new Workspace(objective, stop, crew) { SharesRuns = true };
        int[] labels = [.. Enumerable.Range(0, graph.NodeCount)];
        double before = objective.Score(graph, labels, labels.Length);

        double gain = workspace.Kernels.MoveNodes(graph, labels);

        gain.ShouldBePositive();
        (objective.Score(graph, labels, labels.Length) - before).ShouldBe(gain, 1e-10);
    }

    [Test]
    public void Groups_move_by_their_members_rows_as_they_would_on_a_graph_of_their_own()
    {
        using var workspace = new Workspace(Objective.Modularity(), stop, crew) { SharesRuns = true };
        int[] groups = [.. Enumerable.Range(0, Graph.NodeCount).Select(node => node % 1000)];
        var outline = new Graph();
        workspace.Contractor.Outline(Graph, groups, 1000, outline);

        // Group g lies in the planted community g mod 100. Three are put in the wrong one.
        int[] labels = [.. Enumerable.Range(0, 1000).Select(group => (group + (group % 400 == 0 ? 1 : 0)) % 100)];
        workspace.Kernels.MoveNodes(outline, labels);

        labels.ShouldBe(Enumerable.Range(0, 1000).Select(group => group % 100));
    }

    [Test]
    public void Groups_of_groups_are_built_from_the_rows_that_the_lower_groups_read()
    {
        using var workspace = new Workspace(Objective.Modularity(), stop, crew);
        int[] lowerGroups = [.. Enumerable.Range(0, Graph.NodeCount).Select(node => node % 1000)];
        int[] upperGroups = [.. Enumerable.Range(0, 1000).Select(group => group % 200)];
        Graph lower = new(), upper = new(), direct = new();

        new Grouping(workspace.Arena, workspace.Parallel).Load(Graph, lowerGroups, 1000, lower);
        workspace.Contractor.Contract(lower, upperGroups, 200, upper);

        workspace.Contractor.Contract(Graph, [.. lowerGroups.Select(group => upperGroups[group])], 200, direct);
        upper.GetEdges().ShouldBe(direct.GetEdges());
    }

    [Test]
    public void A_shared_contraction_keeps_the_score([Values(1, 7, 3000, 40_001)] int groupCount)
    {
        using var workspace = new Workspace(Objective.Modularity(), stop, crew);
        int[] groups = [.. Enumerable.Range(0, Graph.NodeCount).Select(node => node % groupCount)];
        int[] labels = [.. Enumerable.Range(0, groupCount).Select(group => group % 50)];
        var reduced = new Graph();

        workspace.Contractor.Contract(Graph, groups, groupCount, reduced);

        Objective.Modularity().Score(reduced, labels, 50)
            .ShouldBe(Oracle.Modularity(Source, Partition.Lift(groups, labels)), 1e-12);
        Graph.From(new ListGraph([.. Enumerable.Range(0, groupCount).Select(node => ((IGraph)reduced).GetNeighbors(node).ToArray())]))
            .EdgeCount.ShouldBe(reduced.EdgeCount);
    }

    [Test]
    public void Connected_pieces_are_those_of_a_plain_search([Values(1, 3, 100)] int communityCount)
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

        Connectivity.SplitIntoComponents(Graph, labels, crew.CallersParallel).ShouldBe(count);

        labels.SequenceEqual(expected).ShouldBeTrue();
    }

    [Test]
    public void A_piece_that_fails_ends_its_loop_with_that_error() => Should.Throw<FormatException>(
        () => crew.CallersParallel.For(100, (piece, _) => _ = piece == 60 ? throw new FormatException() : _));

    public void Dispose()
    {
        crew.Dispose();
        stop.Dispose();
    }

    private static TestGraph Weighted(TestGraph graph) =>
        graph with { Edges = [.. graph.Edges.Select((edge, index) => edge with { W = 1 + (index % 3 * 0.125) })] };
}
