using System.Runtime.CompilerServices;

namespace RenEEL;

/// <summary>
/// What an update pays for the nodes that change their id. It applies on a graph with
/// <see cref="NodeAttributes.EarlierIds"/>, and charges nothing on any other.
/// </summary>
/// <remarks>
/// An earlier id goes to the community that holds most of its nodes. That is worked out again from the labels each time
/// that a kernel starts, so kernels are free to renumber the communities.
/// </remarks>
internal sealed class MigrationCost(int idCount, int nodeCount, long edgeCount)
{
    /// <summary>As the community of an id: none has it, so all its nodes have moved.</summary>
    public const int Lost = -1;

    // Up to the allowance, a share of the nodes, each moved node must gain a thirtieth of a mean edge's weight. That is
    // low, since gains that are passed up add up over many updates. Beyond it, each 1% of the nodes must gain 0.001 more.
    private const double Allowance = 0.045;
    private const double EdgesPerNode = 1.0 / 30;
    private const double PriceBeyond = 0.1;

    private readonly (int Community, int Size)[] holders = new (int, int)[idCount];
    private readonly int[] idOfCommunity = new int[nodeCount];

    /// <summary>How many original nodes are not in the community that has their earlier id.</summary>
    public int MovedCount { get; set; }

    /// <summary>What is taken from the score when so many nodes have moved.</summary>
    public double Of(int movedCount) =>
        (EdgesPerNode * movedCount / edgeCount) + (PriceBeyond * Math.Max(0, ((double)movedCount / nodeCount) - Allowance));

    public int CommunityOf(int id) => holders[id].Community;

    /// <summary>Gives each id to a community, and returns the cost of the labels.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Load(Level graph, ReadOnlySpan<int> labels)
    {
        if (graph.Nodes.EarlierIds is not { } ids)
        {
            return MovedCount = 0;
        }

        // Boyer and Moore's vote finds the community with the majority of each id, where there is one.
        Array.Fill(holders, (Lost, 0));
        for (int node = 0; node < labels.Length; node++)
        {
            if (ids[node].Label is var id and >= 0)
            {
                int lead = holders[id].Size + (holders[id].Community == labels[node] ? 1 : -1) * graph.Nodes.Sizes[node];
                holders[id] = lead < 0 ? (labels[node], -lead) : (holders[id].Community, lead);
            }
        }

        foreach (ref var holder in holders.AsSpan())
        {
            holder.Size = 0;
        }

        int movedCount = 0;
        for (int node = 0; node < labels.Length; node++)
        {
            if (ids[node].Label is var id and >= 0)
            {
                (holders[id].Community == labels[node] ? ref holders[id].Size : ref movedCount) += graph.Nodes.Sizes[node];
            }
        }

        return Of(MovedCount = movedCount + KeepOneIdEach(labels.Length));
    }

    /// <summary>A community that holds several ids keeps the one with most nodes. Returns how many nodes lose theirs.</summary>
    private int KeepOneIdEach(int communityCount)
    {
        int lostCount = 0;
        idOfCommunity.AsSpan(0, communityCount).Fill(-1);
        for (int id = 0; id < holders.Length; id++)
        {
            if (holders[id].Community != Lost)
            {
                ref int kept = ref idOfCommunity[holders[id].Community];
                (kept, int loser) = kept < 0 || holders[id].Size > holders[kept].Size ? (id, kept) : (kept, id);
                if (loser >= 0)
                {
                    (lostCount, holders[loser].Community) = (lostCount + holders[loser].Size, Lost);
                }
            }
        }

        return lostCount;
    }
}
