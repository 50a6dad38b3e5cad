using static System.FormattableString;

namespace RenEEL;

/// <summary>Checks and copies graphs that come as rows.</summary>
internal static class GraphImport
{
    public static Graph Copy(IGraph graph, long maxEdgeCount)
    {
        int nodeCount = graph.NodeCount;
        var kind = graph.Kind.Checked(nameof(graph));
        GraphChecks.CheckSize(nodeCount, 0);
        GraphChecks.CheckMemory(nodeCount, 0);
        int[] offsets = new int[nodeCount + 1];
        List<int> targets = [];
        List<double> weights = [];

        // An edge is listed at both of its ends, but an arc or a loop only once.
        long halfEdgeCount = 0;
        for (int node = 0; node < nodeCount; node++)
        {
            var neighbors = graph.GetNeighbors(node)
                ?? throw new ArgumentException(
                    Invariant($"The graph gave null for the neighbors of node {node}."), nameof(graph));
            foreach (var (target, weight) in neighbors)
            {
                CheckEntry(node, target, weight, nodeCount, kind, nameof(graph));
                halfEdgeCount += kind.Has(GraphKind.Directed) || target == node ? 2 : 1;
                GraphChecks.CheckEdgeCount((halfEdgeCount + 1) / 2, maxEdgeCount);
                targets.Add(target);
                weights.Add(weight);
            }

            offsets[node + 1] = targets.Count;
        }

        bool hasUnitWeights = weights.TrueForAll(weight => weight == 1);
        var rows = new RowBuilder(nodeCount, offsets, [.. targets], hasUnitWeights ? null : [.. weights]);
        return Finish(rows, kind, graph.SideOf);
    }

    public static Graph Copy(ReadOnlySpan<int> offsets, ReadOnlySpan<int> neighbors, ReadOnlySpan<double> weights)
    {
        if (offsets.IsEmpty || offsets[0] != 0 || offsets[^1] != neighbors.Length)
        {
            string found = offsets.IsEmpty ? "are empty" : Invariant($"run from {offsets[0]} to {offsets[^1]}");
            throw new ArgumentException(
                Invariant($"The offsets {found}. They must run from 0 to the number of neighbors, {neighbors.Length}."),
                nameof(offsets));
        }

        if (!weights.IsEmpty && weights.Length != neighbors.Length)
        {
            throw new ArgumentException(
                Invariant($"There are {weights.Length} weights for {neighbors.Length} neighbors."), nameof(weights));
        }

        int nodeCount = offsets.Length - 1;
        GraphChecks.CheckSize(nodeCount, neighbors.Length / 2);
        GraphChecks.CheckMemory(nodeCount, neighbors.Length / 2);
        for (int node = 0; node < nodeCount; node++)
        {
            if (offsets[node + 1] < offsets[node] || offsets[node + 1] > neighbors.Length)
            {
                throw new ArgumentException(
                    Invariant($"The row of node {node} runs from {offsets[node]} to {offsets[node + 1]}. ")
                    + Invariant($"Offsets must not fall, or pass {neighbors.Length}."),
                    nameof(offsets));
            }

            for (int entry = offsets[node]; entry < offsets[node + 1]; entry++)
            {
                double weight = weights.IsEmpty ? 1 : weights[entry];
                CheckEntry(node, neighbors[entry], weight, nodeCount, default, nameof(neighbors));
            }
        }

        var rows = new RowBuilder(nodeCount, [.. offsets], [.. neighbors], weights.IsEmpty ? null : [.. weights]);
        return Finish(rows, GraphKind.Undirected, _ => default);
    }

    private static void CheckEntry(int node, int target, double weight, int nodeCount, GraphKind kind, string parameter)
    {
        if ((uint)target >= (uint)nodeCount)
        {
            throw new ArgumentOutOfRangeException(parameter, Invariant(
                $"Node {node} lists node {target}, which is out of range: the graph has {nodeCount} nodes, numbered from 0."));
        }

        if (!GraphChecks.IsValidWeight(weight, kind))
        {
            throw GraphChecks.BadWeight(node, target, weight, parameter);
        }
    }

    private static Graph Finish(RowBuilder rows, GraphKind kind, Func<int, BipartiteSide> sideOf)
    {
        var magnitudes = kind.Has(GraphKind.Directed) ? rows : rows.WithoutSigns();
        rows.Normalize(DuplicateEdges.Sum);
        if (magnitudes != rows)
        {
            magnitudes.Normalize(DuplicateEdges.Sum);
        }

        if (!kind.Has(GraphKind.Directed))
        {
            rows.CheckSymmetry(magnitudes);
        }

        var graph = GraphFactory.Make(rows, kind, sideOf);
        for (int node = 0; kind.Has(GraphKind.Bipartite) && node < graph.NodeCount; node++)
        {
            foreach (var (other, _) in ((IGraph)graph).GetNeighbors(node))
            {
                if (graph.SideOf(other) == graph.SideOf(node))
                {
                    throw new ArgumentException(
                        Invariant($"The graph is bipartite, but SideOf puts both ends of the edge {node}-{other} on one side."));
                }
            }
        }

        return graph;
    }
}
