using System.Numerics;
using System.Runtime.CompilerServices;

namespace RenEEL;

/// <summary>A task's result, scored and ready to be compared with the members of the outer ensemble.</summary>
internal sealed class Candidate(TaskResult result, CsrGraph graph, Objective objective, ParallelLoop parallel)
{
    private readonly ulong[] cutEdges = FindCutEdges(graph, result.Partition, parallel);

    public TaskResult Result => result;

    public Partition Partition => result.Partition;

    public double Score { get; } = objective.Scored(graph, result.Partition, parallel).Score;

    /// <summary>Twice the number of edges that one of the two partitions cuts, and the other does not.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public long DistanceTo(Candidate other)
    {
        long distance = 0;
        for (int word = 0; word < cutEdges.Length; word++)
        {
            distance += BitOperations.PopCount(cutEdges[word] ^ other.cutEdges[word]);
        }

        return distance;
    }

    private static ulong[] FindCutEdges(CsrGraph graph, Partition partition, ParallelLoop parallel)
    {
        ulong[] bits = new ulong[(graph.EntryCount / 64) + 1];
        parallel.ForNodes(graph, (first, end) => MarkCutEdges(graph, partition.Labels, first, end, bits));
        return bits;
    }

    /// <summary>Two runs of nodes may share a word, so each word is added whole, and atomically.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void MarkCutEdges(CsrGraph graph, Unchecked<int> labels, int first, int end, ulong[] bits)
    {
        var adjacency = new Adjacency(graph);
        int entry = adjacency.Offsets[first];
        ulong word = 0;
        for (int node = first; node < end; node++)
        {
            for (int label = labels[node], rowEnd = adjacency.Offsets[node + 1]; entry < rowEnd;)
            {
                word |= (labels[adjacency.Targets[entry]] != label ? 1UL : 0) << entry;
                if ((++entry & 63) == 0)
                {
                    Interlocked.Or(ref bits[(entry - 1) >> 6], word);
                    word = 0;
                }
            }
        }

        Interlocked.Or(ref bits[entry >> 6], word);
    }
}
