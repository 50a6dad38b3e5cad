using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace RenEEL;

/// <summary>A range of consecutive nodes, with a bit for each that is to be visited.</summary>
internal readonly record struct Block(int First, ulong Due)
{
    /// <summary>
    /// Lists the nodes to visit, and returns how many. Flipping bits of the position reorders them at no cost. Two more
    /// entries follow, so that looking ahead needs no test.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int List(int flip, int size, Span<int> nodes)
    {
        int count = 0;
        for (int position = 0; position < size; position++)
        {
            nodes[count] = First + (position ^ flip);
            count += (int)(Due >> (position ^ flip)) & 1;
        }

        nodes[count] = nodes[count + 1] = nodes[count - 1];
        return count;
    }
}

/// <summary>
/// Says which nodes are visited when. Nodes go in blocks, whose rows lie side by side in memory. A sweep shuffles the
/// blocks and deals them into batches, and each batch is cut into chunks for the threads.
/// </summary>
internal sealed class BatchSchedule(Arena arena)
{
    private int[] order = [];
    private Block[] blocks = [];
    private byte[] active = [];
    private int nodeCount;
    private int blockCount;
    private int blocksInBatch;
    private int nextBlock;

    /// <summary>A power of two.</summary>
    public int BlockSize { get; private set; }

    public int BlocksInChunk { get; private set; }

    public int MostChunks => (blocksInBatch + BlocksInChunk - 1) / BlocksInChunk;

    /// <summary>The blocks of the current batch that have a node to visit.</summary>
    public ReadOnlySpan<Block> Batch => blocks.AsSpan(0, BatchLength);

    public int BatchLength { get; private set; }

    /// <summary>The number of nodes that the current batch visits.</summary>
    public int DueCount { get; private set; }

    public int NodesInBatch => blocksInBatch * BlockSize;

    /// <summary>Set a node's byte to 1 to have it visited. Any thread may, since only a new batch reads them.</summary>
    public byte[] Active => active;

    /// <summary>Starts with every node inactive.</summary>
    public void Load(Level graph)
    {
        // Long rows get short blocks, and a huge graph gets more batches: the fewer nodes move at once, the better.
        nodeCount = graph.NodeCount;
        long cost = graph.PassCost / nodeCount;
        BlockSize = (int)Math.Clamp(BitOperations.RoundUpToPowerOf2((ulong)(2048 / cost)), 8, BlockView.Size);
        BlocksInChunk = (int)Math.Max(1, LevelSizes.ChunkEntries / (cost * BlockSize));
        blockCount = (nodeCount + BlockSize - 1) / BlockSize;
        int batchCount = (int)Math.Clamp(graph.PassCost / (16 * LevelSizes.ChunkEntries), 32, 64);
        blocksInBatch = (blockCount + batchCount - 1) / batchCount;
        arena.Reserve(ref blocks, blocksInBatch);
        arena.Reserve(ref active, blockCount * BlockSize).Clear();
    }

    public void ActivateAll() => active.AsSpan(0, nodeCount).Fill(1);

    /// <summary>Activates just the hubs, or just the other nodes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void ActivateOnly(Level graph, bool hubs)
    {
        long hubDegree = VisitOrder.HubDegree(graph);
        Unchecked<int> offsets = graph.Offsets;
        var flags = active.AsSpan(0, nodeCount);
        for (int node = 0; node < flags.Length; node++)
        {
            flags[node] = (byte)((offsets[node + 1] - offsets[node] > hubDegree) == hubs ? 1 : 0);
        }
    }

    public void BeginSweep(ref RandomStream random)
    {
        VisitOrder.Shuffle(arena.Reserve(ref order, blockCount), ref random);
        nextBlock = 0;
    }

    /// <summary>Takes the active nodes of the sweep's next batch, and makes them inactive. False after the last.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool NextBatch()
    {
        var dealt = order.AsSpan(nextBlock, Math.Min(blocksInBatch, blockCount - nextBlock));
        nextBlock += dealt.Length;
        int length = 0, dueCount = 0;
        for (int index = 0; index < dealt.Length; index++)
        {
            // The blocks are shuffled, so the flags of each would miss the cache. They may lie in two lines.
            int block = dealt[index], ahead = dealt[Math.Min(index + 16, dealt.Length - 1)] * BlockSize;
            ((Unchecked<byte>)active).Prefetch(ahead);
            ((Unchecked<byte>)active).Prefetch(ahead + BlockSize - 1);
            var flags = active.AsSpan(block * BlockSize, BlockSize);
            ulong due = 0;
            for (int start = 0; start < flags.Length; start += 8)
            {
                // The product gathers the low bits of eight bytes in its top byte.
                due |= ((BinaryPrimitives.ReadUInt64LittleEndian(flags[start..]) * 0x0102040810204080) >> 56) << start;
            }

            if (due != 0)
            {
                flags.Clear();
                blocks[length++] = new Block(block * BlockSize, due);
                dueCount += BitOperations.PopCount(due);
            }
        }

        (BatchLength, DueCount) = (length, dueCount);
        return !dealt.IsEmpty;
    }
}
