namespace RenEEL;

/// <summary>
/// Makes any labels obey the limits, in about linear time. Kernels keep to the largest size and the pins by themselves,
/// but plug-ins and warm starts may not, and a community that grows from single nodes is undersized on the way.
/// </summary>
/// <remarks>
/// It always succeeds on a solve's own graph, whose limits were checked. The nodes of a reduced network may be too
/// coarse to pack.
/// </remarks>
internal sealed class Repair(Workspace workspace, Limits limits)
{
    private readonly ImplicitGraph members = new(workspace.Arena, workspace.Parallel);
    private readonly ScratchGraph communityGraph = new();
    private CommunityLoad[] loads = [];
    private int[] merged = [];

    /// <summary>Repairs labels, and may renumber them. Returns whether they obey the limits now.</summary>
    /// <param name="graph">The graph.</param>
    /// <param name="labels">
    /// Labels below the number of nodes. They are left as they are if they obey the limits.
    /// </param>
    /// <param name="varies">
    /// Whether to repair in one of several ways, at random, which suits the members of an ensemble.
    /// </param>
    public bool Run(CsrGraph graph, Span<int> labels, bool varies = false)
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
    /// Makes soft size limits hard again. The penalty rises by steps, so the nodes that lose least move first.
    /// </summary>
    public void Harden(CsrGraph graph, Span<int> labels, PenaltyState penalty)
    {
        const int MostDoublings = 8;
        for (int step = 0; step < MostDoublings && !Holds(graph, labels); step++)
        {
            penalty.Weight *= 2;
            workspace.Kernels.MoveNodes(graph, labels);
        }

        penalty.Weight = double.PositiveInfinity;
        Run(graph, labels);
    }

    /// <summary>Whether labels obey the limits. It also sums the load of each community.</summary>
    public bool Holds(CsrGraph graph, ReadOnlySpan<int> labels)
    {
        CommunityLoad.Sum(graph, labels, workspace.Arena.Reserve(ref loads, labels.Length));
        for (int node = 0; node < labels.Length; node++)
        {
            var (community, own) = (loads[labels[node]], CommunityLoad.Of(graph, node));
            bool isClosed = own.PinCount == Limits.Closed && community == own && own.Size < limits.LeastSize;
            if (!isClosed && (limits.IsUndersized(community) || !limits.Admits(community)))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Makes a singleton of each node that overfills its community. Returns whether there was one.</summary>
    private bool ShedExcess(CsrGraph graph, Span<int> labels)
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

    private void MergeUndersized(CsrGraph graph, Span<int> labels)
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
    /// Lets undersized communities take nodes with no pin from others: their neighbors first, and then any.
    /// </summary>
    private void Fill(CsrGraph graph, Span<int> labels, Need need)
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

    private void Take(CsrGraph graph, Span<int> labels, int node, int community, Need need)
    {
        var (own, current) = (CommunityLoad.Of(graph, node), loads[labels[node]]);
        bool canSpare = current.Size - own.Size >= limits.LeastSize
            || (current.PinCount == 0 && (need == Need.Pinned || limits.IsUndersized(current)));
        if (canSpare && own.PinCount == 0 && labels[node] != community && limits.IsUndersized(loads[community]))
        {
            TryMove(labels, node, own, community);
        }
    }

    /// <summary>Where too few nodes can be spared for an undersized community, its own go wherever they fit.</summary>
    private void Scatter(CsrGraph graph, Span<int> labels)
    {
        for (int node = 0, target = 0; node < labels.Length; node++)
        {
            while (loads[labels[node]].PinCount == 0 && limits.IsUndersized(loads[labels[node]]) && target < labels.Length)
            {
                bool isLargeEnough = loads[target].Size >= limits.LeastSize;
                target += isLargeEnough && TryMove(labels, node, CommunityLoad.Of(graph, node), target) ? 0 : 1;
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

    /// <summary>Which undersized communities are filled.</summary>
    private enum Need
    {
        /// <summary>Half of them, at random, and from their neighbors alone.</summary>
        Some,

        /// <summary>Those with a pin, which cannot be merged away. They may leave others undersized.</summary>
        Pinned,

        All,
    }
}
