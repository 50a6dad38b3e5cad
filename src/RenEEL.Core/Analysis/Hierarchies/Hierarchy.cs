using System.Diagnostics.CodeAnalysis;
using static System.FormattableString;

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
    /// </remarks>
    /// <param name="graph">The graph, of any kind.</param>
    /// <param name="leafSize">The most nodes in a leaf, from 1. It is a guarantee.</param>
    /// <param name="options">How to solve the graph and each subgraph, or null for the defaults.</param>
    /// <param name="cancellationToken">Ends the work with an exception.</param>
    /// <exception cref="ArgumentException">The graph, the leaf size or an option is invalid.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static Hierarchy<int> Build(
        IGraph graph, int leafSize, RenEELOptions? options = null, CancellationToken cancellationToken = default) =>
        Build(graph, leafSize, options, node => node, node => node, cancellationToken);

    /// <summary>Builds the tree of a keyed graph's communities, with their members by key.</summary>
    /// <typeparam name="TKey">The type of the keys.</typeparam>
    /// <inheritdoc cref="Build(IGraph, int, RenEELOptions, CancellationToken)"/>
    public static Hierarchy<TKey> Build<TKey>(
        KeyedGraph<TKey> graph, int leafSize, RenEELOptions? options = null,
        CancellationToken cancellationToken = default)
        where TKey : notnull
    {
        ArgumentNullException.ThrowIfNull(graph);
        return Build(graph, leafSize, options, node => graph.Keys[node], graph.NodeOf, cancellationToken);
    }

    private static Hierarchy<TNode> Build<TNode>(
        IGraph graph, int leafSize, RenEELOptions? options, Func<int, TNode> name, Func<TNode, int> number,
        CancellationToken cancellationToken)
    {
        SolveSeries.RequireCount(leafSize, nameof(leafSize), least: 1);
        using var series = new SolveSeries(graph, options, cancellationToken);
        series.Graph.Kind.RefuseLayers("A hierarchy");
        series.Graph.RequireOriginal("A hierarchy");
        OptionRules.Refuse(
            series.Options.KeepEnsembles, nameof(options.KeepEnsembles), "a hierarchy, which keeps none");
        if (series.Options.MinCommunitySize is { } least && leafSize < (2L * least) - 1)
        {
            throw new ArgumentOutOfRangeException(nameof(leafSize), Invariant(
                $"leafSize is {leafSize}. It must be at least {(2L * least) - 1} with a least size of {least}, ")
                + "so that any number of nodes can be shared out.");
        }

        var top = series.Shown = series.Solve(series.Subject, series.Options);
        var branches = Grow(series, top.Partition, leafSize);
        return new Hierarchy<TNode>(branches, top.Partition.NodeCount, name, number, series.StopReason);
    }

    /// <summary>Lists the branches level by level, and within a level by parent.</summary>
    private static List<Branch> Grow(SolveSeries series, Partition top, int leafSize)
    {
        var splitter = new Splitter(series, leafSize);
        List<Branch> branches = [];
        AddAll(null, [.. Enumerable.Range(0, top.NodeCount)], top);
        for (int done = 0; done < branches.Count;)
        {
            Branch[] open = [.. branches.Skip(done).Where(branch => branch.Nodes.Length > leafSize)];
            done = branches.Count;

            // The largest start first, so that no thread is left with one of them at the end.
            Branch[] queue = [.. open.OrderByDescending(branch => branch.Nodes.Length)];
            var splits = queue.Zip(series.Map(queue.Length, (job, options) => splitter.Split(queue[job], options)));
            foreach (var (branch, split) in splits.OrderBy(pair => pair.First.Id))
            {
                AddAll(branch, branch.Nodes, split);
            }
        }

        return branches;

        void AddAll(Branch? parent, int[] nodes, Partition split)
        {
            int[] sizes = Overlaps.CommunitySizes(split);
            var parts = Array.ConvertAll(sizes, size => new int[size]);
            for (int position = nodes.Length - 1; position >= 0; position--)
            {
                parts[split[position]][--sizes[split[position]]] = nodes[position];
            }

            Array.ForEach(parts, part => branches.Add(new Branch(branches.Count, parent, part)));
        }
    }
}
