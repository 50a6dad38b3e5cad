using static RenEEL.MultilevelAlgorithm;

namespace RenEEL;

/// <summary>The sizes at which the search changes.</summary>
internal enum GraphSize
{
    /// <summary>Under 100 nodes. A whole solve takes milliseconds.</summary>
    Tiny,
    Small,

    /// <summary>From 50,000 edges. Default effort has too little work for a full ensemble, and begins with a fast search.</summary>
    Medium,

    /// <summary>From 400,000 edges. Threads share one run, by moving nodes in batches. Below this, that does not pay.</summary>
    Large,

    /// <summary>From 3 million edges. The graph outgrows all caches, so each pass and each copy of it is costly.</summary>
    Huge,
}

/// <summary>
/// What each effort does at each size. It follows from the graph, the objective and the options, and never from the
/// machine, so local workers and silos arrive at the same plan.
/// </summary>
internal sealed class SearchPlan(CsrGraph graph, RenEELOptions options)
{
    // Variety matters more than the score of one run: Leiden alone agrees with itself too early. It comes first since it
    // takes longest, and other threads can make the rest meanwhile. On a huge graph it takes too many passes.
    private static readonly IBaseAlgorithm[] Mix = [LeidenVCycle, SingletonMerging, SingleSweep, SingletonMerging];
    private static readonly IBaseAlgorithm[] HugeMix = [SingletonMerging, SingleSweep];
    private static readonly IBaseAlgorithm[] ConstrainedMix =
        [LeidenVCycle, new RandomStart(), SingleSweep, new RandomStart()];

    // Under a density, merging any two nodes may lower the score although a larger group would raise it. Only
    // randomized greedy makes merges that lower the score.
    private static readonly IBaseAlgorithm[] DensityMix = [.. Mix, BaseAlgorithms.RandomizedGreedy];

    // The work of default effort, in passes over the graph, and the most that a smaller graph gets on top of that.
    private const double DefaultPasses = 250;
    private const double MostBonus = 1e8;
    private const double ThoroughFactor = 16;

    /// <summary>Under size limits, single moves do little, so the search needs a full ensemble.</summary>
    private const double FactorUnderLimits = 2;

    private const int TaskEnsembleSize = 4;

    /// <summary>With few tasks, each should see the last results. A window of 4 lost a sixth of the lead over fast effort.</summary>
    private const int ShortWindow = 2;

    private readonly Objective objective = options.Objective;
    private (GraphSize Size, long PassCost)? folded;

    public GraphSize Size { get; } = SizeOf(graph.NodeCount, graph.EntryCount);

    /// <summary>Whether a run that has all threads to itself moves its nodes in batches, which they can share.</summary>
    public bool BatchesSingleRuns => Size >= GraphSize.Large && objective.AllowsParallelMoves;

    /// <summary>
    /// Whether runs beside each other do so too. Batches find a little less, but on a huge graph each worker's scratch
    /// is costly, so a few threads share each run.
    /// </summary>
    public bool BatchesAllRuns => Size == GraphSize.Huge && objective.AllowsParallelMoves;

    /// <summary>Whether a fast search takes each step only if the last one gained enough, in place of a fixed ensemble.</summary>
    public bool FastSearchIsStepwise =>
        Size == GraphSize.Huge && options is not { Effort: Effort.Fast, EnsembleSize: not null };

    /// <summary>Whether the longer efforts begin with a fast search.</summary>
    public bool BeginsWithFastSearch => FollowsClock || Folded.Size >= GraphSize.Medium;

    /// <summary>
    /// Whether the first round is small, and always works on its best member. Under size limits, annealing seldom leads
    /// away from that member: on astro-ph with at most 200 nodes a community, such a round ended 0.001 lower.
    /// </summary>
    public bool FirstRoundIsElitist => BeginsWithFastSearch && objective.Limits is null && options.EnsembleSize is null;

    /// <summary>Whether they then end at once, if a second fast search finds the same partition.</summary>
    public bool MayEndAfterFastSearch => options.Effort != Effort.Thorough && Uses(SearchRule.EndWhenFoundAgain);

    /// <summary>Under size limits, long annealing did not pay: it cost 0.001 on PGPgiantcompo with at most 100 nodes.</summary>
    public bool ScalesAnnealing => objective.Limits is null && Uses(SearchRule.ScaleAnnealing);

    /// <summary>Whether the rounds go on until the time limit, and not for an amount of work.</summary>
    public bool FollowsClock => options is { Effort: null, TimeLimit: not null };

    /// <summary>
    /// The work of the rounds: a number of passes over the graph, and a bonus, since a fraction of a second is still quick.
    /// The bonus falls steeply for a tiny graph, which has few partitions worth trying unless it has limits.
    /// </summary>
    public double Work =>
        FollowsClock ? double.PositiveInfinity : (options.Effort == Effort.Thorough ? ThoroughFactor : 1) * DefaultWork;

    private double DefaultWork
    {
        get
        {
            double pass = Folded.PassCost;
            double bonus = (600 * pass) + (0.017 * pass * pass * pass * (objective.Limits is null ? 1 : 30));
            return ((DefaultPasses * pass) + Math.Min(MostBonus, bonus)) * (objective.Limits is null ? 1 : FactorUnderLimits);
        }
    }

    /// <summary>The search ends early once this many rounds have only found the best score again.</summary>
    public int Patience => FollowsClock ? 100 : options.Effort == Effort.Thorough ? 50 : 16;

    /// <summary>k' of the small runs of the scheme.</summary>
    public int ReducedEnsembleSize => options.ReducedEnsembleSize ?? 2;

    /// <summary>The graph of the rounds, in which each leaf is folded into its neighbor if the objective allows.</summary>
    private (GraphSize Size, long PassCost) Folded => folded ??= MeasureFolded();

    /// <summary>Our own mix without its slowest algorithm. Any other list stays as it is.</summary>
    public static IReadOnlyList<IBaseAlgorithm> Quickest(IReadOnlyList<IBaseAlgorithm> algorithms) =>
        algorithms == Mix || algorithms == ConstrainedMix ? [.. algorithms.Skip(1)] : algorithms;

    public bool Uses(SearchRule rule) => (options.RulesOff & rule) == 0;

    /// <summary>Whether a leaf joins its neighbor for good. Of two leaves that hold each other, only one does.</summary>
    public bool Folds(int node) =>
        objective.KeepsLeavesAttached && IsLeaf(node) && Uses(SearchRule.FoldLeaves)
        && graph.Targets[graph.Offsets[node]] is var host && !(IsLeaf(host) && host < node);

    /// <summary>How many tasks may be under way at once.</summary>
    public int Window(int workerCount) => options.Window
        ?? (FollowsClock ? Math.Max(4, 2 * workerCount)
            : options.Effort == Effort.Thorough ? 8
            : Work < 1000.0 * Folded.PassCost ? ShortWindow : 4);

    /// <summary>The run of the scheme that a fast search makes.</summary>
    public SchemeSettings FastRun(int ensembleSize) => SmallRun(ensembleSize, ReducedEnsembleSize, MixFor(Size));

    /// <summary>The runs of the scheme within a task. Greedy gained nothing on medium graphs.</summary>
    public SchemeSettings TaskRun(bool isGreedy, int reducedEnsembleSize) => SmallRun(
        TaskEnsembleSize,
        reducedEnsembleSize,
        isGreedy && Folded.Size < GraphSize.Medium ? [BaseAlgorithms.RandomizedGreedy] : MixFor(Folded.Size));

    private static GraphSize SizeOf(int nodeCount, int entryCount) => nodeCount < 100 ? GraphSize.Tiny : (entryCount / 2) switch
    {
        < 50_000 => GraphSize.Small,
        < 400_000 => GraphSize.Medium,
        < 3_000_000 => GraphSize.Large,
        _ => GraphSize.Huge,
    };

    /// <summary>
    /// A small run is the paper's scheme with a few members and a cap on its work. The cap matters where core groups
    /// stay tiny: the reduced network then hardly shrinks, so each iteration costs much and gains little.
    /// </summary>
    private SchemeSettings SmallRun(int ensembleSize, int reducedEnsembleSize, IReadOnlyList<IBaseAlgorithm> mix)
    {
        var algorithms = options.BaseAlgorithms ?? mix;
        return new(
            ensembleSize, reducedEnsembleSize, algorithms, options.ReducedBaseAlgorithms ?? algorithms, 0.5 * ensembleSize);
    }

    private IBaseAlgorithm[] MixFor(GraphSize size) => !objective.IsPairwise ? DensityMix
        : size == GraphSize.Huge ? HugeMix
        : objective.Limits is not null || !objective.PrefersConnectedCommunities ? ConstrainedMix
        : Uses(SearchRule.MixBaseRuns) ? Mix : [LeidenVCycle];

    private bool IsLeaf(int node) => graph.Degree(node) == 1 && graph.Nodes.Loops[node] == 0;

    private (GraphSize, long) MeasureFolded()
    {
        int leafCount = Enumerable.Range(0, graph.NodeCount).Count(Folds);
        return (SizeOf(graph.NodeCount - leafCount, graph.EntryCount - (2 * leafCount)),
            graph.PassCost - ((2L + Level.NodeCost) * leafCount));
    }
}
