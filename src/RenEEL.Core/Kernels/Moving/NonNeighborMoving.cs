using System.Runtime.CompilerServices;

namespace RenEEL;

/// <summary>
/// Offers each node a few communities that it need have no edge to. These can be its best place: under the densities,
/// loosely attached nodes cost less together than alone, and in a signed graph a node gains among its enemies' enemies.
/// </summary>
/// <remarks>
/// Trying every community would be quadratic. A good host for one node is mostly good for the next, so each node tries
/// those that pull hardest, the one that last took a node in, and a few at random. Nodes with no pull take no part.
/// </remarks>
internal sealed class NonNeighborMoving<TModel>(Workspace workspace, IGainSource<TModel> gains)
    where TModel : IGainModel, allows ref struct
{
    /// <summary>The random tries of one pass, if that is more than one a node. A tiny graph tries everything.</summary>
    private const int LeastTries = 256;
    private const int MostRanked = 4;

    private readonly int rankedCount = workspace.Objective.Sharing == Sharing.Full ? MostRanked : 1;

    /// <summary>
    /// The communities that pull hardest, the one that last took a node in, and then the random ones.
    /// </summary>
    private readonly int[] offers = new int[MostRanked + 1 + LeastTries];

    private int offerCount;
    private int drawn;
    private int[] nodeBuffer = [];
    private int[] memberCounts = [];
    private double[] pullBuffer = [];

    /// <summary>Follows straight on local moving. Visits each node once, and returns the rise in score.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Run(Graph graph, Span<int> labels)
    {
        if (graph.TotalWeight == 0 || graph.Grouping is not null || workspace.Stop.IsRequested)
        {
            return 0;
        }

        var nodes = FindHosts(graph, labels);
        var model = gains.Resume(graph, labels);
        var adjacency = new Adjacency(graph);
        var links = workspace.Links.For(graph);
        bool prunes = workspace.Objective.Sharing == Sharing.Full;
        double total = 0;
        long rowWork = 0;
        for (int step = 0; step < nodes.Length; step++)
        {
            if ((step & StopSignal.PollMask) == 0 && workspace.Stop.IsRequested)
            {
                break;
            }

            int node = nodes[step], home = labels[node];
            DrawOffers(labels, nodes);
            if (prunes)
            {
                // Local moving has weighed the hosts that the node touches, and standing alone. So most nodes can be
                // passed over with no look at their edges, or with a quick one.
                model.SelectNode(node, home, 0, links);
                double lure = BestOffer(ref model, links, home).Gain;
                if ((lure <= 0 && model.MayStandAlone)
                    || lure <= model.StayGain + InnerWeight.At(adjacency, node, labels))
                {
                    continue;
                }
            }

            rowWork += graph.Degree(node);
            links.Add(adjacency, node, labels);
            model.SelectNode(node, home, links.WeightTo(home), links);
            if (BestOffer(ref model, links, home) is var best && best.Gain > model.StayGain + model.Tolerance)
            {
                total += best.Gain - model.StayGain;
                model.MoveNode(best.Target, best.Weight);
                (memberCounts[home], memberCounts[best.Target]) =
                    (memberCounts[home] - 1, memberCounts[best.Target] + 1);
                labels[node] = offers[rankedCount] = best.Target;
            }

            links.Clear();
        }

        workspace.Work += rowWork + ((long)Graph.NodeCost * nodes.Length);
        return total / graph.TotalWeight;
    }

    /// <summary>
    /// Offers the communities of a run of nodes. It moves on from node to node, and so stays in the cache.
    /// </summary>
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
    private Move BestOffer(ref TModel model, scoped Links links, int home)
    {
        var best = new Move { Target = home, Gain = double.NegativeInfinity };
        foreach (int target in offers.AsSpan(0, offerCount))
        {
            double weight = links.WeightTo(target), gain = model.Gain(target, weight);
            if (gain > best.Gain && target != home && memberCounts[target] > 0)
            {
                (best.Target, best.Weight, best.Gain) = (target, weight, gain);
            }
        }

        return best;
    }

    /// <summary>Ranks the communities by their pull, and returns the nodes that have any, in random order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Span<int> FindHosts(Graph graph, ReadOnlySpan<int> labels)
    {
        var nodes = workspace.Arena.Reserve(ref nodeBuffer, labels.Length);
        var pulls = workspace.Arena.Reserve(ref pullBuffer, labels.Length);
        VisitOrder.Draw(nodes, ref workspace.Random.Stream);
        pulls.Clear();
        workspace.Arena.Reserve(ref memberCounts, labels.Length).Clear();
        int count = 0;
        foreach (int node in nodes)
        {
            double pull = workspace.Objective.NonNeighborAttraction(graph, node);
            pulls[labels[node]] += pull;
            memberCounts[labels[node]]++;
            nodes[count] = node;
            count += pull > 0 ? 1 : 0;
        }

        var ranked = offers.AsSpan(0, rankedCount);
        ranked.Fill(labels[nodes[0]]);
        double leastPull = 0;
        for (int community = 0, filled = 0; community < pulls.Length; community++)
        {
            if (pulls[community] > leastPull)
            {
                int place = Math.Min(filled++, rankedCount - 1);
                for (; place > 0 && pulls[ranked[place - 1]] < pulls[community]; place--)
                {
                    ranked[place] = ranked[place - 1];
                }

                ranked[place] = community;
                leastPull = filled < rankedCount ? 0 : pulls[ranked[^1]];
            }
        }

        offers[rankedCount] = ranked[0];
        offerCount = rankedCount + 1 + Math.Clamp(LeastTries / labels.Length, 1, labels.Length);
        drawn = workspace.Random.Stream.Next(Math.Max(1, count));
        return nodes[..count];
    }
}
