using System.Runtime.CompilerServices;

namespace RenEEL.Analysis;

/// <summary>
/// Numbers the nodes of a graph by their edges, so that a search does not depend on how they were numbered before. It
/// is a breadth-first order that takes nodes by their Weisfeiler-Leman colors. Nodes of one color keep their old order.
/// </summary>
internal static class StructuralOrder
{
    /// <summary>A node's color depends on the edges within this many steps.</summary>
    private const int Rounds = 3;

    /// <summary>Returns the renumbered graph, and the new number of each node.</summary>
    public static (Graph Graph, int[] Numbers) Apply(Graph graph)
    {
        int[] order = BreadthFirst(graph, Colors(graph)), numbers = new int[order.Length];
        for (int place = 0; place < order.Length; place++)
        {
            numbers[order[place]] = place;
        }

        var edges = graph.GetEdges().Select(edge => (numbers[edge.Source], numbers[edge.Target], edge.Weight));
        return (graph.Rebuild(edges, order), numbers);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static long[] Colors(Graph graph)
    {
        long[] colors = new long[graph.NodeCount], next = new long[graph.NodeCount];
        for (int node = 0; node < colors.Length; node++)
        {
            colors[node] = Hash((long)graph.SideOf(node), graph.LoopWeight(node));
        }

        for (int round = 0; round < Rounds; round++)
        {
            for (int node = 0; node < colors.Length; node++)
            {
                long arcs = graph.HasArcs ? Sum(graph.GivenRows, node, colors) : 0;
                next[node] = Hash(Hash(colors[node] + arcs, 0) + Sum(graph.Csr.Rows, node, colors), 0);
            }

            (colors, next) = (next, colors);
        }

        return colors;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static long Sum(Rows rows, int node, long[] colors)
    {
        var neighbors = rows.Neighbors(node);
        var weights = rows.Weights(node);
        long sum = 0;
        for (int entry = 0; entry < neighbors.Length; entry++)
        {
            sum += Hash(colors[neighbors[entry]], weights[entry]);
        }

        return sum;
    }

    /// <summary>
    /// The last digits of a weight are left out, since they depend on the order in which it was summed.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long Hash(long color, double weight) =>
        (long)new RandomStream((ulong)(color + BitConverter.SingleToInt32Bits((float)weight))).NextBits();

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int[] BreadthFirst(Graph graph, long[] colors)
    {
        // A key is the upper half of a color, and then the node.
        long[] roots = new long[colors.Length], queue = new long[colors.Length];
        for (int node = 0; node < colors.Length; node++)
        {
            roots[node] = colors[node] = (colors[node] >> 32 << 32) + node;
        }

        Array.Sort(roots);
        bool[] isQueued = new bool[colors.Length];
        for (int head = 0, tail = 0, root = 0; head < queue.Length; head++)
        {
            for (; head == tail; root++)
            {
                Enqueue((int)roots[root], ref tail);
            }

            int first = tail;
            foreach (int neighbor in graph.Neighbors((int)queue[head]))
            {
                Enqueue(neighbor, ref tail);
            }

            queue.AsSpan(first..tail).Sort();
        }

        return Array.ConvertAll(queue, key => (int)key);

        void Enqueue(int node, ref int tail)
        {
            if (!isQueued[node])
            {
                (isQueued[node], queue[tail++]) = (true, colors[node]);
            }
        }
    }
}
