namespace RenEEL;

/// <summary>The steps of one task, on one worker.</summary>
internal sealed class TaskRun(Workspace workspace, SearchGraph searchGraph, SearchTask task, SchemeSettings smallRun)
{
    private const int FounderRuns = 4;
    private const int MostFreshRuns = 3;
    private const int PolishIterations = 3;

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
        switch (task.Parents)
        {
            case []:
                Found();
                break;
            case [var only]:
                only.Labels.CopyTo(labels);
                break;
            default:
                Recombine();
                break;
        }

        double annealingGain = task.AnnealingWork > 0 ? Anneal() : 0;
        var partition = workspace.Objective.Settle(graph, labels);
        long work = (workspace.Work - workBefore) * workspace.Objective.WorkFactor;
        return new TaskResult(partition, reducedNodeCount, work, annealingGain);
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
        Polish(labels, PolishIterations);
    }

    /// <summary>A small run on the core groups of the parents and of a few fresh partitions.</summary>
    private void Recombine()
    {
        Reduce([.. task.Parents.Select(Scored)], freshCount: random.Next(MostFreshRuns + 1));

        // With the better parent the run cannot lose, and without it the run is free to find something else.
        double parentScore = scheme.Ensemble.Best.Score;
        Search(keepsBest: random.Next(2) == 0);
        if (!scheme.Ensemble.Best.Score.Ties(parentScore))
        {
            Polish(labels, PolishIterations);
        }
    }

    /// <summary>Anneals a copy of the labels, and keeps the best that the two can make together.</summary>
    private double Anneal()
    {
        double temperature = searchGraph.Roughness * (Coolest + ((Hottest - Coolest) * random.NextDouble()));
        int[] annealed = [.. labels];
        workspace.Random.Stream = random.Split();
        workspace.Kernels.Anneal(graph, annealed, temperature, task.AnnealingWork);
        Polish(annealed, mostIterations: 1);

        ScoredPartition before = Scored(Partition.FromLabels(labels)), after = Scored(Partition.FromLabels(annealed));
        Reduce([before, after], freshCount: 0);
        Search(keepsBest: true);
        Polish(labels, mostIterations: 1);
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
    private void Polish(Span<int> polished, int mostIterations)
    {
        workspace.Random.Stream = random.Split();
        for (int left = mostIterations; left > 0; left--)
        {
            if (workspace.Multilevel.Iterate(graph, polished, Cycle.Refine) == 0)
            {
                break;
            }
        }
    }

    private ScoredPartition Scored(Partition partition) => workspace.Objective.Scored(graph, partition);
}
