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
    /// <summary>The visits that pay for waking another thread even if they fill no chunk, since most are to hubs.</summary>
    private const int LeastSharedVisits = 100;

    /// <summary>The room for a block's copy of its labels, with a cache line between it and the next.</summary>
    private const int CopyStride = BlockView.Size + 16;

    private readonly BatchSchedule schedule = new(workspace.Arena);
    private readonly CommunitySizes sizes = workspace.CommunitySizes;
    private Proposal[] proposals = [];
    private int[] proposalCounts = [];
    private int[] labels = [];
    private Level graph = null!;
    private PrefetchDepth prefetchDepth;
    private bool activatesNeighbors;

    public BatchSchedule Schedule => schedule;

    private int ChunkCapacity => schedule.BlocksInChunk * schedule.BlockSize;

    private Span<int> Labels => labels.AsSpan(0, graph.NodeCount);

    /// <summary>Returns the graph if its nodes are to be visited one by one, and null if they are moved here.</summary>
    public CsrGraph? InTurn(Level level) => workspace.MovesInBatches && level.IsWorthSharing() ? null : level as CsrGraph;

    /// <summary>Lends the memory of the labels to a kernel that visits nodes one by one, for their order.</summary>
    public Span<int> ReserveOrder(int length) => workspace.Arena.Reserve(ref labels, length);

    /// <summary>Starts from labels, each below the number of nodes, with every node inactive.</summary>
    public void Begin(Level level, ReadOnlySpan<int> start)
    {
        graph = level;
        schedule.Load(level);
        workspace.Arena.Reserve(ref proposals, schedule.MostChunks * ChunkCapacity);
        workspace.Arena.Reserve(ref proposalCounts, schedule.MostChunks);
        start.CopyTo(workspace.Arena.Reserve(ref labels, CopyAt(schedule.MostChunks)));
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
            : sizes.CommunityCount > LevelSizes.CachedNodes ? PrefetchDepth.Totals : PrefetchDepth.Labels;
    }

    public void End(Span<int> result) => Labels.CopyTo(result);

    /// <summary>Activates just the nodes that may gain by moving.</summary>
    public void ActivateMovable(Pruning<TModel> pruning, CsrGraph rows) =>
        workspace.Parallel.ForNodes(rows, (first, end) => pruning.Mark(rows, Labels, first, end, schedule.Active));

    /// <summary>Visits every node, perhaps with the hubs last.</summary>
    public SweepResult SweepAll<TRule>(TRule rule, bool hubsLast, bool isLast)
        where TRule : struct, IMoveRule
    {
        if (!hubsLast)
        {
            schedule.ActivateAll();
            return Sweep(rule, isLast);
        }

        schedule.ActivateOnly(graph, hubs: false);
        var first = Sweep(rule, isLast: true);
        schedule.ActivateOnly(graph, hubs: true);
        var second = Sweep(rule, isLast: true);
        schedule.ActivateAll();
        return new(first.Gain + second.Gain, first.MoveCount + second.MoveCount, first.Work + second.Work);
    }

    /// <summary>
    /// Visits the nodes that are active. Unless it is the last sweep, a move activates the node's neighbors.
    /// </summary>
    public SweepResult Sweep<TRule>(TRule rule, bool isLast)
        where TRule : struct, IMoveRule
    {
        // A stale weight can mislead one move. If the totals held inner weights, it would corrupt them for good.
        bool mayTrust = workspace.Objective.IsPairwise;
        double gain = 0;
        long visits = 0;
        int moveCount = 0;
        bool activatesAll = graph is ImplicitGraph;
        var random = workspace.Random.Stream.Split();
        Action<int, ThreadScratch> propose = (chunk, scratch) => Propose(rule, chunk, scratch, random);
        schedule.BeginSweep(ref workspace.Random.Stream);
        while (!workspace.Stop.IsRequested && schedule.NextBatch())
        {
            int chunkCount = (schedule.BatchLength + schedule.BlocksInChunk - 1) / schedule.BlocksInChunk;
            activatesNeighbors = !isLast && !activatesAll;
            bool isWorthSharing = schedule.DueCount > Math.Min(ChunkCapacity, LeastSharedVisits);
            workspace.Parallel.For(chunkCount, propose, isWorthSharing);

            int proposed = 0;
            foreach (int count in proposalCounts.AsSpan(0, chunkCount))
            {
                proposed += count;
            }

            // Where so many move, nearly every node has a neighbor that does.
            activatesAll |= proposed > schedule.NodesInBatch / 4;
            bool trusts = mayTrust && proposed > schedule.NodesInBatch / 64;
            moveCount += Commit<TRule>(chunkCount, trusts, ref gain);
            visits += schedule.DueCount;
        }

        if (activatesAll)
        {
            schedule.ActivateAll();
        }

        return new(gain, moveCount, (long)(graph.PassCost * (visits / (graph.NodeCount + 1.0))));
    }

    private int CopyAt(int chunk) => graph.NodeCount + ((chunk + 1) * CopyStride);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Propose<TRule>(TRule rule, int chunk, ThreadScratch scratch, RandomStream streams)
        where TRule : struct, IMoveRule
    {
        var level = graph;
        var model = gains.Resume(level, Labels);
        bool hasRows = level is not ImplicitGraph;
        var adjacency = new Adjacency(level.RowSource);
        var links = Links.ForOneNode(scratch, level);
        var blocks = schedule.Batch[(chunk * schedule.BlocksInChunk)..];
        blocks = blocks[..Math.Min(blocks.Length, schedule.BlocksInChunk)];
        Unchecked<Proposal> output = proposals.AsSpan(chunk * ChunkCapacity);
        int count = 0, size = schedule.BlockSize;
        Span<int> nodes = stackalloc int[BlockView.Size + 2];
        foreach (var block in blocks)
        {
            var random = streams.Derive(block.First);
            var view = new BlockView(labels, block.First, CopyAt(chunk));
            int nodeCount = block.List(hasRows ? random.Next(size) : 0, size, nodes);
            ulong joined = 0;
            adjacency.PrefetchRows(block.First, hasRows ? block.Due : 0);
            for (int position = 0; position < nodeCount; position++)
            {
                if (prefetchDepth != PrefetchDepth.Rows && hasRows)
                {
                    adjacency.PrefetchFarEnds(nodes[position + 2], labels);
                    if (prefetchDepth == PrefetchDepth.Totals)
                    {
                        links.Prefetch(adjacency, nodes[position + 1], new PlainLabels(labels));
                    }
                }

                int node = nodes[position], current = view.Own(node);
                if (TRule.MovesOnlySingletons && (((joined >> (node - block.First)) & 1) != 0 || sizes[current] > 1))
                {
                    continue;
                }

                view.Gather(level, node, ref links, adjacency, prefetchDepth);
                for (int link = 0; prefetchDepth == PrefetchDepth.Totals && link < links.Count; link++)
                {
                    model.Prefetch(links[link]);
                }

                double currentWeight = links.WeightTo(current);
                model.SelectNode(node, current, currentWeight, links);
                var move = rule.Choose(ref model, ref links, node, current, ref random, out bool staysActive);
                if (staysActive)
                {
                    schedule.Active[node] = 1;
                }

                if (move.Target == current)
                {
                    continue;
                }

                output[count++] = new Proposal(node, move.Target, move.Weight, currentWeight, move.Margin);
                view.Own(node) = move.Target == Move.Alone ? current : move.Target;
                if (TRule.MovesOnlySingletons)
                {
                    joined |= (move.Target ^ block.First) < size ? 1UL << (move.Target - block.First) : 0;
                }
                else if (activatesNeighbors)
                {
                    ActivateNeighbors(adjacency, node, graph.UnaffectedCommunity(node, move.Target));
                }
            }
        }

        proposalCounts[chunk] = count;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ActivateNeighbors(scoped in Adjacency adjacency, int node, int unaffected)
    {
        Unchecked<int> communities = labels;
        Unchecked<byte> active = schedule.Active;

        // The write for a neighbor that is unaffected goes to the node itself, which saves a branch.
        for (int entry = adjacency.Offsets[node], end = adjacency.Offsets[node + 1]; entry < end; entry++)
        {
            int neighbor = adjacency.Targets[entry];
            active[neighbor + ((node - neighbor) & -(communities[neighbor] == unaffected ? 1 : 0))] = 1;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Commit<TRule>(int chunkCount, bool trusts, ref double total)
        where TRule : struct, IMoveRule
    {
        var model = gains.Resume(graph, Labels);
        Unchecked<int> communities = labels;
        int moveCount = 0;
        double sum = 0;
        for (int chunk = 0; chunk < chunkCount; chunk++)
        {
            var made = proposals.AsSpan(chunk * ChunkCapacity, proposalCounts[chunk]);
            for (int index = 0; index < made.Length; index++)
            {
                if (index + 8 < made.Length)
                {
                    // Another core may have written the proposals, and read the totals.
                    ((Unchecked<Proposal>)made).Prefetch(index + 24);
                    communities.Prefetch(made[Math.Min(index + 16, made.Length - 1)].Node);
                    int nextCurrent = communities[made[index + 8].Node], nextTarget = made[index + 8].Target;
                    sizes.Prefetch(nextCurrent);
                    sizes.Prefetch(nextTarget);
                    model.Prefetch(nextCurrent);
                    model.Prefetch(nextTarget);
                }

                var (node, target, weight, currentWeight, margin) = trusts ? made[index] : RecomputeWeights(made[index]);
                int current = communities[node];
                bool isVoid = target == Move.Alone ? sizes[current] == 1 : sizes[target] == 0;
                if (isVoid || (TRule.MovesOnlySingletons && sizes[current] > 1))
                {
                    continue;
                }

                model.SelectNode(node, current, currentWeight, default);
                double gain = (target == Move.Alone ? 0 : model.Gain(target, weight)) - model.StayGain;
                if (gain > margin)
                {
                    communities[node] = target = sizes.Transfer(current, target);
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
    private Proposal RecomputeWeights(Proposal proposal)
    {
        int node = proposal.Node;
        var links = Links.ForOneNode(workspace.Parallel.Own, graph);
        new BlockView(labels, node, CopyAt(0))
            .Gather(graph, node, ref links, new Adjacency(graph.RowSource), PrefetchDepth.Rows);
        double weight = proposal.Target == Move.Alone ? 0 : links.WeightTo(proposal.Target);
        double currentWeight = links.WeightTo(labels[node]);
        links.Clear();
        return proposal with { Weight = weight, CurrentWeight = currentWeight };
    }

    private readonly record struct Proposal(int Node, int Target, double Weight, double CurrentWeight, double Margin);
}
