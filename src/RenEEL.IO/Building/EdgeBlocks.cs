using System.Runtime.CompilerServices;

namespace RenEEL.IO;

/// <summary>Carries edges from a reader to the graph's builder.</summary>
/// <remarks>
/// Where keys are node numbers from the start, one block is handed over again and again. Otherwise the blocks wait
/// until the nodes have numbers, and each is let go as the builder takes its edges over.
/// </remarks>
/// <param name="keysAreNumbers">Whether a block can be handed over as soon as it is full.</param>
/// <param name="collectsGarbage">Whether the blocks that were let go may be collected at once.</param>
/// <param name="take">Gets the two keys of each edge, and the weights unless they are all 1.</param>
internal sealed class EdgeBlocks(bool keysAreNumbers, bool collectsGarbage, Action<Span<int>, double[]?> take)
{
    private const int LongestBlock = 1 << 17;

    /// <summary>The blocks that have been taken are collected in so many batches.</summary>
    private const int Batches = 5;

    private readonly Queue<Block> waiting = [];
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
        long edges = waiting.Sum(block => block.Ends.Length / 2L);
        int batch = Math.Max(1, waiting.Count / Batches);
        for (int taken = 1; waiting.TryDequeue(out var block); taken++)
        {
            take(block.Ends, block.Weights);
            if (collectsGarbage && taken % batch == 0)
            {
                Garbage.Collect(edges);
            }
        }

        take(ends.AsSpan(0, 2 * filled), weights);
    }

    private void StartBlock()
    {
        if (keysAreNumbers)
        {
            take(ends, weights);
            weights.AsSpan().Fill(1);
        }
        else
        {
            waiting.Enqueue(new Block(ends, weights));
            (ends, weights) = (new int[2 * Math.Min(2 * filled, LongestBlock)], null);
        }

        filled = 0;
    }

    private sealed record Block(int[] Ends, double[]? Weights);
}
