using static System.FormattableString;

namespace RenEEL;

/// <summary>
/// Collapses the nodes that the limits hold together: those of each pin, and each component below the least size.
/// It refuses limits that no partition can obey, so that <see cref="Repair"/> always finds one that does.
/// </summary>
/// <param name="graph">The prepared graph.</param>
/// <param name="pins">The pin of each node, or −1. Null means none.</param>
/// <param name="limits">The sizes, of which the largest is at least twice the least, less one.</param>
/// <param name="given">The caller's graph, whose keys name the nodes in an error.</param>
internal sealed class Pinning(Graph graph, IReadOnlyList<int>? pins, Limits limits, IGraph given)
{
    private const int NamesInError = 5;

    /// <summary>Returns the collapsed graph, and the map to it unless nothing was collapsed.</summary>
    public (CsrGraph Graph, NodeMap? Map) Collapse()
    {
        var network = new ReducedNetwork(graph);
        if (pins is not null)
        {
            network = Collapse(network, NodeLabels.Read(pins, graph.NodeCount, nameof(RenEELOptions.Pins)), pinCount: 1);
        }

        network = limits.LeastSize > 1 ? CloseSmallComponents(network) : network;
        CheckRoom(network);
        return (network.Graph.Csr, network.Graph == graph ? null : network.Groups.AsMap());
    }

    /// <summary>Takes over labels, collapses the nodes that share one, and gives each such group a pin count.</summary>
    private static ReducedNetwork Collapse(ReducedNetwork network, int[] labels, int pinCount)
    {
        bool[] isLabeled = Array.ConvertAll(labels, label => label != NodeLabels.None);
        network = network.Reduce(new Partition(labels, NodeLabels.SeparateUnlabeled(labels)));
        var attributes = network.Graph.Csr.Nodes;
        attributes.PinCounts = [.. attributes.PinCounts ?? new int[network.Graph.NodeCount]];
        foreach (var (group, _) in labels.Zip(isLabeled).Where(node => node.Second))
        {
            attributes.PinCounts[group] = pinCount;
        }

        return new ReducedNetwork(network.Original, network.Graph.Csr.With(attributes).AsGraph(), network.Groups);
    }

    /// <summary>
    /// Only a connected component of the graph itself is excused from the least size. Components that a pin holds
    /// together are not, and must take in other nodes like any pinned community.
    /// </summary>
    private ReducedNetwork CloseSmallComponents(ReducedNetwork network)
    {
        int[] components = new int[graph.NodeCount], joined = new int[network.Graph.NodeCount];
        var loads = new CommunityLoad[Connectivity.SplitIntoComponents(network.Graph.Csr, joined)];
        CommunityLoad.Sum(network.Graph.Csr, joined, loads);
        int[] sizes = Overlaps.CommunitySizes(new(components, Connectivity.SplitIntoComponents(graph.Csr, components)));
        int[] closed = new int[joined.Length];
        foreach (var (group, component) in network.Groups.Zip(components))
        {
            var (size, pinCount) = loads[joined[group]];
            closed[group] = size < limits.LeastSize && size == sizes[component] ? component : NodeLabels.None;
            if (closed[group] != NodeLabels.None && pinCount > 1)
            {
                throw new ArgumentException(
                    $"The nodes {Names(node => components[node] == component && pins![node] >= 0)} "
                    + Invariant($"have different pins, but lie in a connected piece of {size} nodes. ")
                    + Invariant($"That is below the least size, {limits.LeastSize}, so it must stay one community."));
            }
        }

        return closed.ContainsAnyExcept(NodeLabels.None) ? Collapse(network, closed, Limits.Closed) : network;
    }

    /// <summary>
    /// Each pin needs a community. What free nodes are left after filling those must make one more, or fit into them.
    /// </summary>
    private void CheckRoom(ReducedNetwork network)
    {
        long free = 0, needed = 0, room = 0, pinCount = 0;
        for (int group = 0; group < network.Graph.NodeCount; group++)
        {
            var (size, held) = CommunityLoad.Of(network.Graph.Csr, group);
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
