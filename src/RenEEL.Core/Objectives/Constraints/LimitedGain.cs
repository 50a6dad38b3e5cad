using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace RenEEL;

/// <summary>
/// Another model's gains, less the moves that would break a limit. Joining a community that is full gains −∞, and
/// staying in one that cannot spare the node gains +∞. So a partition that obeys the limits goes on obeying them.
/// While the <see cref="PenaltyState"/> is soft, that holds only for the pins.
/// </summary>
internal ref struct LimitedGain<TModel> : IGainModel
    where TModel : IGainModel, allows ref struct
{
    private readonly Level graph;
    private readonly Limits limits;
    private readonly Unchecked<CommunityLoad> communities;
    private readonly PenaltyState penalty;

    [SuppressMessage(
        "Style", "IDE0044", Justification = "Its methods change it, and would work on a copy if it were read-only.")]
    private TModel inner;
    private int current;
    private CommunityLoad selected;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public LimitedGain(TModel inner, Level graph, Limits limits, PenaltyState penalty)
    {
        this.inner = inner;
        this.graph = graph;
        this.limits = limits;
        communities = penalty.Communities;
        this.penalty = penalty;
    }

    public double StayGain { get; private set; }

    public double Tolerance => inner.Tolerance;

    public readonly bool MayStandAlone => selected.Size >= limits.LeastSize;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SelectNode(int node, int community, double weight, scoped Links links)
    {
        inner.SelectNode(node, community, weight, links);
        (current, selected) = (community, CommunityLoad.Of(graph, node));
        bool isNeeded = limits.IsUndersized(communities[current] - selected) && !limits.IsUndersized(communities[current]);
        StayGain = penalty.IsSoft ? inner.StayGain - Penalty(communities[current].Size)
            : isNeeded ? double.PositiveInfinity
            : inner.StayGain;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SelectCommunity(int community, scoped Links links)
    {
        inner.SelectCommunity(community, links);
        (current, selected, StayGain) = (community, communities[community], inner.StayGain);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Gain(int target, double weight)
    {
        var union = communities[target] + selected;
        if (penalty.IsSoft ? union.PinCount > 1 : !limits.Admits(union))
        {
            return double.NegativeInfinity;
        }

        double gain = inner.Gain(target, weight);
        return penalty.IsSoft ? gain - Penalty(union.Size) : gain;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Prefetch(int community)
    {
        inner.Prefetch(community);
        communities.Prefetch(community);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void MoveNode(int target, double weight)
    {
        inner.MoveNode(target, weight);
        communities[current] -= selected;
        communities[target] += selected;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Merge(int absorbed, int survivor, double weight)
    {
        inner.Merge(absorbed, survivor, weight);
        communities[survivor] += communities[absorbed];
        communities[absorbed] = default;
    }

    /// <summary>What the selection adds to the penalty of a community that has this size with it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly double Penalty(int size)
    {
        long with = limits.Violation(size), without = limits.Violation(size - selected.Size);
        return penalty.Weight * ((with * with) - (without * without));
    }
}

/// <summary>Adds the load of each community to the totals of another source.</summary>
/// <remarks>The uphill source shares the penalty state, as it shares the other totals.</remarks>
internal sealed class LimitedGains<TModel>(
    Arena arena, Limits limits, IGainSource<TModel> inner, PenaltyState penalty, IGainSource<TModel>? uphill = null)
    : IGainSource<LimitedGain<TModel>>
    where TModel : IGainModel, allows ref struct
{
    public IGainSource<LimitedGain<TModel>> Uphill =>
        new LimitedGains<TModel>(arena, limits, inner, penalty, inner.Uphill);

    public PenaltyState Penalty => penalty;

    /// <summary>An uphill model skips moves at a loss, but a soft penalty can turn such a move into a gain.</summary>
    private IGainSource<TModel> Source => penalty.IsSoft ? inner : uphill ?? inner;

    public bool AreAtMostWeights(Level graph) => !penalty.IsSoft && inner.AreAtMostWeights(graph);

    public LimitedGain<TModel> Load(Level graph, ReadOnlySpan<int> labels)
    {
        CommunityLoad.Sum(graph, labels, arena.Reserve(ref penalty.Communities, labels.Length));
        return new(Source.Load(graph, labels), graph, limits, penalty);
    }

    public LimitedGain<TModel> Resume(Level graph, ReadOnlySpan<int> labels) =>
        new(Source.Resume(graph, labels), graph, limits, penalty);
}
