using System.Diagnostics.CodeAnalysis;

namespace RenEEL.Analysis;

/// <summary>Carries the ids of communities over from one state of a graph to the next.</summary>
[SuppressMessage("ApiDesign", "RS0026", Justification = "As in Solve, the graph's type picks the overload.")]
public static class CommunityIds
{
    /// <summary>
    /// Solves a changed graph from its earlier communities, and lets those that go on keep their ids.
    /// </summary>
    /// <remarks>
    /// If the options give a <see cref="RenEELOptions.MovePrice"/>, or do not say how to search, a brief search moves
    /// a node only for a gain that is worth that price. Otherwise, with an effort, a learner or an ensemble's settings,
    /// the ids are an ordinary warm start. With no earlier id, it is an ordinary solve. Size limits, pins and progress
    /// are those of the solver. A time limit can only shorten the brief search, after its first pass. That search runs
    /// here: the <see cref="RenEELOptions.TaskRunner"/> serves only an ordinary solve, at default or thorough effort.
    /// </remarks>
    /// <typeparam name="TKey">The type of the keys.</typeparam>
    /// <typeparam name="TId">The type of the ids.</typeparam>
    /// <param name="graph">The graph as it is now, of any kind.</param>
    /// <param name="earlier">
    /// The earlier id of each key. Keys may have come and gone, and the first time it is empty.
    /// </param>
    /// <param name="options">How to solve, or null for the defaults. It must have no warm start of its own.</param>
    /// <param name="newId">
    /// Makes an id for a new community, and is asked again if that is in use. Null counts on from the highest number
    /// among the earlier ids, which must then be <see cref="int"/>, <see cref="long"/> or <see cref="string"/>.
    /// </param>
    /// <param name="cancellationToken">Ends the solve with an exception.</param>
    /// <exception cref="ArgumentException">The graph, an option or an earlier id is invalid.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static CommunityIds<TKey, TId> Update<TKey, TId>(
        KeyedGraph<TKey> graph, IEnumerable<KeyValuePair<TKey, TId>> earlier, RenEELOptions? options = null,
        Func<TId>? newId = null, CancellationToken cancellationToken = default)
        where TKey : notnull
        where TId : notnull
    {
        ArgumentNullException.ThrowIfNull(graph);
        var ids = Read(graph, earlier, newId);
        return ByKey((RenEELResult<TKey>)Solve(graph, ids, options, cancellationToken), ids);
    }

    /// <summary>Solves a changed graph whose nodes have kept their numbers, and carries the ids over.</summary>
    /// <param name="graph">The graph as it is now, of any kind. One with keys is refused.</param>
    /// <param name="earlier">
    /// The earlier id of each node, from 0, or −1 for a new one. Nodes beyond the end of the list are new too, and
    /// entries beyond the end of the graph are nodes that left. A <see cref="Partition"/> will do.
    /// </param>
    /// <param name="options">How to solve, or null for the defaults. It must have no warm start of its own.</param>
    /// <param name="newId">
    /// Makes an id from 0 for a new community, and is asked again if that is in use. Null counts on from the highest.
    /// </param>
    /// <param name="cancellationToken">Ends the solve with an exception.</param>
    /// <inheritdoc cref="Update{TKey, TId}" path="/remarks|/exception"/>
    public static CommunityIds<int, int> Update(
        IGraph graph, IReadOnlyList<int> earlier, RenEELOptions? options = null, Func<int>? newId = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(graph);
        RefuseKeys(graph is IKeyedGraph, nameof(Update), nameof(graph));
        var ids = Read(graph.NodeCount, earlier, newId);
        return ByNumber(Solve(graph, ids, options, cancellationToken), ids);
    }

    /// <summary>
    /// Gives earlier ids to the communities of a result that was found in any way. It solves nothing.
    /// </summary>
    /// <typeparam name="TKey">The type of the keys.</typeparam>
    /// <typeparam name="TId">The type of the ids.</typeparam>
    /// <param name="result">The present communities.</param>
    /// <param name="earlier">The earlier id of each key. Keys may have come and gone.</param>
    /// <param name="newId">Makes an id for a new community, as in <see cref="Update{TKey, TId}"/>.</param>
    /// <exception cref="ArgumentException">An earlier id is invalid.</exception>
    public static CommunityIds<TKey, TId> Match<TKey, TId>(
        RenEELResult<TKey> result, IEnumerable<KeyValuePair<TKey, TId>> earlier, Func<TId>? newId = null)
        where TKey : notnull
        where TId : notnull
    {
        ArgumentNullException.ThrowIfNull(result);
        return ByKey(result, Read(result.KeyedGraph, earlier, newId));
    }

    /// <summary>Gives earlier ids to the communities of a result whose nodes have kept their numbers.</summary>
    /// <param name="result">The present communities, of a graph with no keys.</param>
    /// <param name="earlier">The earlier id of each node, as <c>Update</c> takes them.</param>
    /// <param name="newId">Makes an id from 0 for a new community, as in <c>Update</c>.</param>
    /// <exception cref="ArgumentException">The result has keys, or an earlier id is below −1.</exception>
    public static CommunityIds<int, int> Match(RenEELResult result, IReadOnlyList<int> earlier, Func<int>? newId = null)
    {
        ArgumentNullException.ThrowIfNull(result);
        RefuseKeys(result.GetNodeNames() is not null, nameof(Match), nameof(result));
        return ByNumber(result, Read(result.Partition.NodeCount, earlier, newId));
    }

    internal static void RefuseWarmStart(RenEELOptions options) => OptionRules.Refuse(
        options.InitialPartition is not null, nameof(options.InitialPartition), "an update, which has its own start");

    /// <summary>
    /// Checks what a source of ids returns. The next update would take −1 for a new node, and refuse less.
    /// </summary>
    internal static Func<int>? FromZero(Func<int>? newId) => newId is null ? null : () => newId() is >= 0 and var id
        ? id
        : throw new InvalidOperationException("newId returned a negative id. Ids by number start from 0.");

    private static void RefuseKeys(bool hasKeys, string method, string parameter)
    {
        if (hasKeys)
        {
            throw new ArgumentException(
                $"The {parameter} has keys, and their nodes may have had other numbers earlier. Give the ids by key, "
                    + $"as in {method}({parameter}, earlier.ToDictionary()) with the earlier ids or keyed result.",
                parameter);
        }
    }

    private static RenEELResult Solve<TNode, TId>(
        IGraph graph, EarlierIds<TNode, TId> earlier, RenEELOptions? options, CancellationToken cancellationToken)
        where TId : notnull
    {
        options = RenEELSolver.Admit(graph, options);
        graph.Kind.RefuseLayers("An update");
        RefuseWarmStart(options);
        var start = earlier.Labels.AsSpan(0, graph.NodeCount);
        if (start.ContainsAnyExcept(NodeLabels.None))
        {
            options = options.MovePrice is not null || OptionRules.LeavesSearchOpen(options)
                ? new UpdateLearner(earlier.Labels).In(options)
                : OptionRules.WithEffort(options, Effort.Fast) with { InitialPartition = start.ToArray() };
        }

        return RenEELSolver.Solve(graph, options, cancellationToken);
    }

    private static EarlierIds<TKey, TId> Read<TKey, TId>(
        KeyedGraph<TKey> graph, IEnumerable<KeyValuePair<TKey, TId>> earlier, Func<TId>? newId)
        where TKey : notnull
        where TId : notnull
    {
        ArgumentNullException.ThrowIfNull(earlier);
        return new(graph.NodeCount, earlier, graph.IndexOf, newId);
    }

    private static EarlierIds<int, int> Read(int nodeCount, IReadOnlyList<int> earlier, Func<int>? newId)
    {
        ArgumentNullException.ThrowIfNull(earlier);
        int[] ids = NodeLabels.Read(earlier, earlier.Count, nameof(earlier));
        return new(nodeCount, Placed(), node => node < nodeCount ? node : NodeLabels.None, FromZero(newId));

        IEnumerable<KeyValuePair<int, int>> Placed()
        {
            for (int node = 0; node < ids.Length; node++)
            {
                if (ids[node] != NodeLabels.None)
                {
                    yield return new(node, ids[node]);
                }
            }
        }
    }

    private static CommunityIds<TKey, TId> ByKey<TKey, TId>(RenEELResult<TKey> result, EarlierIds<TKey, TId> earlier)
        where TKey : notnull
        where TId : notnull => new(
        result, earlier, () => result.Communities, node => result.KeyedGraph.Keys[node],
        result.KeyedGraph.ToDictionary);

    private static CommunityIds<int, int> ByNumber(RenEELResult result, EarlierIds<int, int> earlier) =>
        new(result, earlier, () => result.Communities, node => node, ids => ids.Index().ToDictionary());
}
