namespace RenEEL;

/// <summary>The map from the nodes of a graph to those of its reduction. It is a view, and does not own its array.</summary>
/// <param name="groups">For each node, the node of the reduction that holds it.</param>
/// <param name="nodeCount">The number of nodes of the graph.</param>
/// <param name="groupCount">The number of nodes of the reduction.</param>
internal readonly struct NodeMap(int[] groups, int nodeCount, int groupCount)
{
    public ReadOnlySpan<int> Groups => groups.AsSpan(0, nodeCount);

    public int GroupCount => groupCount;

    /// <summary>Gives each node the label of its group.</summary>
    public void Lift(ReadOnlySpan<int> groupLabels, Span<int> labels) => Labeling.Lift(Groups, groupLabels, labels);

    /// <summary>Makes the partition in which each node has the label of its group.</summary>
    public Partition Lift(ReadOnlySpan<int> groupLabels)
    {
        int[] labels = new int[nodeCount];
        Lift(groupLabels, labels);
        return new Partition(labels, Labeling.Canonicalize(labels));
    }

    /// <summary>Gives each group the label that its members share.</summary>
    public int[] Project(ReadOnlySpan<int> labels)
    {
        int[] groupLabels = new int[groupCount];
        Labeling.Project(Groups, labels, groupLabels);
        return groupLabels;
    }

    /// <summary>
    /// Like <see cref="Project(ReadOnlySpan{int})"/>, where members may disagree. The strongest member with a label decides.
    /// </summary>
    public int[] Project(ReadOnlySpan<int> labels, Level graph)
    {
        int[] groupLabels = new int[groupCount];
        double[] strongest = new double[groupCount];
        Array.Fill(groupLabels, NodeLabels.None);
        for (int node = 0; node < nodeCount; node++)
        {
            var (group, strength) = (groups[node], graph.Nodes.Strengths[node]);
            if (labels[node] != NodeLabels.None && strength >= strongest[group])
            {
                (groupLabels[group], strongest[group]) = (labels[node], strength);
            }
        }

        return groupLabels;
    }
}
