using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace RenEEL;

/// <summary>
/// Another model's gains, plus the <see cref="MigrationCost"/> that a node saves in the community with its earlier id.
/// Merges of whole communities are not charged, since only a repair makes them.
/// </summary>
internal ref struct MigrationGain<TModel>(TModel inner, Level graph, MigrationCost cost) : IGainModel
    where TModel : IGainModel, allows ref struct
{
    [SuppressMessage("Style", "IDE0044", Justification = "Its methods change it, and would work on a copy otherwise.")]
    private TModel inner = inner;
    private int othersMoved;
    private int holder;
    private int size;
    private double saving;

    public double StayGain { get; private set; }

    public double Tolerance => inner.Tolerance + (1e-6 * saving);

    public bool MayStandAlone => inner.MayStandAlone;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SelectNode(int node, int community, double weight, scoped Links links)
    {
        inner.SelectNode(node, community, weight, links);
        (holder, size) = graph.Nodes.EarlierIds?[node].Label is int id and >= 0
            ? (cost.CommunityOf(id), graph.Nodes.Sizes[node])
            : (MigrationCost.Lost, 0);
        othersMoved = cost.MovedCount - (community == holder ? 0 : size);
        saving = size == 0 ? 0 : graph.TotalWeight * (cost.Of(othersMoved + size) - cost.Of(othersMoved));
        StayGain = inner.StayGain + (community == holder ? saving : 0);
    }

    public void SelectCommunity(int community, scoped Links links)
    {
        inner.SelectCommunity(community, links);
        (StayGain, saving) = (inner.StayGain, 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Gain(int target, double weight) => inner.Gain(target, weight) + (target == holder ? saving : 0);

    public void Prefetch(int community) => inner.Prefetch(community);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void MoveNode(int target, double weight)
    {
        inner.MoveNode(target, weight);
        cost.MovedCount = othersMoved + (target == holder ? 0 : size);
    }

    public void Merge(int absorbed, int survivor, double weight) => inner.Merge(absorbed, survivor, weight);
}

internal sealed class MigrationGains<TModel>(IGainSource<TModel> inner, MigrationCost cost)
    : IGainSource<MigrationGain<TModel>>
    where TModel : IGainModel, allows ref struct
{
    public bool AreAtMostWeights(Level graph) => graph.Nodes.EarlierIds is null && inner.AreAtMostWeights(graph);

    public MigrationGain<TModel> Load(Level graph, ReadOnlySpan<int> labels)
    {
        cost.Load(graph, labels);
        return new(inner.Load(graph, labels), graph, cost);
    }

    public MigrationGain<TModel> Resume(Level graph, ReadOnlySpan<int> labels) =>
        new(inner.Resume(graph, labels), graph, cost);
}
