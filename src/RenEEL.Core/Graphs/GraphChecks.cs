using static System.FormattableString;

namespace RenEEL;

/// <summary>The checks that every way of making a graph shares, and their messages.</summary>
internal static class GraphChecks
{
    public static bool IsValidWeight(double weight, GraphKind kind) =>
        double.IsFinite(weight) && (weight >= 0 || kind.Has(GraphKind.Signed));

    public static ArgumentOutOfRangeException BadWeight(object? source, object? target, double weight, string parameter)
    {
        string cause = double.IsNaN(weight) ? "is not a number" : double.IsFinite(weight) ? "is negative" : "is infinite";
        return new(parameter, Invariant($"The weight {weight} of the edge {source}-{target} {cause}. ")
            + "A weight must be finite and not negative, except in a graph of the kind Signed.");
    }

    public static ArgumentException WrongSide(object? source, object? target, object? node) => new(
        Invariant($"The edge {source}-{target} puts the node {node} on both sides. In a bipartite graph, each source ")
        + "is on the first side and each target on the second. Where the sides use the same ids, use FromBipartiteEdges.");

    public static ArgumentOutOfRangeException NoSuchNode(int node, int nodeCount, string parameter = "node") =>
        new(parameter, Invariant($"Node {node} is out of range: the graph has {nodeCount} nodes, numbered from 0."));

    /// <summary>Strengths add up to twice the total, so that must be finite too.</summary>
    public static void CheckTotal(double total, int source, int target, double weight)
    {
        if (!double.IsFinite(2 * total))
        {
            throw Overflow(source, target, weight);
        }
    }

    public static ArgumentException Overflow(object? source, object? target, double weight) => new(Invariant(
        $"The total weight overflows at the edge {source}-{target} of weight {weight}. Scale the weights down."));

    public static void CheckRule(DuplicateEdges duplicates)
    {
        if (!Enum.IsDefined(duplicates))
        {
            throw new ArgumentOutOfRangeException(nameof(duplicates), $"{duplicates} is no rule for duplicate edges.");
        }
    }

    public static void CheckSize(long nodeCount, long edgeCount)
    {
        if (nodeCount < 0 || nodeCount > Graph.MaxNodeCount)
        {
            throw new ArgumentOutOfRangeException(nameof(nodeCount), Invariant(
                $"The node count {nodeCount} is out of range: a graph has from 0 to {Graph.MaxNodeCount:N0} nodes."));
        }

        CheckEdgeCount(edgeCount, Graph.MaxEdgeCount);
    }

    public static void CheckEdgeCount(long edgeCount, long maxEdgeCount)
    {
        if (edgeCount > maxEdgeCount)
        {
            throw new ArgumentOutOfRangeException(nameof(edgeCount), Invariant(
                $"There are {edgeCount:N0} edges, and a graph can have at most {maxEdgeCount:N0}."));
        }
    }

    /// <summary>Refuses a graph that cannot fit, before anything is allocated for it.</summary>
    public static void CheckMemory(int nodeCount, long edgeCount)
    {
        const long MiB = 1 << 20;
        long needed = (24L * nodeCount) + (8 * edgeCount);
        if (needed > 16 * MiB && GC.GetGCMemoryInfo().TotalAvailableMemoryBytes is var available && needed > available)
        {
            throw new InsufficientMemoryException(
                Invariant($"A graph of {nodeCount:N0} nodes and {edgeCount:N0} edges needs {needed / MiB:N0} MiB, ")
                + Invariant($"and the process has {available / MiB:N0} MiB."));
        }
    }
}
