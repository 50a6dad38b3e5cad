using System.Runtime.CompilerServices;

namespace RenEEL;

/// <summary>What one sweep did: the sum of its moves' gains, and its work.</summary>
internal readonly record struct SweepResult(double Gain, int MoveCount, long Work);

/// <summary>
/// Moves the nodes of a large graph on several threads, with a result that does not depend on how many. Within a batch,
/// threads propose moves against labels and totals that stand still. Then one thread commits the proposals in order,
/// and checks each against the totals as they now are.
/// </summary>
/// <remarks>
/// A proposal's weights are stale if a neighbor has moved in the same batch. Where many nodes move, that costs little
/// and checking would be most of the work. Elsewhere the commit reads the row again, so that each gain is exact.
/// </remarks>
internal sealed class BatchMoving<TModel>(Workspace workspace, IGainSource<TModel> gains)
    where TModel : IGainModel, allows ref struct
{
    /// <summary>A block's copy of its labels, with a cache line that parts it from the next.</summary>
    private const int CopyStride = BlockView.Size + 16;

    private readonly BatchSchedule schedule = new(workspace.Arena);
    private readonly CommunitySizes sizes = workspace.CommunitySizes;
    private Proposal[] proposals = [];
    private int[] proposalCounts = [];
    private int[] labels = [];
    private Graph graph = null!;
    private PrefetchDepth prefetchDepth;
    private bool wakesNeighbors;

    public BatchSchedule Schedule => schedule;

    private int PieceCapacity => schedule.BlocksInPiece * schedule.BlockSize;

    private Span<int> Labels => labels.AsSpan(0, graph.NodeCount);

    /// <summary>Whether the nodes of a graph are moved here, and not one by one.</summary>
    public bool Takes(Graph level) => level.Grouping is not null
        || (workspace.SharesRuns && level.IsLarge() && workspace.Objective.Sharing != Sharing.None);

    /// <summary>Starts from labels, each below the number of nodes, with every node asleep.</summary>
    public void Begin(Graph level, ReadOnlySpan<int> start)
    {
        graph = level;
        schedule.Load(level);
        workspace.Arena.Reserve(ref proposals, schedule.MostPieces * PieceCapacity);
        workspace.Arena.Reserve(ref proposalCounts, schedule.MostPieces);
        start.CopyTo(workspace.Arena.Reserve(ref labels, CopyAt(schedule.MostPieces)));
        workspace.Parallel.For(2, (part, _) =>
        {
            if (part == 0)
            {
                gains.Load(graph, Labels);
            }
            else
            {
                sizes.Load(Labels);
            }
        });
        prefetchDepth = !graph.RowSource.IsScattered() ? PrefetchDepth.Rows
            : sizes.CommunityCount > SizePolicy.CachedNodes ? PrefetchDepth.Totals : PrefetchDepth.Labels;
    }

    public void End(Span<int> result) => Labels.CopyTo(result);

    /// <summary>Wakes just the nodes that may gain by moving.</summary>
    public void WakeMovable(Pruning<TModel> pruning) =>
        workspace.Parallel.ForNodes(graph, (first, end) => pruning.Mark(graph, Labels, first, end, schedule.Awake));

    /// <summary>Visits every node, with the hubs last if the cycle asks for that.</summary>
    public SweepResult SweepAll<TRule>(TRule rule, Cycle cycle, bool isLast)
        where TRule : struct, IMoveRule
    {
        if (!cycle.Has(Cycle.HubsLast))
        {
            schedule.WakeAll();
            return Sweep(rule, isLast);
        }

        schedule.WakeOnly(graph, hubs: false);
        var first = Sweep(rule, isLast: true);
        schedule.WakeOnly(graph, hubs: true);
        var second = Sweep(rule, isLast: true);
        schedule.WakeAll();
        return new(first.Gain + second.Gain, first.MoveCount + second.MoveCount, first.Work + second.Work);
    }

    /// <summary>
    /// Visits the nodes that are awake. Unless it is the last sweep, a move wakes the node's neighbors.
    /// </summary>
    public SweepResult Sweep<TRule>(TRule rule, bool isLast)
        where TRule : struct, IMoveRule
    {
        bool mayTrust = workspace.Objective.Sharing == Sharing.Full;
        double gain = 0;
        long visits = 0;
        int moveCount = 0;
        bool wakesAll = graph.Grouping is not null;
        var random = workspace.Random.Stream.Split();
        Action<int, ThreadScratch> propose = (piece, hand) => Propose(rule, piece, hand, random);
        schedule.BeginSweep(ref workspace.Random.Stream);
        while (!workspace.Stop.IsRequested && schedule.NextBatch())
        {
            int pieceCount = (schedule.BatchLength + schedule.BlocksInPiece - 1) / schedule.BlocksInPiece;
            wakesNeighbors = !isLast && !wakesAll;
            bool isWorthSharing = schedule.DueCount > Math.Min(PieceCapacity, SizePolicy.LeastSharedVisits);
            workspace.Parallel.For(pieceCount, propose, isWorthSharing);

            int proposed = 0;
            foreach (int count in proposalCounts.AsSpan(0, pieceCount))
            {
                proposed += count;
            }

            // Where so many move, nearly every node has a neighbor that does.
            wakesAll |= proposed > schedule.NodesInBatch / 4;
            bool trusts = mayTrust && proposed > schedule.NodesInBatch / 64;
            moveCount += Commit<TRule>(pieceCount, trusts, ref gain);
            visits += schedule.DueCount;
        }

        if (wakesAll)
        {
            schedule.WakeAll();
        }

        return new(gain, moveCount, (long)(graph.PassCost * (visits / (graph.NodeCount + 1.0))));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Links LinksOf(ThreadScratch hand) => hand.Links.For(graph.NodeCount + 1, graph.RowSource.HasUnitWeights);

    private int CopyAt(int piece) => graph.NodeCount + ((piece + 1) * CopyStride);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Propose<TRule>(TRule rule, int piece, ThreadScratch hand, RandomStream streams)
        where TRule : struct, IMoveRule
    {
        var level = graph;
        var model = gains.Resume(level, Labels);
        var adjacency = new Adjacency(level);
        var links = LinksOf(hand);
        var blocks = schedule.Batch[(piece * schedule.BlocksInPiece)..];
        blocks = blocks[..Math.Min(blocks.Length, schedule.BlocksInPiece)];
        Unchecked<Proposal> output = proposals.AsSpan(piece * PieceCapacity);
        int count = 0, size = schedule.BlockSize;
        Span<int> nodes = stackalloc int[BlockView.Size + 2];
        foreach (var block in blocks)
        {
            var random = streams.Derive(block.First);
            var view = new BlockView(labels, block.First, CopyAt(piece));
            int nodeCount = block.List(level.Grouping is null ? random.Next(size) : 0, size, nodes);
            ulong joined = 0;
            adjacency.PrefetchRows(level, block.First, block.Due);
            for (int position = 0; position < nodeCount; position++)
            {
                if (prefetchDepth != PrefetchDepth.Rows && level.Grouping is null)
                {
                    adjacency.PrefetchFarEnds(nodes[position + 2], labels);
                    if (prefetchDepth == PrefetchDepth.Totals)
                    {
                        links.Prefetch(adjacency, nodes[position + 1], new PlainLabels(labels));
                    }
                }

                int node = nodes[position], home = view.Own(node);
                if (TRule.MovesOnlySingletons && (((joined >> (node - block.First)) & 1) != 0 || sizes[home] > 1))
                {
                    continue;
                }

                view.Gather(level, node, ref links, prefetchDepth);
                for (int link = 0; prefetchDepth == PrefetchDepth.Totals && link < links.Count; link++)
                {
                    model.Prefetch(links[link]);
                }

                double homeWeight = links.WeightTo(home);
                model.SelectNode(node, home, homeWeight, links);
                var move = rule.Choose(ref model, ref links, node, home, ref random, out bool staysActive);
                if (staysActive)
                {
                    schedule.Awake[node] = 1;
                }

                if (move.Target == home)
                {
                    continue;
                }

                output[count++] = new Proposal(node, move.Target, move.Weight, homeWeight, move.Margin);
                view.Own(node) = move.Target == Move.Alone ? home : move.Target;
                if (TRule.MovesOnlySingletons)
                {
                    joined |= (move.Target ^ block.First) < size ? 1UL << (move.Target - block.First) : 0;
                }
                else if (wakesNeighbors)
                {
                    WakeNeighbors(node, graph.Unmoved(node, move.Target));
                }
            }
        }

        proposalCounts[piece] = count;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void WakeNeighbors(int node, int content)
    {
        Unchecked<int> communities = labels;
        Unchecked<byte> awake = schedule.Awake;

        // The write for a neighbor that is content goes to the node itself, which saves a branch.
        foreach (int neighbor in graph.Neighbors(node))
        {
            awake[neighbor + ((node - neighbor) & -(communities[neighbor] == content ? 1 : 0))] = 1;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Commit<TRule>(int pieceCount, bool trusts, ref double total)
        where TRule : struct, IMoveRule
    {
        var model = gains.Resume(graph, Labels);
        Unchecked<int> communities = labels;
        int moveCount = 0;
        double sum = 0;
        for (int piece = 0; piece < pieceCount; piece++)
        {
            var made = proposals.AsSpan(piece * PieceCapacity, proposalCounts[piece]);
            for (int index = 0; index < made.Length; index++)
            {
                if (index + 8 < made.Length)
                {
                    // Another core may have written the proposals, and read the totals.
                    ((Unchecked<Proposal>)made).Prefetch(index + 24);
                    int nextHome = communities[made[index + 8].Node], nextTarget = made[index + 8].Target;
                    sizes.Prefetch(nextHome);
                    sizes.Prefetch(nextTarget);
                    model.Prefetch(nextHome);
                    model.Prefetch(nextTarget);
                }

                var (node, target, weight, homeWeight, margin) = trusts ? made[index] : Reweigh(made[index]);
                int home = communities[node];
                bool isVoid = target == Move.Alone ? sizes[home] == 1 : sizes[target] == 0;
                if (isVoid || (TRule.MovesOnlySingletons && sizes[home] > 1))
                {
                    continue;
                }

                model.SelectNode(node, home, homeWeight, default);
                double gain = (target == Move.Alone ? 0 : model.Gain(target, weight)) - model.StayGain;
                if (gain > margin)
                {
                    communities[node] = target = sizes.Transfer(home, target);
                    model.MoveNode(target, weight);
                    sum += gain;
                    moveCount++;
                }
            }
        }

        total += sum;
        return moveCount;
    }

    /// <summary>Reads a proposal's two weights afresh.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private Proposal Reweigh(Proposal proposal)
    {
        int node = proposal.Node;
        var links = LinksOf(workspace.Parallel.Own);
        new BlockView(labels, node, CopyAt(0)).Gather(graph, node, ref links, PrefetchDepth.Rows);
        double weight = proposal.Target == Move.Alone ? 0 : links.WeightTo(proposal.Target);
        double homeWeight = links.WeightTo(labels[node]);
        links.Clear();
        return proposal with { Weight = weight, HomeWeight = homeWeight };
    }

    private readonly record struct Proposal(int Node, int Target, double Weight, double HomeWeight, double Margin);
}
