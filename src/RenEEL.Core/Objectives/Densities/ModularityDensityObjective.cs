using System.Runtime.CompilerServices;
using CommunityToolkit.HighPerformance.Buffers;

namespace RenEEL;

/// <summary>
/// Q_ds = Σ_c [ (w_c / W) p_c − (p_c K_c / 2W)² ] − (1 / W) Σ_{c&lt;d} w_cd² / (n_c n_d), where p_c is the density of
/// community c. The second sum is the split penalty.
/// </summary>
internal sealed class ModularityDensityObjective() : DensityObjective<ExcessTerm>("density", 0)
{
    internal override int WorkFactor => 2;

    internal override bool AllowsParallelMoves => false;

    internal override TResult UseGains<TResult>(Arena arena, IGainConsumer<TResult> consumer) =>
        consumer.With(new Gains(new TermGains(arena, this), new SplitPenalty(arena)));

    private protected override double ScoreWeighted(
        CsrGraph graph, ReadOnlySpan<int> labels, int labelLimit, ParallelLoop? parallel) =>
        base.ScoreWeighted(graph, labels, labelLimit, parallel) - (Penalty(graph, labels, labelLimit) / graph.TotalWeight);

    private protected override ExcessTerm TermFor(Level graph) => new(graph, baseline: 0);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double Penalty(CsrGraph graph, ReadOnlySpan<int> labels, int labelLimit)
    {
        using var communityOwner =
            SpanOwner<(int FirstMember, int Size, int SeenFrom, double Weight)>.Allocate(labelLimit);
        using var memberOwner = SpanOwner<int>.Allocate(labels.Length);
        var communities = communityOwner.Span;
        var nextMembers = memberOwner.Span;
        communities.Fill((-1, 0, -1, 0));
        for (int node = 0; node < labels.Length; node++)
        {
            ref var community = ref communities[labels[node]];
            (nextMembers[node], community.FirstMember) = (community.FirstMember, node);
            community.Size += graph.Nodes.Sizes[node];
        }

        double penalty = 0;
        for (int label = 0; label < labelLimit; label++)
        {
            double spread = 0;
            for (int node = communities[label].FirstMember; node >= 0; node = nextMembers[node])
            {
                for (int entry = graph.Offsets[node]; entry < graph.Offsets[node + 1]; entry++)
                {
                    if (labels[graph.Targets[entry]] is var otherLabel && otherLabel < label)
                    {
                        // Each edge adds what it makes the square of w_cd grow by.
                        ref var other = ref communities[otherLabel];
                        double before = other.SeenFrom == label ? other.Weight : 0;
                        double weight = graph.HasUnitWeights ? 1 : graph.Rows.EdgeWeights[entry];
                        (other.SeenFrom, other.Weight) = (label, before + weight);
                        spread += weight * (before + other.Weight) / other.Size;
                    }
                }
            }

            penalty += spread / Math.Max(1, communities[label].Size);
        }

        return penalty;
    }

    private sealed class Gains(TermGains terms, SplitPenalty penalty, bool isUphill = false)
        : IGainSource<ModularityDensityGain>
    {
        public IGainSource<ModularityDensityGain> Uphill => new Gains(terms, penalty, isUphill: true);

        public ModularityDensityGain Load(Level graph, ReadOnlySpan<int> labels)
        {
            penalty.Load((CsrGraph)graph, labels);
            return new(terms.Load(graph, labels), penalty, isUphill);
        }

        public ModularityDensityGain Resume(Level graph, ReadOnlySpan<int> labels) =>
            new(terms.Resume(graph, labels), penalty, isUphill);
    }
}
