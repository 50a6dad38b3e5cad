namespace RenEEL;

/// <summary>
/// Makes any labels obey the limits, in about linear time. Kernels keep to the largest size and the pins by themselves,
/// but plug-ins and warm starts may not, and no community can grow from single nodes without being short on the way.
/// </summary>
/// <remarks>
/// It always succeeds on a solve's own graph, whose limits were checked. The nodes of a reduced network may be too
/// coarse to pack.
/// </remarks>
internal sealed class Repair(Workspace workspace, Limits limits)
{
    private readonly Subgraphs members = new(workspace.Arena, workspace.Parallel);
    private readonly Graph communityGraph = new();
    private CommunityLoad[] loads = [];
    private int[] merged = [];

    /// <summary>Mends labels, and then moves single nodes. Returns whether they obey the limits now.</summary>
    /// <param name="graph">The graph.</param>
    /// <param name="labels">
    /// Labels below the number of nodes. They are left as they are if they obey the limits.
    /// </param>
    /// <param name="varies">
    /// Whether to mend in one of several ways, at random, which suits the members of an ensemble.
    /// </param>
    public bool Run(Graph graph, Span<int> labels, bool varies = false)
    {
        if (Holds(graph, labels))
        {
            return true;
        }

        if (ShedExcess(graph, labels))
        {
            workspace.Kernels.MoveNodes(graph, labels);
        }

        if (varies && workspace.Random.Stream.Next(2) == 0)
        {
            Fill(graph, labels, Need.Some);
        }

        MergeUndersized(graph, labels);
        if (!Holds(graph, labels))
        {
            Fill(graph, labels, Need.Pinned);
            MergeUndersized(graph, labels);
            Fill(graph, labels, Need.All);
            Scatter(graph, labels);
        }

        workspace.Kernels.MoveNodes(graph, labels);
        workspace.Work += 2 * graph.PassCost;
        return Holds(graph, labels);
    }

    /// <summary>
    /// Makes elastic sizes walls again. They stiffen by steps, so the nodes that lose least give way first.
    /// </summary>
    public void Harden(Graph graph, Span<int> labels, Room room)
    {
        const int MostDoublings = 8;
        for (int step = 0; step < MostDoublings && !Holds(graph, labels); step++)
        {
            room.Weight *= 2;
            workspace.Kernels.MoveNodes(graph, labels);
        }

        room.Weight = double.PositiveInfinity;
        Run(graph, labels);
    }

    /// <summary>Whether labels obey the limits. It leaves the load of each community at hand.</summary>
    public bool Holds(Graph graph, ReadOnlySpan<int> labels)
    {
        CommunityLoad.Sum(graph, labels, workspace.Arena.Reserve(ref loads, labels.Length));
        for (int node = 0; node < labels.Length; node++)
        {
            var (community, own) = (loads[labels[node]], CommunityLoad.Of(graph, node));
            bool isSealed = own.PinCount == Limits.Closed && community == own && own.Size < limits.LeastSize;
            if (!isSealed && (limits.IsUndersized(community) || !limits.Admits(community)))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Sets free each node for which its community has no room left. Returns whether there was one.</summary>
    private bool ShedExcess(Graph graph, Span<int> labels)
    {
        loads.AsSpan(0, labels.Length).Clear();
        bool sheds = false;
        for (int node = 0; node < labels.Length; node++)
        {
            var (before, own) = (loads[labels[node]], CommunityLoad.Of(graph, node));
            if (before.Size == 0 || limits.Admits(before + own))
            {
                loads[labels[node]] += own;
            }
            else
            {
                (labels[node], sheds) = (~node, true);
            }
        }

        Labeling.CanonicalizeAny(labels);
        return sheds;
    }

    private void MergeUndersized(Graph graph, Span<int> labels)
    {
        if (limits.LeastSize > 1)
        {
            int count = Labeling.Canonicalize(labels);
            workspace.Contractor.Contract(graph, labels, count, communityGraph);
            workspace.Kernels.MergeUndersized(communityGraph, workspace.Arena.Reserve(ref merged, count), limits);
            Labeling.Lift(labels, merged, labels);
        }
    }

    /// <summary>
    /// Lets short communities take nodes with no pin from others: their neighbors first, and then any.
    /// </summary>
    private void Fill(Graph graph, Span<int> labels, Need need)
    {
        int count = Labeling.Canonicalize(labels), next = 0;
        CommunityLoad.Sum(graph, labels, loads.AsSpan(0, labels.Length));
        members.Load(graph, labels, count);
        for (int community = 0; community < count; community++)
        {
            bool fills = need == Need.All
                || (need == Need.Pinned ? loads[community].PinCount > 0 : workspace.Random.Stream.Next(2) == 0);
            if (!fills || !limits.IsUndersized(loads[community]))
            {
                continue;
            }

            foreach (int member in members.MembersOf(community))
            {
                var row = graph.Neighbors(member);
                for (int step = 0, start = workspace.Random.Stream.Next(row.Length); step < row.Length; step++)
                {
                    Take(graph, labels, row[(start + step) % row.Length], community, need);
                }
            }

            // A node that cannot be spared now never can, so one walk over the nodes serves all communities.
            while (need != Need.Some && next < labels.Length && limits.IsUndersized(loads[community]))
            {
                Take(graph, labels, next++, community, need);
            }
        }
    }

    private void Take(Graph graph, Span<int> labels, int node, int community, Need need)
    {
        var (own, home) = (CommunityLoad.Of(graph, node), loads[labels[node]]);
        bool canSpare = home.Size - own.Size >= limits.LeastSize
            || (home.PinCount == 0 && (need == Need.Pinned || limits.IsUndersized(home)));
        if (canSpare && own.PinCount == 0 && labels[node] != community && limits.IsUndersized(loads[community]))
        {
            TryMove(labels, node, own, community);
        }
    }

    /// <summary>Where too few nodes can be spared for a short community, its own go wherever there is room.</summary>
    private void Scatter(Graph graph, Span<int> labels)
    {
        for (int node = 0, target = 0; node < labels.Length; node++)
        {
            while (loads[labels[node]].PinCount == 0 && limits.IsUndersized(loads[labels[node]]) && target < labels.Length)
            {
                bool isHost = loads[target].Size >= limits.LeastSize;
                target += isHost && TryMove(labels, node, CommunityLoad.Of(graph, node), target) ? 0 : 1;
            }
        }
    }

    private bool TryMove(Span<int> labels, int node, CommunityLoad own, int target)
    {
        bool fits = limits.Admits(loads[target] + own);
        if (fits)
        {
            loads[labels[node]] -= own;
            loads[labels[node] = target] += own;
        }

        return fits;
    }

    /// <summary>Which short communities are filled.</summary>
    private enum Need
    {
        /// <summary>Half of them, at random, and from their neighbors alone.</summary>
        Some,

        /// <summary>Those with a pin, which cannot be merged away. They may leave other communities short.</summary>
        Pinned,

        All,
    }
}
