namespace RenEEL;

/// <summary>One call of the solver: its graph, workers, clock and log. It owns them, and frees them when it ends.</summary>
internal sealed class Solve : IDisposable
{
    private long streamCount;
    private ScoredPartition lastScored;

    public Solve(Graph original, RenEELOptions options, StopSignal stop)
    {
        Original = original;
        Graph = options.Objective.Prepare(original);
        Options = options;
        Stop = stop;
        Streams = new RandomStream((ulong)options.Seed);
        Log = new SolveLog(options, stop);
        Workers = new WorkerPool(Graph, options.Objective, stop, options.Threads ?? Environment.ProcessorCount);
    }

    /// <summary>The caller's graph.</summary>
    public Graph Original { get; }

    /// <summary>The graph as the objective's kernels need it.</summary>
    public Graph Graph { get; }

    public RenEELOptions Options { get; }

    public StopSignal Stop { get; }

    /// <summary>The root of all random streams. <see cref="NextStream"/> takes those from 0 up.</summary>
    public RandomStream Streams { get; }

    public SolveLog Log { get; }

    public WorkerPool Workers { get; }

    /// <summary>The team of the thread that runs the learner.</summary>
    public Team Team => Workers.CallersTeam;

    /// <summary>The warm start, with every node placed.</summary>
    public ScoredPartition? Initial { get; set; }

    /// <summary>With a time limit, the result of the one pass that is made whatever the time.</summary>
    public ScoredPartition? Floor { get; set; }

    /// <summary>A stream for the next piece of work.</summary>
    public RandomStream NextStream() => Streams.Derive(streamCount++);

    /// <summary>Scores a partition of <see cref="Graph"/>. Asking about the same one again is free.</summary>
    public ScoredPartition Scored(Partition partition) => ReferenceEquals(partition, lastScored.Partition)
        ? lastScored
        : lastScored = Options.Objective.Scored(Graph, partition, Team);

    /// <summary>Scores a partition on the caller's graph, as <see cref="Objective.Evaluate"/> does.</summary>
    public double ScoreOnOriginal(Objective objective, Partition partition) =>
        Graph == Original && objective == Options.Objective
            ? Scored(partition).Score
            : objective.ScoreUnprepared(Original, partition, Team);

    /// <inheritdoc cref="Settling.Settle"/>
    public ScoredPartition Settle(int[] labels) => Scored(Options.Objective.Settle(Graph, labels, Team));

    /// <summary>Takes over labels, and improves them by one Leiden iteration.</summary>
    public ScoredPartition Polish(int[] labels, RandomStream random, Cycle cycle = Cycle.Refine) =>
        Workers.Use(workspace =>
        {
            workspace.Random.Stream = random;
            workspace.Multilevel.Iterate(Graph, labels, cycle);
            return Settle(labels);
        });

    /// <summary>Makes a generator that shares its runs among the workers.</summary>
    public EnsembleGenerator CreateGenerator() => new(Workers, Preview);

    /// <summary>Makes a scheme over such a generator, with its memory in an arena.</summary>
    public ExtremalScheme CreateScheme(Arena arena) => new(arena, new Contractor(arena, Team), CreateGenerator());

    public void Dispose() => Workers.Dispose();

    /// <summary>Runs on the whole graph are the slow ones, so the caller hears of them one by one.</summary>
    private void Preview(Graph graph, Member member)
    {
        if (graph == Graph)
        {
            Log.Preview(member.Score, () => Partition.FromLabels(member.Labels));
        }
    }
}
