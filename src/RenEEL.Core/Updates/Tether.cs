namespace RenEEL.Analysis;

/// <summary>
/// Ties each node to its home, the community that has its earlier id, by a charge on those that are away.
/// </summary>
/// <param name="nodeCount">The number of original nodes.</param>
internal sealed class Tether(int nodeCount)
{
    /// <summary>The home of a node that had no id, which is never away.</summary>
    public const int Free = NodeLabels.None;

    /// <summary>The home of a node whose id no community has, which is always away.</summary>
    public const int Lost = -2;

    // The prices are in score for each share of the nodes. Within the allowance nearly any gain is worth a move, since
    // gains that are passed up add up over many updates. Beyond it, 1% of the nodes must gain 0.001.
    private const double Allowance = 0.045;
    private const double PriceWithin = 0.0005;
    private const double PriceBeyond = 0.1;

    /// <summary>The home of each node of the graph that the kernels are given next.</summary>
    public int[] Homes { get; set; } = [];

    /// <summary>How many original nodes are away from home.</summary>
    public int CountAway(Graph graph, ReadOnlySpan<int> labels)
    {
        int count = 0;
        for (int node = 0; node < labels.Length; node++)
        {
            count += Homes[node] == Free || Homes[node] == labels[node] ? 0 : graph.Sizes[node];
        }

        return count;
    }

    /// <summary>What is taken from the score when so many nodes are away.</summary>
    public double Charge(int awayCount)
    {
        double share = (double)awayCount / nodeCount, within = Math.Min(share, Allowance);
        return (PriceWithin * within) + (PriceBeyond * (share - within));
    }
}
