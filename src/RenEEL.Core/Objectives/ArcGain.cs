using System.Runtime.CompilerServices;

namespace RenEEL;

/// <summary>
/// The gain under an <see cref="ArcObjective"/>. For each sign, joining community c gains w − γ (o I_c + i O_c) / W,
/// where the thing in hand has the masses o and i.
/// </summary>
internal ref struct ArcGain : IGainModel
{
    private readonly Unchecked<Masses> nodes;
    private readonly Unchecked<Masses> communities;
    private readonly double charge;
    private readonly double refund;
    private int home;
    private int node;

    /// <summary>What a unit of each of a community's masses costs the thing in hand.</summary>
    private Masses prices;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ArcGain(Masses[] nodes, Masses[] communities, (double Charge, double Refund) rates)
    {
        this.nodes = nodes;
        this.communities = communities;
        (charge, refund) = rates;
    }

    public double StayGain { get; private set; }

    public double Tolerance { get; private set; }

    public readonly bool MayStandAlone => true;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void TakeNode(int node, int community, double weight, scoped Links links)
    {
        this.node = node;
        Take(community, nodes[node]);
        StayGain = weight - Cost(communities[community]) + Cost(nodes[node]);
        Tolerance += 1e-12 * Math.Abs(weight);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void TakeCommunity(int community, scoped Links links)
    {
        Take(community, communities[community]);
        StayGain = 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly double Gain(int target, double weight) => target == home ? StayGain : weight - Cost(communities[target]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void Prefetch(int community) => communities.Prefetch(community);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void MoveNode(int target, double weight)
    {
        communities[home].Add(nodes[node], times: -1);
        communities[target].Add(nodes[node]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void Merge(int absorbed, int survivor, double weight)
    {
        communities[survivor].Add(communities[absorbed]);
        communities[absorbed] = default;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Take(int community, scoped in Masses own)
    {
        home = community;
        prices = new(charge * own.In, charge * own.Out, -refund * own.NegativeIn, -refund * own.NegativeOut);

        // The terms may cancel, so the rounding error is taken from the most that they can be.
        Tolerance = 1e-12 * (own.Out + own.In + own.NegativeOut + own.NegativeIn + Math.Abs(Cost(communities[community])));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly double Cost(in Masses community) => (prices.Out * community.Out) + (prices.In * community.In)
        + ((prices.NegativeOut * community.NegativeOut) + (prices.NegativeIn * community.NegativeIn));
}
