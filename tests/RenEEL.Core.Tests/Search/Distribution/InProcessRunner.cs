using RenEEL.Distribution;

namespace RenEEL.Tests;

/// <summary>
/// Runs the tasks of one solve on a <see cref="TaskWorker"/> of its own. A test can step in at each stage.
/// </summary>
internal sealed class InProcessRunner : ITaskRunner, ITaskSession
{
    private readonly TaskCompletionSource closed = new();
    private TaskWorker? worker;

    /// <summary>The messages, in the order of the calls.</summary>
    public List<byte[]> Tasks { get; } = [];

    public Task Opening { get; init; } = Task.CompletedTask;

    public Task Closing { get; init; } = Task.CompletedTask;

    /// <summary>Given the number of a call and the way to answer it, gives the answer.</summary>
    public Func<int, Func<byte[]>, Task<byte[]>> Answer { get; init; } = (_, run) => Task.Run(run);

    public bool WasAskedToOpen { get; private set; }

    public Task Closed => closed.Task;

    public async Task<ITaskSession> OpenAsync(Graph graph, RenEELOptions options, CancellationToken cancellationToken)
    {
        WasAskedToOpen = true;
        await Opening;
        worker = new TaskWorker(graph, options);
        return this;
    }

    public Task<byte[]> RunAsync(byte[] task, CancellationToken cancellationToken)
    {
        Tasks.Add(task);
        return Answer(Tasks.Count, () => worker!.Run(task, cancellationToken));
    }

    public async ValueTask DisposeAsync()
    {
        closed.SetResult();
        await Closing;
    }

    public override string ToString() => "in-process";
}
