using System.Runtime.CompilerServices;

namespace RenEEL.IO;

/// <summary>
/// Tells whether a file gives every edge once each way with equal weights, as a symmetric matrix does.
/// </summary>
/// <remarks>
/// It keeps nothing for an edge. Each record adds a hash of its ends and weight, and its mirror image takes the same
/// hash off, so that the sum is zero if they all pair up and otherwise by a chance of one in 2^64.
/// </remarks>
internal sealed class MirrorTest
{
    /// <summary>A computed matrix may differ from its transpose by rounding, so the last digits do not count.</summary>
    private const int IgnoredBits = 20;

    private ulong balance;
    private long pairRecords;
    private long loopRecords;
    private double loopWeight;

    /// <summary>Whether each record between two nodes has a mirror image.</summary>
    public bool IsBalanced => balance == 0 && pairRecords > 0;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(ReadOnlySpan<int> ends, double[]? weights)
    {
        for (int edge = 0; edge < ends.Length / 2; edge++)
        {
            var (source, target, weight) = (ends[2 * edge], ends[(2 * edge) + 1], weights?[edge] ?? 1);
            if (source == target)
            {
                loopRecords++;
                loopWeight += weight;
                continue;
            }

            ulong pair = ((ulong)Math.Min(source, target) << 32) | (uint)Math.Max(source, target);
            ulong digits = (BitConverter.DoubleToUInt64Bits(weight) + (1 << (IgnoredBits - 1))) >> IgnoredBits;
            ulong hash = Mix(Mix(pair) + digits);
            balance += source < target ? hash : 0 - hash;
            pairRecords++;
        }
    }

    /// <summary>Whether balanced records gave each edge of their graph twice, and each loop once or twice.</summary>
    public bool GivesOnceEachWay(Graph graph)
    {
        long ends = 0;
        double weight = 0;
        for (int node = 0; node < graph.NodeCount; node++)
        {
            ends += graph.Neighbors(node).Length;
            weight += graph.LoopWeight(node);
        }

        long loops = graph.EdgeCount - (ends / 2);
        return pairRecords == ends && (loopRecords == loops
            || (loopRecords == 2 * loops && Math.Abs(loopWeight - (2 * weight)) <= 1e-12 * Math.Abs(loopWeight)));
    }

    private static ulong Mix(ulong value)
    {
        value = (value ^ (value >> 32)) * 0x9E3779B97F4A7C15;
        value = (value ^ (value >> 29)) * 0x2545F4914F6CDD1D;
        return value ^ (value >> 32);
    }
}
