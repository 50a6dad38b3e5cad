using static System.FormattableString;

namespace RenEEL.Analysis;

/// <summary>
/// The many solves of one analysis. They share the caller's threads, time limit, progress and token, as the steps of
/// one solve would.
/// </summary>
internal sealed class SolveSeries : IDisposable
{
    private readonly RenEELOptions given;
    private readonly CancellationToken cancellationToken;
    private readonly StopSignal clock;
    private readonly WorkerThreads threads;
    private readonly int threadCount;
    private readonly Lock reporting = new();
    private volatile bool wasCutShort;

    /// <exception cref="ArgumentException">The graph or an option is invalid.</exception>
    public SolveSeries(IGraph graph, RenEELOptions? options, CancellationToken cancellationToken)
    {
        given = RenEELSolver.Admit(graph, options);
        cancellationToken.ThrowIfCancellationRequested();
        this.cancellationToken = cancellationToken;
        clock = new StopSignal(given.TimeLimit, given.Clock, CancellationToken.None);
        Graph = Graph.From(graph);
        Subject = graph is IKeyedGraph ? graph : Graph;
        Options =
            given with { TimeLimit = null, Progress = null, Threads = given.Threads ?? Environment.ProcessorCount };
        threadCount = Math.Min(Options.Threads.Value, WorkerCount.Affordable(Graph.Csr, existing: 0));
        threads = new WorkerThreads(threadCount);
    }

    /// <summary>The caller's graph, checked.</summary>
    public Graph Graph { get; }

    /// <summary>The same with its keys, if it has any, so that results and errors have them too.</summary>
    public IGraph Subject { get; }

    /// <summary>The caller's options, without the time limit and the progress, which are those of the whole.</summary>
    public RenEELOptions Options { get; }

    public int SolveCount { get; private set; }

    public TimeSpan Elapsed => clock.Elapsed;

    public StopReason StopReason => wasCutShort ? StopReason.TimeLimit : StopReason.Completed;

    /// <summary>What progress shows. While it is null, that is the best of the solve that reports.</summary>
    public RenEELResult? Shown { get; set; }

    public static void RequireCount(int count, string name, int least, int most = int.MaxValue)
    {
        if (count < least || count > most)
        {
            string range = most == int.MaxValue ? Invariant($"at least {least}") : Invariant($"from {least} to {most}");
            throw new ArgumentOutOfRangeException(name, Invariant($"{name} is {count}. It must be {range}."));
        }
    }

    /// <summary>
    /// Whether the time limit allows more. Ask only when there is more to do, since a no is recorded.
    /// </summary>
    public bool HasTime()
    {
        bool isUp = Elapsed >= given.TimeLimit;
        if (isUp)
        {
            wasCutShort = true;
        }

        return !isUp;
    }

    /// <summary>The seed of a job, which follows from its index and never from its thread.</summary>
    public long SeedOf(long index) => (long)new RandomStream((ulong)Options.Seed).Derive(index).NextBits();

    /// <summary>
    /// Runs jobs side by side. Each is given its index, and the options with its share of the threads.
    /// </summary>
    public T[] Map<T>(int count, Func<int, RenEELOptions, T> job)
    {
        var results = new T[count];
        var shared = Options with { Threads = Options.Threads / Math.Clamp(count, 1, threadCount) };
        threads.Run(count, index =>
        {
            cancellationToken.ThrowIfCancellationRequested();
            results[index] = job(index, shared);
        });
        return results;
    }

    /// <summary>
    /// Solves in at most half of the time that is left, so that some remains for the solves to come. With none left, it
    /// makes the one pass that the solver makes under any limit.
    /// </summary>
    public RenEELResult Solve(IGraph graph, RenEELOptions options)
    {
        if (given.TimeLimit is { } limit)
        {
            var share = new TimeSpan(Math.Max(1, (limit - Elapsed).Ticks / 2));
            options = HasTime()
                ? OptionRules.WithEffort(options, Effort.Default) with { TimeLimit = share }
                : options with { Learner = Learners.Recursive, Effort = Effort.Instant, BaseAlgorithms = null };
        }

        return SolveAsGiven(graph, options);
    }

    /// <summary>Solves whatever the time.</summary>
    public RenEELResult SolveAsGiven(IGraph graph, RenEELOptions options)
    {
        var relay = given.Progress is not null && Shown is null ? new Relay(this) : null;
        var result = RenEELSolver.Solve(graph, options with { Progress = relay }, cancellationToken);
        if (result.StopReason == StopReason.TimeLimit)
        {
            wasCutShort = true;
        }

        var shown = Shown ?? result;
        Report(solvesEnded: 1, shown.Score, () => shown.Partition);
        return result;
    }

    public void Dispose()
    {
        threads.Dispose();
        clock.Dispose();
    }

    private void Report(int solvesEnded, double score, Func<Partition> partition)
    {
        lock (reporting)
        {
            SolveCount += solvesEnded;
            given.Progress?.Report(new SolveProgress(SolveCount, Elapsed, score, new(partition)));
        }
    }

    private sealed class Relay(SolveSeries series) : IProgress<SolveProgress>
    {
        public void Report(SolveProgress value) =>
            series.Report(solvesEnded: 0, value.BestScore, () => value.BestPartition);
    }
}
