using System.Diagnostics.CodeAnalysis;

namespace RenEEL.Analysis;

/// <summary>Splits each large community again, on its own subgraph, until every leaf is small enough.</summary>
[SuppressMessage("ApiDesign", "RS0026", Justification = "As in Solve, the graph's type picks the overload.")]
public static class Hierarchy
{
    /// <summary>Builds the tree of a graph's communities. Its top level is what the solver finds.</summary>
    /// <remarks>
    /// Where the objective leaves a community above the leaf size whole, plain modularity takes over to split it.
    /// The warm start, the pins and the task runner serve the top level, and the size limits hold at every level. A
    /// time limit is for the whole tree, whose remaining splits then take one quick pass each. Progress counts the
    /// solves, and shows the top level.
    /// <para>
    /// Each split below the top level, even one from your own learner, is followed by up to five brief solves. They
    /// make the moves that are worth the <see cref="RenEELOptions.MovePrice"/>, so that an update of the same graph
    /// does not report those as changes. They are skipped once the time limit has passed.
    /// </para>
    /// </remarks>
    /// <param name="graph">The graph, of any kind.</param>
    /// <param name="leafSize">The most nodes in a leaf, from 1. It is a guarantee.</param>
    /// <param name="options">How to solve the graph and each subgraph, or null for the defaults.</param>
    /// <param name="cancellationToken">Ends the work with an exception.</param>
    /// <exception cref="ArgumentException">The graph, the leaf size or an option is invalid.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static Hierarchy<int> Build(
        IGraph graph, int leafSize, RenEELOptions? options = null, CancellationToken cancellationToken = default)
    {
        using var series = new SolveSeries(graph, options, cancellationToken);
        return Build(series, leafSize, ByNumber(series.Graph.NodeCount));
    }

    /// <summary>Builds the tree of a keyed graph's communities, with their members by key.</summary>
    /// <typeparam name="TKey">The type of the keys.</typeparam>
    /// <inheritdoc cref="Build(IGraph, int, RenEELOptions, CancellationToken)"/>
    public static Hierarchy<TKey> Build<TKey>(
        KeyedGraph<TKey> graph, int leafSize, RenEELOptions? options = null,
        CancellationToken cancellationToken = default)
        where TKey : notnull
    {
        ArgumentNullException.ThrowIfNull(graph);
        using var series = new SolveSeries(graph, options, cancellationToken);
        return Build(series, leafSize, new NodeList<TKey>(graph.Keys, graph.NodeOf));
    }

    /// <summary>
    /// Brings a stored tree up to date with a changed graph. Communities that go on keep their ids, at every level.
    /// </summary>
    /// <remarks>
    /// Each split starts from the stored one, and a node moves only for a gain that is worth the
    /// <see cref="RenEELOptions.MovePrice"/>. The effort, the learner and the time limit serve only the splits that
    /// have nothing to start from. The leaf size, the size limits and the pins hold as in <c>Build</c>. As there, a new
    /// or changed split is followed by up to five brief solves, unless the time limit has passed.
    /// </remarks>
    /// <typeparam name="TKey">The type of the keys.</typeparam>
    /// <param name="graph">The graph as it is now, of any kind. Keys may have come and gone.</param>
    /// <param name="earlier">The stored tree.</param>
    /// <param name="leafSize">The most nodes in a leaf, from 1. It need not be that of the stored tree.</param>
    /// <param name="options">How to solve, or null for the defaults. It must have no warm start of its own.</param>
    /// <param name="newId">
    /// Makes an id from 0 for a new community, and is asked again if that is in use. Null counts on from the highest.
    /// </param>
    /// <param name="cancellationToken">Ends the work with an exception.</param>
    /// <exception cref="ArgumentException">The graph, the leaf size or an option is invalid.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static HierarchyUpdate<TKey> Update<TKey>(
        KeyedGraph<TKey> graph, Hierarchy<TKey> earlier, int leafSize, RenEELOptions? options = null,
        Func<int>? newId = null, CancellationToken cancellationToken = default)
        where TKey : notnull
    {
        ArgumentNullException.ThrowIfNull(graph);
        using var series = new SolveSeries(graph, options, cancellationToken);
        return Update(series, earlier, leafSize, newId, new(graph.Keys, graph.NodeOf), graph.IndexOf);
    }

    /// <summary>Brings a stored tree up to date with a changed graph whose nodes have kept their numbers.</summary>
    /// <param name="graph">The graph as it is now, of any kind. One with keys is refused.</param>
    /// <param name="earlier">The stored tree. Its nodes beyond the end of the graph are nodes that left.</param>
    /// <param name="leafSize">The most nodes in a leaf, from 1. It need not be that of the stored tree.</param>
    /// <param name="options">How to solve, or null for the defaults. It must have no warm start of its own.</param>
    /// <param name="newId">
    /// Makes an id from 0 for a new community, and is asked again if that is in use. Null counts on from the highest.
    /// </param>
    /// <param name="cancellationToken">Ends the work with an exception.</param>
    /// <inheritdoc cref="Update{TKey}(KeyedGraph{TKey}, Hierarchy{TKey}, int, RenEELOptions, Func{int}, CancellationToken)"     path="/remarks|/exception"/>
    public static HierarchyUpdate<int> Update(
        IGraph graph, Hierarchy<int> earlier, int leafSize, RenEELOptions? options = null, Func<int>? newId = null,
        CancellationToken cancellationToken = default)
    {
        if (graph is IKeyedGraph)
        {
            throw new ArgumentException(
                "The graph has keys, and their nodes may have had other numbers earlier. Pass it as a "
                    + "KeyedGraph<TKey>, with a Hierarchy<TKey>. If the nodes have kept their numbers, pass its Graph.",
                nameof(graph));
        }

        using var series = new SolveSeries(graph, options, cancellationToken);
        int count = series.Graph.NodeCount;
        return Update(
            series, earlier, leafSize, newId, ByNumber(count), node => (uint)node < count ? node : NodeLabels.None);
    }

    private static NodeList<int> ByNumber(int count) => new([.. Enumerable.Range(0, count)], node => node);

    private static Hierarchy<TNode> Build<TNode>(SolveSeries series, int leafSize, NodeList<TNode> nodes) =>
        new(new TreeGrower(series, leafSize).Grow(), branch => branch.Place, nodes, series.StopReason);

    private static HierarchyUpdate<TNode> Update<TNode>(
        SolveSeries series, Hierarchy<TNode> earlier, int leafSize, Func<int>? newId, NodeList<TNode> nodes,
        Func<TNode, int> find)
    {
        ArgumentNullException.ThrowIfNull(earlier);
        CommunityIds.RefuseWarmStart(series.Options);
        var ids = new EarlierIds<TNode, int>(
            nodes.Names.Count, earlier.LeafIds, find, CommunityIds.FromZero(newId),
            earlier.Communities.Select(community => community.Id));
        var tree = new EarlierTree(
            [.. earlier.Communities.Select(community => community.Parent?.Place ?? NodeLabels.None)], ids.Labels,
            nodes.Names.Count);

        var branches = new TreeGrower(series, leafSize, tree).Grow();
        var present = new Hierarchy<TNode>(
            branches, branch => branch.Earlier == NodeLabels.None ? ids.Fresh() : ids[branch.Earlier], nodes,
            series.StopReason);
        return new HierarchyUpdate<TNode>(present, branches, ids, tree);
    }
}
