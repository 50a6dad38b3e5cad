namespace RenEEL.Analysis;

/// <summary>
/// A stored hierarchy on the nodes of the present graph. It tells each split where to start, and passes on each id
/// once. Its communities are known by their places in the stored list.
/// </summary>
internal sealed class EarlierTree
{
    private const int None = NodeLabels.None;

    private readonly int[] parents;
    private readonly int[] levels;
    private readonly int[] leaves;

    /// <summary>How many members each community had, and how many of those the graph still has.</summary>
    private readonly (int Then, int Now)[] sizes;
    private readonly bool[] isTaken;

    /// <param name="parents">The parent of each community, which comes before it, or −1.</param>
    /// <param name="leaves">The leaf, or −1, of each of the graph's nodes, and then of each node that left.</param>
    /// <param name="nodeCount">The number of the graph's nodes.</param>
    public EarlierTree(int[] parents, int[] leaves, int nodeCount)
    {
        (this.parents, this.leaves) = (parents, leaves);
        (levels, sizes, isTaken) = (new int[parents.Length], new (int, int)[parents.Length], new bool[parents.Length]);
        for (int community = 0; community < parents.Length; community++)
        {
            levels[community] = parents[community] == None ? 0 : levels[parents[community]] + 1;
        }

        for (int node = 0; node < leaves.Length; node++)
        {
            for (int above = leaves[node]; above != None; above = parents[above])
            {
                sizes[above] = (sizes[above].Then + 1, sizes[above].Now + (node < nodeCount ? 1 : 0));
            }
        }
    }

    /// <summary>The communities whose ids no branch has taken.</summary>
    public IEnumerable<int> Untaken => Enumerable.Range(0, isTaken.Length).Where(community => !isTaken[community]);

    /// <summary>The start of the top level, with the nodes that left.</summary>
    public SplitStart TopStart(int[] nodes) =>
        new(level: 0, At([.. Enumerable.Range(0, leaves.Length)], 0), At(nodes, 1));

    /// <summary>
    /// The start of a branch's split: the communities of the next level that lie mostly in it. So a community follows
    /// its members to another parent. Safe on any thread, while nothing is inherited.
    /// </summary>
    public SplitStart StartOf(Branch branch)
    {
        for (int level = branch.EarlierLevel + 1; ; level++)
        {
            int[] communities = At(branch.Nodes, level);
            var offered = communities.CountBy(community => community).Where(IsOffered).ToDictionary();

            // Where the siblings of a community are gone, it has become the branch, and its own parts are the start.
            if (offered.Count != 1 || 2 * offered.Values.Single() <= branch.Nodes.Length)
            {
                int[] start = Array.ConvertAll(communities, one => offered.ContainsKey(one) ? one : None);
                return new(level, start, At(branch.Nodes, level + 1));
            }
        }

        bool IsOffered(KeyValuePair<int, int> part) => part.Key != None && !isTaken[part.Key]
            && (2 * part.Value) + (parents[part.Key] == branch.Earlier ? 1 : 0) > sizes[part.Key].Now;
    }

    /// <summary>
    /// Gives a new branch the id of the earlier community with the same members, at whatever level that was, or else
    /// the id that it has won by overlap.
    /// </summary>
    public Branch Inherit(Branch branch, int byOverlap, int level)
    {
        int same = SameAs(branch.Nodes), earlier = same != None ? same : byOverlap;
        if (earlier == None)
        {
            return branch with { EarlierLevel = level };
        }

        isTaken[earlier] = true;
        return branch with { Earlier = earlier, IsUnchanged = same != None, EarlierLevel = levels[earlier] };
    }

    /// <summary>The highest community that had just these nodes and whose id is free, or −1.</summary>
    private int SameAs(int[] nodes)
    {
        int same = None;
        for (int above = leaves[nodes[0]]; above != None; above = parents[above])
        {
            same = sizes[above].Then == nodes.Length && !isTaken[above] ? above : same;
        }

        return same != None && Array.TrueForAll(nodes, node => At(node, levels[same]) == same) ? same : None;
    }

    private int[] At(int[] nodes, int level) => Array.ConvertAll(nodes, node => At(node, level));

    /// <summary>The community that held a node at a level, or −1 if the node did not reach that level.</summary>
    private int At(int node, int level)
    {
        int community = leaves[node];
        while (community != None && levels[community] > level)
        {
            community = parents[community];
        }

        return community != None && levels[community] == level ? community : None;
    }
}
