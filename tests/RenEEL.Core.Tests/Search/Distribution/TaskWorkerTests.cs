using RenEEL.Distribution;

namespace RenEEL.Tests;

[TestFixture]
internal sealed class TaskWorkerTests
{
    private static readonly TestGraph Network = TestGraph.Planted(40, 4, 3, mixing: 0.5, seed: 2)
        .WithRandomWeights(seed: 2);

    private readonly TaskWorker worker = new(Network.Build(), new RenEELOptions());
    private byte[] task = [];

    [OneTimeSetUp]
    public void CatchATaskWithParents()
    {
        var runner = new InProcessRunner();
        RenEELSolver.Solve(Network.Build(), new RenEELOptions { TaskRunner = runner });
        task = runner.Tasks.MaxBy(message => message.Length)!;
    }

    [Test]
    public void A_task_has_one_answer_on_any_worker_and_thread()
    {
        byte[] expected = new TaskWorker(Network.Build(), new RenEELOptions { Seed = 99, Window = 1 }).Run(task);

        Parallel.For(0, 8, _ => worker.Run(task).ShouldBe(expected));
    }

    [Test]
    public void A_worker_for_another_solve_refuses_the_task()
    {
        // The same nodes, edges and total weight, with two weights swapped.
        var edges = Network.Edges.ToArray();
        (edges[0].W, edges[1].W) = (edges[1].W, edges[0].W);

        ShouldRefuse(Network with { Edges = edges }, new RenEELOptions());
        ShouldRefuse(new TestGraph(0, []), new RenEELOptions());
        ShouldRefuse(new TestGraph(3, []), new RenEELOptions());
        ShouldRefuse(Network, new RenEELOptions { Objective = Objective.Modularity(0.9) });
        ShouldRefuse(Network, new RenEELOptions { BaseAlgorithms = [BaseAlgorithms.Louvain] });
        ShouldRefuse(Network, new RenEELOptions { ReducedBaseAlgorithms = [BaseAlgorithms.Louvain] });

        void ShouldRefuse(TestGraph graph, RenEELOptions options) =>
            Should.Throw<InvalidDataException>(() => new TaskWorker(graph.Build(), options).Run(task))
                .Message.ShouldStartWith("The message is for");
    }

    [Test]
    public void A_task_that_is_cut_short_or_padded_is_refused()
    {
        for (int length = 0; length < task.Length; length++)
        {
            Should.Throw<InvalidDataException>(() => worker.Run(task[..length]));
        }

        Should.Throw<InvalidDataException>(() => worker.Run([.. task, 0]));
    }

    [Test]
    public void A_changed_byte_is_refused_or_makes_another_valid_task()
    {
        int refusals = 0;
        for (int position = 0; position < task.Length; position++)
        {
            byte[] changed = [.. task];
            changed[position] ^= 0xC1;

            // A valid task may now ask for any amount of work.
            using var limit = new CancellationTokenSource(TimeSpan.FromMilliseconds(20));
            try
            {
                worker.Run(changed, limit.Token).ShouldNotBeEmpty();
            }
            catch (Exception error) when (error is InvalidDataException or OperationCanceledException)
            {
                refusals += error is InvalidDataException ? 1 : 0;
            }
        }

        refusals.ShouldBeGreaterThan(task.Length / 2);
    }

    [Test]
    public void A_cancelled_task_gives_no_answer() =>
        Should.Throw<OperationCanceledException>(() => worker.Run(task, new CancellationToken(canceled: true)));
}
