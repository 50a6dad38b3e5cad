using System.Runtime.CompilerServices;

namespace RenEEL;

/// <summary>Where a Kernighan-Lin pass may move a node.</summary>
internal enum Moves
{
    /// <summary>Between the communities 0 and 1, which are the only ones.</summary>
    AcrossTheSplit,

    /// <summary>To any other community, an empty one included.</summary>
    Anywhere,
}

/// <summary>Moves each node once, best gain first even when it loses, and goes back to the best state passed.</summary>
/// <remarks>
/// A move changes every node's gain a little, so finding the very best at each step would be quadratic. Nodes wait in
/// order of their last known gains, raised by all that their neighbors' moves can have added. The first few are
/// weighed afresh before each move, so the order is nearly right, and the gains that are summed are exact.
/// </remarks>
internal sealed class KernighanLin<TModel>(Workspace workspace, IGainSource<TModel> gains)
    where TModel : IGainModel, allows ref struct
{
    private const int MostLooksPerMove = 4;

    /// <summary>
    /// A hub may come to the front after each move of a neighbor. After this many looks it stays where it is.
    /// </summary>
    private const int MostLooksPerNode = 32;

    private readonly Tournament waiting = new(workspace.Arena);
    private (int Node, int Current)[] history = [];
    private byte[] looks = [];
    private int[] memberCounts = [];
    private int[] freeLabels = [];
    private int freeCount;

    /// <summary>Makes one pass over labels, each below the number of nodes. The score never falls.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run(CsrGraph graph, Span<int> labels, Moves moves)
    {
        if (workspace.Stop.IsRequested)
        {
            return;
        }

        Prepare(labels);
        var model = gains.Load(graph, labels);
        for (int node = 0; node < labels.Length && !IsStopping(node); node++)
        {
            waiting[node] = BestMove(ref model, graph, labels, node, moves).Gain;
        }

        double total = 0, bestTotal = 0;
        int moveCount = 0, bestMoveCount = 0;
        for (int step = 0, refusals = 0; waiting.Best is ( > Tournament.Out, int node) && !IsStopping(step); step++)
        {
            var (gain, target, weight) = BestMove(ref model, graph, labels, node, moves);
            waiting[node] = Tournament.Out;
            if (gain == Tournament.Out || (gain < waiting.Best.Key && ++refusals < MostLooksPerMove))
            {
                waiting[node] = ++looks[node] < MostLooksPerNode ? gain : Tournament.Out;
                continue;
            }

            refusals = 0;
            history[moveCount++] = (node, labels[node]);
            model.MoveNode(target, weight);
            Move(graph, labels, node, target);
            if ((total += gain) > bestTotal + model.Tolerance)
            {
                (bestTotal, bestMoveCount) = (total, moveCount);
            }
        }

        foreach (var (node, current) in history.AsSpan(bestMoveCount..moveCount))
        {
            labels[node] = current;
        }
    }

    private bool IsStopping(int step) => (step & StopSignal.PollMask) == 0 && workspace.Stop.IsRequested;

    private void Prepare(ReadOnlySpan<int> labels)
    {
        var arena = workspace.Arena;
        waiting.Reset(labels.Length, ref workspace.Random.Stream);
        arena.Reserve(ref history, labels.Length);
        arena.Reserve(ref looks, labels.Length).Clear();
        arena.Reserve(ref memberCounts, labels.Length).Clear();
        arena.Reserve(ref freeLabels, 2 * labels.Length);
        foreach (int label in labels)
        {
            memberCounts[label]++;
        }

        freeCount = 0;
        for (int label = 0; label < labels.Length; label++)
        {
            freeLabels[freeCount] = label;
            freeCount += memberCounts[label] == 0 ? 1 : 0;
        }
    }

    /// <summary>Selects a node, and finds its best other place. An empty community beats any that it has no edge to.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (double Gain, int Target, double Weight) BestMove(
        ref TModel model, CsrGraph graph, ReadOnlySpan<int> labels, int node, Moves moves)
    {
        int current = labels[node];
        workspace.Work += graph.Degree(node) + (2 * Level.NodeCost);
        var links = new Links(workspace.Parallel.Own, graph);
        links.Add(new Adjacency(graph), node, labels);
        model.SelectNode(node, current, links.WeightTo(current), links);
        (double Gain, int Target, double Weight) best = moves == Moves.AcrossTheSplit
            ? (model.Gain(1 - current, 0), 1 - current, 0)
            : memberCounts[current] > 1 ? (0, EmptyLabel(), 0) : (Tournament.Out, current, 0);
        for (int link = 0; link < links.Count; link++)
        {
            int community = links[link];
            double weight = links.Take(community), gain = model.Gain(community, weight);
            best = community != current && gain > best.Gain ? (gain, community, weight) : best;
        }

        return best with { Gain = best.Gain - model.StayGain };
    }

    /// <summary>There is one whenever some community has two nodes.</summary>
    private int EmptyLabel()
    {
        while (memberCounts[freeLabels[freeCount - 1]] > 0)
        {
            freeCount--;
        }

        return freeLabels[freeCount - 1];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Move(CsrGraph graph, Span<int> labels, int node, int target)
    {
        int current = labels[node];
        labels[node] = target;
        memberCounts[target]++;
        if (--memberCounts[current] == 0)
        {
            freeLabels[freeCount++] = current;
        }

        var neighbors = graph.Neighbors(node);
        var weights = graph.Weights(node);
        for (int index = 0; index < neighbors.Length; index++)
        {
            // A neighbor that is left behind loses an inner edge, and may follow it. One that is joined only loses
            // by leaving.
            int neighbor = neighbors[index], community = labels[neighbor];
            if (community != target && waiting[neighbor] > Tournament.Out)
            {
                waiting[neighbor] += (community == current ? 2 : 1) * weights[index];
            }
        }
    }
}
