using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace RenEEL.Analysis;

/// <summary>
/// Another model's gains, with the charge that a node saves by being at home added to its gain there.
/// </summary>
/// <remarks>
/// It serves only the kernels that move single nodes, since they alone leave each community its label.
/// </remarks>
internal ref struct TetheredGain<TModel> : IGainModel
    where TModel : IGainModel, allows ref struct
{
    private readonly Graph graph;
    private readonly Tether tether;

    [SuppressMessage("Style", "IDE0044", Justification = "Its methods change it, and would work on a copy otherwise.")]
    private TModel inner;
    private int awayCount;
    private int othersAway;
    private int home;
    private int size;
    private double saving;

    public TetheredGain(TModel inner, Graph graph, Tether tether, int awayCount)
    {
        this.inner = inner;
        (this.graph, this.tether, this.awayCount) = (graph, tether, awayCount);
    }

    public double StayGain { get; private set; }

    public double Tolerance => inner.Tolerance + (1e-6 * saving);

    public bool MayStandAlone => inner.MayStandAlone;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SelectNode(int node, int community, double weight, scoped Links links)
    {
        inner.SelectNode(node, community, weight, links);
        home = tether.Homes[node];
        size = home == Tether.Free ? 0 : graph.Sizes[node];
        othersAway = awayCount - (community == home ? 0 : size);
        saving = graph.TotalWeight * (tether.Charge(othersAway + size) - tether.Charge(othersAway));
        StayGain = inner.StayGain + (community == home ? saving : 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Gain(int target, double weight) => inner.Gain(target, weight) + (target == home ? saving : 0);

    public void Prefetch(int community) => inner.Prefetch(community);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void MoveNode(int target, double weight)
    {
        inner.MoveNode(target, weight);
        awayCount = othersAway + (target == home ? 0 : size);
    }

    public readonly void SelectCommunity(int community, scoped Links links) => throw OnlyNodes();

    public readonly void Merge(int absorbed, int survivor, double weight) => throw OnlyNodes();

    private static NotSupportedException OnlyNodes() => new("The nodes of a community have no one home.");
}
