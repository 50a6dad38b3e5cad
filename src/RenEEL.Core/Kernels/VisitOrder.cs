using System.Runtime.CompilerServices;

namespace RenEEL;

/// <summary>Draws the order in which a kernel visits the nodes.</summary>
internal static class VisitOrder
{
    private const int BlockBits = 6;
    private const int HubFactor = 3;
    private const int LeastBlockedCount = 2048;

    /// <summary>A node with more neighbors than this is a hub.</summary>
    public static long HubDegree(Level graph) => HubFactor * (long)graph.EntryCount / Math.Max(graph.NodeCount, 1);

    /// <summary>Fills <paramref name="order"/> with a wholly random permutation.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Shuffle(Span<int> order, ref RandomStream random)
    {
        for (int item = 0; item < order.Length; item++)
        {
            int other = random.Next(item + 1);
            order[item] = order[other];
            order[other] = item;
        }
    }

    /// <summary>Draws a random order, perhaps with the hubs last.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Draw(CsrGraph graph, bool hubsLast, Span<int> order, ref RandomStream stream)
    {
        Draw(order, ref stream);
        if (!hubsLast)
        {
            return;
        }

        Unchecked<int> offsets = graph.Offsets, nodes = order;
        long hubDegree = HubDegree(graph);
        for (int position = 0, placed = 0; position < order.Length; position++)
        {
            int node = nodes[position];
            if (offsets[node + 1] - offsets[node] <= hubDegree)
            {
                nodes[position] = nodes[placed];
                nodes[placed++] = node;
            }
        }
    }

    /// <summary>
    /// Fills <paramref name="order"/> with a random permutation. A large graph is visited a block of consecutive
    /// nodes at a time, since a wholly random order would miss the cache at every node.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Draw(Span<int> order, ref RandomStream stream)
    {
        var random = stream;
        int bits = order.Length < LeastBlockedCount ? 0 : BlockBits;
        int blockSize = 1 << bits, blockCount = order.Length >> bits;
        Shuffle(order[..blockCount], ref random);

        // The blocks expand in place, from the back. Flipping bits of the position reorders a block at no cost.
        for (int node = blockCount << bits; node < order.Length; node++)
        {
            order[node] = node;
        }

        for (int block = bits == 0 ? -1 : blockCount - 1; block >= 0; block--)
        {
            int first = (order[block] << bits) | random.Next(blockSize);
            var slots = order.Slice(block << bits, blockSize);
            for (int position = 0; position < slots.Length; position++)
            {
                slots[position] = first ^ position;
            }
        }

        stream = random;
    }
}
