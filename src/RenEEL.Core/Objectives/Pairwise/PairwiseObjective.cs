using CommunityToolkit.HighPerformance.Buffers;

namespace RenEEL;

/// <summary>Q = Σ_c [ w_c / W − γ (K_c / 2W)² ], where community c has inner weight w_c and strength K_c.</summary>
internal sealed class ModularityObjective(double resolution) : Objective("modularity", resolution)
{
    internal override bool PrefersConnectedCommunities => true;

    internal override Sharing Sharing => Sharing.Full;

    internal override bool KeepsLeavesAttached => Parameter <= 1;

    /// <summary>
    /// Scaling changes no score, so weights near the ends of the range of doubles are brought to its middle.
    /// </summary>
    internal static Graph InMiddleRange(Graph original) =>
        original.TotalWeight is 0 or (> 1e-100 and < 1e100) ? original : original.Reweigh(original.TotalWeight);

    internal override Objective For(GraphKind kind) => kind == GraphKind.Undirected ? this : new ArcObjective(this, kind);

    private protected override Graph PrepareToScore(Graph original) => InMiddleRange(original);

    internal override TResult UseGains<TResult>(Arena arena, IGainConsumer<TResult> consumer) =>
        consumer.With(new MassGains(arena, this));

    private protected override double ScoreWeighted(Graph graph, ReadOnlySpan<int> labels, int labelLimit, ParallelLoop? parallel)
    {
        using var owner = SpanOwner<double>.Allocate(labelLimit, AllocationMode.Clear);
        var communityStrengths = owner.Span;
        for (int node = 0; node < labels.Length; node++)
        {
            communityStrengths[labels[node]] += graph.Strengths[node];
        }

        double expected = 0;
        foreach (double strength in communityStrengths)
        {
            expected += strength * strength;
        }

        // One division at the end keeps the sums exact for whole weights, so that equal scores compare equal.
        double total = graph.TotalWeight;
        return ((4 * total * InnerWeight.Total(graph, labels, parallel)) - (Parameter * expected)) / (4 * total * total);
    }
}
