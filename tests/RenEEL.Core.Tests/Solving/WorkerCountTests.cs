namespace RenEEL.Tests;

public class WorkerCountTests
{
    private static readonly CsrGraph Graph = TestGraph.Planted(10_000, 10, 5, 0.2, seed: 1).Build().Csr;

    [Test]
    public void With_plenty_of_memory_every_wanted_thread_works() =>
        WorkerCount.Affordable(Graph, 0, freeBytes: 1L << 40).ShouldBeGreaterThan(4096);

    [Test]
    public void With_little_memory_fewer_work() => WorkerCount.Affordable(Graph, 0, freeBytes: 50 << 20).ShouldBeInRange(2, 10);

    [Test]
    public void With_no_memory_to_spare_one_still_tries() => WorkerCount.Affordable(Graph, 0, freeBytes: 0).ShouldBe(1);

    [Test]
    public void Where_other_solves_hold_every_core_only_a_tiny_one_works_alone()
    {
        List<WorkerThreads> others = [.. Enumerable.Range(0, Environment.ProcessorCount).Select(_ => new WorkerThreads(1))];

        var threads = (
            WorkerCount.DefaultThreads(new(TestGraph.Messy(seed: 1).Build().Csr, new())), WorkerCount.DefaultThreads(new(Graph, new())));

        others.ForEach(crew => crew.Dispose());
        threads.ShouldBe((1, Environment.ProcessorCount));
    }
}
