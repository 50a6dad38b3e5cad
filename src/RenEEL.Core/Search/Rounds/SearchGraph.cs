namespace RenEEL;

/// <summary>
/// The graph that a long search works on. Leaves are folded into their neighbors where the objective allows, and nodes
/// are renumbered so that neighbors lie close in memory. It depends on nothing but the graph and the objective.
/// </summary>
internal sealed class SearchGraph
{
    private readonly int[] groups;
    private readonly bool[] isFolded;

    public SearchGraph(Graph original, Workspace workspace)
    {
        // A quick partition tells which nodes belong close together, and is the first answer if time runs out.
        int[] labels = new int[original.NodeCount];
        workspace.Random.Stream = default;
        workspace.Multilevel.Iterate(original, labels, Cycle.Pair);
        int[] order = OrderByGroups(workspace.Multilevel, original.NodeCount);

        groups = new int[original.NodeCount];
        isFolded = new bool[original.NodeCount];
        int count = NumberNodes(original, order, workspace.Objective.KeepsLeavesAttached);

        // A leaf's edge becomes a loop, and no two edges are ever summed, so unit weights stay so. The arena is never
        // given back, which lets the graph keep its arrays.
        Graph = original.HasUnitWeights ? new Graph { HasUnitWeights = true, EdgeWeights = original.EdgeWeights } : new();
        new Contractor(new Arena(), workspace.Parallel).Contract(original, groups, count, Graph);
        OrderingPartition = Project(labels);
        TemperatureScale = MedianRoughness(Graph);
        IsSolved = Graph.EntryCount == 0 && workspace.Objective.PrefersConnectedCommunities;
    }

    public Graph Graph { get; }

    /// <summary>A quick partition of <see cref="Graph"/>.</summary>
    public Partition OrderingPartition { get; }

    /// <summary>Whether single nodes are the best partition. Under some objectives, even nodes with no edge gain together.</summary>
    public bool IsSolved { get; }

    /// <summary>The scale of the gains that random moves meet, which sets the temperature for annealing.</summary>
    public double TemperatureScale { get; }

    /// <summary>Expands a partition of <see cref="Graph"/> into one of the original nodes.</summary>
    public Partition Lift(Partition partition) => Partition.Lift(groups, partition.Labels);

    /// <summary>The nearest partition of <see cref="Graph"/> to labels of the original nodes.</summary>
    public Partition Project(ReadOnlySpan<int> labels)
    {
        int[] projected = new int[Graph.NodeCount];
        for (int node = 0; node < groups.Length; node++)
        {
            if (!isFolded[node])
            {
                projected[groups[node]] = labels[node];
            }
        }

        return Partition.FromLabels(projected);
    }

    /// <summary>Lists the nodes so that every group of every level of the last cycle is one run.</summary>
    private static int[] OrderByGroups(Multilevel multilevel, int nodeCount)
    {
        int[] order = new int[nodeCount];
        Labeling.Singletons(order);
        for (int depth = multilevel.Depth - 1; depth >= 0; depth--)
        {
            var groups = multilevel.GroupsAt(depth);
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

    /// <summary>The root of the sum of a node's squared weights, for the median node among a sample.</summary>
    internal static double MedianRoughness(Graph graph)
    {
        List<double> squares = [];
        for (int node = 0; node < graph.NodeCount; node += 1 + (graph.NodeCount / 1000))
        {
            double sum = 0;
            foreach (double weight in graph.Weights(node))
            {
                sum += weight * weight;
            }

            if (sum > 0)
            {
                squares.Add(sum);
            }
        }

        squares.Sort();
        return squares.Count == 0 ? 0 : Math.Sqrt(squares[squares.Count / 2]);
    }

    private int NumberNodes(Graph graph, int[] order, bool foldsLeaves)
    {
        int count = 0;
        foreach (int node in order)
        {
            // Of two leaves that hold each other, only the first is folded.
            isFolded[node] = foldsLeaves
                && graph.Degree(node) == 1 && graph.Loops[node] == 0 && !isFolded[graph.Neighbors(node)[0]];
            groups[node] = isFolded[node] ? -1 : count++;
        }

        for (int node = 0; node < groups.Length; node++)
        {
            groups[node] = groups[isFolded[node] ? graph.Neighbors(node)[0] : node];
        }

        return count;
    }
}
