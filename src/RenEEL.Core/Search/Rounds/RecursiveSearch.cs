namespace RenEEL;

/// <summary>
/// Plans the recursive learner's tasks and merges their results. It merges them in task order, and plans only just
/// after a merge, so the outcome does not depend on who runs a task or when. One thread at a time.
/// </summary>
/// <remarks>
/// The search goes in rounds. A round founds an ensemble, and works on its members until they stop
/// improving. Only then does the champion of the earlier rounds join, since it would take over a young ensemble.
/// </remarks>
internal sealed class RecursiveSearch(
    SearchGraph searchGraph, RenEELOptions options, Budget budget, SolveLog log, RandomStream random)
{
    private const int MostFounders = 24;
    private const double FoundingShare = 0.25;
    private const int FailuresPerMember = 4;
    private const double RoundsWorthACut = 2;

    /// <summary>
    /// A task that dissolves takes over a hundred passes, and a deep round needs some dozens of them.
    /// </summary>
    private const double LeastPassesToGoDeep = 2500;

    private readonly Queue<SearchTask> underWay = [];
    private readonly Queue<SearchTask> ready = [];
    private readonly Dictionary<int, Candidate> finished = [];
    private readonly AnnealingPolicy annealing = new(budget, searchGraph.Graph);
    private readonly DissolvingPolicy dissolving = new();
    private Round round = new(number: 0, firstTask: 0, spentBefore: 0, champion: null);
    private int givenCount;
    private int plannedCount;
    private int idleRounds;

    public bool IsDone => underWay.Count == 0;

    /// <summary>
    /// A wide window would stand idle while a few founders ran, and then recombine the same few many times over.
    /// </summary>
    private int LeastFounders => Math.Max(round.Style is null or RoundStyle.Deep ? 4 : 8, budget.Window);

    /// <summary>Plans the first tasks. The given partitions are each annealed into a member.</summary>
    public void Start(IEnumerable<Partition> given)
    {
        foreach (var partition in given)
        {
            givenCount = ++round.FounderCount;
            Enqueue(TaskKind.Anneal, [partition], annealing.Work);
        }

        Plan();
    }

    /// <summary>The next task that nobody runs yet, if there is one.</summary>
    public SearchTask? Take() => ready.TryDequeue(out var task) ? task : null;

    /// <summary>Scores a result. Unlike the other members, this is safe on any thread.</summary>
    public Candidate Assess(TaskResult result, ParallelLoop parallel) => new(result, searchGraph.Graph, options.Objective, parallel);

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
    public void Salvage()
    {
        foreach (var candidate in finished.Values)
        {
            Offer(candidate);
        }
    }

    private void Plan()
    {
        var ensemble = round.Ensemble;
        while (underWay.Count < budget.Window && idleRounds < budget.Patience && budget.Allows(underWay.Count))
        {
            if (WantsFounder())
            {
                Enqueue(TaskKind.Found, [], annealing.WorkForFounder(round.FounderCount++));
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
    private bool WantsFounder()
    {
        if (options.EnsembleSize is not null || round.Style != RoundStyle.Wide || round.FounderCount < LeastFounders)
        {
            return round.FounderCount < (options.EnsembleSize ?? LeastFounders);
        }

        double share = (budget.SpentAfter(underWay.Count) - round.SpentBefore) / (1 - round.SpentBefore);
        return plannedCount == round.FoundersEnd && round.Ensemble.Count > 0
            && round.FounderCount < MostFounders && share < FoundingShare;
    }

    private void Enqueue(TaskKind kind, Partition[] parents, long annealingWork)
    {
        int reducedSize = options.ReducedEnsembleSize ?? SchemeSettings.SmallReducedEnsembleSize;
        var task = new SearchTask(options.Seed, plannedCount++, kind, reducedSize, round.IsGreedy, annealingWork, parents);
        underWay.Enqueue(task);
        ready.Enqueue(task);
    }

    private void Merge(SearchTask task, Candidate candidate)
    {
        budget.Spend(candidate.Result.Work);
        if (task.Kind == TaskKind.Found || task.Index < givenCount)
        {
            annealing.Observe(task, candidate.Result);
        }

        dissolving.Observe(task, candidate.Result);
        ChooseStyle();
        Offer(candidate);
        round.Merge(task.Index, candidate);
        bool isFounded = task.Index + 1 >= round.FoundersEnd;
        Record(candidate, isFounded);
        EndRoundIfDue(isFounded);
    }

    /// <summary>
    /// A deep round finds its basin early, and then gains crumbs for five times as long. So it is cut short while there
    /// is room for more like it, and only the last one, which holds the champion, goes on to the end.
    /// </summary>
    private void EndRoundIfDue(bool isFounded)
    {
        int patience = Patience(isFounded);
        bool hasConverged = round.Failures > patience;
        bool hasSlowed = round.Style == RoundStyle.Deep && round.StallCount > patience;
        if (!(hasConverged || hasSlowed) || round.AdmitChampion())
        {
            return;
        }

        if (hasConverged || 1 - budget.Spent > RoundsWorthACut * (budget.Spent - round.SpentBefore))
        {
            idleRounds = round.Improved ? 0 : idleRounds + (round.ChampionJoined ? 0 : 1);
            round = round.Next(plannedCount, budget.Spent, wasCutShort: !hasConverged);
            ChooseStyle();
        }
    }

    /// <summary>
    /// How many results in a row may fail before the round is over. Founders that all tie have nothing to teach each
    /// other, so they get few.
    /// </summary>
    private int Patience(bool isFounded) => isFounded && round.Ensemble.Count == 1
        ? FailuresPerMember
        : FailuresPerMember * Math.Max(round.Ensemble.Count, LeastFounders) / (round.Style == RoundStyle.Brief ? 2 : 1);

    /// <summary>Where annealing gains much, communities are too soft for dissolving one to change anything.</summary>
    private void ChooseStyle() => round.ChooseStyle(
        mayGoDeep: !searchGraph.Graph.IsTiny()
            && budget.WorkLeft > LeastPassesToGoDeep * searchGraph.Graph.PassCost
            && annealing.Worth < 0.5);

    private void Offer(Candidate candidate) =>
        log.OfferLazily(candidate.Score, new Lazy<Partition>(() => searchGraph.Lift(candidate.Partition)));

    private void Record(Candidate candidate, bool isFounded)
    {
        Candidate[] members = round.Ensemble.Count > 0 ? [.. round.Ensemble.Members] : [candidate];
        log.Record(
            log.BestScore,
            members.Min(member => member.Score),
            candidate.Score,
            candidate.Result.ReducedNodeCount,
            members.Length,
            isFounded ? () => members.Select(member => searchGraph.Lift(member.Partition)) : null);
    }
}
