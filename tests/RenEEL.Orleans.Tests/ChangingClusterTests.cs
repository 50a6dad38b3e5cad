using System.Collections.Concurrent;
using System.Diagnostics;
using Orleans.Runtime.Placement;

namespace RenEEL.Orleans.Tests;

/// <summary>Silos that come and go, replies that are lost, and clients that misbehave.</summary>
[TestFixture]
internal sealed class ChangingClusterTests : TwoSilos
{
    [Test]
    public async Task A_silo_can_join_in_mid_solve_and_leave_with_a_task_under_way()
    {
        bool hasLeft = false;
        int runs = First.Probe.RunCount;
        HoldUntil(First, () => Volatile.Read(ref hasLeft));
        HoldUntil(Second, () => Volatile.Read(ref hasLeft));
        var options = Probed with { Window = 8, EnsembleSize = 8 };
        var solve = SolveAsync(options);
        await Until(() => First.Probe.RunCount > runs, "the solve is under way");

        await using (var third = await LocalSilo.StartAsync(
            First, new RenEELSiloOptions { Threads = 1 }, silo => HoldUntil(silo, () => false)))
        {
            await Until(() => third.Probe.RunCount > 0, "the new silo works");
        }

        Volatile.Write(ref hasLeft, true);
        (await solve).ShouldMatchLocal(options);
        First.Pieces.Distinct().ShouldHaveSingleItem();
    }

    [Test]
    public async Task A_silo_that_is_not_set_up_says_so_and_is_left_out()
    {
        await using var bystander = await LocalSilo.StartAsync(First, options: null);

        var error = await Should.ThrowAsync<WorkerException>(
            CallAsync(bystander, worker => worker.OfferThreadsAsync(Guid.Empty)));

        error.Message.ShouldContain("AddRenEEL");
        (await SolveAsync(Probed)).ShouldMatchLocalProbed();
    }

    [Test]
    public async Task A_silo_gets_work_although_Orleans_first_placed_its_grain_elsewhere()
    {
        // That happens to a new silo, until the others have learned what grains it has.
        int misplacements = 0, runs = Second.Probe.RunCount;
        using var client = await Loopback.ConnectAsync(
            [Second.Gateway], builder => builder.AddOutgoingGrainCallFilter(call =>
        {
            if (Second.Address.Equals(RequestContext.Get(IPlacementDirector.PlacementHintKey)) && misplacements++ == 0)
            {
                RequestContext.Set(IPlacementDirector.PlacementHintKey, First.Address);
            }

            return call.Invoke();
        }));
        HoldUntil(First, () => Second.Probe.RunCount > runs);
        var options = Probed with { TaskRunner = new OrleansTaskRunner(client.Cluster()) };

        (await RenEELSolver.SolveAsync(Network, options).WaitAsync(Patience)).ShouldMatchLocalProbed();

        misplacements.ShouldBePositive();
        await client.StopAsync();
    }

    [Test]
    public async Task Every_call_survives_a_lost_reply()
    {
        foreach (var silo in new[] { First, Second })
        {
            var seen = new ConcurrentDictionary<string, bool>();
            silo.AfterCall = method => seen.TryAdd(method, true).ShouldBeFalse("The first reply of each kind is lost.");
        }

        int runs = First.Probe.RunCount + Second.Probe.RunCount;
        var local = new Probe();

        (await SolveAsync(Probed)).ShouldMatchLocal(Probed with { BaseAlgorithms = [local] });

        (First.Pieces.Count + Second.Pieces.Count).ShouldBeGreaterThan(1);
        (First.Probe.RunCount + Second.Probe.RunCount - runs).ShouldBe(local.RunCount, "A task ran twice.");
    }

    [Test]
    public async Task A_silo_that_forgot_the_solve_gets_the_graph_again()
    {
        var forget = InMidSolve(() =>
        {
            Until(() => !First.Pieces.IsEmpty && !Second.Pieces.IsEmpty, "both silos have the graph").Wait();
            First.Store.Release(First.Pieces.First().Solve, "was forgotten");
            Second.Store.Release(Second.Pieces.First().Solve, "was forgotten");
        });

        (await SolveAsync(Probed with { Progress = forget })).ShouldMatchLocalProbed();

        First.Pieces.Concat(Second.Pieces).Distinct().Count().ShouldBeGreaterThan(2);
    }

    [Test]
    public async Task A_dead_clients_tasks_are_stopped_and_its_graph_is_released()
    {
        var taskToken = new TaskCompletionSource<CancellationToken>(TaskCreationOptions.RunContinuationsAsynchronously);
        First.Probe.OnRun = Second.Probe.OnRun = context =>
        {
            taskToken.TrySetResult(context.CancellationToken);
            context.CancellationToken.WaitHandle.WaitOne();
        };
        using var doomed = await Loopback.ConnectAsync([First.Gateway]);
        using var stop = new CancellationTokenSource();
        var solve = RenEELSolver.SolveAsync(
            Network, Probed with { TaskRunner = new OrleansTaskRunner(doomed.Cluster()) }, stop.Token);
        var token = await taskToken.Task.WaitAsync(Patience);

        await doomed.StopAsync();

        (First.Store.Count + Second.Store.Count).ShouldBeGreaterThan(0);
        await Until(
            () => token.IsCancellationRequested && First.Store.Count + Second.Store.Count == 0, "the solve is abandoned");
        await stop.CancelAsync();
        await solve.ContinueWith(_ => { }, TaskScheduler.Default).WaitAsync(Patience);
    }

    [Test]
    public async Task A_silo_checks_the_graph_that_it_is_sent()
    {
        var solve = Guid.NewGuid();
        await CallAsync(
            First, worker => worker.OpenAsync(solve, new SolveHeader(2, 1, false, "modularity", 1, null, null)));
        await CallAsync(First, worker => worker.AppendAsync(solve, new Cargo((int[])[0, 1, 1, 1]).Cut(0, 16)));

        var error = await Should.ThrowAsync<WorkerException>(CallAsync(First, async worker =>
        {
            while (await worker.OfferThreadsAsync(solve) == 0)
            {
            }
        }));

        error.Fault.ShouldBe(Fault.Refused);
        error.Message.ShouldContain("The graph is not symmetric: node 0 lists node 1");
        await CallAsync(First, worker => worker.CloseAsync(solve));
    }

    /// <summary>Calls a silo as a client of one's own making would, until the call gets through.</summary>
    private async Task CallAsync(LocalSilo silo, Func<IWorkerGrain, Task> call)
    {
        RequestContext.Set(IPlacementDirector.PlacementHintKey, silo.Address);
        for (var clock = Stopwatch.StartNew(); ; await Task.Delay(PollInterval))
        {
            try
            {
                await call(Client.Cluster().GetGrain<IWorkerGrain>(Guid.NewGuid(), silo.Address.ToParsableString()));
                return;
            }
            catch (Exception error) when (clock.Elapsed < Patience && error is not WorkerException { Fault: not Fault.Misplaced })
            {
            }
        }
    }
}
