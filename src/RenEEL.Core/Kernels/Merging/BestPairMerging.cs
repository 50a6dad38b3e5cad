using System.Runtime.CompilerServices;

namespace RenEEL;

/// <summary>Always merges the adjacent pair of communities that gains most, under a <see cref="NullModel"/>.</summary>
/// <remarks>
/// <para>
/// The gain of a union with a third community is the sum of its parts' gains. So once no merge gains, none ever will,
/// and stopping there is the same as merging to the end and cutting the list at its best score.
/// </para>
/// <para>
/// A merge lowers the gain of every pair of the survivor, and visiting them all is what makes the textbook version
/// quadratic on a hub. Here each pair is an offer in the kinetic heap of its heavier end, which follows that end's
/// growth. When the lighter end grows, the offer promises too much, and is put right if it ever comes to the top.
/// </para>
/// </remarks>
internal sealed class BestPairMerging(Workspace workspace)
{
    /// <summary>About how many passes over the graph a run costs.</summary>
    private const int Passes = 30;

    private readonly CommunityPairs pairs = new(workspace.Arena);
    private readonly KineticHeaps offers = new(workspace.Arena);
    private readonly Tournament bestGains = new(workspace.Arena);
    private readonly ScratchGraph reduced = new();
    private double[] massBuffer = [];
    private (int Absorbed, int Survivor)[] merges = [];
    private int[] order = [];
    private int[] reducedLabels = [];
    private double pairCharge;
    private int stepsToPoll;

    public static BestPairMerging Of(Workspace workspace) =>
        workspace.Part(static workspace => new BestPairMerging(workspace));

    /// <summary>Merges the communities of a partition, given as canonical labels.</summary>
    public void MergeCommunities(CsrGraph graph, Span<int> labels, int communityCount)
    {
        workspace.Contractor.Contract(graph, labels, communityCount, reduced);
        Run(reduced, workspace.Arena.Reserve(ref reducedLabels, communityCount));
        Labeling.Lift(labels, reducedLabels, labels);
    }

    /// <summary>Partitions a graph from single nodes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run(CsrGraph graph, Span<int> labels)
    {
        var masses = workspace.Objective.NullModelOf(graph).CopyMasses(graph, workspace.Arena, ref massBuffer);
        Start(graph, masses);
        int mergeCount = 0;
        while (bestGains.Best is ( > 0, int community) && !IsStopping())
        {
            var offer = offers.Pop(community, pairCharge * masses[community]);
            Rank(community, masses);
            if (pairs.Weight(community, offer.Partner) != offer.Weight)
            {
                // The partner is gone, or the pair has gained weight and made a new offer.
                continue;
            }

            if (masses[offer.Partner] != offer.Mass)
            {
                Propose(community, offer.Partner, offer.Weight, masses);
                continue;
            }

            merges[mergeCount++] = Merge(community, offer.Partner, masses);
        }

        workspace.Work += Passes * graph.PassCost;
        Labeling.Singletons(labels);
        while (--mergeCount >= 0)
        {
            labels[merges[mergeCount].Absorbed] = labels[merges[mergeCount].Survivor];
        }
    }

    /// <summary>Proposals count as steps too, since one merge in a dense graph makes thousands.</summary>
    private bool IsStopping()
    {
        if (--stepsToPoll > 0)
        {
            return false;
        }

        bool stops = workspace.Stop.IsRequested;
        stepsToPoll = stops ? 0 : StopSignal.PollMask;
        return stops;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Start(CsrGraph graph, Span<double> masses)
    {
        (pairCharge, stepsToPoll) = (workspace.Objective.NullModelOf(graph).PairCharge, 0);
        pairs.Load(graph, graph.EntryCount / 2);
        offers.Reset(graph.NodeCount, graph.EntryCount);
        bestGains.Reset(graph.NodeCount, ref workspace.Random.Stream);
        workspace.Arena.Reserve(ref merges, graph.NodeCount);

        // The order of the offers settles the ties within a heap.
        VisitOrder.Draw(workspace.Arena.Reserve(ref order, graph.NodeCount), ref workspace.Random.Stream);
        for (int step = 0; step < graph.NodeCount && !IsStopping(); step++)
        {
            foreach (ref readonly var pair in pairs.Of(order[step]))
            {
                // Each pair is proposed by its lighter end, in whose heap it will not be.
                if ((masses[order[step]], order[step]).CompareTo((masses[pair.Other], pair.Other)) < 0)
                {
                    Propose(pair.Other, order[step], pair.Weight, masses);
                }
            }
        }
    }

    /// <summary>Hands the pairs of the community with fewer of them over to the other.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int Absorbed, int Survivor) Merge(int first, int second, Span<double> masses)
    {
        var (absorbed, survivor) = pairs.Degree(first) < pairs.Degree(second) ? (first, second) : (second, first);
        masses[survivor] += masses[absorbed];
        offers.Raise(survivor, pairCharge * masses[survivor]);
        offers.Clear(absorbed);
        Rank(absorbed, masses);
        Rank(survivor, masses);
        while (pairs.AnyOf(absorbed) is (var other and >= 0, var weight))
        {
            pairs.Add(absorbed, other, -weight);
            if (other != survivor)
            {
                Propose(survivor, other, pairs.Add(survivor, other, weight), masses);
            }
        }

        return (absorbed, survivor);
    }

    /// <summary>Makes a pair's offer. One that does not gain is left out: only more weight can change that.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Propose(int first, int second, double weight, Span<double> masses)
    {
        var (heavy, light) = masses[first] >= masses[second] ? (first, second) : (second, first);
        stepsToPoll--;
        var offer = new Offer(light, weight, masses[light]);
        double price = pairCharge * masses[heavy];
        if (offer.GainAt(price) > 0)
        {
            offers.Push(heavy, offer, price);
            Rank(heavy, masses);
        }
    }

    private void Rank(int community, Span<double> masses) =>
        bestGains[community] = offers.BestGain(community, pairCharge * masses[community]);
}
