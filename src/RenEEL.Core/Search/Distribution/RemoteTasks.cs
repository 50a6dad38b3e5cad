namespace RenEEL.Distribution;

/// <summary>
/// Runs a search's tasks through an <see cref="ITaskRunner"/>, while the calling thread plans and merges.
/// </summary>
/// <remarks>
/// The runner is called on the thread pool, so that it never waits for the caller's synchronization context.
/// </remarks>
internal sealed class RemoteTasks(ITaskRunner runner, LearnerContext context, Graph searchGraph)
{
    private readonly TaskCodec codec = new(searchGraph, context.Options);
    private readonly CancellationToken token = context.Stop.Token;
    private readonly List<(SearchTask Task, Task<Candidate> Answer)> underWay = [];

    public void Run(RecursiveSearch search)
    {
        if (search.IsDone || context.Stop.IsRequested)
        {
            return;
        }

        var opening = Task.Run(async () =>
            await runner.OpenAsync(context.Original, context.Options, token) ?? throw ReturnedNull());
        Exception? failure;
        try
        {
            failure = Exchange(search, opening);
            failure = context.Stop.IsRequested ? null : failure;
        }
        finally
        {
            if (!search.IsDone)
            {
                context.Stop.Request();
            }

            Close(opening);
        }

        if (failure is not null)
        {
            search.Salvage();
            throw new TaskRunnerException(runner, failure, context.Log.Best!, context.Log.BestScore);
        }
    }

    private static InvalidOperationException ReturnedNull() => new("It returned null.");

    /// <summary>Returns the error of a task that has ended, or null.</summary>
    private static Exception? ErrorOf(Task ended) =>
        ended.IsCanceled ? new TaskCanceledException(ended) : ended.Exception?.InnerException;

    /// <summary>
    /// A session that opens after the solve has stopped is closed too, but not waited for. Failing to tidy up far away
    /// is no reason to lose the result, or to hide an earlier error.
    /// </summary>
    private static void Close(Task<ITaskSession> opening)
    {
        bool isOpen = opening.IsCompleted;
        var closing = Task.Run(async () => await (await opening).DisposeAsync())
            .ContinueWith(ErrorOf, CancellationToken.None, TaskContinuationOptions.None, TaskScheduler.Default);
        if (isOpen)
        {
            closing.Wait();
        }
    }

    /// <summary>
    /// Goes on until the search is done, the solve stops or the runner fails. Returns the runner's error.
    /// </summary>
    private Exception? Exchange(RecursiveSearch search, Task<ITaskSession> opening)
    {
        var failure = WaitForAny([opening]) ? ErrorOf(opening) : null;
        Task sent = opening;
        while (failure is null && !search.IsDone && !context.Stop.IsRequested)
        {
            // Each call follows the last, because the earliest task is the one that the search waits for.
            while (search.Take() is { } task)
            {
                var sending = sent.ContinueWith(
                    _ => AskAsync(
                        search, opening.Result, task), token, TaskContinuationOptions.None, TaskScheduler.Default);
                underWay.Add((task, sending.Unwrap()));
                sent = sending;
            }

            WaitForAny([.. underWay.Select(pair => pair.Answer)]);
            failure = MergeAnswers(search);
        }

        return failure;
    }

    private async Task<Candidate> AskAsync(RecursiveSearch search, ITaskSession session, SearchTask task)
    {
        byte[] answer = await (session.RunAsync(codec.Write(task), token) ?? throw ReturnedNull()) ?? throw ReturnedNull();
        return search.Assess(codec.ReadResult(answer));
    }

    /// <summary>Takes in every answer that has come, also beside a failure. Returns the first failure.</summary>
    private Exception? MergeAnswers(RecursiveSearch search)
    {
        Exception? failure = null;
        foreach (var pair in underWay.FindAll(pair => pair.Answer.IsCompleted))
        {
            underWay.Remove(pair);
            if (ErrorOf(pair.Answer) is { } error)
            {
                failure ??= error;
            }
            else
            {
                search.Complete(pair.Task, pair.Answer.Result);
            }
        }

        return failure;
    }

    /// <summary>Returns false if the solve stops first.</summary>
    private bool WaitForAny(Task[] tasks)
    {
        try
        {
            Task.WaitAny(tasks, token);
            return true;
        }
        catch (OperationCanceledException)
        {
            return false;
        }
    }
}
