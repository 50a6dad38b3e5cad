using System.Runtime.CompilerServices;

namespace RenEEL;

/// <summary>
/// The gain under a sum of one term for each community: the term of the union, less those of its two parts.
/// </summary>
internal struct TermGain<TTerm>(Graph graph, TTerm term, Totals[] communities) : IGainModel
    where TTerm : struct, ITerm
{
    private int home;
    private Totals inHand;
    private Totals leftBehind;

    public double StayGain { get; private set; }

    public double Tolerance { get; private set; }

    public readonly bool MayStandAlone => true;

    /// <summary>The number of original nodes in hand.</summary>
    public readonly double SizeInHand => inHand.Size;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void TakeNode(int node, int community, double weight, scoped Links links)
    {
        ref var whole = ref communities[home = community];
        inHand = Scored(Totals.Of(graph, node));
        leftBehind = Scored(whole.Without(inHand, weight));
        StayGain = whole.Term - leftBehind.Term - inHand.Term;
        Tolerance = 1e-12 * (Math.Abs(whole.Term) + Math.Abs(leftBehind.Term) + Math.Abs(inHand.Term));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void TakeCommunity(int community, scoped Links links)
    {
        inHand = communities[home = community];
        StayGain = 0;
        Tolerance = 1e-12 * Math.Abs(inHand.Term);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly double Gain(int target, double weight)
    {
        ref var other = ref communities[target];
        return target == home ? StayGain : term.Of(other.With(inHand, weight)) - other.Term - inHand.Term;
    }

    public readonly void Prefetch(int community) => ((Unchecked<Totals>)communities).Prefetch(community);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void MoveNode(int target, double weight)
    {
        communities[home] = leftBehind;
        communities[target] = Scored(communities[target].With(inHand, weight));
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
