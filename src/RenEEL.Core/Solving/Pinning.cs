using static System.FormattableString;

namespace RenEEL;

/// <summary>
/// Collapses the nodes that the limits hold together: those of each pin, and each connected piece below the least size.
/// It refuses limits that no partition can obey, so that <see cref="Repair"/> always finds one that does.
/// </summary>
/// <param name="graph">The prepared graph.</param>
/// <param name="pins">The pin of each node, or −1. Null means none.</param>
/// <param name="limits">The sizes, of which the largest is at least twice the least, less one.</param>
/// <param name="given">The caller's graph, whose keys name the nodes in an error.</param>
internal sealed class Pinning(Graph graph, IReadOnlyList<int>? pins, Limits limits, IGraph given)
{
    private const int NamesInError = 5;

    /// <summary>Returns the collapsed graph, and its node for each original one unless nothing was collapsed.</summary>
    public (Graph Graph, Partition? Groups) Collapse()
    {
        var network = new ReducedNetwork(graph);
        if (pins is not null)
        {
            var labels = NodeLabels.Read(pins, graph.NodeCount, nameof(RenEELOptions.Pins));
            bool[] isPinned = [.. labels.Select(label => label >= 0)];
            network = network.Reduce(new Partition(labels, NodeLabels.SeparateUnlabeled(labels)));
            network.Graph.Traits ??= new Traits[network.Graph.NodeCount];
            foreach (var (node, group) in network.Groups.Index())
            {
                network.Graph.Traits[group].PinCount = isPinned[node] ? 1 : 0;
            }
        }

        network = limits.LeastSize > 1 ? SealSmallPieces(network) : network;
        CheckRoom(network);
        return (network.Graph, network.Graph == graph ? null : network.Groups);
    }

    /// <summary>
    /// Only a connected component of the graph itself is excused from the least size. Components that a pin holds
    /// together are not, and must take in other nodes like any pinned community.
    /// </summary>
    private ReducedNetwork SealSmallPieces(ReducedNetwork network)
    {
        int[] pieces = new int[graph.NodeCount], pieceOfGroup = new int[network.Graph.NodeCount];
        var loads = new CommunityLoad[Connectivity.SplitIntoComponents(network.Graph, pieceOfGroup)];
        CommunityLoad.Sum(network.Graph, pieceOfGroup, loads);
        int[] componentSizes = Overlaps.CommunitySizes(new(pieces, Connectivity.SplitIntoComponents(graph, pieces)));
        int[] groups = [.. pieceOfGroup.Select(_ => -1)];
        foreach (var (group, component) in network.Groups.Zip(pieces))
        {
            var (size, pinCount) = loads[pieceOfGroup[group]];
            groups[group] = size < limits.LeastSize && size == componentSizes[component] ? component : -1;
            if (groups[group] >= 0 && pinCount > 1)
            {
                throw new ArgumentException(
                    $"The nodes {Names(node => pieceOfGroup[network.Groups[node]] == pieceOfGroup[group] && pins![node] >= 0)} "
                    + Invariant($"have different pins, but lie in a connected piece of {size} nodes. ")
                    + Invariant($"That is below the least size, {limits.LeastSize}, so it must stay one community."));
            }
        }

        if (!groups.ContainsAnyExcept(-1))
        {
            return network;
        }

        bool[] isSealed = Array.ConvertAll(groups, component => component >= 0);
        var collapsed = network.Reduce(new Partition(groups, NodeLabels.SeparateUnlabeled(groups)));
        collapsed.Graph.Traits ??= new Traits[collapsed.Graph.NodeCount];
        foreach (var (group, _) in groups.Zip(isSealed).Where(node => node.Second))
        {
            collapsed.Graph.Traits[group].PinCount = Limits.Closed;
        }

        return collapsed;
    }

    /// <summary>
    /// Each pin needs a community. What free nodes are left after filling those must make one more, or fit into them.
    /// </summary>
    private void CheckRoom(ReducedNetwork network)
    {
        long free = 0, needed = 0, room = 0, pinCount = 0;
        for (int group = 0; group < network.Graph.NodeCount; group++)
        {
            var (size, held) = CommunityLoad.Of(network.Graph, group);
            if (size > limits.LargestSize)
            {
                throw new ArgumentException(
                    Invariant($"The {size} nodes {Names(node => network.Groups[node] == group)} must stay together, ")
                    + Invariant($"but the largest size is {limits.LargestSize}."));
            }

            free += held == 0 ? size : 0;
            if (held == 1)
            {
                needed += Math.Max(0, limits.LeastSize - size);
                room += limits.LargestSize - Math.Max(size, limits.LeastSize);
                pinCount++;
            }
        }

        if (free < needed)
        {
            throw new ArgumentException(
                Invariant($"The {pinCount} pins need {needed} more nodes to reach the least size, {limits.LeastSize}, ")
                + Invariant($"and only {free} are free to join them."));
        }

        if (free - needed is var left && left < limits.LeastSize && left > room)
        {
            throw new ArgumentException(
                Invariant($"Beside the {pinCount} pins, {left} nodes are left. They are too few for the least size, ")
                + Invariant($"{limits.LeastSize}, and the largest, {limits.LargestSize}, ")
                + Invariant($"leaves room for only {room} of them."));
        }
    }

    private string Names(Func<int, bool> isMeant)
    {
        var keys = KeyedGraph.NamesOf(given);
        var meant = Enumerable.Range(0, graph.NodeCount).Where(isMeant).Take(NamesInError + 1);
        return string.Join(", ", meant.Select((node, index) => index == NamesInError ? "…" : Name(node)));

        // One key may stand on both sides.
        string Name(int node) => keys is null ? Invariant($"{node}")
            : !graph.Kind.Has(GraphKind.Bipartite) ? KeyedGraph.Quote(keys[node])
            : $"{KeyedGraph.Quote(keys[node])} ({(graph.SideOf(node) == BipartiteSide.First ? "first" : "second")})";
    }
}
