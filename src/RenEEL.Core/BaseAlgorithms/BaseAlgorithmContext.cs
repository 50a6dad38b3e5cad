using static System.FormattableString;

namespace RenEEL;

/// <summary>What one run of a base algorithm works with. It belongs to one thread, and is reused after the run.</summary>
public sealed class BaseAlgorithmContext
{
    private readonly Dictionary<Type, object> scratch = [];
    private int runningThread;
    private Graph? shown;

    private BaseAlgorithmContext(Workspace workspace) => Workspace = workspace;

    /// <summary>
    /// The graph to partition. It is often a reduced network, with loops and with nodes that stand for several. Its
    /// weights may be scaled, and are all above 0 unless it is signed. Ask for it during the run.
    /// </summary>
    public Graph Graph => shown = runningThread != 0 ? Csr.AsGraph() : shown ?? throw OutsideRun();

    /// <summary>The score to maximize.</summary>
    public Objective Objective => Workspace.Objective;

    /// <summary>A random source seeded for this run, which gives the same numbers on every machine.</summary>
    public Random Random => Workspace.Random;

    /// <summary>Cancelled when the solve is cancelled or its time is up. Then throw, or return valid labels soon.</summary>
    public CancellationToken CancellationToken => Workspace.Stop.Token;

    internal Workspace Workspace { get; }

    /// <summary>The graph of the current run. It may be a worker's scratch, so a plug-in gets a copy.</summary>
    internal CsrGraph Csr { get; private set; } = null!;

    internal static BaseAlgorithmContext Of(Workspace workspace) =>
        workspace.Part(static workspace => new BaseAlgorithmContext(workspace));

    /// <summary>
    /// Returns this worker's one instance of a type, for buffers that last from run to run within a solve.
    /// </summary>
    /// <typeparam name="T">A class of your own. No result should depend on what an earlier run left in it.</typeparam>
    public T GetScratch<T>()
        where T : class, new()
    {
        if (!scratch.TryGetValue(typeof(T), out object? value))
        {
            scratch[typeof(T)] = value = new T();
        }

        return (T)value;
    }

    /// <summary>Scores labels on <see cref="Graph"/>, in linear time and with no allocation.</summary>
    /// <param name="labels">A label for each node, from 0 to the number of nodes − 1.</param>
    public double Evaluate(ReadOnlySpan<int> labels)
    {
        CheckCall(labels);
        return FindFault(labels) is { } fault
            ? throw new ArgumentOutOfRangeException(nameof(labels), $"The labels are invalid: {fault}")
            : Objective.Score(Csr, labels, labels.Length);
    }

    /// <summary>
    /// Runs an algorithm, checks and repairs its labels, and makes them canonical. Returns their score, or −∞ if the
    /// network is too coarse for them to obey the limits.
    /// </summary>
    internal double Run(IBaseAlgorithm algorithm, CsrGraph graph, RandomStream random, Span<int> labels)
    {
        Partition(algorithm, graph, random, labels);
        bool obeysLimits = Workspace.Repair?.Run(graph, labels, varies: true) ?? true;
        double score = Objective.Score(graph, labels, Labeling.Canonicalize(labels), Workspace.Parallel);
        return obeysLimits ? score : double.NegativeInfinity;
    }

    /// <summary>Runs an algorithm, and checks its labels.</summary>
    internal void Partition(IBaseAlgorithm algorithm, CsrGraph graph, RandomStream random, Span<int> labels)
    {
        // Only multilevel cycles count all of their own work. Any other run counts as much as one of those.
        Workspace.Work += graph.PassCost * (algorithm is MultilevelAlgorithm ? 1 : 5);
        Csr = graph;
        Workspace.Random.Stream = random;
        labels.Fill(-1);
        runningThread = Environment.CurrentManagedThreadId;
        try
        {
            algorithm.Run(this, labels);
        }
        catch (OperationCanceledException) when (Workspace.Stop.IsRequested)
        {
            Labeling.Singletons(labels);
        }
        catch (Exception error) when (algorithm is not BuiltInAlgorithm)
        {
            throw new InvalidOperationException($"The base algorithm {algorithm} failed: {error.Message}", error);
        }
        finally
        {
            runningThread = 0;
        }

        if (FindFault(labels) is { } fault)
        {
            throw new InvalidOperationException($"The base algorithm {algorithm} returned invalid labels: {fault}");
        }
    }

    /// <summary>
    /// Checks a plug-in's call into the kernels, which trust their input and share this worker's scratch.
    /// </summary>
    internal void CheckCall(ReadOnlySpan<int> labels)
    {
        if (runningThread != Environment.CurrentManagedThreadId)
        {
            throw OutsideRun();
        }

        if (labels.Length != Csr.NodeCount)
        {
            throw new ArgumentException(
                Invariant($"There are {labels.Length} labels for {Csr.NodeCount} nodes."), nameof(labels));
        }
    }

    private static InvalidOperationException OutsideRun() =>
        new("A base algorithm's context is valid only during its run, and on its thread.");

    private static string? FindFault(ReadOnlySpan<int> labels)
    {
        int node = labels.IsEmpty ? -1 : labels.IndexOfAnyExceptInRange(0, labels.Length - 1);
        return node < 0 ? null : Invariant(
            $"node {node} has the label {labels[node]}. Every node needs one from 0 to {labels.Length - 1}.");
    }
}
