namespace RenEEL.Analysis;

/// <summary>
/// The best partition and the lowest bound of one component so far, and whether more rounds are of use.
/// </summary>
internal sealed class ComponentBound
{
    /// <summary>The gap has stalled if doubling the rounds closed less than this share of it.</summary>
    private const double LeastProgress = 0.005;

    private const int FirstStallCheck = 32;

    private readonly double positiveGains;
    private readonly double smallGap;
    private readonly long bytes;
    private CuttingPlanes? relaxation;
    private int round;
    private double earlierGap = double.PositiveInfinity;

    /// <param name="problem">The component.</param>
    /// <param name="labels">A partition of it.</param>
    /// <param name="share">Its share of the tolerance and of the memory.</param>
    /// <param name="budget">The memory of all components.</param>
    public ComponentBound(Subproblem problem, int[] labels, double share, BoundBudget budget)
    {
        (Problem, BestLabels) = (problem, [.. Enumerable.Range(0, problem.NodeCount)]);
        Bound = positiveGains = problem.Edges.Sum(edge => Math.Max(0, edge.Gain));
        Cuts = ProofCuts.None(problem.Nodes);
        bytes = (long)(share * budget.Bytes);

        // A gap below one step is rounded away in the end. The margins are for the errors of floating point.
        smallGap = Math.Max(0.99 * problem.Step, 0.5 * share * ScoreBound.Tolerance);
        Offer(labels);
    }

    public Subproblem Problem { get; }

    public int[] BestLabels { get; private set; }

    /// <summary>What the pairs of <see cref="BestLabels"/> add to the score.</summary>
    public double BestValue { get; private set; }

    /// <summary>The most that the pairs of any partition can add, in floating point.</summary>
    public double Bound { get; private set; }

    /// <summary>The cuts that gave <see cref="Bound"/>.</summary>
    public ProofCuts Cuts { get; private set; }

    public bool IsClosed => Bound - BestValue <= smallGap;

    public bool IsStalled { get; private set; }

    /// <summary>A partition near the relaxation's x, or the best one if the work on this component is over.</summary>
    public int[] RoundedLabels => relaxation?.RoundedLabels() ?? BestLabels;

    /// <summary>Runs one round of cutting planes, and returns the work that it took.</summary>
    public long RunRound(ParallelLoop parallel, StopSignal stop)
    {
        relaxation ??= new CuttingPlanes(Problem, bytes);
        var (bound, work) = relaxation.RunRound(++round, (Bound - BestValue) / positiveGains, parallel, stop);
        if (bound < Bound)
        {
            (Bound, Cuts) = (bound, relaxation.CopyCuts());
        }

        if (int.IsPow2(round) && round >= FirstStallCheck)
        {
            (IsStalled, earlierGap) = (Bound - BestValue > (1 - LeastProgress) * earlierGap, Bound - BestValue);
        }

        Offer(RoundedLabels);
        return work;
    }

    /// <summary>Keeps a partition if it is the best so far.</summary>
    public void Offer(int[] labels)
    {
        if (Problem.ValueOf(labels) is var value && value > BestValue)
        {
            (BestLabels, BestValue) = (labels, value);
        }

        if (IsClosed || IsStalled)
        {
            Release();
        }
    }

    /// <summary>Frees the relaxation's memory.</summary>
    public void Release() => relaxation = null;
}
