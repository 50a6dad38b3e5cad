using System.Runtime.CompilerServices;

namespace RenEEL;

/// <summary>
/// The gain under <see cref="LayeredModularity"/>. A selection with the strength k_s in layer s gains
/// w − γ Σ_s k_s K_cs / 2m_s in community c. Its prices are the factors of the K_cs. As in <see cref="MassGain"/>, a
/// node's own community includes the node, so <see cref="Gain"/> is too low there, and never beats staying.
/// </summary>
internal ref struct LayerGain : IGainModel
{
    private readonly LayerTotals totals;
    private readonly Unchecked<int> starts;
    private readonly Unchecked<SlotMass> masses;
    private readonly Unchecked<double> ownCosts;
    private readonly LayerGains source;
    private readonly Unchecked<SlotMass> prices;
    private readonly bool isUphill;
    private int current;
    private int start;
    private int end;

    /// <summary>
    /// For a kernel that never moves at a loss, the best gain so far. A cost is never negative, so a community to which
    /// the weight is lower need not be priced.
    /// </summary>
    private double leastWeight;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public LayerGain(LayerGains source, LayerMasses nodes, bool isUphill)
    {
        this.source = source;
        this.isUphill = isUphill;
        totals = source.Totals;
        prices = source.Prices;
        ownCosts = source.OwnCosts;
        starts = nodes.Starts;
        masses = nodes.Entries;
    }

    public double StayGain { get; private set; }

    public double Tolerance { get; private set; }

    public readonly bool MayStandAlone => true;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SelectNode(int node, int community, double weight, scoped Links links)
    {
        (current, start, end) = (community, starts[node], starts[node + 1]);
        double cost = totals.Cost(community, prices, start, end);
        StayGain = weight - (cost - ownCosts[node]);
        Tolerance = 1e-12 * (weight + Math.Abs(cost));
        leastWeight = isUphill ? StayGain : double.NegativeInfinity;
    }

    public void SelectCommunity(int community, scoped Links links)
    {
        (start, end) = source.PriceCommunity(community);
        (StayGain, leastWeight) = (0, double.NegativeInfinity);
        Tolerance = 1e-12 * Math.Abs(totals.Cost(community, prices, start, end));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Gain(int target, double weight)
    {
        if (weight < leastWeight)
        {
            return double.NegativeInfinity;
        }

        double gain = weight - totals.Cost(target, prices, start, end);
        leastWeight = isUphill && gain > leastWeight ? gain : leastWeight;
        return gain;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void Prefetch(int community) => totals.Prefetch(community);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void MoveNode(int target, double weight)
    {
        for (int entry = start; entry < end; entry++)
        {
            totals.Add(current, masses[entry].Slot, -masses[entry].Mass);
            totals.Add(target, masses[entry].Slot, masses[entry].Mass);
        }
    }

    public readonly void Merge(int absorbed, int survivor, double weight) => totals.Merge(absorbed, survivor);
}

/// <summary>Sums the masses of the communities for <see cref="LayerGain"/>, and prices those of the nodes.</summary>
internal sealed class LayerGains(Arena arena, double resolution) : IGainSource<LayerGain>
{
    private SlotMass[] prices = [];
    private double[] ownCosts = [];
    private double[] ownMasses = [];
    private Slots slots = null!;
    private int nodePriceCount;

    public LayerTotals Totals { get; } = new(arena);

    /// <summary>
    /// For each mass of each node, what a unit of a community's mass in the partner slot costs the node.
    /// </summary>
    public SlotMass[] Prices => prices;

    /// <summary>What each node's own masses cost it.</summary>
    public double[] OwnCosts => ownCosts;

    public IGainSource<LayerGain> Uphill => new UphillGains(this);

    public bool AreAtMostWeights(Level graph) => true;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public LayerGain Load(Level graph, ReadOnlySpan<int> labels)
    {
        var nodes = graph.Nodes.LayerMasses!;
        (slots, nodePriceCount) = (nodes.Slots, nodes.Starts[labels.Length]);
        Totals.Load(nodes, labels);
        arena.Reserve(ref prices, nodePriceCount + slots.Totals.Length);
        arena.Reserve(ref ownCosts, labels.Length);
        arena.ReserveFilled(ref ownMasses, slots.Totals.Length);
        Unchecked<SlotMass> masses = nodes.Entries, price = prices;
        Unchecked<double> own = ownMasses;
        for (int node = 0; node < labels.Length; node++)
        {
            int start = nodes.Starts[node], end = nodes.Starts[node + 1];
            for (int entry = start; entry < end; entry++)
            {
                (price[entry], own[masses[entry].Slot]) = (PriceOf(masses[entry]), masses[entry].Mass);
            }

            // This sums as the totals do, so that a node that is alone gains exactly 0 by staying.
            double cost = 0;
            for (int entry = start; entry < end; entry++)
            {
                cost += price[entry].Mass * own[price[entry].Slot];
            }

            ownCosts[node] = cost;
            for (int entry = start; entry < end; entry++)
            {
                own[masses[entry].Slot] = 0;
            }
        }

        return Resume(graph, labels);
    }

    public LayerGain Resume(Level graph, ReadOnlySpan<int> labels) =>
        new(this, graph.Nodes.LayerMasses!, isUphill: false);

    /// <summary>
    /// Writes the prices of a community after those of the nodes, and returns their range. It is for one thread.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (int Start, int End) PriceCommunity(int community)
    {
        var list = prices.AsSpan(nodePriceCount);
        list = list[..Totals.List(community, list)];
        foreach (ref var entry in list)
        {
            entry = PriceOf(entry);
        }

        return (nodePriceCount, nodePriceCount + list.Length);
    }

    /// <summary>Dividing first keeps a layer of tiny weights from overflowing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private SlotMass PriceOf(SlotMass mass) =>
        new(slots.PartnerOf(mass.Slot), resolution * (mass.Mass / slots.Totals[mass.Slot]));

    private sealed class UphillGains(LayerGains source) : IGainSource<LayerGain>
    {
        public bool AreAtMostWeights(Level graph) => true;

        public LayerGain Load(Level graph, ReadOnlySpan<int> labels)
        {
            source.Load(graph, labels);
            return Resume(graph, labels);
        }

        public LayerGain Resume(Level graph, ReadOnlySpan<int> labels) =>
            new(source, graph.Nodes.LayerMasses!, isUphill: true);
    }
}
