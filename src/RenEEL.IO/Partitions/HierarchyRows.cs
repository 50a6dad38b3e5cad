using RenEEL.Analysis;

namespace RenEEL.IO;

/// <summary>The rows of a hierarchy's table, in any format.</summary>
internal static class HierarchyRows
{
    /// <summary>
    /// Refuses a hierarchy that does not have just the graph's nodes. One that was read back may have others.
    /// </summary>
    public static void Check(Hierarchy<int> hierarchy, int nodeCount)
    {
        if (hierarchy.Nodes.Count != nodeCount)
        {
            throw new ArgumentException(
                Invariant($"The graph has {nodeCount} nodes, and the hierarchy {hierarchy.Nodes.Count}."));
        }

        foreach (int node in hierarchy.Nodes.Where(node => (uint)node >= nodeCount))
        {
            throw new ArgumentException(Invariant($"The hierarchy has the node {node}, and the graph does not."));
        }
    }

    /// <summary>Lists each node with each community that holds it, from the top level down.</summary>
    public static IEnumerable<(int Node, NestedCommunity<int> Community)> Of(Hierarchy<int> hierarchy, int nodeCount)
    {
        Stack<NestedCommunity<int>> line = [];
        for (int node = 0; node < nodeCount; node++)
        {
            for (var above = hierarchy.LeafOf(node); above is not null; above = above.Parent)
            {
                line.Push(above);
            }

            while (line.TryPop(out var community))
            {
                yield return (node, community);
            }
        }
    }
}
