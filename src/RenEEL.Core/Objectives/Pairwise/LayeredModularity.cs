using System.Runtime.CompilerServices;
using CommunityToolkit.HighPerformance.Buffers;

namespace RenEEL;

/// <summary>
/// Modularity of a layered graph (Mucha et al. 2010), in which each layer has a null model of its own. Couplings are
/// edges, so they are part of the inner weight w_c and of the total weight W. With M_ct as the mass of community c in
/// slot t, M_t as that of the whole graph, and t' as the partner of t,
/// <code>score = (1 / W) Σ_c [ w_c − γ Σ_t M_ct M_ct' / 2 M_t ].</code>
/// The sum over slots is Σ_s K_cs² / 4m_s for undirected layers, and Σ_s O_cs I_cs / m_s for directed ones.
/// </summary>
internal sealed class LayeredModularity(double resolution) : Objective("modularity", resolution)
{
    internal override bool PrefersConnectedCommunities => true;

    internal override bool IsPairwise => true;

    /// <summary>A coupling counts as an edge here, so a leaf has a mass in one layer at most.</summary>
    internal override bool KeepsLeavesAttached => Parameter <= 1;

    internal override Objective For(GraphKind kind) =>
        kind.Has(GraphKind.Layered) ? this : Modularity(Parameter).For(kind);

    internal override TResult UseGains<TResult>(Arena arena, IGainConsumer<TResult> consumer) =>
        consumer.With(new LayerGains(arena, Parameter));

    private protected override Graph PrepareToScore(Graph original) => original.WithModerateWeights();

    private protected override double ScoreWeighted(
        CsrGraph graph, ReadOnlySpan<int> labels, int labelLimit, ParallelLoop? parallel) =>
        (InnerWeight.Total(graph, labels, parallel)
            - (Parameter * ExpectedWeight(graph.Nodes.LayerMasses!, labels, labelLimit)))
        / graph.TotalWeight;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double ExpectedWeight(LayerMasses nodes, ReadOnlySpan<int> labels, int labelLimit)
    {
        var slots = nodes.Slots;
        using var starts = SpanOwner<int>.Allocate(labelLimit + 2);
        using var sums = SpanOwner<SlotMass>.Allocate(nodes.Starts[labels.Length]);
        using var owner = SpanOwner<double>.Allocate(slots.Totals.Length, AllocationMode.Clear);
        nodes.SumInto(labels, starts.Span, sums.Span);
        var own = owner.Span;
        double sum = 0;
        for (int community = 0; community < labelLimit; community++)
        {
            var list = sums.Span[starts.Span[community]..starts.Span[community + 1]];
            foreach (var (slot, mass) in list)
            {
                own[slot] = mass;
            }

            foreach (var (slot, mass) in list)
            {
                sum += mass / slots.Totals[slot] * own[slots.PartnerOf(slot)];
            }

            foreach (var (slot, _) in list)
            {
                own[slot] = 0;
            }
        }

        return sum / 2;
    }
}
