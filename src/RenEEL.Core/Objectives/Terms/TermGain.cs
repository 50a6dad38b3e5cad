using System.Runtime.CompilerServices;

namespace RenEEL;

/// <summary>
/// The gain under a sum of one term for each community: the term of the union, less those of its two parts.
/// </summary>
internal struct TermGain<TTerm>(Level graph, TTerm term, Totals[] communities) : IGainModel
    where TTerm : struct, ITerm
{
    private int current;
    private Totals selected;
    private Totals leftBehind;

    public double StayGain { get; private set; }

    public double Tolerance { get; private set; }

    public readonly bool MayStandAlone => true;

    /// <summary>The number of original nodes in the selection.</summary>
    public readonly double SelectedSize => selected.Size;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SelectNode(int node, int community, double weight, scoped Links links)
    {
        ref var whole = ref communities[current = community];
        selected = Scored(Totals.Of(graph, node));
        leftBehind = Scored(whole.Without(selected, weight));
        StayGain = whole.Term - leftBehind.Term - selected.Term;
        Tolerance = 1e-12 * (Math.Abs(whole.Term) + Math.Abs(leftBehind.Term) + Math.Abs(selected.Term));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SelectCommunity(int community, scoped Links links)
    {
        selected = communities[current = community];
        StayGain = 0;
        Tolerance = 1e-12 * Math.Abs(selected.Term);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly double Gain(int target, double weight)
    {
        ref var other = ref communities[target];
        return target == current ? StayGain : term.Of(other.With(selected, weight)) - other.Term - selected.Term;
    }

    public readonly void Prefetch(int community) => ((Unchecked<Totals>)communities).Prefetch(community);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void MoveNode(int target, double weight)
    {
        communities[current] = leftBehind;
        communities[target] = Scored(communities[target].With(selected, weight));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void Merge(int absorbed, int survivor, double weight)
    {
        communities[survivor] = Scored(communities[survivor].With(communities[absorbed], weight));
        communities[absorbed] = default;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly Totals Scored(Totals totals) => totals with { Term = term.Of(totals) };
}
