using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace RenEEL;

/// <summary>
/// The gain under an <see cref="ArcObjective"/>. For each sign, joining community c gains w − γ (o I_c + i O_c) / W,
/// where the thing in hand has the masses o and i.
/// </summary>
/// <remarks>
/// The four <see cref="Masses"/> are one vector, so a gain costs little more than it does with one mass.
/// </remarks>
internal ref struct ArcGain : IGainModel
{
    private readonly Unchecked<Vector256<double>> nodes;
    private readonly Unchecked<Vector256<double>> communities;
    private readonly Vector256<double> rates;
    private int home;
    private int node;

    /// <summary>
    /// The node's home if its own masses attract it, which makes that look better than it is, and otherwise −1. Testing
    /// for the home of every node would mispredict at every node.
    /// </summary>
    private int flatteredHome;

    /// <summary>What a unit of each of a community's masses costs the thing in hand.</summary>
    private Vector256<double> prices;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ArcGain(Vector256<double>[] nodes, Vector256<double>[] communities, (double Charge, double Refund) rates)
    {
        this.nodes = nodes;
        this.communities = communities;
        this.rates = Vector256.Create(rates.Charge, rates.Charge, -rates.Refund, -rates.Refund);
    }

    public double StayGain { get; private set; }

    public double Tolerance { get; private set; }

    public readonly bool MayStandAlone => true;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SelectNode(int node, int community, double weight, scoped Links links)
    {
        (this.node, home) = (node, community);
        double homeCost = Take(community, nodes[node]), ownCost = Cost(nodes[node]);
        StayGain = weight - homeCost + ownCost;
        Tolerance += 1e-12 * Math.Abs(weight);
        flatteredHome = community | -(ownCost >= 0 ? 1 : 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SelectCommunity(int community, scoped Links links)
    {
        Take(community, communities[community]);
        (StayGain, flatteredHome) = (0, community);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly double Gain(int target, double weight) =>
        target == flatteredHome ? StayGain : weight - Cost(communities[target]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void Prefetch(int community) => communities.Prefetch(community);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void MoveNode(int target, double weight)
    {
        communities[home] -= nodes[node];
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

    /// <summary>Returns the cost of the community that the thing is in.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Take(int community, Vector256<double> own)
    {
        // What leaves the thing meets what enters the community, and the other way round.
        prices = rates * Vector256.Shuffle(own, Vector256.Create(1L, 0, 3, 2));
        double cost = Cost(communities[community]);

        // The terms may cancel, so the rounding error is taken from the most that they can be.
        Tolerance = 1e-12 * (Sum(own) + Math.Abs(cost));
        return cost;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly double Cost(Vector256<double> masses) => Sum(prices * masses);
}
