namespace RenEEL;

/// <summary>
/// Plans the recursive learner's tasks and merges their results. It merges them in task order, and plans only just
/// after a merge, so the outcome does not depend on who runs a task or when. One thread at a time.
/// </summary>
/// <remarks>
/// The search goes in rounds. A round creates an ensemble, and works on its members until they stop improving.
/// Only then does the incumbent join, which is the best partition of the earlier rounds. If it joined sooner, its
/// offspring would replace the weaker members, and the ensemble would lose its variety.
/// </remarks>
internal sealed class RecursiveSearch(SearchGraph searchGraph, Solve solve, Budget budget)
{
    private const int MostInitialMembers = 24;
    private const double InitializationShare = 0.25;
    private const int FailuresPerMember = 4;
    private const double LeastRoundsLeftToEndEarly = 2;

    /// <summary>
    /// A task that dissolves takes over a hundred passes, and a deep round needs some dozens of them.
    /// </summary>
    private const double LeastPassesToGoDeep = 2500;

    private readonly RenEELOptions options = solve.Options;
    private readonly SolveLog log = solve.Log;
    private readonly Queue<SearchTask> underWay = [];
    private readonly Queue<SearchTask> ready = [];
    private readonly Dictionary<int, Candidate> finished = [];
    private readonly AnnealingPolicy annealing = new(budget, searchGraph.Graph);
    private readonly DissolvingPolicy dissolving = new();
    private Round round = new(number: 0, firstTask: 0, spentBefore: 0, incumbent: null);
    private RandomStream random = solve.NextStream();
    private int givenCount;
    private int plannedCount;
    private int idleRounds;

    public bool IsDone => underWay.Count == 0;

    /// <summary>
    /// A wide window would stand idle while a few initial members ran, and then recombine the same few many times over.
    /// </summary>
    private int LeastInitialMembers => Math.Max(round.Style is null or RoundStyle.Deep ? 4 : 8, budget.Window);

    /// <summary>Plans the first tasks. The given partitions are each annealed into a member.</summary>
    public void Start(IEnumerable<Partition> given)
    {
        foreach (var partition in given)
        {
            givenCount = ++round.InitialMemberCount;
            Enqueue(TaskKind.Anneal, [partition], annealing.Work);
        }

        Plan();
    }

    /// <summary>The next task that nobody runs yet, if there is one.</summary>
    public SearchTask? Take() => ready.TryDequeue(out var task) ? task : null;

    /// <summary>Scores a result. Unlike the other members, this is safe on any thread.</summary>
    public Candidate Assess(TaskResult result, ParallelLoop parallel) =>
        new(result, searchGraph.Graph, options.Objective, parallel);

    public void Complete(SearchTask task, Candidate candidate)
    {
        finished[task.Index] = candidate;
        while (underWay.TryPeek(out var next) && finished.Remove(next.Index, out var result))
        {
            Merge(underWay.Dequeue(), result);
            Plan();
        }
    }

    /// <summary>When the search is cut short, counts the results that were still waiting for their turn.</summary>
    public void OfferUnmerged()
    {
        foreach (var candidate in finished.Values)
        {
            Offer(candidate);
        }
    }

    private void Plan()
    {
        var ensemble = round.Ensemble;
        while (underWay.Count < budget.Window && idleRounds < solve.Plan.Patience && budget.Allows(underWay.Count))
        {
            if (WantsInitialMember())
            {
                Enqueue(TaskKind.CreateMember, [], annealing.WorkForInitialMember(round.InitialMemberCount++));
            }
            else if (ensemble.Count < 2 && underWay.Count > 0)
            {
                return;
            }
            else if (ensemble.Count < 2 || random.NextDouble() < annealing.ShareIn(round.Style ?? RoundStyle.Wide))
            {
                Enqueue(TaskKind.Anneal, ensemble.Draw(1, ref random), annealing.Work);
            }
            else if (round.Style == RoundStyle.Deep && random.NextDouble() < dissolving.Share)
            {
                Enqueue(TaskKind.Dissolve, ensemble.Draw(3, ref random), annealingWork: 0);
            }
            else
            {
                Enqueue(TaskKind.Recombine, ensemble.Draw(2 + random.Next(2), ref random), annealingWork: 0);
            }
        }
    }

    /// <summary>A larger budget buys a larger ensemble, which converges later and higher.</summary>
    private bool WantsInitialMember()
    {
        if (options.EnsembleSize is not null
            || round.Style != RoundStyle.Wide || round.InitialMemberCount < LeastInitialMembers)
        {
            return round.InitialMemberCount < (options.EnsembleSize ?? LeastInitialMembers);
        }

        double share = (budget.SpentAfter(underWay.Count) - round.SpentBefore) / (1 - round.SpentBefore);
        return plannedCount == round.InitializationEnd && round.Ensemble.Count > 0
            && round.InitialMemberCount < MostInitialMembers && share < InitializationShare;
    }

    private void Enqueue(TaskKind kind, Partition[] parents, long annealingWork)
    {
        int reducedSize = solve.Plan.ReducedEnsembleSize;
        var task = new SearchTask(options.Seed, plannedCount++, kind, reducedSize, round.IsGreedy, annealingWork, parents);
        underWay.Enqueue(task);
        ready.Enqueue(task);
    }

    private void Merge(SearchTask task, Candidate candidate)
    {
        budget.Spend(candidate.Result.Work);
        if (task.Kind == TaskKind.CreateMember || task.Index < givenCount)
        {
            annealing.Observe(task, candidate.Result);
        }

        dissolving.Observe(task, candidate.Result);
        ChooseStyle();
        Offer(candidate);
        round.Merge(task.Index, candidate);
        bool isInitialized = task.Index + 1 >= round.InitializationEnd;
        Record(candidate, isInitialized);
        EndRoundIfDue(isInitialized);
    }

    /// <summary>
    /// A deep round makes most of its gain early, and then gains very little for five times as long. So it ends when it
    /// slows, if over twice its cost is left. Otherwise it goes on until it converges. The incumbent may join first.
    /// </summary>
    private void EndRoundIfDue(bool isInitialized)
    {
        int patience = Patience(isInitialized);
        bool hasConverged = round.Failures > patience;
        bool hasSlowed = round.Style == RoundStyle.Deep && round.StallCount > patience;
        if (!(hasConverged || hasSlowed) || round.AdmitIncumbent())
        {
            return;
        }

        if (hasConverged || 1 - budget.Spent > LeastRoundsLeftToEndEarly * (budget.Spent - round.SpentBefore))
        {
            idleRounds = round.Improved ? 0 : idleRounds + (round.IncumbentJoined ? 0 : 1);
            round = round.Next(plannedCount, budget.Spent, wasCutShort: !hasConverged);
            ChooseStyle();
        }
    }

    /// <summary>
    /// How many results in a row may fail before the round is over. Initial members that all tie have nothing to teach each
    /// other, so they get few.
    /// </summary>
    private int Patience(bool isInitialized) => isInitialized && round.Ensemble.Count == 1
        ? FailuresPerMember
        : FailuresPerMember * Math.Max(round.Ensemble.Count, LeastInitialMembers)
            / (round.Style == RoundStyle.Brief ? 2 : 1);

    /// <summary>Where annealing gains much, communities are weakly defined, and dissolving one changes nothing.</summary>
    private void ChooseStyle() => round.ChooseStyle(
        mayGoDeep: solve.Plan.MayDissolve
            && budget.WorkLeft > LeastPassesToGoDeep * searchGraph.Graph.PassCost
            && annealing.Usefulness < 0.5);

    private void Offer(Candidate candidate) =>
        log.OfferLazily(candidate.Score, new Lazy<Partition>(() => searchGraph.Lift(candidate.Partition)));

    private void Record(Candidate candidate, bool isInitialized)
    {
        Candidate[] members = round.Ensemble.Count > 0 ? [.. round.Ensemble.Members] : [candidate];
        log.Record(
            log.BestScore,
            members.Min(member => member.Score),
            candidate.Score,
            candidate.Result.ReducedNodeCount,
            members.Length,
            isInitialized ? () => members.Select(member => searchGraph.Lift(member.Partition)) : null);
    }
}
