using System.Collections.Concurrent;

namespace RenEEL.Distribution;

/// <summary>The far end of an <see cref="ITaskRunner"/>: it answers tasks for one graph, on many threads at once.</summary>
/// <remarks>Its memory is the garbage collector's to free, once nothing refers to it.</remarks>
public sealed class TaskWorker
{
    private readonly Objective objective;
    private readonly SearchGraph searchGraph;
    private readonly TaskCodec codec;
    private readonly ConcurrentStack<Workspace> idle = [];
    private int workspaceCount;

    /// <summary>Prepares a graph as the solver does, which takes about as long as a solve at instant effort.</summary>
    /// <param name="graph">The graph of the solve. Any but a <see cref="Graph"/> is checked and copied first.</param>
    /// <param name="options">
    /// Options with the solve's objective, its limits and pins, and its two lists of base algorithms, whose names must
    /// match the solve's. All else comes with each task.
    /// </param>
    /// <exception cref="ArgumentException">The graph or an option is invalid.</exception>
    public TaskWorker(IGraph graph, RenEELOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        ArgumentNullException.ThrowIfNull(graph);
        OptionChecks.Check(options, graph.Kind);
        var problem = new Problem(graph, options);
        objective = problem.Options.Objective;
        using var stop = new StopSignal();
        var workspace = CreateWorkspace(stop);
        workspace.MovesInBatches = problem.Plan.BatchesSingleRuns;
        searchGraph = new SearchGraph(problem, workspace);
        codec = new TaskCodec(searchGraph.Graph, problem.Options);
        idle.Push(workspace);
    }

    /// <summary>
    /// How many tasks fit in this process's memory at once, as things stand, and at least 1. Each task that is under way
    /// has scratch several times the size of the graph, which is kept for the next.
    /// </summary>
    public int AffordableThreads => WorkerCount.Affordable(searchGraph.Graph, Volatile.Read(ref workspaceCount));

    /// <summary>Runs one task on the calling thread, and returns the answer.</summary>
    /// <param name="task">A message that <see cref="ITaskSession.RunAsync"/> was given.</param>
    /// <param name="cancellationToken">Abandons the task.</param>
    /// <exception cref="InvalidDataException">The task is damaged, or is for another release, graph or options.</exception>
    /// <exception cref="InvalidOperationException">A base algorithm threw, or returned invalid labels.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public byte[] Run(byte[] task, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(task);
        using var stop = new StopSignal(cancellationToken: cancellationToken);
        var request = codec.ReadTask(task);
        var workspace = idle.TryPop(out var used) ? used : CreateWorkspace(stop);
        (workspace.Stop, workspace.MovesInBatches) = (stop, searchGraph.Plan.BatchesAllRuns);
        TaskResult result;
        try
        {
            result = new TaskRun(workspace, searchGraph, request).Run();
        }
        catch
        {
            // A failed run may leave its scratch in any state.
            Interlocked.Decrement(ref workspaceCount);
            throw;
        }

        idle.Push(workspace);
        cancellationToken.ThrowIfCancellationRequested();
        return codec.Write(result);
    }

    private Workspace CreateWorkspace(StopSignal stop)
    {
        Interlocked.Increment(ref workspaceCount);
        return new Workspace(objective, stop);
    }
}
