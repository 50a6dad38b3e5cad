using System.Numerics;
using System.Runtime.CompilerServices;

namespace RenEEL;

/// <summary>A task's result, scored and ready to be compared with the members of the outer ensemble.</summary>
internal sealed class Candidate(TaskResult result, Graph graph, Objective objective)
{
    private readonly ulong[] cutEdges = FindCutEdges(graph, result.Partition.Labels);

    public TaskResult Result => result;

    public Partition Partition => result.Partition;

    public double Score { get; } = objective.Score(graph, result.Partition.Labels, result.Partition.CommunityCount);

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

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static ulong[] FindCutEdges(Graph graph, ReadOnlySpan<int> labels)
    {
        ulong[] bits = new ulong[(graph.EntryCount / 64) + 1];
        for (int node = 0; node < labels.Length; node++)
        {
            for (int entry = graph.Offsets[node], end = graph.Offsets[node + 1]; entry < end; entry++)
            {
                bits[entry >> 6] |= (labels[graph.Targets[entry]] != labels[node] ? 1UL : 0) << entry;
            }
        }

        return bits;
    }
}
