namespace RenEEL;

/// <summary>The steps of one task, on one worker.</summary>
internal sealed class TaskRun(Workspace workspace, SearchGraph searchGraph, SearchTask task, SchemeSettings smallRun)
{
    private const int FounderRuns = 4;
    private const int MostFreshRuns = 3;
    private const int PolishIterations = 3;
    private const int DissolvingRuns = 6;
    private const int Trials = 30;
    private const int TrialIterations = 4;

    /// <summary>The loss at which a trial is still kept, as a share of the mean loss.</summary>
    private const double Tolerance = 0.3;

    // Starting temperatures, as shares of the graph's roughness. Social networks like the low end, and meshes the high.
    private const double Coolest = 0.1;
    private const double Hottest = 0.35;

    private readonly Graph graph = searchGraph.Graph;
    private readonly ExtremalScheme scheme = workspace.Part(ExtremalScheme.Serial);
    private readonly int[] labels = new int[searchGraph.Graph.NodeCount];
    private RandomStream random = new RandomStream((ulong)task.Seed).Derive(-2).Derive(task.Index);
    private int reducedNodeCount;

    public TaskResult Run()
    {
        long workBefore = workspace.Work;
        double gain = 0;
        switch (task)
        {
            case { Parents: [] }:
                Found();
                break;
            case { Kind: TaskKind.Anneal }:
                task.Parents[0].Labels.CopyTo(labels);
                break;
            default:
                gain = task.Kind == TaskKind.Dissolve ? Dissolve() : Recombine();
                break;
        }

        gain = task.AnnealingWork > 0 ? Anneal() : gain;
        workspace.Repair?.Run(graph, labels);
        var partition = workspace.Objective.Settle(graph, labels, workspace.Parallel);
        long work = (workspace.Work - workBefore) * workspace.Objective.WorkFactor;
        return new TaskResult(partition, reducedNodeCount, work, gain);
    }

    /// <summary>A small run on the whole graph.</summary>
    private void Found()
    {
        Reduce([], freshCount: FounderRuns);

        // Runs that agree on next to nothing have little to teach each other, and would take long over it.
        if (scheme.Network.Graph.PassCost < 0.75 * graph.PassCost)
        {
            scheme.Learn(smallRun, random.Split());
        }

        scheme.LiftBest(labels);
        Polish(graph, labels, PolishIterations);
    }

    /// <summary>A small run on the core groups of the parents and of a few fresh partitions.</summary>
    private double Recombine()
    {
        Reduce([.. task.Parents.Select(Scored)], freshCount: random.Next(MostFreshRuns + 1));

        // With the better parent the run cannot lose, and without it the run is free to find something else.
        double parentScore = scheme.Ensemble.Best.Score;
        Search(keepsBest: random.Next(2) == 0);
        return PolishChild(scheme.Ensemble.Best.Score, parentScore);
    }

    /// <summary>
    /// Dissolves one community of the first parent after another, on the core groups of all the parents and of fresh
    /// partitions. That network is too coarse to show all that a change is worth, so one that nearly wins is kept too.
    /// </summary>
    private double Dissolve()
    {
        ScoredPartition[] parents = [.. task.Parents.Select(Scored)];
        var parent = parents[0];
        Reduce(parents, DissolvingRuns);
        var network = scheme.Network.Graph;
        int[] kept = new int[network.NodeCount], tried = new int[network.NodeCount];
        Labeling.Project(scheme.Network.Groups, parent.Partition.Labels, kept);
        workspace.Random.Stream = random.Split();
        double score = parent.Score, losses = 0;
        for (int trial = 1; trial <= Trials && network.EntryCount > 0 && !workspace.Stop.IsRequested; trial++)
        {
            int communityCount = Labeling.Canonicalize(kept);
            int drawn = kept[network.Targets[random.Next(network.EntryCount)]];
            kept.CopyTo(tried);
            Reshaping.Of(workspace).Dissolve(network, tried, communityCount, drawn, wantedPieces: 10 << random.Next(5));
            double loss = score - workspace.Objective.Score(network, tried, tried.Length);
            loss -= Polish(network, tried, TrialIterations);
            losses += Math.Max(0, loss);
            if (loss < Tolerance * losses / trial)
            {
                (kept, tried, score) = (tried, kept, score - loss);
            }
        }

        Labeling.Lift(scheme.Network.Groups, kept, labels);
        return PolishChild(score, parent.Score);
    }

    /// <summary>
    /// Polishes the labels unless they are the parent's again. Returns by how much they then beat it.
    /// </summary>
    private double PolishChild(double score, double parentScore) =>
        score.Ties(parentScore) ? 0 : Math.Max(0, score + Polish(graph, labels, PolishIterations) - parentScore);

    /// <summary>Anneals a copy of the labels, and keeps the best that the two can make together.</summary>
    private double Anneal()
    {
        double temperature = searchGraph.TemperatureScale * (Coolest + ((Hottest - Coolest) * random.NextDouble()));
        int[] annealed = [.. labels];
        workspace.Random.Stream = random.Split();
        workspace.Kernels.Anneal(graph, annealed, temperature, task.AnnealingWork);
        Polish(graph, annealed, mostIterations: 1);

        ScoredPartition before = Scored(Partition.FromLabels(labels)), after = Scored(Partition.FromLabels(annealed));
        Reduce([before, after], freshCount: 0);
        Search(keepsBest: true);
        Polish(graph, labels, mostIterations: 1);
        return Math.Max(0, after.Score - before.Score);
    }

    private void Reduce(ScoredPartition[] given, int freshCount)
    {
        scheme.Seed(graph, smallRun with { EnsembleSize = given.Length + freshCount }, random.Split(), given);
        scheme.ReduceToCoreGroups();
        reducedNodeCount = Math.Max(reducedNodeCount, scheme.Network.Graph.NodeCount);
    }

    private void Search(bool keepsBest)
    {
        scheme.Reseed(smallRun, random.Split(), kept: keepsBest ? 1 : 0);
        scheme.Learn(smallRun, random.Split());
        scheme.LiftBest(labels);
    }

    /// <summary>The scheme never splits a core group. Leiden iterations on the whole graph can.</summary>
    /// <returns>The rise in score.</returns>
    private double Polish(Graph network, Span<int> polished, int mostIterations)
    {
        workspace.Random.Stream = random.Split();
        double total = 0, gain = 1;
        for (int left = mostIterations; left > 0 && gain != 0; left--)
        {
            total += gain = workspace.Multilevel.Iterate(network, polished, Cycle.Refine);
        }

        return total;
    }

    private ScoredPartition Scored(Partition partition) => workspace.Objective.Scored(graph, partition, workspace.Parallel);
}
