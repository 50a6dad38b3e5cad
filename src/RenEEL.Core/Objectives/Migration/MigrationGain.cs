using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace RenEEL;

/// <summary>
/// Another model's gains, with a <see cref="MigrationCost"/> that a node saves by staying where it is. A selected
/// community is not charged, since only a repair selects one.
/// </summary>
internal ref struct MigrationGain<TModel>(TModel inner, MigrationCost[] costs, bool[] isUnchanged) : IGainModel
    where TModel : IGainModel, allows ref struct
{
    [SuppressMessage("Style", "IDE0044", Justification = "Its methods change it, and would work on a copy otherwise.")]
    private TModel inner = inner;
    private double surcharge;

    public double StayGain { get; private set; }

    public double Tolerance => inner.Tolerance;

    public bool MayStandAlone => inner.MayStandAlone;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SelectNode(int node, int community, double weight, scoped Links links)
    {
        inner.SelectNode(node, community, weight, links);
        var cost = costs[node];
        bool isAlone = weight == 0 && Math.Abs(inner.StayGain) <= inner.Tolerance;
        (StayGain, surcharge) = isAlone
            ? (inner.StayGain + cost.ToMerge, 0)
            : (inner.StayGain + cost.Price, cost.Surcharge);
    }

    public void SelectCommunity(int community, scoped Links links)
    {
        inner.SelectCommunity(community, links);
        (StayGain, surcharge) = (inner.StayGain, 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Gain(int target, double weight) => inner.Gain(target, weight) - (isUnchanged[target] ? surcharge : 0);

    public void Prefetch(int community) => inner.Prefetch(community);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void MoveNode(int target, double weight) => inner.MoveNode(target, weight);

    public void Merge(int absorbed, int survivor, double weight) => inner.Merge(absorbed, survivor, weight);
}

/// <summary>Adds to the totals of another source which communities have not changed.</summary>
internal sealed class MigrationGains<TModel>(Arena arena, IGainSource<TModel> inner)
    : IGainSource<MigrationGain<TModel>>
    where TModel : IGainModel, allows ref struct
{
    private bool[] isUnchanged = [];

    public bool AreAtMostWeights(Level graph) => inner.AreAtMostWeights(graph);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public MigrationGain<TModel> Load(Level graph, ReadOnlySpan<int> labels)
    {
        arena.Reserve(ref isUnchanged, labels.Length).Clear();
        var costs = graph.Nodes.MigrationCosts!;
        for (int node = 0; node < labels.Length; node++)
        {
            isUnchanged[labels[node]] |= costs[node].IsFull;
        }

        return new(inner.Load(graph, labels), costs, isUnchanged);
    }

    public MigrationGain<TModel> Resume(Level graph, ReadOnlySpan<int> labels) =>
        new(inner.Resume(graph, labels), graph.Nodes.MigrationCosts!, isUnchanged);
}
