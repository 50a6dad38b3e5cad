namespace RenEEL.Distribution;

/// <summary>The far end of an <see cref="ITaskRunner"/>: it answers tasks for one graph, on many threads at once.</summary>
/// <remarks>Its memory is the garbage collector's to free, once nothing refers to it.</remarks>
public sealed class TaskWorker
{
    private readonly Objective objective;
    private readonly TaskSolver solver;
    private readonly TaskCodec codec;

    /// <summary>Prepares a graph as the solver does, which takes about as long as a solve at instant effort.</summary>
    /// <param name="graph">The graph of the solve. Any but a <see cref="Graph"/> is checked and copied first.</param>
    /// <param name="options">
    /// Options with the solve's objective and its two lists of base algorithms, whose names must match the solve's.
    /// All else comes with each task.
    /// </param>
    /// <exception cref="ArgumentException">The graph or an option is invalid.</exception>
    public TaskWorker(IGraph graph, RenEELOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        OptionChecks.Check(options);
        objective = options.Objective;
        using var stop = new StopSignal();
        using var workspace = new Workspace(objective, stop);
        var searchGraph = new SearchGraph(objective.Prepare(Graph.From(graph)), workspace);
        solver = new TaskSolver(searchGraph, options);
        codec = new TaskCodec(searchGraph.Graph, options);
    }

    /// <summary>Runs one task on the calling thread, and returns the answer.</summary>
    /// <param name="task">A message that <see cref="ITaskSession.RunAsync"/> was given.</param>
    /// <param name="cancellationToken">Abandons the task.</param>
    /// <exception cref="InvalidDataException">The task is damaged, or is for another release, graph or options.</exception>
    /// <exception cref="InvalidOperationException">A base algorithm threw, or returned invalid labels.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public byte[] Run(byte[] task, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(task);
        using var stop = new StopSignal(timeLimit: null, cancellationToken);
        using var workspace = new Workspace(objective, stop);
        var result = solver.Run(workspace, codec.ReadTask(task));
        cancellationToken.ThrowIfCancellationRequested();
        return codec.Write(result);
    }
}
