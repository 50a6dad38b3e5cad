using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace RenEEL;

/// <summary>
/// The gain under a <see cref="NullModel"/> with four masses. For each sign, a selection with the masses o and i is
/// expected to have the weight r (o I_c + i O_c) to community c.
/// </summary>
/// <remarks>
/// The four <see cref="Masses"/> are one vector, so a gain costs little more than it does with one mass.
/// </remarks>
internal ref struct ArcGain : IGainModel
{
    private readonly Unchecked<Vector256<double>> nodes;
    private readonly Unchecked<Vector256<double>> communities;
    private readonly Vector256<double> rates;
    private int current;
    private int node;

    /// <summary>
    /// A node's own masses are part of its community's. If they attract it, the usual formula overrates staying, and
    /// this is that community. Otherwise it is −1, so that the test for it is nearly always false and well predicted.
    /// </summary>
    private int overrated;

    /// <summary>What a unit of each of a community's masses costs the selection.</summary>
    private Vector256<double> prices;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ArcGain(Vector256<double>[] nodes, Vector256<double>[] communities, in NullModel model)
    {
        this.nodes = nodes;
        this.communities = communities;
        rates = Vector256.Create(model.PositiveRate, model.PositiveRate, -model.NegativeRate, -model.NegativeRate);
    }

    public double StayGain { get; private set; }

    public double Tolerance { get; private set; }

    public readonly bool MayStandAlone => true;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SelectNode(int node, int community, double weight, scoped Links links)
    {
        (this.node, current) = (node, community);
        double currentCost = Select(community, nodes[node]), ownCost = Cost(nodes[node]);
        StayGain = weight - currentCost + ownCost;
        Tolerance += 1e-12 * Math.Abs(weight);
        overrated = community | -(ownCost >= 0 ? 1 : 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SelectCommunity(int community, scoped Links links)
    {
        Select(community, communities[community]);
        (StayGain, overrated) = (0, community);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly double Gain(int target, double weight) =>
        target == overrated ? StayGain : weight - Cost(communities[target]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void Prefetch(int community) => communities.Prefetch(community);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void MoveNode(int target, double weight)
    {
        communities[current] -= nodes[node];
        communities[target] += nodes[node];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void Merge(int absorbed, int survivor, double weight)
    {
        communities[survivor] += communities[absorbed];
        communities[absorbed] = default;
    }

    /// <summary>Unlike the library's sum, this has one order on every processor.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Sum(Vector256<double> terms)
    {
        var halves = terms.GetLower() + terms.GetUpper();
        return halves[0] + halves[1];
    }

    /// <summary>Returns the cost of the community that the selection is in.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Select(int community, Vector256<double> own)
    {
        // Arcs that leave the selection pair with those that enter the community, and the other way round.
        prices = rates * Vector256.Shuffle(own, Vector256.Create(1L, 0, 3, 2));
        double cost = Cost(communities[community]);

        // The terms may cancel, so the rounding error is taken from the most that they can be.
        Tolerance = 1e-12 * (Sum(own) + Math.Abs(cost));
        return cost;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly double Cost(Vector256<double> masses) => Sum(prices * masses);
}

/// <summary>Sums the masses of the communities for <see cref="ArcGain"/>.</summary>
internal sealed class ArcGains(Arena arena, Objective objective) : IGainSource<ArcGain>
{
    private Vector256<double>[] nodes = [];
    private Vector256<double>[] communities = [];
    private NullModel nullModel;

    public bool AreAtMostWeights(Level graph) => !graph.Kind.Has(GraphKind.Signed);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ArcGain Load(Level graph, ReadOnlySpan<int> labels)
    {
        nullModel = objective.NullModelOf(graph);
        arena.Reserve(ref nodes, labels.Length);
        arena.Reserve(ref communities, labels.Length).Clear();
        for (int node = 0; node < labels.Length; node++)
        {
            nodes[node] = Unsafe.BitCast<Masses, Vector256<double>>(nullModel.MassesOf(graph.Nodes, node));
            communities[labels[node]] += nodes[node];
        }

        return Resume(graph, labels);
    }

    public ArcGain Resume(Level graph, ReadOnlySpan<int> labels) => new(nodes, communities, nullModel);
}
