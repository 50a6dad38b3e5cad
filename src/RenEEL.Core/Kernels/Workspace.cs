namespace RenEEL;

/// <summary>One worker's kernels and scratch, for one solve. Once its buffers have grown, it allocates nothing.</summary>
internal sealed class Workspace : IDisposable
{
    private readonly Dictionary<Type, object> parts = [];

    public Workspace(Objective objective, StopSignal stop, WorkerThreads? crew = null)
    {
        Objective = objective;
        Stop = stop;
        var hand = new ThreadScratch(Arena);
        Parallel = crew?.ParallelFor(hand) ?? new ParallelLoop(hand);
        Contractor = new Contractor(Arena, Parallel);
        CommunitySizes = new CommunitySizes(Arena);
        Kernels = GainKernels.For(this);
        Multilevel = new Multilevel(this);
        Repair = objective.Limits is { } limits ? new Repair(this, limits) : null;
        Context = new BaseAlgorithmContext(this);
    }

    public Objective Objective { get; }

    /// <summary>That of the solve, or of the task where a workspace serves one after another.</summary>
    public StopSignal Stop { get; set; }

    /// <summary>The work done so far, in row entries visited. Unlike time, it is the same on every machine.</summary>
    public long Work { get; set; }

    public Arena Arena { get; } = new();

    public SeededRandom Random { get; } = new();

    public ParallelLoop Parallel { get; }

    /// <summary>
    /// Whether large levels are swept in batches, which the parallel can share. That finds a little less than visiting the
    /// nodes one by one, so runs that have others beside them do without, unless the graph is huge.
    /// </summary>
    public bool SharesRuns { get; set; }

    public Links.Owner Links => Parallel.Own.Links;

    public Contractor Contractor { get; }

    public CommunitySizes CommunitySizes { get; }

    public GainKernels Kernels { get; }

    public Multilevel Multilevel { get; }

    /// <summary>Null where there are no limits.</summary>
    public Repair? Repair { get; }

    public BaseAlgorithmContext Context { get; }

    /// <summary>Returns this worker's one instance of a type, and makes it on first use.</summary>
    public T Part<T>(Func<Workspace, T> create)
        where T : class
    {
        if (!parts.TryGetValue(typeof(T), out object? part))
        {
            parts[typeof(T)] = part = create(this);
        }

        return (T)part;
    }

    public void Dispose() => Arena.Dispose();
}
