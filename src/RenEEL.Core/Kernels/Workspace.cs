namespace RenEEL;

/// <summary>One worker's kernels and scratch memory, for one solve. Its buffers grow, and are then reused.</summary>
internal sealed class Workspace : IDisposable
{
    private readonly Dictionary<Type, object> parts = [];

    public Workspace(Objective objective, StopSignal stop, WorkerThreads? threads = null, bool chargesMoves = false)
    {
        (Objective, Stop, ChargesMoves) = (objective, stop, chargesMoves);
        Parallel = threads?.ParallelFor(new ThreadScratch(Arena)) ?? ParallelLoop.Alone(Arena);
        Contractor = new Contractor(Arena, Parallel);
        CommunitySizes = new CommunitySizes(Arena);
        Kernels = GainKernels.For(this);
        Multilevel = new Multilevel(this);
        Repair = objective.Limits is { } limits ? new Repair(this, limits) : null;
    }

    public Objective Objective { get; }

    /// <summary>That of the solve or, on a silo, of the current task.</summary>
    public StopSignal Stop { get; set; }

    /// <summary>
    /// Whether this is for an update, all of whose graphs have <see cref="NodeAttributes.MigrationCosts"/>.
    /// </summary>
    public bool ChargesMoves { get; }

    /// <summary>The work done so far, in row entries visited. Unlike time, it is the same on every machine.</summary>
    public long Work { get; set; }

    public Arena Arena { get; } = new();

    public SeededRandom Random { get; } = new();

    public ParallelLoop Parallel { get; }

    /// <summary>Whether the nodes of large levels are moved in batches, on several threads. The search plan decides.</summary>
    public bool MovesInBatches { get; set; }

    public Contractor Contractor { get; }

    public CommunitySizes CommunitySizes { get; }

    public GainKernels Kernels { get; }

    public Multilevel Multilevel { get; }

    /// <summary>Null where there are no limits.</summary>
    public Repair? Repair { get; }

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
