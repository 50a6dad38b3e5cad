namespace RenEEL;

/// <summary>How much of a search is left: by the work counted or, given a time limit and no effort, by the clock.</summary>
internal sealed class Budget(SearchPlan plan, StopSignal stop, int workerCount, CsrGraph graph, double annealingGain)
{
    private const double LeastAnnealingPasses = 2.5;

    /// <summary>
    /// An annealing takes at most (nodes / this)² more passes. A small graph is better served by many short ones: with a
    /// sixth of the default work and no such cap, 39 of 60 seeds reached the best score on adjnoun, and with it 57.
    /// </summary>
    private const double NodesForOnePass = 100;

    /// <summary>The gain of a short annealing at which annealing counts as half useful.</summary>
    private const double MiddlingGain = 0.001;

    /// <summary>A task that dissolves takes about a hundred passes, and a round needs some dozens of them.</summary>
    private const double LeastPassesToDissolve = 2500;

    private readonly double usefulness = plan.ScalesAnnealing ? annealingGain / (annealingGain + MiddlingGain) : 0;
    private readonly long passCost = graph.PassCost;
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

    /// <summary>
    /// The work for annealing the single nodes in one task. On a social network that only tidies up, on a mesh it matters,
    /// and where communities are weak it gains whole percents and deserves most of the budget. Slower cooling is better,
    /// but a whole window of tasks must still fit. Early ones get less, since they start from worse members.
    /// </summary>
    public long AnnealingWork
    {
        get
        {
            double affordable = 0.8 * WorkLeft / Window * Math.Min(1, 0.25 + Spent);
            double mostPasses = graph.NodeCount / NodesForOnePass * graph.NodeCount / NodesForOnePass;
            double extra = usefulness * usefulness * Math.Min(affordable, usefulness * mostPasses * passCost);
            return (long)((LeastAnnealingPasses * passCost) + extra);
        }
    }

    /// <summary>Where annealing gains much, communities are weakly defined, and dissolving one changes nothing.</summary>
    public bool AllowsDissolving =>
        plan.Uses(SearchRule.Dissolve) && usefulness < 0.5 && work + WorkLeft > LeastPassesToDissolve * passCost;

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
