namespace RenEEL;

/// <summary>How much of a search is left: by the work counted or, given a time limit and no effort, by the clock.</summary>
internal sealed class Budget(SearchPlan plan, StopSignal stop, int workerCount)
{
    private readonly TimeSpan started = stop.Elapsed;
    private readonly bool followsClock = plan.FollowsClock;
    private readonly double allowedWork = plan.Work;
    private long work;
    private int taskCount;
    private double recentTaskWork;

    /// <inheritdoc cref="SearchPlan.Window"/>
    public int Window { get; } = plan.Window(workerCount);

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
