namespace RenEEL;

/// <summary>
/// One call of the solver: its graph, workers, clock and log. It owns them, and frees them when it ends.
/// </summary>
internal sealed class Solve : IDisposable
{
    private long streamCount;
    private ScoredPartition lastScored;

    public Solve(Problem problem, StopSignal stop)
    {
        Problem = problem;
        Stop = stop;
        Streams = new RandomStream((ulong)Options.Seed);
        Log = new SolveLog(problem, stop);
        Workers = new WorkerPool(
            problem, stop, Options.WorkerThreads ?? new WorkerThreads(Options.Threads ?? WorkerCount.DefaultThreads(Plan)));
    }

    public Problem Problem { get; }

    /// <summary>The graph that is searched.</summary>
    public CsrGraph Graph => Problem.Graph;

    /// <inheritdoc cref="Problem.Options"/>
    public RenEELOptions Options => Problem.Options;

    public SearchPlan Plan => Problem.Plan;

    public StopSignal Stop { get; }

    /// <summary>The root of all random streams. <see cref="NextStream"/> takes those from 0 up.</summary>
    public RandomStream Streams { get; }

    public SolveLog Log { get; }

    public WorkerPool Workers { get; }

    /// <summary>Runs the parallel loops of the thread that runs the learner.</summary>
    public ParallelLoop Parallel => Workers.CallersParallel;

    /// <summary>The warm start, with every node placed, or else the <see cref="FlattenedStart"/>.</summary>
    public ScoredPartition? Initial { get; set; }

    /// <summary>With a time limit, the result of the one pass that is made whatever the time.</summary>
    public ScoredPartition? Fallback { get; set; }

    /// <summary>A stream for the next step of the search.</summary>
    public RandomStream NextStream() => Streams.Derive(streamCount++);

    /// <summary>Scores a partition of <see cref="Graph"/>. Asking about the same one again is free.</summary>
    public ScoredPartition Scored(Partition partition) => ReferenceEquals(partition, lastScored.Partition)
        ? lastScored
        : lastScored = Options.Objective.Scored(Graph, partition, Parallel);

    /// <summary>Scores a partition of the caller's graph, as <see cref="Objective.Evaluate"/> does.</summary>
    public double ScoreOnOriginal(Objective objective, Partition partition) =>
        Graph == Problem.Original.Csr && objective.Equals(Options.Objective)
            ? Scored(partition).Score
            : objective.For(Graph.Kind).ScoreUnprepared(Problem.Original, partition, Parallel);

    /// <summary>Takes over labels, makes them obey the limits, splits disconnected communities, and scores them.</summary>
    public ScoredPartition Finish(int[] labels) => Scored(Repaired(labels));

    /// <summary>The same, with no score.</summary>
    public Partition Repaired(int[] labels)
    {
        Repair(labels);
        return Options.Objective.SplitDisconnected(Graph, labels, Parallel);
    }

    /// <summary>Returns the partition if it obeys the limits, and otherwise one near it that does.</summary>
    public Partition WithinLimits(Partition partition) =>
        Options.Objective.Limits is not null && partition.Labels.ToArray() is var labels && Repair(labels)
            ? Partition.FromLabels(labels)
            : partition;

    /// <summary>Offers the log a partition from a reduced network or a plug-in, which may break a limit.</summary>
    public void Offer(double score, Func<Partition> make)
    {
        if (Log.IsBest(score))
        {
            Log.Offer(Options.Objective.Limits is null ? new ScoredPartition(make(), score) : Scored(WithinLimits(make())));
        }
    }

    /// <summary>Takes over labels, improves them by one iteration on all threads, and finishes them.</summary>
    public ScoredPartition Polish(int[] labels, RandomStream random, Cycle cycle) => Workers.Use(workspace =>
    {
        workspace.Random.Stream = random;
        workspace.Multilevel.Polish(Graph, labels, cycle);
        return Finish(labels);
    });

    /// <summary>
    /// Moves single nodes until that gains less than half an edge. Local moving revisits only the neighbors of a node
    /// that moved. So it misses the room that the node left in a full community, and what the move means to
    /// non-neighbors.
    /// </summary>
    public Partition MoveUntilStable(Partition partition) => Workers.Use(workspace =>
    {
        workspace.Random.Stream = NextStream();
        for (double gain = double.PositiveInfinity; gain * Problem.Original.EdgeCount > 0.5 && !Stop.IsRequested;)
        {
            int[] labels = [.. partition.Labels];
            if ((gain = workspace.Kernels.MoveNodes(Graph, labels)) > 0)
            {
                Log.Announce(Scored(partition = Repaired(labels)));
            }
        }

        return partition;
    });

    public void Dispose() => Workers.Dispose();

    /// <summary>Makes labels obey the limits, and returns whether they had to change.</summary>
    private bool Repair(int[] labels) => Options.Objective.Limits is not null && Workers.Use(workspace =>
    {
        workspace.Random.Stream = Streams.Derive(StreamId.Repair);
        return !workspace.Repair!.Holds(Graph, labels) && (workspace.Repair.Run(Graph, labels) ? true : throw TooCoarse());
    });

    /// <summary>Only a reduced network, solved as a graph of its own, has nodes that may not pack.</summary>
    private static ArgumentException TooCoarse() =>
        new("No partition was found that obeys the limits, because the graph's nodes each stand for too many.");
}
