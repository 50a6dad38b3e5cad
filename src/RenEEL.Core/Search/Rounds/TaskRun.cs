namespace RenEEL;

/// <summary>
/// One task, on one worker. It anneals a parent, and collapses the core groups of the result, the parents and some base
/// runs. Most of its search is on that reduced network, where no work goes to the regions that they all agree on.
/// </summary>
internal sealed class TaskRun(Workspace workspace, SearchGraph searchGraph, SearchTask task)
{
    /// <summary>The work on the reduced network, in passes over the whole graph, and the most steps that it may take.</summary>
    private const int ReducedPasses = 14;
    private const int MostReducedSteps = 60;
    private const int PassesPerReducedAnnealing = 5;

    private const int DissolvingTrials = 30;
    private const int LeidenIterations = 3;

    // The ranges of starting temperatures, as shares of a network's scale. On a reduced network one move shifts a whole
    // group, and must be able to lose more. Social networks like the low ends, and meshes the high.
    private const double Coolest = 0.25;
    private const double Hottest = 0.45;
    private const double CoolestReduced = 0.3;
    private const double HottestReduced = 1.3;

    private readonly CsrGraph graph = searchGraph.Graph;
    private readonly SearchPlan plan = searchGraph.Plan;
    private readonly SchemeSettings smallRun = searchGraph.Plan.TaskRun(task.IsGreedy, task.ReducedEnsembleSize);
    private readonly ExtremalScheme scheme = workspace.Part(ExtremalScheme.Serial);
    private RandomStream random = new RandomStream((ulong)task.Seed).Derive(StreamId.Tasks).Derive(task.Index);

    public TaskResult Run()
    {
        long workBefore = workspace.Work;
        var newRuns = BaseRuns(task.NewRunCount);
        ScoredPartition[] members = task.Parents is []
            ? [Recombine(graph, newRuns)]
            : [.. task.Parents.Select(parent => Scored(graph, parent.Labels))];
        members = task.Dissolves ? members : [.. members, Anneal(graph, members[0], task.AnnealingWork)];

        // A new member was made from all of its runs, so only half of them split its core groups.
        Partition[] baseRuns = [.. newRuns.Take(newRuns.Length / (task.Parents is [] ? 2 : 1)).Select(run => run.Partition)];
        var map = CoreGroups.Find([.. members.Select(member => member.Partition), .. task.BaseRuns, .. baseRuns]).AsMap();
        var scratch = workspace.Part(static _ => new ScratchGraph());
        var network = workspace.Contractor.Contract(graph, map.Groups, map.GroupCount, scratch);
        workspace.Work += 2 * graph.PassCost;
        var start = task.Dissolves ? members[0] : members.MaxBy(member => member.Score);
        start = start with { Partition = Partition.FromLabels(map.Project(start.Partition.Labels)) };
        var found = task.Dissolves ? Dissolve(network, start) : Search(network, start);

        int[] labels = new int[graph.NodeCount];
        map.Lift(found.Partition.Labels, labels);
        Polish(labels);
        var partition = workspace.Objective.SplitDisconnected(graph, labels, workspace.Parallel);
        long work = (workspace.Work - workBefore) * workspace.Objective.WorkFactor;
        return new TaskResult(partition, baseRuns, network.NodeCount, work);
    }

    /// <summary>Runs the scheme, and then anneals its result again and again, keeping what is better in each.</summary>
    private ScoredPartition Search(CsrGraph network, ScoredPartition start)
    {
        long limit = workspace.Work + (plan.Uses(SearchRule.RepeatOnReducedNetwork) ? ReducedPasses * graph.PassCost : 0);
        var best = Recombine(network, [start]);
        for (int step = 0; step < MostReducedSteps && workspace.Work < limit && !workspace.Stop.IsRequested; step++)
        {
            best = Recombine(network, [best, Anneal(network, best, PassesPerReducedAnnealing * network.PassCost)]);
        }

        return best;
    }

    /// <summary>
    /// Moves what the reduced network held together. Single nodes are enough, unless whole communities have changed or
    /// size limits keep single nodes from moving.
    /// </summary>
    private void Polish(int[] labels)
    {
        workspace.Repair?.Run(graph, labels);
        if (task.Dissolves || workspace.Repair is not null)
        {
            workspace.Multilevel.Polish(graph, labels, Cycle.Leiden, LeidenIterations);
        }
        else
        {
            workspace.Kernels.MoveNodes(graph, labels);
        }
    }

    /// <summary>A task with parents needs base runs only to split core groups, so it skips the slowest algorithm.</summary>
    private ScoredPartition[] BaseRuns(int count)
    {
        var algorithms = task.Parents.Length > 0 ? SearchPlan.Quickest(smallRun.Algorithms) : smallRun.Algorithms;
        var runs = new ScoredPartition[count];
        for (int run = 0, first = random.Next(algorithms.Count); run < count; run++)
        {
            int[] labels = new int[graph.NodeCount];
            var algorithm = algorithms[(first + run) % algorithms.Count];
            double score = BaseAlgorithmContext.Of(workspace).Run(algorithm, graph, random.Split(), labels);
            runs[run] = new(new Partition(labels, Labeling.Canonicalize(labels)), score);
        }

        return runs;
    }

    private ScoredPartition Anneal(CsrGraph network, ScoredPartition start, long work)
    {
        var (coolest, hottest) = network == graph ? (Coolest, Hottest) : (CoolestReduced, HottestReduced);
        double temperatureShare = coolest + ((hottest - coolest) * random.NextDouble());
        int[] labels = [.. start.Partition.Labels];
        workspace.Random.Stream = random.Split();
        workspace.Kernels.AnnealAndMoveNodes(network, labels, temperatureShare, work);
        return Scored(network, labels);
    }

    private ScoredPartition Dissolve(CsrGraph network, ScoredPartition start)
    {
        int[] labels = [.. start.Partition.Labels];
        double score = workspace.Objective.Score(network, labels, labels.Length);
        Dissolving.Of(workspace).Run(network, labels, score, DissolvingTrials, ref random);
        return Scored(network, labels);
    }

    /// <summary>A small run of the scheme on the core groups of some partitions, with the best of them as a member.</summary>
    private ScoredPartition Recombine(CsrGraph network, ScoredPartition[] given)
    {
        scheme.Seed(network, smallRun with { EnsembleSize = given.Length }, random.Split(), given);
        if (given.Length > 1)
        {
            scheme.ReduceToCoreGroups();
        }

        scheme.Reseed(smallRun, random.Split(), kept: 1);
        scheme.Learn(smallRun, random.Split());
        return new(scheme.Network.Map.Lift(scheme.Ensemble.Best.Labels), scheme.Ensemble.Best.Score);
    }

    /// <summary>Labels that break a limit score −∞, so that they can split core groups but never win.</summary>
    private ScoredPartition Scored(CsrGraph network, ReadOnlySpan<int> labels)
    {
        var scored = workspace.Objective.Scored(network, Partition.FromLabels(labels), workspace.Parallel);
        return workspace.Repair?.Holds(network, labels) ?? true ? scored : scored with { Score = double.NegativeInfinity };
    }
}
