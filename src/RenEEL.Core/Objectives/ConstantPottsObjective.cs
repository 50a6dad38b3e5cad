using CommunityToolkit.HighPerformance.Buffers;

namespace RenEEL;

/// <summary>(1 / W) Σ_c [ w_c − γ n_c (n_c − 1) / 2 ], where community c has inner weight w_c and n_c nodes.</summary>
internal sealed class ConstantPottsObjective(double resolution) : Objective("cpm", resolution)
{
    internal override bool PrefersConnectedCommunities => true;

    internal override Sharing Sharing => Sharing.Full;

    /// <summary>Directions and signs change nothing but the sum of the weights.</summary>
    internal override Objective For(GraphKind kind) => kind.Has(GraphKind.Bipartite) ? new ArcObjective(this, kind) : this;

    internal override TResult UseGains<TResult>(Arena arena, IGainConsumer<TResult> consumer) =>
        consumer.With(new MassGains(arena, this));

    private protected override double ScoreWeighted(Graph graph, ReadOnlySpan<int> labels, int labelLimit, ParallelLoop? parallel)
    {
        using var owner = SpanOwner<int>.Allocate(labelLimit, AllocationMode.Clear);
        var communitySizes = owner.Span;
        for (int node = 0; node < labels.Length; node++)
        {
            communitySizes[labels[node]] += graph.Sizes[node];
        }

        long pairCount = 0;
        foreach (long size in communitySizes)
        {
            pairCount += size * (size - 1) / 2;
        }

        return (InnerWeight.Total(graph, labels, parallel) - (Parameter * pairCount)) / graph.TotalWeight;
    }
}
