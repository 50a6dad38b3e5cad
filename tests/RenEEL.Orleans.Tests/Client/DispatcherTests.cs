namespace RenEEL.Orleans.Tests;

[TestFixture]
internal sealed class DispatcherTests
{
    [Test]
    public async Task Tasks_spread_in_proportion_to_threads()
    {
        var dispatcher = new Dispatcher<string>(_ => true);
        dispatcher.Offer("large", threads: 8);
        dispatcher.Offer("small", threads: 4);

        string[] silos = await Task.WhenAll(
            Enumerable.Range(0, 6).Select(number => dispatcher.BorrowAsync(number, default)));

        silos.Count(silo => silo == "large").ShouldBe(4);
    }

    [Test]
    public async Task Idle_silos_take_turns_and_an_unusable_one_has_none()
    {
        var dispatcher = new Dispatcher<char>(silo => silo != 'x');
        "axbc".ToList().ForEach(silo => dispatcher.Offer(silo, threads: 2));
        string turns = "";

        for (int number = 0; number < 6; number++)
        {
            turns += await dispatcher.BorrowAsync(number, default);
            dispatcher.Return(turns[^1]);
        }

        turns.ShouldBe("abcabc");
    }

    [Test]
    public async Task A_silo_that_offers_more_threads_keeps_the_tasks_that_it_has()
    {
        var dispatcher = new Dispatcher<string>(_ => true);
        dispatcher.Offer("silo", threads: 1);
        var tasks = Enumerable.Range(0, 3).Select(number => dispatcher.BorrowAsync(number, default)).ToList();

        dispatcher.Offer("silo", threads: 2);
        dispatcher.Offer("other", threads: 1);

        (await Task.WhenAll(tasks).WaitAsync(Patience)).ShouldBe(["silo", "silo", "other"]);
    }

    [Test]
    public async Task A_free_thread_goes_to_the_earliest_task_that_still_wants_it()
    {
        var dispatcher = new Dispatcher<string>(_ => true);
        var late = dispatcher.BorrowAsync(9, default);
        var early = dispatcher.BorrowAsync(2, default);
        var cancelled = dispatcher.BorrowAsync(1, new CancellationToken(canceled: true));

        dispatcher.Offer("silo", threads: 1);

        await early.WaitAsync(Patience);
        cancelled.IsCanceled.ShouldBeTrue();
        late.IsCompleted.ShouldBeFalse();
        dispatcher.Return("silo");
        (await late.WaitAsync(Patience)).ShouldBe("silo");
    }
}
