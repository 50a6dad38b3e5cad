using RenEEL.Analysis;

namespace RenEEL.IO;

/// <summary>The rows of a hierarchy's table, in any format.</summary>
internal static class HierarchyRows
{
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
