namespace RenEEL;

/// <summary>
/// Reduced Network Extremal Ensemble Learning (Guo, Singh and Bassler 2019). It ends because each iteration either
/// shrinks the ensemble or adds a partition that beats the worst, and there are only so many of those.
/// </summary>
internal sealed class ExtremalScheme(Arena arena, Contractor contractor, EnsembleGenerator generator)
{
    /// <summary>For the search limit, a smaller graph counts as having this pass cost.</summary>
    private const long LeastLimitedCost = 20_000;

    private long firstPassCost;

    public ExtremalEnsemble Ensemble { get; } = new(arena);

    public Reduction Network { get; } = new(arena, contractor);

    /// <summary>Makes a scheme that runs on one worker, in its scratch.</summary>
    public static ExtremalScheme Serial(Workspace worker) =>
        new(worker.Arena, worker.Contractor, new EnsembleGenerator(worker));

    /// <summary>Makes a scheme that shares its runs among a solve's workers, with its memory in an arena.</summary>
    public static ExtremalScheme Parallel(Solve solve, Arena arena) =>
        new(arena, new Contractor(arena, solve.Parallel), new EnsembleGenerator(solve));

    /// <summary>Fills the first ensemble with runs on the whole graph.</summary>
    public void Seed(
        CsrGraph graph, SchemeSettings settings, RandomStream random, ReadOnlySpan<ScoredPartition> given = default)
    {
        firstPassCost = graph.PassCost;
        Network.Reset(graph);
        Ensemble.Reset(settings.EnsembleSize);
        foreach (var (labels, score) in given)
        {
            var member = Ensemble.Pool.Rent(graph.NodeCount);
            labels.Labels.CopyTo(member.Labels);
            member.Score = score;
            Ensemble.Seed(member);
        }

        Fill(settings.Algorithms, settings.EnsembleSize - given.Length, random);
    }

    /// <summary>Starts again on the current network, with the best <paramref name="kept"/> members and new runs.</summary>
    public void Reseed(SchemeSettings settings, RandomStream random, int kept)
    {
        Ensemble.Reset(settings.EnsembleSize, kept);
        Fill(settings.ReducedAlgorithms, settings.EnsembleSize - Ensemble.Count, random);
    }

    private void Fill(IReadOnlyList<IBaseAlgorithm> algorithms, int count, RandomStream random)
    {
        foreach (var member in Generate(algorithms, count, random.Derive(index: 0)))
        {
            Ensemble.Seed(member);
        }
    }

    /// <summary>
    /// Iterates until one member is left, the reduced networks add up to <see cref="SchemeSettings.SearchLimit"/>, or
    /// the solve stops. It tells the observer each candidate's score before the update.
    /// </summary>
    public void Learn(SchemeSettings settings, RandomStream random, Action<double>? observer = null)
    {
        double allowance = settings.SearchLimit * Math.Max(firstPassCost, LeastLimitedCost);
        for (int iteration = 1; Ensemble.Count > 1 && allowance > 0 && !generator.Stop.IsRequested; iteration++)
        {
            ReduceToCoreGroups();
            allowance -= Network.Graph.PassCost;
            var candidate = BestOfRuns(settings, random.Derive(iteration));
            observer?.Invoke(candidate.Score);
            Ensemble.Update(candidate);
        }
    }

    public void ReduceToCoreGroups()
    {
        var coreGroups = Ensemble.CollapseCoreGroups();
        Network.Reduce(coreGroups.Groups, coreGroups.Count);
    }

    /// <summary>Writes the best member as labels of the graph that the run began with.</summary>
    public void LiftBest(Span<int> labels) => Network.Map.Lift(Ensemble.Best.Labels, labels);

    /// <summary>The best of k' runs on the reduced network, and the earliest of them on a tie.</summary>
    private Member BestOfRuns(SchemeSettings settings, RandomStream random)
    {
        var members = Generate(settings.ReducedAlgorithms, settings.ReducedEnsembleSize, random);
        var best = members[0];
        for (int index = 1; index < members.Count; index++)
        {
            bool better = members[index].Score.Beats(best.Score);
            Ensemble.Pool.Return(better ? best : members[index]);
            best = better ? members[index] : best;
        }

        return best;
    }

    private List<Member> Generate(IReadOnlyList<IBaseAlgorithm> algorithms, int count, RandomStream random) =>
        generator.Generate(Network.Graph, algorithms, count, random, Ensemble.Pool);
}
