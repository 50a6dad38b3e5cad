namespace RenEEL;

/// <summary>The steps of one task, on one worker.</summary>
internal sealed class TaskRun(Workspace workspace, SearchGraph searchGraph, SearchTask task)
{
    private const int InitialRuns = 4;
    private const int MostFreshRuns = 3;
    private const int PolishIterations = 3;
    private const int DissolvingRuns = 6;
    private const int DissolvingTrials = 30;

    // Starting temperatures, as shares of the graph's scale. Social networks like the low end, and meshes the high.
    private const double Coolest = 0.1;
    private const double Hottest = 0.35;

    private readonly CsrGraph graph = searchGraph.Graph;
    private readonly SchemeSettings smallRun = searchGraph.Plan.TaskRun(task.IsGreedy, task.ReducedEnsembleSize);
    private readonly ExtremalScheme scheme = workspace.Part(ExtremalScheme.Serial);
    private readonly int[] labels = new int[searchGraph.Graph.NodeCount];
    private RandomStream random = new RandomStream((ulong)task.Seed).Derive(StreamId.Tasks).Derive(task.Index);
    private int reducedNodeCount;

    public TaskResult Run()
    {
        long workBefore = workspace.Work;
        double gain = 0;
        switch (task)
        {
            case { Parents: [] }:
                CreateMember();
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
        var partition = workspace.Objective.SplitDisconnected(graph, labels, workspace.Parallel);
        long work = (workspace.Work - workBefore) * workspace.Objective.WorkFactor;
        return new TaskResult(partition, reducedNodeCount, work, gain);
    }

    /// <summary>A small run on the whole graph.</summary>
    private void CreateMember()
    {
        Reduce([], freshCount: InitialRuns);

        // Runs that agree on next to nothing have little to teach each other, and would take long over it.
        if (scheme.Network.Graph.PassCost < 0.75 * graph.PassCost)
        {
            scheme.Learn(smallRun, random.Split());
        }

        scheme.LiftBest(labels);
        Polish(labels, PolishIterations);
    }

    /// <summary>A small run on the core groups of the parents and of a few fresh partitions.</summary>
    private double Recombine()
    {
        Reduce([.. task.Parents.Select(Scored)], freshCount: random.Next(MostFreshRuns + 1));

        // With the better parent the run cannot lose, and without it the run is free to find something else.
        double parentScore = scheme.Ensemble.Best.Score;
        LearnOnCoreGroups(keepsBest: random.Next(2) == 0);
        return PolishChild(scheme.Ensemble.Best.Score, parentScore);
    }

    /// <summary>Dissolves communities of the first parent, on the core groups of all parents and of fresh partitions.</summary>
    private double Dissolve()
    {
        ScoredPartition[] parents = [.. task.Parents.Select(Scored)];
        Reduce(parents, DissolvingRuns);
        int[] groupLabels = scheme.Network.Map.Project(parents[0].Partition.Labels);
        double score = Dissolving.Of(workspace)
            .Run(scheme.Network.Graph, groupLabels, parents[0].Score, DissolvingTrials, ref random);
        scheme.Network.Map.Lift(groupLabels, labels);
        return PolishChild(score, parents[0].Score);
    }

    /// <summary>
    /// Polishes the labels unless they are the parent's again. Returns by how much they then beat it.
    /// </summary>
    private double PolishChild(double score, double parentScore) =>
        score.Ties(parentScore) ? 0 : Math.Max(0, score + Polish(labels, PolishIterations) - parentScore);

    /// <summary>Anneals a copy of the labels, and keeps the best that the two can make together.</summary>
    private double Anneal()
    {
        double temperature = searchGraph.TemperatureScale * (Coolest + ((Hottest - Coolest) * random.NextDouble()));
        int[] annealed = [.. labels];
        workspace.Random.Stream = random.Split();
        workspace.Kernels.Anneal(graph, annealed, temperature, task.AnnealingWork);
        Polish(annealed, mostIterations: 1);

        ScoredPartition before = Scored(Partition.FromLabels(labels)), after = Scored(Partition.FromLabels(annealed));
        Reduce([before, after], freshCount: 0);
        LearnOnCoreGroups(keepsBest: true);
        Polish(labels, mostIterations: 1);
        return Math.Max(0, after.Score - before.Score);
    }

    private void Reduce(ScoredPartition[] given, int freshCount)
    {
        scheme.Seed(graph, smallRun with { EnsembleSize = given.Length + freshCount }, random.Split(), given);
        scheme.ReduceToCoreGroups();
        reducedNodeCount = Math.Max(reducedNodeCount, scheme.Network.Graph.NodeCount);
    }

    private void LearnOnCoreGroups(bool keepsBest)
    {
        scheme.Reseed(smallRun, random.Split(), kept: keepsBest ? 1 : 0);
        scheme.Learn(smallRun, random.Split());
        scheme.LiftBest(labels);
    }

    /// <summary>The scheme never splits a core group. Leiden iterations on the whole graph can.</summary>
    /// <returns>The rise in score.</returns>
    private double Polish(Span<int> polished, int mostIterations)
    {
        workspace.Random.Stream = random.Split();
        return workspace.Multilevel.Polish(graph, polished, Cycle.Leiden, mostIterations);
    }

    private ScoredPartition Scored(Partition partition) => workspace.Objective.Scored(graph, partition, workspace.Parallel);
}
