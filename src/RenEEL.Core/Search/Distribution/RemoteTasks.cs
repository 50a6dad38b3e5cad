namespace RenEEL.Distribution;

/// <summary>
/// Runs a search's tasks through an <see cref="ITaskRunner"/>, while the calling thread plans, scores and merges.
/// </summary>
/// <remarks>
/// The runner is called on other threads, so that it never waits for the caller's synchronization context, and a call
/// that blocks cannot outlast a time limit.
/// </remarks>
internal sealed class RemoteTasks : IDisposable
{
    private readonly ITaskRunner runner;
    private readonly Solve solve;
    private readonly CancellationTokenSource wanted;
    private readonly CancellationToken token;
    private readonly Task<ITaskSession> opening;
    private readonly List<(SearchTask Task, Task<byte[]> Answer)> underWay = [];

    /// <summary>Begins to open a session, so that the far end prepares its graph while this one does.</summary>
    public RemoteTasks(ITaskRunner runner, Solve solve)
    {
        (this.runner, this.solve) = (runner, solve);
        wanted = CancellationTokenSource.CreateLinkedTokenSource(solve.Stop.Token);
        token = wanted.Token;
        var problem = solve.Problem;
        opening = OwnThreads.Start(() => NotNull(runner.OpenAsync(problem.Original, problem.Given, token))).Unwrap();
    }

    public void Run(RecursiveSearch search, CsrGraph searchGraph)
    {
        if (Exchange(search, new TaskCodec(searchGraph, solve.Options)) is { } failure && !solve.Stop.IsRequested)
        {
            search.OfferUnmerged();
            throw new TaskRunnerException(runner, failure, solve.Log.BestOfOriginal!, solve.Log.BestScore);
        }
    }

    /// <summary>
    /// Closes the session. One that opens later is closed too, but not waited for. Failing to tidy up far away is no
    /// reason to lose the result, or to hide an earlier error.
    /// </summary>
    public void Dispose()
    {
        bool isOpen = opening.IsCompleted;
        if (!isOpen || underWay.Count > 0)
        {
            wanted.Cancel();
        }

        var closing = OwnThreads.StartAfter(opening, () => opening.Result.DisposeAsync().AsTask()).Unwrap();
        var closed = OwnThreads.StartAfter(closing, () => ErrorOf(closing));
        if (isOpen)
        {
            closed.Wait();
        }

        wanted.Dispose();
    }

    private static T NotNull<T>(T? value) => value ?? throw new InvalidOperationException("It returned null.");

    /// <summary>Returns the error of a task that has ended, or null.</summary>
    private static Exception? ErrorOf(Task ended) =>
        ended.IsCanceled ? new TaskCanceledException(ended) : ended.Exception?.InnerException;

    /// <summary>
    /// Goes on until the search is done, the solve stops or the runner fails. Returns the runner's error.
    /// </summary>
    private Exception? Exchange(RecursiveSearch search, TaskCodec codec)
    {
        var failure = WaitForAny([opening]) ? ErrorOf(opening) : null;
        Task sent = opening;
        while (failure is null && !search.IsDone && !solve.Stop.IsRequested)
        {
            // Each call follows the last, because the earliest task is the one that the search waits for.
            while (search.Take() is { } task)
            {
                var sending = OwnThreads.StartAfter(
                    sent, () => NotNull(NotNull(opening.Result).RunAsync(codec.Write(task), token)), token);
                underWay.Add((task, sending.Unwrap()));
                sent = sending;
            }

            WaitForAny([.. underWay.Select(pair => pair.Answer)]);
            failure = MergeAnswers(search, codec);
        }

        return failure;
    }

    /// <summary>Takes in every answer that has come, also beside a failure. Returns the first failure.</summary>
    private Exception? MergeAnswers(RecursiveSearch search, TaskCodec codec)
    {
        Exception? failure = null;
        foreach (var (task, answer) in underWay.FindAll(pair => pair.Answer.IsCompleted))
        {
            TaskResult result;
            try
            {
                result = codec.ReadResult(NotNull(answer.GetAwaiter().GetResult()));
            }
            catch (Exception error)
            {
                failure ??= error;
                continue;
            }

            underWay.Remove((task, answer));
            search.Complete(task, search.Assess(result, solve.Parallel));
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
