namespace RenEEL;

/// <summary>
/// Plans the default learner's tasks and merges their results. It merges them in task order, and plans only just after a
/// merge, so the outcome does not depend on who runs a task or when. One thread at a time.
/// </summary>
/// <remarks>
/// The search goes in rounds. A round creates members, and works on them until they stop improving. Only then does the
/// incumbent join, which is the best partition of the earlier rounds. If it joined sooner, its offspring would replace
/// the weaker members, and the ensemble would lose its variety. After a fast search, the first round is elitist:
/// it has few members, and always works on the best.
/// </remarks>
internal sealed class RecursiveSearch
{
    /// <summary>More rounds find more than larger ones: with up to 8 members, long searches ended up to 0.001 lower.</summary>
    private const int Members = 4;

    private const int FailuresPerMember = 2;

    /// <summary>Improving the best member gains most at first. A long search gains more from new members.</summary>
    private const int MostElitistTasks = 24;

    private const int RunsForNewMember = 4;

    // Dissolving needs small and varied core groups. With four of its six runs reused, it gained 0.0002 less on cond-mat-2005.
    private const int DissolvingRuns = 6;
    private const double DissolvingShare = 0.6;

    private readonly SearchGraph searchGraph;
    private readonly Solve solve;
    private readonly SearchPlan plan;
    private readonly Budget budget;
    private readonly Partition? start;
    private readonly Queue<SearchTask> underWay = [];
    private readonly Queue<SearchTask> ready = [];
    private readonly Dictionary<int, Candidate> finished = [];
    private readonly BaseRunPool baseRuns;
    private Round round;
    private RandomStream random;
    private int plannedCount;
    private int idleRounds;
    private int agreeingMembers;
    private int lowerMembers;

    public RecursiveSearch(SearchGraph searchGraph, Solve solve, Budget budget, Partition? start)
    {
        (this.searchGraph, this.solve, this.budget, this.start) = (searchGraph, solve, budget, start);
        (plan, random) = (solve.Plan, solve.NextStream());
        baseRuns = new BaseRunPool(plan, searchGraph.Graph.NodeCount);
        int size = solve.Options.EnsembleSize
            ?? (plan.FirstRoundIsElitist ? Math.Max(2, budget.Window / 2) : Math.Max(Members, budget.Window));
        round = new Round(Number: 0, FirstTask: 0, size, SpentBefore: 0, Incumbent: null);
        Plan();
    }

    public bool IsDone => underWay.Count == 0;

    private bool IsElitist => round.Number == 0 && plan.FirstRoundIsElitist;

    /// <summary>Each new member that ends lower is a sign of a hard graph, and asks for more that reach the best score.</summary>
    private bool HasNothingToLearn => idleRounds >= plan.Patience
        || (agreeingMembers >= (plan.Patience + lowerMembers) / 2.0 && plan.Uses(SearchRule.EndWhenMembersAgree));

    /// <summary>The next task that nobody runs yet, if there is one.</summary>
    public SearchTask? Take() => ready.TryDequeue(out var task) ? task : null;

    /// <summary>Scores a result. Unlike the other members, this is safe on any thread.</summary>
    public Candidate Assess(TaskResult result, ParallelLoop parallel) =>
        new(result, searchGraph.Graph, solve.Options.Objective, parallel);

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
        while (underWay.Count < budget.Window && !HasNothingToLearn && budget.Allows(underWay.Count)
            && (plannedCount < round.InitializationEnd || round.Ensemble.Count > 0))
        {
            var task = NextTask();
            underWay.Enqueue(task);
            ready.Enqueue(task);
        }
    }

    private SearchTask NextTask()
    {
        bool isInitial = plannedCount < round.InitializationEnd;
        bool dissolves = !isInitial && !IsElitist && budget.AllowsDissolving && random.NextDouble() < DissolvingShare;
        Partition[] parents = !isInitial
            ? round.Ensemble.Draw(dissolves ? 3 : 2, bestFirst: IsElitist && plan.Uses(SearchRule.BestParentsFirst), ref random)
            : start is not null && plannedCount == 0 ? [start] : [];

        var (reused, newRunCount) = parents is [] ? ([], RunsForNewMember)
            : dissolves ? ([], DissolvingRuns)
            : baseRuns.Draw(plannedCount, ref random);
        return new SearchTask(
            solve.Options.Seed,
            plannedCount++,
            plan.ReducedEnsembleSize,
            IsGreedy: round.Number % 2 == 1 && plan.Uses(SearchRule.GreedyRounds),
            dissolves,
            budget.AnnealingWork,
            newRunCount,
            parents,
            reused);
    }

    private void Merge(SearchTask task, Candidate candidate)
    {
        budget.Spend(candidate.Result.Work);
        baseRuns.Observe(task, candidate.Result);
        if (candidate.Score.Beats(solve.Log.BestScore))
        {
            agreeingMembers = 0;
        }
        else if (task.Parents is [] && candidate.Score.Ties(solve.Log.BestScore))
        {
            agreeingMembers++;
        }
        else if (task.Parents is [])
        {
            lowerMembers++;
        }

        Offer(candidate);
        round.Merge(task.Index, candidate);
        bool isInitialized = task.Index + 1 >= round.InitializationEnd;
        Record(candidate, isInitialized);
        if (isInitialized)
        {
            EndRoundIfDue();
        }
    }

    /// <summary>
    /// A round makes most of its gain early, and then gains very little for five times as long. So it ends when it slows,
    /// if over twice its cost is left. Otherwise it goes on until it converges. The incumbent may join first.
    /// </summary>
    private void EndRoundIfDue()
    {
        int patience = round.Ensemble.Count == 1 ? 0 : FailuresPerMember * Math.Max(Members, round.Ensemble.Count);
        bool hasConverged = round.Failures > patience;
        bool hasSlowed = plan.Uses(SearchRule.EndSlowRounds)
            && (round.StallCount > patience || (IsElitist && plannedCount > MostElitistTasks));
        if (!(hasConverged || hasSlowed) || round.AdmitIncumbent())
        {
            return;
        }

        if (hasConverged || 1 - budget.Spent > 2 * (budget.Spent - round.SpentBefore))
        {
            idleRounds = round.Improved ? 0 : idleRounds + (round.IncumbentJoined ? 0 : 1);
            int size = solve.Options.EnsembleSize ?? Math.Max(Members, budget.Window);
            round = new Round(round.Number + 1, plannedCount, size, budget.Spent, round.Ensemble.Best);
        }
    }

    private void Offer(Candidate candidate) =>
        solve.Log.OfferLazily(candidate.Score, new Lazy<Partition>(() => searchGraph.Lift(candidate.Partition)));

    private void Record(Candidate candidate, bool isInitialized)
    {
        Candidate[] members = round.Ensemble.Count > 0 ? [.. round.Ensemble.Members] : [candidate];
        solve.Log.Record(
            solve.Log.BestScore,
            members.Min(member => member.Score),
            candidate.Score,
            candidate.Result.ReducedNodeCount,
            members.Length,
            isInitialized ? () => members.Select(member => searchGraph.Lift(member.Partition)) : null);
    }
}
