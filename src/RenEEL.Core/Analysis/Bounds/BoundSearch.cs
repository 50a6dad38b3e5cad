namespace RenEEL.Analysis;

/// <summary>
/// Finds a bound. It merges nodes and splits the graph into components in exact arithmetic, lowers each component's
/// bound round by round in floating point, and then works out exactly what the cuts that it found prove.
/// </summary>
internal sealed class BoundSearch
{
    /// <summary>
    /// The solver improves the rounded x in this round, and then whenever the number of rounds has doubled.
    /// </summary>
    private const int FirstImprovement = 16;

    private readonly Graph graph;
    private readonly Objective objective;
    private readonly BoundOptions options;
    private readonly StopSignal stop;
    private readonly ExactObjective exact;
    private readonly MergedGraph merged;
    private readonly ComponentBound[] components;

    private BoundSearch(Graph graph, Objective objective, Partition given, BoundOptions options, StopSignal stop)
    {
        (this.graph, this.objective, this.options, this.stop) = (graph, objective, options, stop);
        exact = new ExactObjective(graph, objective);
        merged = new MergedGraph(exact, stop);

        // The given partition may be poor, and the work is quicker with the nodes in the order of a good one.
        var guide = Improve(given);
        var problems = merged.Components().ConvertAll(component => new Subproblem(merged, component, guide));
        double edgeCount = problems.Sum(problem => problem.Edges.Length);
        components =
        [
            .. problems.Select(problem =>
                new ComponentBound(
                    problem, problem.LabelsIn(guide), problem.Edges.Length / edgeCount, options.Budget!)),
        ];
    }

    public static Proof Run(
        Graph graph, Objective objective, Partition given, BoundOptions options, CancellationToken stoppingToken)
    {
        options = options with { Budget = options.Budget ?? new BoundBudget() };
        var empty = new Certificate(graph, objective, [], []);

        // TotalWeight will not do, since it is 0 for some graphs whose weights are the smallest doubles.
        if (graph.GetEdges().All(edge => edge.Weight == 0))
        {
            return new Proof(0, _ => 0, given, empty, BoundStopReason.GapClosed);
        }

        if (!options.Budget.Admits(graph, objective))
        {
            // At most all the weight is inside communities. Only negative edges get a reward, of up to γ times theirs.
            bool hasRewards = !objective.For(graph.Kind).PrefersConnectedCommunities;
            double highest = hasRewards ? Math.Max(1, objective.Parameter) : 1;
            return new Proof(highest, GapOf, given, empty, BoundStopReason.TooLarge);

            // The score is a rounded sum here, so this gap must not pass for a proof.
            double GapOf(Partition partition) =>
                Math.Max(0, highest - objective.Evaluate(graph, partition)) + (2 * highest * ScoreBound.Tolerance);
        }

        using var stop = new StopSignal(options.TimeLimit, options.Clock, stoppingToken);
        using var threads = new WorkerThreads(Math.Min(options.Threads ?? int.MaxValue, Environment.ProcessorCount));
        stop.EnforceLimit();
        var search = new BoundSearch(graph, objective, given, options, stop);
        return search.Prove(search.LowerBounds(threads.CallersParallel, stoppingToken), threads.CallersParallel);
    }

    private BoundStopReason LowerBounds(ParallelLoop parallel, CancellationToken stoppingToken)
    {
        long work = 0;
        var open = components.ToList();
        for (int round = 1; ; round++)
        {
            Report();
            open.RemoveAll(component => component.IsClosed || component.IsStalled);
            if (open.Count == 0)
            {
                return components.All(component => component.IsClosed)
                    ? BoundStopReason.GapClosed
                    : BoundStopReason.Stalled;
            }

            if (stop.IsRequested)
            {
                return stoppingToken.IsCancellationRequested ? BoundStopReason.Interrupted : BoundStopReason.TimeLimit;
            }

            if (options.TimeLimit is null && work >= options.Budget!.Work)
            {
                return BoundStopReason.WorkLimit;
            }

            work += open.TakeWhile(_ => !stop.IsRequested).Sum(component => component.RunRound(parallel, stop));
            if (round >= FirstImprovement && int.IsPow2(round))
            {
                var improved = Improve(Combine(component => component.RoundedLabels));
                open.ForEach(component => component.Offer(component.Problem.LabelsIn(improved)));
            }
        }
    }

    private Proof Prove(BoundStopReason reason, ParallelLoop parallel)
    {
        Array.ForEach(components, component => component.Release());
        var value = merged.Alone + ExactObjective.Sum(
            components.Select(component =>
                ExactBound.Of(merged, component.Problem.Component, component.Cuts, parallel)));
        return new Proof(
            ToScore(value),
            partition => ToScore(value - exact.ValueOf(partition)),
            Combine(component => component.BestLabels),
            new Certificate(graph, objective, merged.Merges, [.. components.Select(component => component.Cuts)]),
            reason);

        double ToScore(System.Numerics.BigInteger whole) => new Fraction(whole, exact.Denominator).RoundUp();
    }

    /// <summary>A short solve from a warm start, which never gives a worse partition.</summary>
    private Partition Improve(Partition start)
    {
        var quick = new RenEELOptions
        {
            Objective = objective,
            Effort = Effort.Fast,
            InitialPartition = start,
            Threads = options.Threads,
        };
        try
        {
            return RenEELSolver.Solve(graph, quick, stop.Token).Partition;
        }
        catch (OperationCanceledException)
        {
            return start;
        }
    }

    /// <summary>Makes a partition of the whole graph from one of each component.</summary>
    private Partition Combine(Func<ComponentBound, int[]> labelsOf)
    {
        int[] labels = [.. Enumerable.Range(0, graph.NodeCount)];
        foreach (var component in components)
        {
            int[] nodes = component.Problem.Nodes;
            foreach (var (node, label) in nodes.Zip(labelsOf(component)))
            {
                labels[node] = nodes[label];
            }
        }

        foreach (var (node, host) in merged.Merges.Reverse())
        {
            labels[node] = labels[host];
        }

        return Partition.FromLabels(labels);
    }

    private void Report()
    {
        if (options.Progress is { } progress)
        {
            double alone = new Fraction(merged.Alone, merged.Denominator).Approximate();
            progress.Report(new BoundProgress(
                stop.Elapsed,
                alone + components.Sum(component => component.BestValue),
                alone + components.Sum(component => component.Bound)));
        }
    }
}
