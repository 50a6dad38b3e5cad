using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using CommunityToolkit.HighPerformance.Buffers;

namespace RenEEL;

/// <summary>
/// Modularity of a directed, bipartite or signed graph: (1 / W) Σ_c [ w_c − γ O⁺_c I⁺_c / W⁺ + γ O⁻_c I⁻_c / W⁻ ],
/// where O and I are the <see cref="Masses"/> of community c, and W = W⁺ + W⁻. The constant Potts model of a bipartite
/// graph has the same form, with the sizes of the two sides as the masses: it charges γ for each pair across them.
/// </summary>
internal sealed class ArcObjective(Objective plain, GraphKind kind) : Objective(plain.Name, plain.Parameter)
{
    private readonly bool countsSides = plain is ConstantPottsObjective;

    /// <summary>Under modularity, nodes with no edge between them gain from having the same enemies.</summary>
    internal override bool PrefersConnectedCommunities => countsSides || !kind.Has(GraphKind.Signed);

    internal override Sharing Sharing => Sharing.Full;

    internal override Objective For(GraphKind other) => plain.For(other);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal override double NonNeighborAttraction(Graph graph, int node) => graph.Traits![node].Masses.Negative;

    internal override TResult UseGains<TResult>(Arena arena, IGainConsumer<TResult> consumer) =>
        consumer.With(new Gains(arena, this));

    private protected override Graph PrepareToScore(Graph original) =>
        countsSides ? original : ModularityObjective.InMiddleRange(original);

    private protected override double ScoreWeighted(Graph graph, ReadOnlySpan<int> labels, int labelLimit, ParallelLoop? parallel)
    {
        using var owner = SpanOwner<Masses>.Allocate(labelLimit, AllocationMode.Clear);
        var communities = owner.Span;
        for (int node = 0; node < labels.Length; node++)
        {
            communities[labels[node]].Add(MassesOf(graph, node));
        }

        double positive = 0, negative = 0;
        foreach (var masses in communities)
        {
            positive += masses.Out * masses.In;
            negative += masses.NegativeOut * masses.NegativeIn;
        }

        var (charge, refund) = Rates(graph);
        return (InnerWeight.Total(graph, labels, parallel) - (charge * positive) + (refund * negative)) / graph.TotalWeight;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Masses MassesOf(Graph graph, int node) => countsSides
        ? new Masses(graph.Sizes[node] - graph.Traits![node].SecondCount, graph.Traits[node].SecondCount, 0, 0)
        : graph.Traits![node].Masses;

    /// <summary>What a unit of O⁺ I⁺ costs, and what one of O⁻ I⁻ gains. A sign with no weight adds nothing.</summary>
    private (double Charge, double Refund) Rates(Graph graph) => countsSides
        ? (Parameter, 0)
        : (Rate(graph.WeightBySign.Positive), Rate(graph.WeightBySign.Negative));

    private double Rate(double weight) => weight > 1e-280 ? Parameter / weight : 0;

    private sealed class Gains(Arena arena, ArcObjective objective) : IGainSource<ArcGain>
    {
        private Vector256<double>[] nodes = [];
        private Vector256<double>[] communities = [];

        public bool AreAtMostWeights(Graph graph) => !graph.Kind.Has(GraphKind.Signed);

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public ArcGain Load(Graph graph, ReadOnlySpan<int> labels)
        {
            arena.Reserve(ref nodes, labels.Length);
            arena.Reserve(ref communities, labels.Length).Clear();
            for (int node = 0; node < labels.Length; node++)
            {
                nodes[node] = Unsafe.BitCast<Masses, Vector256<double>>(objective.MassesOf(graph, node));
                communities[labels[node]] += nodes[node];
            }

            return Resume(graph, labels);
        }

        public ArcGain Resume(Graph graph, ReadOnlySpan<int> labels) => new(nodes, communities, objective.Rates(graph));
    }
}
