using System.Runtime.CompilerServices;

namespace RenEEL;

/// <summary>
/// Keeps track of modularity density's penalty Σ_{c&lt;d} w_cd² / (n_c n_d), and says what a move saves of it.
/// </summary>
/// <remarks>
/// Community c pays S_c / n_c, where its spread S_c is Σ_d w_cd² / n_d. So when a community's size changes, it tells
/// its neighbors. For a hub that would be quadratic, so its neighbors ask it instead. A hub has more neighbors than twice
/// the root of the number of edges, which bounds both the neighbors that any other tells and the hubs that any asks.
/// </remarks>
internal sealed class SplitPenalty(Arena arena)
{
    private readonly Contractor contractor = new(arena, ParallelLoop.Alone(arena));
    private readonly ScratchGraph quotient = new();
    private readonly CommunityPairs pairs = new(arena);
    private Community[] communities = [];
    private int hubDegree;

    // The selection: where it is, its size, its weight to its own and to other communities, and its own spread.
    private (int Community, double Weight)[] links = [];
    private int linkCount;
    private int current;
    private double size;
    private double currentWeight;
    private double spread;
    private double perNodeLeft;

    /// <summary>What the selection saves where it is, against standing alone.</summary>
    public double StaySaving { get; private set; }

    /// <summary>
    /// Spreads are running sums, so they carry more rounding error than other totals. No weight is above 1.
    /// </summary>
    public double Tolerance { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Load(CsrGraph graph, ReadOnlySpan<int> labels)
    {
        contractor.Contract(graph, labels, labels.Length, quotient);
        pairs.Load(quotient, graph.EntryCount / 2);
        arena.Reserve(ref links, labels.Length);
        arena.Reserve(ref communities, labels.Length).Clear();
        (linkCount, hubDegree) = (0, (int)Math.Sqrt(2.0 * graph.EntryCount));
        for (int community = 0; community < labels.Length; community++)
        {
            Resize(community, quotient.Nodes.Sizes[community]);
        }
    }

    /// <summary>Selects a part of a community, or all of it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Take(int community, double partSize, scoped in Links partLinks)
    {
        Unchecked<Community> all = communities;
        foreach (var (other, _) in links.AsSpan(0, linkCount))
        {
            all[other].Share = 0;
        }

        (current, size, currentWeight, linkCount) = (community, partSize, partLinks.WeightTo(community), 0);
        perNodeLeft = Reciprocal(all[current].Size - size);
        double outerSpread = 0, overlap = 0;
        for (int link = 0; link < partLinks.Count; link++)
        {
            if (partLinks[link] is var label && label != current)
            {
                ref var other = ref all[label];
                double weight = partLinks.WeightTo(label);
                links[linkCount++] = (label, weight);
                other.Share = weight * other.PerNode;
                other.CurrentWeight = perNodeLeft == 0 ? weight : pairs.Weight(current, label);
                outerSpread += weight * other.Share;
                overlap += other.CurrentWeight * other.Share;
            }
        }

        spread = outerSpread + (currentWeight * currentWeight * perNodeLeft);
        double currentSpread =
            perNodeLeft == 0 ? spread : Spread(current), spreadLeft = currentSpread - (2 * overlap) + outerSpread;
        StaySaving =
            perNodeLeft == 0 ? 0 : (spreadLeft * perNodeLeft) + (spread / size) - (currentSpread * all[current].PerNode);
        Tolerance = 1e-12 * (1 + spread + Math.Abs(currentSpread * all[current].PerNode));
    }

    /// <summary>What the selection saves in another community, but for <see cref="CostOfSharedNeighbors"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double SavingAtMost(int target, double weight)
    {
        // First the target's spread if the selection stood alone, and then that of their union.
        ref var other = ref communities[target];
        double toCurrent = weight > 0 ? other.CurrentWeight : pairs.Weight(current, target), toRest = toCurrent - weight;
        double otherSpread =
            Spread(target) + (toRest * toRest * perNodeLeft) - (toCurrent * toCurrent * communities[current].PerNode);
        double unionSpread =
            otherSpread + spread + (2 * toRest * currentWeight * perNodeLeft) - (weight * weight * other.PerNode);
        return (otherSpread * other.PerNode) + (spread / size) - (unionSpread / (other.Size + size));
    }

    /// <summary>
    /// The weights of the two to a third community add up before they are squared. This is the cross term.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double CostOfSharedNeighbors(int target)
    {
        Unchecked<Community> all = communities;
        double overlap = 0;
        if (pairs.Degree(target) < 2 * linkCount)
        {
            foreach (ref readonly var pair in pairs.Of(target))
            {
                overlap += pair.Weight * all[pair.Other].Share;
            }
        }
        else
        {
            foreach (var (other, _) in links.AsSpan(0, linkCount))
            {
                overlap += other == target ? 0 : pairs.Weight(target, other) * all[other].Share;
            }
        }

        return 2 * overlap / (all[target].Size + size);
    }

    /// <summary>Moves the selection.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Move(int target)
    {
        foreach (var (other, weight) in links.AsSpan(0, linkCount))
        {
            AddWeight(current, other, -weight);
            AddWeight(target, other, weight);
        }

        AddWeight(target, current, currentWeight);
        Resize(current, -size);
        Resize(target, size);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Merge(int absorbed, int survivor)
    {
        while (pairs.AnyOf(absorbed) is (var other and >= 0, var weight))
        {
            AddWeight(absorbed, other, -weight);
            AddWeight(survivor, other, weight);
        }

        Resize(survivor, communities[absorbed].Size);
        Resize(absorbed, -communities[absorbed].Size);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Reciprocal(double size) => size > 0 ? 1 / size : 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Spread(int community)
    {
        Unchecked<Community> all = communities;
        double sum = all[community].SpreadTold;
        foreach (ref readonly var pair in pairs.WithHubs(community))
        {
            sum += pair.Weight * pair.Weight * all[pair.Other].PerNode;
        }

        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddWeight(int first, int second, double change)
    {
        if (first != second && change != 0)
        {
            double squareChange = change * ((2 * pairs.Add(first, second, change)) - change);
            communities[first].SpreadTold += squareChange * communities[second].PerNodeTold;
            communities[second].SpreadTold += squareChange * communities[first].PerNodeTold;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Resize(int community, double change)
    {
        Unchecked<Community> all = communities;
        ref var own = ref all[community];
        own.PerNode = Reciprocal(own.Size += change);
        own.SpreadTold = own.Size > 0 ? own.SpreadTold : 0;
        if (!pairs.IsHub(community) && pairs.Degree(community) > hubDegree)
        {
            pairs.MakeHub(community);
        }

        double told = pairs.IsHub(community) ? 0 : own.PerNode, news = told - own.PerNodeTold;
        own.PerNodeTold = told;
        if (news != 0)
        {
            foreach (ref readonly var pair in pairs.Of(community))
            {
                all[pair.Other].SpreadTold += pair.Weight * pair.Weight * news;
            }
        }
    }

    private struct Community
    {
        public double Size;

        /// <summary>1 / n_c, or 0 while it is empty.</summary>
        public double PerNode;

        /// <summary>What its neighbors take <see cref="PerNode"/> to be: the same, or 0 for a hub.</summary>
        public double PerNodeTold;

        /// <summary>The part of S_c that comes from neighbors that are no hubs.</summary>
        public double SpreadTold;

        /// <summary>The weight from the selection, divided by n_c. It is 0 for the thing's current.</summary>
        public double Share;

        /// <summary>
        /// The weight to the current of the selection. Only kept for the communities that the thing touches.
        /// </summary>
        public double CurrentWeight;
    }
}
