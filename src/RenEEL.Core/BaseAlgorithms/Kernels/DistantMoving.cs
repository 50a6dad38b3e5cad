using System.Runtime.CompilerServices;

namespace RenEEL;

/// <summary>
/// Offers each node a few communities that it need have no edge to. Under the densities these can be its best place:
/// loosely attached nodes, above all, cost less together than alone.
/// </summary>
/// <remarks>
/// Trying every community would be quadratic. A good host for one node is mostly good for the next, so each node tries
/// the largest community, the one that last took a node in, and a few at random. Isolated nodes take no part: the
/// solver gives each its own community, which would undo any gain made with them.
/// </remarks>
internal sealed class DistantMoving<TModel>(Workspace workspace, IGainSource<TModel> gains)
    where TModel : IGainModel, allows ref struct
{
    /// <summary>The random tries of one pass, if that is more than one a node. A tiny graph tries everything.</summary>
    private const int LeastTries = 256;

    private int[] orderBuffer = [];
    private int[] sizeBuffer = [];

    /// <summary>Follows straight on local moving. Visits each node once, and returns the rise in score.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Run(Graph graph, Span<int> labels)
    {
        if (graph.TotalWeight == 0 || workspace.Stop.IsRequested)
        {
            return 0;
        }

        var order = workspace.Arena.Reserve(ref orderBuffer, labels.Length);
        VisitOrder.Draw(order, ref workspace.Random.Stream);
        var model = gains.Resume(graph, labels);
        var adjacency = new Adjacency(graph);
        var links = workspace.Links.For(labels.Length);
        int randomTries = Math.Clamp(LeastTries / labels.Length, 1, labels.Length);
        int largest = LargestCommunity(graph, labels), lastHost = largest;
        double total = 0;
        for (int step = 0; step < order.Length
            && ((step & StopSignal.PollMask) != 0 || !workspace.Stop.IsRequested); step++)
        {
            int node = order[step], home = labels[node], best = home;
            if (graph.Strengths[node] == 0)
            {
                continue;
            }

            links.Add(adjacency, node, labels);
            model.TakeNode(node, home, links.WeightTo(home), links);
            double bestGain = model.StayGain + model.Tolerance;
            int position = workspace.Random.Stream.Next(labels.Length);
            for (int attempt = lastHost == largest ? -1 : -2; attempt < randomTries; attempt++)
            {
                position = position == 0 ? labels.Length - 1 : position - 1;
                int drawn = graph.Strengths[position] > 0 ? labels[position] : home;
                int target = attempt == -2 ? lastHost : attempt == -1 ? largest : drawn;
                if (model.Gain(target, links.WeightTo(target)) is var gain && gain > bestGain)
                {
                    (best, bestGain) = (target, gain);
                }
            }

            if (best != home)
            {
                total += bestGain - model.StayGain;
                model.MoveNode(best, links.WeightTo(best));
                labels[node] = lastHost = best;
            }

            links.Clear();
        }

        workspace.Work += graph.PassCost;
        return total / graph.TotalWeight;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int LargestCommunity(Graph graph, ReadOnlySpan<int> labels)
    {
        var sizes = workspace.Arena.Reserve(ref sizeBuffer, labels.Length);
        sizes.Clear();
        int largest = 0;
        for (int node = 0; node < labels.Length; node++)
        {
            sizes[labels[node]] += graph.Strengths[node] > 0 ? graph.Sizes[node] : 0;
            largest = sizes[labels[node]] > sizes[largest] ? labels[node] : largest;
        }

        return largest;
    }
}
