using System.Runtime.CompilerServices;
using CommunityToolkit.HighPerformance.Buffers;

namespace RenEEL;

/// <summary>Sums the weight that lies inside communities.</summary>
internal static class InnerWeight
{
    private const int NodesInRun = 2048;

    /// <summary>The weight inside all communities together, loops included. Threads change no bit of it.</summary>
    public static double Total(CsrGraph graph, ReadOnlySpan<int> labels, ParallelLoop? parallel)
    {
        if (parallel is not null && graph.IsWorthSharing())
        {
            return SharedTotal(graph, labels, parallel);
        }

        double total = 0;
        for (int first = 0; first < labels.Length; first += NodesInRun)
        {
            total += OfRun(graph, labels, first);
        }

        return total;
    }

    /// <summary>The weight from a node to the other nodes of its community.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double At(in Adjacency adjacency, int node, Unchecked<int> labels)
    {
        int community = labels[node], entry = adjacency.Offsets[node], end = adjacency.Offsets[node + 1];
        if (adjacency.HasUnitWeights)
        {
            int count = 0;
            for (; entry < end; entry++)
            {
                count += labels[adjacency.Targets[entry]] == community ? 1 : 0;
            }

            return count;
        }

        if (adjacency.Weights.AreCounts)
        {
            int count = 0;
            for (; entry < end; entry++)
            {
                count += adjacency.Weights.Counts[entry] & -(labels[adjacency.Targets[entry]] == community ? 1 : 0);
            }

            return count;
        }

        double sum = 0;
        for (; entry < end; entry++)
        {
            long keep = -(labels[adjacency.Targets[entry]] == community ? 1 : 0);
            sum += BitConverter.Int64BitsToDouble(BitConverter.DoubleToInt64Bits(adjacency.Weights.Doubles[entry]) & keep);
        }

        return sum;
    }

    private static double SharedTotal(CsrGraph graph, ReadOnlySpan<int> labels, ParallelLoop parallel)
    {
        using var copy = MemoryOwner<int>.Allocate(labels.Length);
        labels.CopyTo(copy.Span);
        double[] sums = new double[(labels.Length + NodesInRun - 1) / NodesInRun];
        parallel.For(sums.Length, (run, _) => sums[run] = OfRun(graph, copy.Span, run * NodesInRun));
        return sums.Sum();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double OfRun(CsrGraph graph, ReadOnlySpan<int> labels, int first)
    {
        var adjacency = new Adjacency(graph);
        double total = 0;
        for (int node = first, end = Math.Min(first + NodesInRun, labels.Length); node < end; node++)
        {
            total += graph.Nodes.Loops[node] + (At(adjacency, node, labels) / 2);
        }

        return total;
    }
}
