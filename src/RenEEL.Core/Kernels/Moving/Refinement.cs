using System.Runtime.CompilerServices;

namespace RenEEL;

/// <summary>
/// Leiden's refinement: cuts each community into small connected groups, which the next level can move as wholes.
/// In random order, each node that is still alone joins the neighboring group in its community where it gains most.
/// </summary>
internal sealed class Refinement<TModel>(Workspace workspace, IGainSource<TModel> gains, BatchMoving<TModel> batches)
    where TModel : IGainModel, allows ref struct
{
    private int[] communities = [];
    private bool[] joinedBuffer = [];

    /// <summary>
    /// Writes the group of each node. A group has the number of its first node, which never leaves it. With no labels,
    /// the whole graph counts as one community.
    /// </summary>
    /// <returns>The score of the groups, less that of single nodes.</returns>
    public double Run(Level graph, ReadOnlySpan<int> labels, Span<int> groups, bool hubsLast)
    {
        var copy = workspace.Arena.Reserve(ref communities, graph.NodeCount);
        if (labels.IsEmpty)
        {
            copy.Clear();
        }

        labels.CopyTo(copy);
        Labeling.Singletons(groups);
        double total = batches.InTurn(graph) is { } rows
            ? RunInTurn(rows, groups, hubsLast)
            : RunInBatches(graph, groups, hubsLast);
        workspace.Work += graph.PassCost;
        return total == 0 ? 0 : total / graph.TotalWeight;
    }

    private double RunInBatches(Level graph, Span<int> groups, bool hubsLast)
    {
        batches.Begin(graph, groups);
        double total = batches.SweepAll(new BestGroup(communities), hubsLast, isLast: true).Gain;
        batches.End(groups);
        return total;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double RunInTurn(CsrGraph graph, Span<int> groups, bool hubsLast)
    {
        var order = batches.ReserveOrder(graph.NodeCount + 1)[..^1];
        VisitOrder.Draw(graph, hubsLast, order, ref workspace.Random.Stream);
        workspace.Arena.Reserve(ref joinedBuffer, graph.NodeCount).Clear();
        var model = gains.Load(graph, groups);
        var adjacency = new Adjacency(graph);
        var links = Links.ForOneNode(workspace.Parallel.Own, graph);
        var rule = new BestGroup(communities);
        Unchecked<int> groupOf = groups;
        Unchecked<bool> joined = joinedBuffer;
        double total = 0;
        for (int step = 0, fetched = 0; step < order.Length; step++)
        {
            if (step == fetched)
            {
                if (workspace.Stop.IsRequested)
                {
                    break;
                }

                fetched += Adjacency.Prefetch(graph, order[step..]);
            }

            int node = order[step];
            if (joined[node])
            {
                continue;
            }

            links.Add(adjacency, node, groupOf);
            model.SelectNode(node, node, 0, links);
            var move = rule.Of(ref model, ref links, node);
            if (move.Target != node)
            {
                model.MoveNode(move.Target, move.Weight);
                groupOf[node] = move.Target;
                joined[move.Target] = true;
                total += move.Gain;
            }
        }

        return total;
    }
}

/// <summary>The group of its own community where a node that is alone gains most.</summary>
internal readonly struct BestGroup(int[] communities) : IMoveRule
{
    public static bool MovesOnlySingletons => true;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Move Of<TModel>(ref TModel model, scoped ref Links links, int node)
        where TModel : IGainModel, allows ref struct
    {
        Unchecked<int> communityOf = communities;
        var best = new Move { Target = node };
        for (int link = 0, community = communityOf[node]; link < links.Count; link++)
        {
            int group = links[link];
            double weight = links.Take(group), gain = model.Gain(group, weight);
            if (gain > best.Gain && communityOf[group] == community)
            {
                (best.Target, best.Weight, best.Gain) = (group, weight, gain);
            }
        }

        links.Reset();
        return best;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Move Choose<TModel>(
        ref TModel model, scoped ref Links links, int node, int current, scoped ref RandomStream random,
        out bool staysActive)
        where TModel : IGainModel, allows ref struct
    {
        staysActive = false;
        return Of(ref model, ref links, node);
    }
}
