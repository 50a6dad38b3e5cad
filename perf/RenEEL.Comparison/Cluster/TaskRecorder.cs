using System.Diagnostics;
using RenEEL.Distribution;

namespace RenEEL.Comparison;

/// <summary>The time that a task took on one thread, and the sizes of its two messages.</summary>
internal sealed record TaskCost(double Seconds, int TaskBytes, int AnswerBytes);

/// <summary>Runs the tasks of a few solves in this process, one at a time, and notes what each costs.</summary>
internal sealed class TaskRecorder : ITaskRunner, ITaskSession
{
    private readonly List<TaskCost> costs = [];
    private TaskWorker? worker;

    public static IReadOnlyList<TaskCost> Record(Graph graph)
    {
        var recorder = new TaskRecorder();
        for (int seed = 1; seed <= 3; seed++)
        {
            RenEELSolver.Solve(graph, new RenEELOptions { Seed = seed, TaskRunner = recorder });
        }

        return recorder.costs;
    }

    public Task<ITaskSession> OpenAsync(Graph graph, RenEELOptions options, CancellationToken cancellationToken)
    {
        worker = new TaskWorker(graph, options);
        return Task.FromResult<ITaskSession>(this);
    }

    public Task<byte[]> RunAsync(byte[] task, CancellationToken cancellationToken)
    {
        var clock = Stopwatch.StartNew();
        byte[] answer = worker!.Run(task, cancellationToken);
        costs.Add(new TaskCost(clock.Elapsed.TotalSeconds, task.Length, answer.Length));
        return Task.FromResult(answer);
    }

    public ValueTask DisposeAsync() => ValueTask.CompletedTask;
}
