using System.Runtime.CompilerServices;

namespace RenEEL;

/// <summary>How long local moving goes on.</summary>
internal enum Sweeps
{
    UntilStable,

    /// <summary>Two on a level that is moved in batches, where each is costly. Until stable on any other.</summary>
    Few,
    One,
}

/// <param name="Sweeps">How long it goes on.</param>
/// <param name="HubsLast">
/// Whether nodes of high degree are visited last. A hub that chose early would know nothing, and its many neighbors
/// would follow it. One run scores higher this way, but runs differ less.
/// </param>
/// <param name="IsFollowedByMoves">Whether the same nodes will be moved again later.</param>
internal readonly record struct MoveOptions(Sweeps Sweeps, bool HubsLast = false, bool IsFollowedByMoves = false);

/// <summary>
/// Moves each node to the community where it gains most. All nodes are visited at first, and then those whose neighbors
/// have moved. It ends because every move raises the score by more than rounding can.
/// </summary>
internal sealed class LocalMoving<TModel>(Workspace workspace, IGainSource<TModel> gains, BatchMoving<TModel> batches)
    where TModel : IGainModel, allows ref struct
{
    /// <summary>
    /// In batches, a stale weight can let a move lose, so gains alone do not prove that the sweeps end.
    /// </summary>
    private const int MostSweeps = 16;

    private readonly Pruning<TModel> pruning = new(workspace, gains);
    private byte[] idleBuffer = [];

    /// <summary>Improves labels, each below the number of nodes. Returns the rise in score.</summary>
    public double Run(Level level, Span<int> labels, MoveOptions options)
    {
        double total = batches.InTurn(level) is { } graph
            ? RunInTurn(graph, labels, options)
            : RunInBatches(level, labels, options);
        return total == 0 ? 0 : total / level.TotalWeight;
    }

    private double RunInBatches(Level graph, Span<int> labels, MoveOptions options)
    {
        // An implicit graph has no rows by which to activate only some nodes, so each sweep costs as much as the first.
        int mostSweeps =
            options.Sweeps == Sweeps.One ? 1 : options.Sweeps == Sweeps.Few || graph is ImplicitGraph ? 2 : MostSweeps;
        batches.Begin(graph, labels);
        bool prunes = graph is CsrGraph rows && pruning.Suits(rows);
        if (prunes)
        {
            batches.ActivateMovable(pruning, graph.RowSource);
            workspace.Work += graph.PassCost / 2;
        }

        double total = 0;
        for (int sweep = 1; sweep <= mostSweeps; sweep++)
        {
            var (gain, moveCount, work) = sweep == 1 && !prunes
                ? batches.SweepAll(default(BestCommunity), options.HubsLast, isLast: sweep == mostSweeps)
                : batches.Sweep(default(BestCommunity), isLast: sweep == mostSweeps);
            workspace.Work += work;
            total += gain;
            if (moveCount == 0)
            {
                break;
            }
        }

        batches.End(labels);
        return total;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double RunInTurn(CsrGraph graph, Span<int> labels, MoveOptions options)
    {
        int nodeCount = graph.NodeCount;
        var sizes = workspace.CommunitySizes;
        var ring = batches.ReserveOrder(nodeCount + 1);
        var order = ring[..^1];
        VisitOrder.Draw(graph, options.HubsLast, order, ref workspace.Random.Stream);
        sizes.Load(labels);
        var model = gains.Load(graph, labels);
        int queued = Enqueue(graph, labels, order);
        var adjacency = new Adjacency(graph);
        var links = Links.ForOneNode(workspace.Parallel.Own, graph);
        Unchecked<int> communities = labels, queue = ring;
        Unchecked<byte> idle = idleBuffer;

        // The queue is a ring. To save a branch, every neighbor is written at its tail, which only advances if that
        // neighbor is to be queued. So the ring has one spare slot.
        double total = 0;
        long visits = nodeCount - queued;
        int fetched = 0;
        for (int head = 0, tail = queued; head != tail; head = head == nodeCount ? 0 : head + 1)
        {
            if (--fetched <= 0)
            {
                if (workspace.Stop.IsRequested)
                {
                    break;
                }

                fetched = Adjacency.Prefetch(graph, ring[head..(tail > head ? tail : nodeCount + 1)]);
            }

            int node = queue[head], current = communities[node];
            idle[node] = 1;
            visits++;
            links.Add(adjacency, node, communities);
            model.SelectNode(node, current, links.WeightTo(current), links);
            var move = BestCommunity.Of(ref model, ref links, current);
            if (move.Target == current || (move.Target == Move.Alone && sizes[current] == 1))
            {
                continue;
            }

            int best = communities[node] = sizes.Transfer(current, move.Target);
            total += move.Gain - model.StayGain;
            model.MoveNode(best, move.Weight);
            if (options.Sweeps == Sweeps.One)
            {
                continue;
            }

            int unaffected = graph.UnaffectedCommunity(node, best);
            for (int entry = adjacency.Offsets[node], end = adjacency.Offsets[node + 1]; entry < end; entry++)
            {
                int neighbor = adjacency.Targets[entry];
                int activates = idle[neighbor] & (communities[neighbor] != unaffected ? 1 : 0);
                idle[neighbor] ^= (byte)activates;
                queue[tail] = neighbor;
                tail += activates;
                tail = tail > nodeCount ? 0 : tail;
            }
        }

        workspace.Work += (long)(graph.PassCost * (visits / (nodeCount + 1.0)));
        return total;
    }

    /// <summary>Takes the nodes that cannot gain out of the order, and returns how many are left.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Enqueue(CsrGraph graph, ReadOnlySpan<int> labels, Span<int> order)
    {
        var idle = workspace.Arena.Reserve(ref idleBuffer, order.Length);
        if (!pruning.Suits(graph))
        {
            idle.Clear();
            return order.Length;
        }

        // This writes 1 for a node that may gain. The loop keeps those nodes and flips each flag, so 1 means not queued.
        pruning.Mark(graph, labels, 0, order.Length, idle);
        int count = 0;
        foreach (int node in order)
        {
            order[count] = node;
            count += idle[node];
            idle[node] ^= 1;
        }

        return count;
    }
}

/// <summary>The community where a node gains most, which may be one of its own.</summary>
internal readonly struct BestCommunity : IMoveRule
{
    public static bool MovesOnlySingletons => false;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Move Of<TModel>(ref TModel model, scoped ref Links links, int current)
        where TModel : IGainModel, allows ref struct
    {
        // A tie leaves the node where it is. Otherwise it could go back and forth for ever.
        var best = new Move { Target = current, Gain = model.StayGain + model.Tolerance, Margin = model.Tolerance };
        for (int link = 0; link < links.Count; link++)
        {
            int community = links[link];
            double weight = links.Take(community), gain = model.Gain(community, weight);
            if (gain > best.Gain)
            {
                (best.Target, best.Weight, best.Gain) = (community, weight, gain);
            }
        }

        links.Reset();
        if (best.Gain < 0 && model.MayStandAlone)
        {
            (best.Target, best.Weight, best.Gain) = (Move.Alone, 0, 0);
        }

        return best;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Move Choose<TModel>(
        ref TModel model, scoped ref Links links, int node, int current, scoped ref RandomStream random,
        out bool staysActive)
        where TModel : IGainModel, allows ref struct
    {
        staysActive = false;
        return Of(ref model, ref links, current);
    }
}
