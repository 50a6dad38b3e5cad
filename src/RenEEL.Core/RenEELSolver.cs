using static System.FormattableString;

namespace RenEEL;

/// <summary>Finds the communities of a graph. It keeps no state, so any number of threads can call it at once.</summary>
public static class RenEELSolver
{
    /// <summary>Finds the partition with the highest score that it can.</summary>
    /// <param name="graph">The graph. Any but a <see cref="Graph"/> is checked and copied first.</param>
    /// <param name="options">How to solve, or null for the defaults.</param>
    /// <param name="cancellationToken">Ends the solve with an exception. For the best so far, set a time limit.</param>
    /// <exception cref="ArgumentException">
    /// The graph or an option is invalid, or the limits contradict each other.
    /// </exception>
    /// <exception cref="InvalidOperationException">A plug-in threw, or returned something invalid.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static RenEELResult Solve(
        IGraph graph, RenEELOptions? options = null, CancellationToken cancellationToken = default) =>
        graph is IKeyedGraph keyed
            ? keyed.HandTo(new KeyedSolve(options, cancellationToken))
            : SolveByNumber(graph, options, cancellationToken);

    /// <summary>Like <see cref="Solve"/>, on a thread of its own. Leave the graph unchanged until the task ends.</summary>
    /// <inheritdoc cref="Solve"/>
    public static Task<RenEELResult> SolveAsync(
        IGraph graph, RenEELOptions? options = null, CancellationToken cancellationToken = default)
    {
        options = Admit(graph, options);
        return OwnThreads.Start(() => Solve(graph, options, cancellationToken), cancellationToken);
    }

    /// <summary>Finds the communities of a graph with keys, and gives them back by key.</summary>
    /// <typeparam name="TKey">The type of the keys.</typeparam>
    /// <param name="graph">The graph.</param>
    /// <param name="options">How to solve, or null for the defaults.</param>
    /// <param name="cancellationToken">Ends the solve with an exception. For the best so far, set a time limit.</param>
    /// <inheritdoc cref="Solve" path="/exception"/>
    public static RenEELResult<TKey> Solve<TKey>(
        KeyedGraph<TKey> graph, RenEELOptions? options = null, CancellationToken cancellationToken = default)
        where TKey : notnull
    {
        ArgumentNullException.ThrowIfNull(graph);
        return new RenEELResult<TKey>(graph, SolveByNumber(graph, options, cancellationToken));
    }

    /// <summary>Like <see cref="Solve{TKey}"/>, on a thread of its own.</summary>
    /// <inheritdoc cref="Solve{TKey}"/>
    public static Task<RenEELResult<TKey>> SolveAsync<TKey>(
        KeyedGraph<TKey> graph, RenEELOptions? options = null, CancellationToken cancellationToken = default)
        where TKey : notnull
    {
        options = Admit(graph, options);
        return OwnThreads.Start(() => Solve(graph, options, cancellationToken), cancellationToken);
    }

    private static RenEELResult SolveByNumber(IGraph graph, RenEELOptions? options, CancellationToken cancellationToken)
    {
        options = Admit(graph, options);
        return !options.IsUnreported && Telemetry.IsOn
            ? SolveAndReport(graph, options, cancellationToken)
            : SolveAdmitted(graph, options, cancellationToken);
    }

    /// <summary>It is a method of its own, so that a solve with no listener allocates no closure.</summary>
    private static RenEELResult SolveAndReport(
        IGraph graph, RenEELOptions options, CancellationToken cancellationToken) =>
        Telemetry.Report(graph, options, () => SolveAdmitted(graph, options, cancellationToken));

    private static RenEELResult SolveAdmitted(IGraph graph, RenEELOptions options, CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        using var stop = new StopSignal(options.TimeLimit, options.Clock, cancellationToken);
        using var solve = new Solve(new Problem(graph, options), stop);
        var partition = solve.Problem.Lift(FindBest(solve));

        solve.Workers.ThrowIfFailed();
        cancellationToken.ThrowIfCancellationRequested();
        return new RenEELResult(solve, partition);
    }

    /// <summary>Checks the options, and copies their lists, which the caller may change while the solve runs.</summary>
    internal static RenEELOptions Admit(IGraph graph, RenEELOptions? options)
    {
        ArgumentNullException.ThrowIfNull(graph);
        options = options is null ? new RenEELOptions() : options with
        {
            InitialPartition = options.InitialPartition as Partition
                ?? (IReadOnlyList<int>?)options.InitialPartition?.ToArray(),
            Pins = options.Pins?.ToArray(),
            BaseAlgorithms = options.BaseAlgorithms?.ToArray(),
            ReducedBaseAlgorithms = options.ReducedBaseAlgorithms?.ToArray(),
        };
        OptionChecks.Check(options, graph is Graph or IGraphOwner ? graph.Kind : graph.Kind.Checked(nameof(graph)));
        return options;
    }

    private static Partition FindBest(Solve solve)
    {
        var (graph, objective, log) = (solve.Graph, solve.Options.Objective, solve.Log);
        int[]? startLabels = solve.Options.InitialPartition is { } given
            ? NodeLabels.Read(given, solve.Problem.Original.NodeCount, nameof(RenEELOptions.InitialPartition))
            : null;
        if (graph.TotalWeight == 0 || (graph.EntryCount == 0 && objective.PrefersConnectedCommunities))
        {
            return Partition.Singletons(graph.NodeCount);
        }

        solve.Initial = startLabels is not null ? WarmStart.Complete(solve, solve.Problem.Project(startLabels))
            : solve.Options.Learner is BuiltInLearner && FlattenedStart.Suits(solve.Problem) ? FlattenedStart.Run(solve)
            : null;
        if (solve.Initial is { } start)
        {
            log.Offer(start);
        }

        if (solve.Options is { TimeLimit: not null, Learner: not BuiltInLearner { MakesOwnFallback: true } })
        {
            solve.Fallback = InstantSearch.Fallback(solve);
            log.Announce(solve.Fallback.Value);
            solve.Stop.EnforceLimit();
        }

        // An update would take a move that is left undone for the sign of a change.
        var found = solve.WithinLimits(Learn(solve));
        if (solve.Options is { Learner: RecursiveLearner, Effort: not Effort.Instant }
            && (objective.Limits is not null || !objective.PrefersConnectedCommunities))
        {
            found = solve.MoveUntilStable(found);
        }

        // A learner may return less than the solver has promised, or than it had found when it was stopped.
        found = objective.SeparateIsolatedNodes(graph, found);
        Partition?[] rivals = [solve.Stop.WasRequested ? log.Best : null, solve.Fallback?.Partition];
        foreach (var rival in rivals.OfType<Partition>())
        {
            found = Better(found, objective.SeparateIsolatedNodes(graph, rival));
        }

        return solve.Initial is var (initial, _) ? Better(found, initial) : found;

        Partition Better(Partition first, Partition second) =>
            first != second && solve.Scored(second).Score.Beats(solve.Scored(first).Score) ? second : first;
    }

    private static Partition Learn(Solve solve)
    {
        var learner = solve.Options.Learner;
        int nodeCount = solve.Graph.NodeCount;
        Partition? found;
        try
        {
            found = learner.Learn(new LearnerContext(solve));
        }
        catch (OperationCanceledException) when (solve.Stop.IsRequested)
        {
            return solve.Log.Best ?? Partition.Singletons(nodeCount);
        }
        catch (Exception error) when (learner is not BuiltInLearner)
        {
            throw new InvalidOperationException($"The learner {learner} failed: {error.Message}", error);
        }

        // With pins, a plug-in may still answer for the caller's nodes.
        if (found?.NodeCount == solve.Problem.Original.NodeCount && found.NodeCount != nodeCount)
        {
            return Partition.FromLabels(solve.Problem.Project(found.Labels.ToArray()));
        }

        if (found?.NodeCount != nodeCount)
        {
            string what = found is null ? "null" : Invariant($"a partition of {found.NodeCount} nodes");
            throw new InvalidOperationException(
                Invariant($"The learner {learner} returned {what}, and the graph has {nodeCount} nodes. ")
                + "Lift a partition of a reduced network before returning it.");
        }

        return found;
    }

    /// <summary>A keyed graph gives a keyed result, even where the caller knows it only as an IGraph.</summary>
    private sealed class KeyedSolve(RenEELOptions? options, CancellationToken token) : IKeyedGraphUser<RenEELResult>
    {
        public RenEELResult Use<TKey>(KeyedGraph<TKey> graph)
            where TKey : notnull => Solve(graph, options, token);
    }
}
