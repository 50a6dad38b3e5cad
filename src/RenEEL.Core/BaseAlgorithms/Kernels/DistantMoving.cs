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
internal sealed class DistantMoving<TModel>(Workspace workspace, IGainSource<TModel> gains)
    where TModel : IGainModel, allows ref struct
{
    /// <summary>The random tries of one pass, if that is more than one a node. A tiny graph tries everything.</summary>
    private const int LeastTries = 256;

    private readonly int[] hosts = new int[workspace.Objective.Sharing == Sharing.Full ? 5 : 2];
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
        var links = workspace.Links.For(labels.Length);
        int randomTries = Math.Clamp(LeastTries / labels.Length, 1, labels.Length);
        double total = 0;
        for (int step = 0; step < nodes.Length && ((step & StopSignal.PollMask) != 0 || !workspace.Stop.IsRequested); step++)
        {
            int node = nodes[step], home = labels[node], best = home;
            links.Add(adjacency, node, labels);
            model.TakeNode(node, home, links.WeightTo(home), links);
            double bestGain = model.StayGain + model.Tolerance;
            int start = workspace.Random.Stream.Next(nodes.Length);
            for (int attempt = -hosts.Length; attempt < randomTries; attempt++)
            {
                int target = attempt < 0 ? hosts[~attempt] : labels[nodes[(start + attempt) % nodes.Length]];
                if (model.Gain(target, links.WeightTo(target)) is var gain && gain > bestGain && memberCounts[target] > 0)
                {
                    (best, bestGain) = (target, gain);
                }
            }

            if (best != home)
            {
                total += bestGain - model.StayGain;
                model.MoveNode(best, links.WeightTo(best));
                (memberCounts[home], memberCounts[best]) = (memberCounts[home] - 1, memberCounts[best] + 1);
                labels[node] = hosts[^1] = best;
            }

            links.Clear();
        }

        workspace.Work += graph.PassCost * nodes.Length / labels.Length;
        return total / graph.TotalWeight;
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
            double pull = workspace.Objective.PullFromAfar(graph, node);
            pulls[labels[node]] += pull;
            memberCounts[labels[node]]++;
            nodes[count] = node;
            count += pull > 0 ? 1 : 0;
        }

        // Each is struck out once it is ranked. The last place is for the community that last took a node in.
        for (int place = 0; place < hosts.Length - 1; place++)
        {
            int strongest = labels[nodes[0]];
            for (int community = 0; community < pulls.Length; community++)
            {
                strongest = pulls[community] > pulls[strongest] ? community : strongest;
            }

            (hosts[place], pulls[strongest]) = (strongest, 0);
        }

        hosts[^1] = hosts[0];
        return nodes[..count];
    }
}
