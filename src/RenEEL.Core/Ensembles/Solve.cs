namespace RenEEL;

/// <summary>One call of the solver: its graph, workers, clock and log. It owns them, and frees them when it ends.</summary>
internal sealed class Solve : IDisposable
{
    private readonly Arena arena = new();
    private long streamCount;

    public Solve(Graph original, RenEELOptions options, StopSignal stop)
    {
        Original = original;
        Graph = options.Objective.Prepare(original);
        Options = options;
        Stop = stop;
        Streams = new RandomStream((ulong)options.Seed);
        Log = new SolveLog(options, stop);
        int threads = options.Threads ?? Environment.ProcessorCount;
        Workers = new WorkerPool(options.Objective, stop, threads, WorkerCount.For(Graph, threads));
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

    public ScoredPartition Scored(Partition partition) => Options.Objective.Scored(Graph, partition);

    /// <inheritdoc cref="Settling.Settle"/>
    public ScoredPartition Settle(int[] labels) => Scored(Options.Objective.Settle(Graph, labels));

    /// <summary>Takes over labels, and improves them by one Leiden iteration.</summary>
    public ScoredPartition Polish(int[] labels, RandomStream random) => Workers.Use(workspace =>
    {
        workspace.Random.Stream = random;
        workspace.Multilevel.Iterate(Graph, labels, Cycle.Refine);
        return Settle(labels);
    });

    /// <summary>Makes a generator that shares its runs among the workers.</summary>
    public EnsembleGenerator CreateGenerator() => new(Workers, Preview);

    /// <summary>Makes a scheme over such a generator. Its memory lasts until the solve ends.</summary>
    public ExtremalScheme CreateScheme() => new(arena, new Contractor(arena, Team.Own.Links), CreateGenerator());

    public void Dispose()
    {
        Workers.Dispose();
        arena.Dispose();
    }

    /// <summary>Runs on the whole graph are the slow ones, so the caller hears of them one by one.</summary>
    private void Preview(Graph graph, Member member)
    {
        if (graph == Graph)
        {
            Log.Preview(member.Score, () => Partition.FromLabels(member.Labels));
        }
    }
}
