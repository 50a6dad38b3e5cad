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
    private readonly Graph quotient = new();
    private readonly CommunityPairs pairs = new(arena);
    private Community[] communities = [];
    private int hubDegree;

    // The thing in hand: where it is, its size, its weight to its home and to other communities, and its own spread.
    private (int Community, double Weight)[] links = [];
    private int linkCount;
    private int home;
    private double size;
    private double homeWeight;
    private double spread;
    private double perNodeLeft;

    /// <summary>What the thing in hand saves where it is, against standing alone.</summary>
    public double StaySaving { get; private set; }

    /// <summary>
    /// Spreads are running sums, so they carry more rounding error than other totals. No weight is above 1.
    /// </summary>
    public double Tolerance { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Load(Graph graph, ReadOnlySpan<int> labels)
    {
        contractor.Contract(graph, labels, labels.Length, quotient);
        pairs.Load(quotient, graph.EntryCount / 2);
        arena.Reserve(ref links, labels.Length);
        arena.Reserve(ref communities, labels.Length).Clear();
        (linkCount, hubDegree) = (0, (int)Math.Sqrt(2.0 * graph.EntryCount));
        for (int community = 0; community < labels.Length; community++)
        {
            Resize(community, quotient.Sizes[community]);
        }
    }

    /// <summary>Takes a part of a community in hand, or all of it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Take(int community, double partSize, scoped in Links partLinks)
    {
        Unchecked<Community> all = communities;
        foreach (var (other, _) in links.AsSpan(0, linkCount))
        {
            all[other].Share = 0;
        }

        (home, size, homeWeight, linkCount) = (community, partSize, partLinks.WeightTo(community), 0);
        perNodeLeft = Reciprocal(all[home].Size - size);
        double outerSpread = 0, overlap = 0;
        for (int link = 0; link < partLinks.Count; link++)
        {
            if (partLinks[link] is var label && label != home)
            {
                ref var other = ref all[label];
                double weight = partLinks.WeightTo(label);
                links[linkCount++] = (label, weight);
                other.Share = weight * other.PerNode;
                other.HomeWeight = perNodeLeft == 0 ? weight : pairs.Weight(home, label);
                outerSpread += weight * other.Share;
                overlap += other.HomeWeight * other.Share;
            }
        }

        spread = outerSpread + (homeWeight * homeWeight * perNodeLeft);
        double homeSpread =
            perNodeLeft == 0 ? spread : Spread(home), spreadLeft = homeSpread - (2 * overlap) + outerSpread;
        StaySaving =
            perNodeLeft == 0 ? 0 : (spreadLeft * perNodeLeft) + (spread / size) - (homeSpread * all[home].PerNode);
        Tolerance = 1e-12 * (1 + spread + Math.Abs(homeSpread * all[home].PerNode));
    }

    /// <summary>What the thing in hand saves in another community, but for <see cref="CostOfSharedNeighbors"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double SavingAtMost(int target, double weight)
    {
        // First the target's spread if the thing in hand stood alone, and then that of their union.
        ref var other = ref communities[target];
        double toHome = weight > 0 ? other.HomeWeight : pairs.Weight(home, target), toRest = toHome - weight;
        double otherSpread =
            Spread(target) + (toRest * toRest * perNodeLeft) - (toHome * toHome * communities[home].PerNode);
        double unionSpread =
            otherSpread + spread + (2 * toRest * homeWeight * perNodeLeft) - (weight * weight * other.PerNode);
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

    /// <summary>Moves the thing in hand.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Move(int target)
    {
        foreach (var (other, weight) in links.AsSpan(0, linkCount))
        {
            AddWeight(home, other, -weight);
            AddWeight(target, other, weight);
        }

        AddWeight(target, home, homeWeight);
        Resize(home, -size);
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

        /// <summary>The weight from the thing in hand, divided by n_c. It is 0 for the thing's home.</summary>
        public double Share;

        /// <summary>
        /// The weight to the home of the thing in hand. Only kept for the communities that the thing touches.
        /// </summary>
        public double HomeWeight;
    }
}
