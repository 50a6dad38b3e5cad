using System.Collections.Concurrent;

namespace RenEEL.Orleans.Tests;

/// <summary>Solves on a healthy cluster.</summary>
[TestFixture]
internal sealed class ClusterTests : TwoSilos
{
    protected override IBaseAlgorithm[] FirstOnly => [new Probe("rare")];

    [TestCase("modularity", 1, 1)]
    [TestCase("modularity", 1.7, 9)]
    [TestCase("cpm", 0.1, 4)]
    [TestCase("density", 0, 4)]
    [TestCase("excess-density", 0, 4)]
    [TestCase("generalized-density", 0.5, 4)]
    public async Task The_cluster_returns_the_partition_of_one_process(string objective, double parameter, int window)
    {
        var random = new Random(window);
        var planted = TestGraph.Planted(40, 4, 3, mixing: 0.5, seed: window);
        var messy = new TestGraph(
            43, [.. planted.Edges.Select(edge => edge with { W = random.NextDouble() }),
                (3, 3, 2.5), (4, 9, 0), (40, 1, 1)]);
        var options = new RenEELOptions { Objective = Objective.FromName(objective, parameter), Window = window };

        (await SolveAsync(options, messy.Build())).ShouldMatchLocal(options);
    }

    [TestCase(GraphKind.Undirected, true)]
    [TestCase(GraphKind.Directed, false)]
    [TestCase(GraphKind.Bipartite, false)]
    [TestCase(GraphKind.Signed, false)]
    [TestCase(GraphKind.Directed | GraphKind.Signed, true)]
    [TestCase(GraphKind.Bipartite | GraphKind.Signed, true)]
    public async Task Kinds_and_limits_give_the_partition_of_one_process(GraphKind kind, bool isLimited)
    {
        var graph = (TestGraph.Planted(40, 4, 3, mixing: 0.5, seed: 2) with { NodeCount = 42 }).As(kind).Build();
        var options = !isLimited ? new RenEELOptions() : new RenEELOptions
        {
            MinCommunitySize = 4,
            MaxCommunitySize = 8,
            Pins = [.. Enumerable.Range(0, graph.NodeCount).Select(node => node is > 9 and < 16 ? node % 3 : -1)],
        };

        (await SolveAsync(options, graph)).ShouldMatchLocal(options);
    }

    [TestCase(GraphKind.Undirected, LayerOrder.Categorical, false)]
    [TestCase(GraphKind.Directed, LayerOrder.Ordinal, true)]
    public async Task Layers_give_the_partition_of_one_process(GraphKind kind, LayerOrder order, bool isLimited)
    {
        var edges = Enumerable.Range(0, 3).SelectMany(
            layer => TestGraph.Planted(16, 2, 3, mixing: 0.5, seed: layer)
                .Edges.Select(edge => (edge.U, edge.V, Layer: layer)));
        var graph = KeyedGraph.FromLayeredEdges(
            edges, edge => edge.U, edge => edge.V, edge => edge.Layer, order, 0.3, kind: kind).Graph;
        var options = !isLimited ? new RenEELOptions() : new RenEELOptions
        {
            MaxCommunitySize = 12,
            Pins = [.. Enumerable.Range(0, graph.NodeCount).Select(state => state is > 12 and < 19 ? state % 3 : -1)],
        };

        (await SolveAsync(options, graph)).ShouldMatchLocal(options);
    }

    [Test]
    public async Task An_own_objective_is_found_by_its_name_and_refused_by_it()
    {
        var options = new RenEELOptions { Objective = Cohesion, MaxCommunitySize = 9 };
        var graph = TestGraph.Planted(40, 4, 3, mixing: 0.5, seed: 2).Build();

        (await SolveAsync(options, graph)).ShouldMatchLocal(options);
        var error = await Should.ThrowAsync<TaskRunnerException>(
            SolveAsync(new() { Objective = Objective.FromTerm("unheard of", community => community.InnerWeight) }));

        error.Message.ShouldContain(
            "No objective is named 'unheard of'. Besides the built-in ones, the silo has cohesion.");
    }

    [Test]
    public async Task Overlapping_solves_each_get_their_own_algorithms()
    {
        RenEELOptions[] all =
        [
            Probed,
            Probed with
            {
                BaseAlgorithms = [BaseAlgorithms.RandomizedGreedy, new Probe()],
                ReducedBaseAlgorithms = [BaseAlgorithms.Leiden],
            },
            Probed with { Seed = 8, InitialPartition = [.. Enumerable.Range(0, Network.NodeCount).Select(node => node % 6)] },
        ];

        foreach (var (result, options) in (await Task.WhenAll(all.Select(options => SolveAsync(options)))).Zip(all))
        {
            result.ShouldMatchLocal(options);
        }
    }

    [Test]
    public async Task A_large_graph_goes_to_each_silo_once_in_pieces()
    {
        var graph = TestGraph.Planted(30_000, 100, 5, mixing: 0.2, seed: 1).Build();
        int firstRuns = First.Probe.RunCount, secondRuns = Second.Probe.RunCount;
        using var stop = new CancellationTokenSource();

        var solve = SolveAsync(Probed, graph, stop.Token);
        await Until(() => First.Probe.RunCount > firstRuns && Second.Probe.RunCount > secondRuns, "both silos work");
        await stop.CancelAsync();

        await Should.ThrowAsync<OperationCanceledException>(solve);
        foreach (var pieces in new[] { First.Pieces, Second.Pieces })
        {
            // On a busy machine a piece may time out and come again, but never the whole graph.
            pieces.Distinct().Select(piece => piece.Start).ShouldBe([0, 1 << 20, 2 << 20, 3 << 20]);
            pieces.Count.ShouldBeLessThan(8);
        }
    }

    [Test]
    public async Task Long_tasks_fill_each_silos_own_threads_and_outlast_the_response_timeout()
    {
        var threads = new ConcurrentDictionary<Thread, LocalSilo>();
        using var free = new ManualResetEventSlim();
        foreach (var silo in new[] { First, Second })
        {
            silo.Probe.OnRun = context =>
            {
                threads[Thread.CurrentThread] = silo;
                free.Wait(context.CancellationToken);
            };
        }

        var options = Probed with { Window = 8 };
        var solve = SolveAsync(options);
        await Until(() => threads.Count == 3, "three threads work");
        var pastLease = AbandonAfter + Pace.Beat;
        await Task.WhenAll(First.StillAnswersAfterAsync(pastLease), Second.StillAnswersAfterAsync(pastLease));
        free.Set();

        AbandonAfter.ShouldBeGreaterThan(Loopback.ResponseTimeout);
        (await solve).ShouldMatchLocal(options);
        threads.Values.Count(silo => silo == First).ShouldBe(2);
        threads.Values.Count(silo => silo == Second).ShouldBe(1);
        threads.Keys.ShouldAllBe(thread => !thread.IsThreadPoolThread);
        First.Pieces.Distinct().ShouldHaveSingleItem();
        Second.Pieces.Distinct().ShouldHaveSingleItem();
    }

    [Test]
    public async Task The_graph_is_packed_outside_the_thread_pool()
    {
        var witness = new ThreadWitness();

        await using var session = await Task.Run(
            () => Runner.OpenAsync(Network, new RenEELOptions { BaseAlgorithms = [witness] }, default));

        witness.WasOnPool.ShouldBe(false);
    }

    [Test]
    public async Task Solves_do_not_read_the_membership_store()
    {
        const int Solves = 12;
        var triangle = new TestGraph(3, [(0, 1, 1), (1, 2, 1), (2, 0, 1)]).Build();
        int before = First.StoreReads;
        for (int solve = 0; solve < Solves; solve++)
        {
            (await SolveAsync(new RenEELOptions(), triangle)).Trace.ShouldNotBeEmpty();
        }

        // Each silo also reads it by itself, once a minute.
        int after = First.StoreReads;
        (after - before).ShouldBeLessThan(Solves / 2);
        await Client.Cluster().GetGrain<IManagementGrain>(0).GetHosts();
        First.StoreReads.ShouldBeGreaterThan(after, "The count would have missed the reads.");
    }

    [Test]
    public async Task A_short_task_takes_one_call()
    {
        ConcurrentQueue<string> calls = [];
        First.AfterCall = Second.AfterCall = calls.Enqueue;

        var result = await SolveAsync(Probed);

        // On a busy machine a few calls may have to wait or be repeated.
        calls.Count(call => call is nameof(IWorkerGrain.RunAsync) or nameof(IWorkerGrain.ReadAsync))
            .ShouldBeInRange(result.Trace.Count, result.Trace.Count * 3 / 2);
    }

    [Test]
    public async Task The_graph_is_garbage_once_the_solve_ends()
    {
        var graphs = new ConcurrentQueue<WeakReference>();
        First.Probe.OnRun = Second.Probe.OnRun = context => graphs.Enqueue(new WeakReference(context.Graph));

        await SolveAsync(Probed);

        graphs.ShouldNotBeEmpty();
        await Until(
            () =>
            {
                GC.Collect();
                return !graphs.Any(graph => graph.IsAlive);
            },
            "no graph is alive");
    }

    [Test]
    public async Task A_time_limit_stops_the_tasks_and_returns_the_best_so_far()
    {
        HoldUntil(First, () => false);
        HoldUntil(Second, () => false);

        var result = await SolveAsync(Probed with { TimeLimit = TimeSpan.FromSeconds(1) });

        result.StopReason.ShouldBe(StopReason.TimeLimit);
        result.Modularity.ShouldBeGreaterThan(0.25);

        // Were the threads still held, this would never end.
        First.Reset();
        Second.Reset();
        (await SolveAsync(Probed)).ShouldMatchLocalProbed();
    }

    [Test]
    public async Task A_silo_that_lacks_an_algorithm_is_left_out()
    {
        var options = Probed with { BaseAlgorithms = [new Probe("rare")] };

        (await SolveAsync(options)).ShouldMatchLocal(options);

        Second.Pieces.ShouldBeEmpty();
    }

    [Test]
    public async Task An_algorithm_that_no_silo_has_is_named()
    {
        var error = await Should.ThrowAsync<TaskRunnerException>(
            SolveAsync(Probed with { BaseAlgorithms = [new Probe("unheard of")] }));

        error.Message.ShouldContain("Every silo refused the solve. No base algorithm is named 'unheard of'.");
    }

    [Test]
    public async Task An_algorithm_that_throws_ends_the_solve()
    {
        First.Probe.OnRun = Second.Probe.OnRun = _ => throw new FormatException("Out of ideas.");

        var error = await Should.ThrowAsync<TaskRunnerException>(SolveAsync(Probed));

        error.Message.ShouldContain("The base algorithm probe failed: Out of ideas.");
        ModularityEvaluator.Evaluate(Network, error.BestPartition).ShouldBe(error.BestScore, 1e-12);
    }

    /// <summary>Notes the kind of thread that asks its name, as the packing of a solve does.</summary>
    private sealed class ThreadWitness : IBaseAlgorithm
    {
        public bool? WasOnPool { get; private set; }

        public void Run(BaseAlgorithmContext context, Span<int> labels) => BaseAlgorithms.Louvain.Run(context, labels);

        public override string ToString()
        {
            WasOnPool = WasOnPool is true || Thread.CurrentThread.IsThreadPoolThread;
            return "probe";
        }
    }
}
