namespace RenEEL;

/// <summary>
/// The graph that a long search works on. Leaves are folded into their neighbors where the objective allows, and nodes
/// are renumbered so that neighbors lie close in memory. It depends on nothing but the graph and the objective.
/// </summary>
internal sealed class SearchGraph
{
    private readonly CsrGraph original;
    private readonly NodeMap map;

    public SearchGraph(Problem problem, Workspace workspace)
    {
        // A quick partition tells which nodes belong close together, and is the first answer if time runs out.
        (original, Plan) = (problem.Graph, problem.Plan);
        int[] labels = new int[original.NodeCount];
        workspace.Random.Stream = default;
        workspace.Multilevel.Partition(original, labels, Cycle.SingletonMerging);
        map = NumberNodes(OrderByGroups(workspace.Multilevel, original.NodeCount));

        // A leaf's edge becomes a loop, and no two edges are ever summed, so unit weights stay so. The arena is never
        // given back, which lets the graph keep its arrays.
        var contractor = new Contractor(new Arena(), workspace.Parallel);
        Graph = contractor.Build(contractor.Group(original, map.Groups, map.GroupCount), new(), original.HasUnitWeights);
        OrderingPartition = Project(labels);
        IsSolved = Graph.EntryCount == 0 && workspace.Objective.PrefersConnectedCommunities;
    }

    public CsrGraph Graph { get; }

    public SearchPlan Plan { get; }

    /// <summary>A quick partition of <see cref="Graph"/>.</summary>
    public Partition OrderingPartition { get; }

    /// <summary>Whether single nodes are the best partition. Under some objectives, even nodes with no edge gain together.</summary>
    public bool IsSolved { get; }

    /// <summary>Expands a partition of <see cref="Graph"/> into one of the original nodes.</summary>
    public Partition Lift(Partition partition) => map.Lift(partition.Labels);

    /// <summary>The nearest partition of <see cref="Graph"/> to labels of the original nodes.</summary>
    public Partition Project(ReadOnlySpan<int> labels) => Partition.FromLabels(map.Project(labels, original));

    /// <summary>Lists the nodes so that each group of each level of the last iteration is one range.</summary>
    private static int[] OrderByGroups(Multilevel multilevel, int nodeCount)
    {
        int[] order = new int[nodeCount];
        Labeling.Singletons(order);
        for (int depth = multilevel.Depth - 1; depth >= 0; depth--)
        {
            var groups = multilevel.MapAt(depth).Groups;
            int[] starts = new int[groups.Length];
            foreach (int group in groups)
            {
                starts[group]++;
            }

            int groupCount = groups.Length - starts.AsSpan().Count(0), position = 0;
            foreach (int group in order.AsSpan(0, groupCount))
            {
                (starts[group], position) = (position, position + starts[group]);
            }

            for (int node = 0; node < groups.Length; node++)
            {
                order[starts[groups[node]]++] = node;
            }
        }

        return order;
    }

    private NodeMap NumberNodes(int[] order)
    {
        int[] groups = new int[order.Length];
        int count = 0;
        foreach (int node in order)
        {
            groups[node] = Plan.Folds(node) ? -1 : count++;
        }

        for (int node = 0; node < groups.Length; node++)
        {
            groups[node] = groups[groups[node] < 0 ? original.Neighbors(node)[0] : node];
        }

        return new NodeMap(groups, groups.Length, count);
    }
}
