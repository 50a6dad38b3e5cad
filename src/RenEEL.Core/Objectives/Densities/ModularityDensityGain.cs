using System.Runtime.CompilerServices;

namespace RenEEL;

/// <summary>The gain under modularity density: that in the communities' own terms, and the split penalty saved.</summary>
/// <remarks>
/// An exact gain costs a step for each community that the selection touches, so all its gains cost the square of
/// that. Where it touches many, a ceiling that costs one step picks out the few that are worth it.
/// </remarks>
internal struct ModularityDensityGain(TermGain<ExcessTerm> terms, SplitPenalty penalty, bool isUphill) : IGainModel
{
    /// <summary>With up to this many links, one community's gain does not rule out another.</summary>
    private const int FewLinks = 8;

    /// <summary>After this many exact gains, a ceiling must beat the last one, and not just the best gain.</summary>
    private const int ManyExactGains = 16;

    private int current;
    private bool isChoosy;
    private int exactCount;

    /// <summary>What a ceiling must beat for the gain to be worked out.</summary>
    private double floor;

    public readonly double StayGain => terms.StayGain + penalty.StaySaving;

    public readonly double Tolerance => terms.Tolerance + penalty.Tolerance;

    public readonly bool MayStandAlone => true;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void SelectNode(int node, int community, double weight, scoped Links links)
    {
        terms.SelectNode(node, community, weight, links);
        Take(community, links);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void SelectCommunity(int community, scoped Links links)
    {
        terms.SelectCommunity(community, links);
        Take(community, links);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Gain(int target, double weight)
    {
        if (target == current)
        {
            return StayGain;
        }

        double ceiling = terms.Gain(target, weight) + penalty.SavingAtMost(target, weight);
        if (ceiling <= floor)
        {
            return double.NegativeInfinity;
        }

        double gain = ceiling - penalty.CostOfSharedNeighbors(target);
        if (isChoosy)
        {
            floor = Math.Max(floor, ++exactCount < ManyExactGains ? gain : ceiling);
        }

        return gain;
    }

    public readonly void Prefetch(int community) => terms.Prefetch(community);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public readonly void MoveNode(int target, double weight)
    {
        terms.MoveNode(target, weight);
        penalty.Move(target);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public readonly void Merge(int absorbed, int survivor, double weight)
    {
        terms.Merge(absorbed, survivor, weight);
        penalty.Merge(absorbed, survivor);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Take(int community, scoped in Links links)
    {
        penalty.Take(community, terms.SelectedSize, links);
        (current, isChoosy, exactCount) = (community, links.Count > FewLinks, 0);
        floor = isUphill ? StayGain : double.NegativeInfinity;
    }
}
