namespace RenEEL;

/// <summary>
/// Shares out the work of annealing by what it gained for the first initial members. On a social network it only tidies up, on
/// a mesh it matters, and where communities are weak it gains whole percents and deserves most of the budget.
/// </summary>
internal sealed class AnnealingPolicy(Budget budget, CsrGraph graph)
{
    private const int Probes = 2;
    private const double MiddlingGain = 0.001;
    private const double LeastPasses = 25;
    private const double MostPasses = 50_000;

    private double gain;
    private int observed;

    /// <summary>
    /// The work for one annealing. Slower cooling is better, so it grows with the budget, but a whole window of them must
    /// still fit into what is left. Early ones get less, since they start from worse members.
    /// </summary>
    public long Work
    {
        get
        {
            double affordable = 0.8 * budget.WorkLeft / budget.Window * Math.Min(1, 0.25 + budget.Spent);
            double extra = Usefulness * Usefulness * Math.Min(affordable, Usefulness * MostPasses * graph.PassCost);
            return (long)((LeastPasses * graph.PassCost) + extra);
        }
    }

    /// <summary>From 0, where annealing gains nothing, towards 1.</summary>
    public double Usefulness => gain / (gain + MiddlingGain);

    /// <summary>The share of a round's tasks that anneal a member.</summary>
    public double ShareIn(RoundStyle style) => (0.2 + (0.5 * Usefulness)) * (style == RoundStyle.Deep ? 0.3 : 1);

    public long WorkForInitialMember(int member) => member < Probes || Usefulness > 0.25 ? Work : 0;

    /// <summary>Takes note of an initial member's result.</summary>
    public void Observe(SearchTask task, TaskResult result)
    {
        if (task.AnnealingWork > 0)
        {
            gain += (result.Gain - gain) / ++observed;
        }
    }
}
