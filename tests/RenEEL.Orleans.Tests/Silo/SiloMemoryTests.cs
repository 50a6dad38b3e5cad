namespace RenEEL.Orleans.Tests;

[TestFixture]
internal sealed class SiloMemoryTests
{
    private const long Free = 1000;

    private static readonly Guid First = Guid.NewGuid(), Second = Guid.NewGuid(), Third = Guid.NewGuid();

    [TestCase(1, 1)]
    [TestCase(3, 3)]
    [TestCase(int.MaxValue, 8)]
    public void A_solve_alone_gets_the_threads_that_it_can_afford(int affordable, int threads)
    {
        var memory = new SiloMemory(threads: 8);
        memory.TryClaim(First, 5000, Free).ShouldBeTrue();

        memory.Widen(First, affordable).ShouldBe(threads);
    }

    [Test]
    public void Solves_that_see_the_same_free_memory_do_not_each_take_it()
    {
        var memory = new SiloMemory(threads: 8);
        (memory.TryClaim(First, 100, Free) && memory.TryClaim(Second, 100, Free)).ShouldBeTrue();

        (memory.Widen(First, affordable: 9) + memory.Widen(Second, affordable: 9)).ShouldBeInRange(8, 9);
        memory.TryClaim(Third, 100, Free).ShouldBeFalse();
        memory.TryClaim(Third, 1, Free).ShouldBeTrue();
    }

    [Test]
    public void A_solve_grows_into_the_memory_that_another_leaves_and_otherwise_stays_as_it_is()
    {
        var memory = new SiloMemory(threads: 8);
        (memory.TryClaim(First, 800, Free) && memory.TryClaim(Second, 100, Free)).ShouldBeTrue();
        memory.Widen(Second, affordable: 6).ShouldBe(1);

        memory.Release(First);

        memory.Widen(Second, affordable: 6).ShouldBe(6);
        memory.Widen(Second, affordable: 1).ShouldBe(6);
        memory.Widen(Second, affordable: 8).ShouldBe(6);
        memory.Widen(First, affordable: 6).ShouldBe(0);
    }
}
