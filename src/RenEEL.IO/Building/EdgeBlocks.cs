using System.Runtime.CompilerServices;

namespace RenEEL.IO;

/// <summary>Carries edges from a reader to the graph's builder.</summary>
/// <remarks>
/// Where keys are node numbers from the start, one block is handed over again and again. Otherwise the blocks wait
/// until the nodes have numbers, and each is let go as the builder takes its edges over.
/// </remarks>
internal sealed class EdgeBlocks(INodeSet nodes, Action<int, int, double> take)
{
    private const int LongestBlock = 1 << 17;

    private readonly Queue<(int[] Ends, double[]? Weights)> waiting = [];
    private int[] ends = new int[128];
    private double[]? weights;
    private int filled;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int source, int target)
    {
        if (2 * filled == ends.Length)
        {
            StartBlock();
        }

        ends[2 * filled] = source;
        ends[(2 * filled) + 1] = target;
        filled++;
    }

    /// <summary>Gives the edge that was added last a weight other than 1.</summary>
    public void SetWeight(double weight)
    {
        if (weights is null)
        {
            Array.Fill(weights = new double[ends.Length / 2], 1);
        }

        weights[filled - 1] = weight;
    }

    /// <summary>Hands over all edges that are left, once the set of nodes is closed.</summary>
    public void Drain()
    {
        while (waiting.TryDequeue(out var block))
        {
            HandOver(block.Ends, block.Weights);
        }

        HandOver(ends.AsSpan(0, 2 * filled), weights);
    }

    private void StartBlock()
    {
        if (nodes is CountedNodes)
        {
            HandOver(ends, weights);
            weights.AsSpan().Fill(1);
        }
        else
        {
            waiting.Enqueue((ends, weights));
            (ends, weights) = (new int[2 * Math.Min(2 * filled, LongestBlock)], null);
        }

        filled = 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void HandOver(Span<int> keys, double[]? blockWeights)
    {
        nodes.Number(keys);
        for (int edge = 0; edge < keys.Length / 2; edge++)
        {
            take(keys[2 * edge], keys[(2 * edge) + 1], blockWeights?[edge] ?? 1);
        }
    }
}
