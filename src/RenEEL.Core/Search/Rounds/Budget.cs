namespace RenEEL;

/// <summary>How much of a search is left: by the work counted or, given a time limit and no effort, by the clock.</summary>
internal sealed class Budget
{
    // Default effort is so many passes over the graph. A small graph gets more, since a fraction of a second is still
    // quick. That bonus falls away steeply for a tiny graph, which has few partitions worth trying,
    // unless limits make them hard to get between.
    private const double Passes = 850;
    private const double LargestBonus = 1.5e8;
    private const double BonusPerCubedPass = 0.017;
    private const double BonusUnderLimits = 30;
    private const double ThoroughFactor = 10;

    private readonly StopSignal stop;
    private readonly TimeSpan started;
    private readonly bool followsClock;
    private readonly double allowedWork;
    private long work;
    private int taskCount;
    private double recentTaskWork;

    public Budget(RenEELOptions options, Graph graph, StopSignal stop, int threads)
    {
        this.stop = stop;
        started = stop.Elapsed;
        followsClock = options is { Effort: null, TimeLimit: not null };
        double pass = graph.PassCost;
        (double factor, int window, Patience) = (followsClock, options.Effort) switch
        {
            (true, _) => (double.PositiveInfinity, Math.Max(4, 2 * threads), 100),
            (_, Effort.Thorough) => (ThoroughFactor, 8, 50),
            _ => (1, 4, 16),
        };
        double bonus = BonusPerCubedPass * pass * pass * pass * (options.Objective.Limits is null ? 1 : BonusUnderLimits);
        allowedWork = factor * ((Passes * pass) + Math.Min(LargestBonus, bonus));
        Window = options.Window ?? window;
    }

    /// <summary>How many tasks may be under way at once.</summary>
    public int Window { get; }

    /// <summary>The search ends early once this many rounds have only found the best score again.</summary>
    public int Patience { get; }

    /// <summary>The share that is spent, from 0.</summary>
    public double Spent => followsClock ? (stop.Elapsed - started) / (stop.TimeLimit!.Value - started) : work / allowedWork;

    /// <summary>The work that is left. By the clock, it is a forecast from the pace so far.</summary>
    public double WorkLeft =>
        work == 0 && followsClock ? 0 : Math.Max(0, (followsClock ? work / Spent : allowedWork) - work);

    /// <summary>The share that will be spent once the tasks under way are done.</summary>
    public double SpentAfter(int tasksUnderWay) =>
        work == 0 ? Spent : Spent * (1 + (tasksUnderWay * recentTaskWork / work));

    /// <summary>Whether to start another task. A search by the clock goes on until it is stopped.</summary>
    public bool Allows(int tasksUnderWay) => followsClock || SpentAfter(tasksUnderWay) < 1;

    public void Spend(long taskWork)
    {
        work += taskWork;
        recentTaskWork += (taskWork - recentTaskWork) / Math.Min(++taskCount, 3);
    }
}
