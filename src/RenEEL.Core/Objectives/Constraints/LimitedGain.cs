using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace RenEEL;

/// <summary>
/// Another model's gains, less the moves that would break a limit. Joining a community that has no room gains −∞, and
/// staying in one that cannot spare the node gains +∞. So a partition that obeys the limits goes on obeying them.
/// While the <see cref="Room"/> is elastic, only the pins are kept so.
/// </summary>
internal ref struct LimitedGain<TModel> : IGainModel
    where TModel : IGainModel, allows ref struct
{
    private readonly Graph graph;
    private readonly Limits limits;
    private readonly Unchecked<CommunityLoad> communities;
    private readonly Room room;

    [SuppressMessage(
        "Style", "IDE0044", Justification = "Its methods change it, and would work on a copy if it were read-only.")]
    private TModel inner;
    private int home;
    private CommunityLoad selected;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public LimitedGain(TModel inner, Graph graph, Limits limits, Room room)
    {
        this.inner = inner;
        this.graph = graph;
        this.limits = limits;
        communities = room.Communities;
        this.room = room;
    }

    public double StayGain { get; private set; }

    public double Tolerance => inner.Tolerance;

    public readonly bool MayStandAlone => selected.Size >= limits.LeastSize;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SelectNode(int node, int community, double weight, scoped Links links)
    {
        inner.SelectNode(node, community, weight, links);
        (home, selected) = (community, CommunityLoad.Of(graph, node));
        bool isNeeded = limits.IsUndersized(communities[home] - selected) && !limits.IsUndersized(communities[home]);
        StayGain = room.IsSoft ? inner.StayGain - Penalty(communities[home].Size)
            : isNeeded ? double.PositiveInfinity
            : inner.StayGain;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SelectCommunity(int community, scoped Links links)
    {
        inner.SelectCommunity(community, links);
        (home, selected, StayGain) = (community, communities[community], inner.StayGain);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Gain(int target, double weight)
    {
        var union = communities[target] + selected;
        if (room.IsSoft ? union.PinCount > 1 : !limits.Admits(union))
        {
            return double.NegativeInfinity;
        }

        double gain = inner.Gain(target, weight);
        return room.IsSoft ? gain - Penalty(union.Size) : gain;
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
        communities[home] -= selected;
        communities[target] += selected;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Merge(int absorbed, int survivor, double weight)
    {
        inner.Merge(absorbed, survivor, weight);
        communities[survivor] += communities[absorbed];
        communities[absorbed] = default;
    }

    /// <summary>What the thing in hand adds to the penalty of a community that has this size with it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly double Penalty(int size)
    {
        long with = limits.Violation(size), without = limits.Violation(size - selected.Size);
        return room.Weight * ((with * with) - (without * without));
    }
}

/// <summary>Adds the load of each community to the totals of another source.</summary>
/// <remarks>The uphill source shares the room, as it shares the other totals.</remarks>
internal sealed class LimitedGains<TModel>(Arena arena, Limits limits, IGainSource<TModel> inner, Room room)
    : IGainSource<LimitedGain<TModel>>
    where TModel : IGainModel, allows ref struct
{
    public IGainSource<LimitedGain<TModel>> Uphill => new LimitedGains<TModel>(arena, limits, inner.Uphill, room);

    public Room Room => room;

    public bool AreAtMostWeights(Graph graph) => !room.IsSoft && inner.AreAtMostWeights(graph);

    public LimitedGain<TModel> Load(Graph graph, ReadOnlySpan<int> labels)
    {
        CommunityLoad.Sum(graph, labels, arena.Reserve(ref room.Communities, labels.Length));
        return new(inner.Load(graph, labels), graph, limits, room);
    }

    public LimitedGain<TModel> Resume(Graph graph, ReadOnlySpan<int> labels) =>
        new(inner.Resume(graph, labels), graph, limits, room);
}
