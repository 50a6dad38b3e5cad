using System.Runtime.CompilerServices;

namespace RenEEL;

/// <summary>
/// Offers each node a few communities that it need have no edge to. These can be its best place: under the densities,
/// loosely attached nodes cost less together than alone. In a signed graph, nodes with negative edges gain together.
/// </summary>
/// <remarks>
/// Trying every community would be quadratic. A community that suits one node mostly suits the next. So each node tries
/// those with most <see cref="Objective.NonNeighborAttraction"/>, the one that a node last joined, and a few at random.
/// </remarks>
internal sealed class NonNeighborMoving<TModel>(Workspace workspace, IGainSource<TModel> gains)
    where TModel : IGainModel, allows ref struct
{
    /// <summary>The random tries of one pass, if that is more than one a node. A tiny graph tries everything.</summary>
    private const int LeastTries = 256;
    private const int MostRanked = 4;

    /// <summary>A pairwise gain is cheap, so more communities can be tried.</summary>
    private readonly int rankedCount = workspace.Objective.IsPairwise ? MostRanked : 1;

    /// <summary>The most attractive communities, the one that a node last joined, and then the random ones.</summary>
    private readonly int[] offers = new int[MostRanked + 1 + LeastTries];

    private int offerCount;
    private int drawn;
    private int[] nodeBuffer = [];
    private int[] memberCounts = [];
    private double[] attractionBuffer = [];

    /// <summary>Uses the totals that local moving has just left. Visits each node once, and returns the rise in score.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Run(CsrGraph graph, Span<int> labels)
    {
        if (graph.TotalWeight == 0 || workspace.Stop.IsRequested)
        {
            return 0;
        }

        var nodes = RankCommunities(graph, labels);
        var model = gains.Resume(graph, labels);
        var adjacency = new Adjacency(graph);
        var links = new Links(workspace.Parallel.Own, graph);
        bool prunes = workspace.Objective.IsPairwise;
        double total = 0;
        long rowWork = 0;
        for (int step = 0; step < nodes.Length; step++)
        {
            if ((step & StopSignal.PollMask) == 0 && workspace.Stop.IsRequested)
            {
                break;
            }

            int node = nodes[step], current = labels[node];
            DrawOffers(labels, nodes);
            if (prunes)
            {
                // Local moving has tried the node's neighbors, and standing alone. A pairwise gain is linear in the
                // weight, so most nodes can be ruled out with no look at their edges, or with a quick one.
                model.SelectNode(node, current, 0, links);
                double offered = BestOffer(ref model, links, current).Gain;
                if ((offered <= 0 && model.MayStandAlone)
                    || offered <= model.StayGain + InnerWeight.At(adjacency, node, labels))
                {
                    continue;
                }
            }

            rowWork += graph.Degree(node);
            links.Add(adjacency, node, labels);
            model.SelectNode(node, current, links.WeightTo(current), links);
            if (BestOffer(ref model, links, current) is var best && best.Gain > model.StayGain + model.Tolerance)
            {
                total += best.Gain - model.StayGain;
                model.MoveNode(best.Target, best.Weight);
                (memberCounts[current], memberCounts[best.Target]) =
                    (memberCounts[current] - 1, memberCounts[best.Target] + 1);
                labels[node] = offers[rankedCount] = best.Target;
            }

            links.Clear();
        }

        workspace.Work += rowWork + ((long)Level.NodeCost * nodes.Length);
        return total / graph.TotalWeight;
    }

    /// <summary>Offers the communities of the next nodes in the list. Reading it in order keeps to the cache.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void DrawOffers(ReadOnlySpan<int> labels, ReadOnlySpan<int> nodes)
    {
        for (int place = rankedCount + 1; place < offerCount; place++)
        {
            drawn = drawn + 1 < nodes.Length ? drawn + 1 : 0;
            offers[place] = labels[nodes[drawn]];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Move BestOffer(ref TModel model, scoped Links links, int current)
    {
        var best = new Move { Target = current, Gain = double.NegativeInfinity };
        foreach (int target in offers.AsSpan(0, offerCount))
        {
            double weight = links.WeightTo(target), gain = model.Gain(target, weight);
            if (gain > best.Gain && target != current && memberCounts[target] > 0)
            {
                (best.Target, best.Weight, best.Gain) = (target, weight, gain);
            }
        }

        return best;
    }

    /// <summary>Ranks the communities by their attraction, and returns the nodes that have any, in random order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Span<int> RankCommunities(CsrGraph graph, ReadOnlySpan<int> labels)
    {
        var nodes = workspace.Arena.Reserve(ref nodeBuffer, labels.Length);
        var attractions = workspace.Arena.Reserve(ref attractionBuffer, labels.Length);
        VisitOrder.Draw(nodes, ref workspace.Random.Stream);
        attractions.Clear();
        workspace.Arena.Reserve(ref memberCounts, labels.Length).Clear();
        int count = 0;
        foreach (int node in nodes)
        {
            double attraction = workspace.Objective.NonNeighborAttraction(graph, node);
            attractions[labels[node]] += attraction;
            memberCounts[labels[node]]++;
            nodes[count] = node;
            count += attraction > 0 ? 1 : 0;
        }

        var ranked = offers.AsSpan(0, rankedCount);
        ranked.Fill(labels[nodes[0]]);
        double leastRanked = 0;
        for (int community = 0, filled = 0; community < attractions.Length; community++)
        {
            if (attractions[community] > leastRanked)
            {
                int place = Math.Min(filled++, rankedCount - 1);
                for (; place > 0 && attractions[ranked[place - 1]] < attractions[community]; place--)
                {
                    ranked[place] = ranked[place - 1];
                }

                ranked[place] = community;
                leastRanked = filled < rankedCount ? 0 : attractions[ranked[^1]];
            }
        }

        offers[rankedCount] = ranked[0];
        offerCount = rankedCount + 1 + Math.Clamp(LeastTries / labels.Length, 1, labels.Length);
        drawn = workspace.Random.Stream.Next(Math.Max(1, count));
        return nodes[..count];
    }
}
