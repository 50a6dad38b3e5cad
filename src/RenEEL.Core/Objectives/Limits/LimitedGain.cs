using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace RenEEL;

/// <summary>
/// Another model's gains, less the moves that would break a limit. Joining a community that has no room gains −∞, and
/// staying in one that cannot spare the node gains +∞. So a partition that obeys the limits goes on obeying them.
/// </summary>
internal ref struct LimitedGain<TModel> : IGainModel
    where TModel : IGainModel, allows ref struct
{
    private readonly Graph graph;
    private readonly Limits limits;
    private readonly Unchecked<Bulk> communities;

    [SuppressMessage("Style", "IDE0044", Justification = "Its methods change it, and would work on a copy if it were read-only.")]
    private TModel inner;
    private int home;
    private Bulk inHand;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public LimitedGain(TModel inner, Graph graph, Limits limits, Bulk[] communities)
    {
        this.inner = inner;
        this.graph = graph;
        this.limits = limits;
        this.communities = communities;
    }

    public double StayGain { get; private set; }

    public double Tolerance => inner.Tolerance;

    public readonly bool MayStandAlone => inHand.Size >= limits.LeastSize;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void TakeNode(int node, int community, double weight, scoped Links links)
    {
        inner.TakeNode(node, community, weight, links);
        (home, inHand) = (community, Bulk.Of(graph, node));
        bool isNeeded = limits.IsShort(communities[home] - inHand) && !limits.IsShort(communities[home]);
        StayGain = isNeeded ? double.PositiveInfinity : inner.StayGain;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void TakeCommunity(int community, scoped Links links)
    {
        inner.TakeCommunity(community, links);
        (home, inHand, StayGain) = (community, communities[community], inner.StayGain);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Gain(int target, double weight) =>
        limits.Admits(communities[target] + inHand) ? inner.Gain(target, weight) : double.NegativeInfinity;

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
        communities[home] -= inHand;
        communities[target] += inHand;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Merge(int absorbed, int survivor, double weight)
    {
        inner.Merge(absorbed, survivor, weight);
        communities[survivor] += communities[absorbed];
        communities[absorbed] = default;
    }
}

/// <summary>Adds the bulk of each community to the totals of another source.</summary>
/// <remarks>The bulks are boxed so that the uphill source shares them, as it shares the other totals.</remarks>
internal sealed class LimitedGains<TModel>(
    Arena arena, Limits limits, IGainSource<TModel> inner, StrongBox<Bulk[]> bulks) : IGainSource<LimitedGain<TModel>>
    where TModel : IGainModel, allows ref struct
{
    public IGainSource<LimitedGain<TModel>> Uphill => new LimitedGains<TModel>(arena, limits, inner.Uphill, bulks);

    public LimitedGain<TModel> Load(Graph graph, ReadOnlySpan<int> labels)
    {
        Bulk.Sum(graph, labels, arena.Reserve(ref bulks.Value!, labels.Length));
        return new(inner.Load(graph, labels), graph, limits, bulks.Value);
    }

    public LimitedGain<TModel> Resume(Graph graph, ReadOnlySpan<int> labels) =>
        new(inner.Resume(graph, labels), graph, limits, bulks.Value!);
}
