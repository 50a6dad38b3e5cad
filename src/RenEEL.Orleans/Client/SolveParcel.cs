namespace RenEEL.Orleans;

/// <summary>What every silo gets for one solve: a header, and the three arrays of its graph. Immutable.</summary>
internal sealed class SolveParcel
{
    private readonly int[] offsets;

    public SolveParcel(Graph graph, RenEELOptions options)
    {
        // Refuses a name with two meanings, which a silo could not notice.
        _ = new AlgorithmCatalog([.. options.BaseAlgorithms ?? [], .. options.ReducedBaseAlgorithms ?? []]);

        offsets = new int[graph.NodeCount + 1];
        bool isWeighted = false;
        for (int node = 0; node < graph.NodeCount; node++)
        {
            if (graph.Size(node) != 1)
            {
                throw new ArgumentException(
                    "A reduced network cannot be sent to silos. Solve it on local threads.", nameof(graph));
            }

            double loop = graph.LoopWeight(node);
            offsets[node + 1] = offsets[node] + graph.Neighbors(node).Length + (loop > 0 ? 1 : 0);
            isWeighted = isWeighted || loop is not (0 or 1) || graph.Weights(node).ContainsAnyExcept(1);
        }

        int[] neighbors = new int[offsets[^1]];
        double[] weights = new double[isWeighted ? neighbors.Length : 0];
        for (int node = 0; node < graph.NodeCount; node++)
        {
            WriteRow(graph.Neighbors(node), loop: node, neighbors, node);
            if (isWeighted)
            {
                WriteRow(graph.Weights(node), graph.LoopWeight(node), weights, node);
            }
        }

        Rows = new Cargo(offsets, neighbors, weights);
        Header = new SolveHeader(
            graph.NodeCount,
            neighbors.Length,
            isWeighted,
            options.Objective.Name,
            options.Objective.Parameter,
            Names(options.BaseAlgorithms),
            Names(options.ReducedBaseAlgorithms));
    }

    public SolveHeader Header { get; }

    /// <summary>The arguments of <see cref="Graph.FromCsr"/>.</summary>
    public Cargo Rows { get; }

    private static string[]? Names(IReadOnlyList<IBaseAlgorithm>? algorithms) =>
        algorithms?.Select(algorithm => algorithm.ToString()!).ToArray();

    /// <summary>A node's self-loop, if it has one, takes the last place in its row.</summary>
    private void WriteRow<T>(ReadOnlySpan<T> edges, T loop, T[] rows, int node)
    {
        var row = rows.AsSpan(offsets[node]..offsets[node + 1]);
        edges.CopyTo(row);
        row[edges.Length..].Fill(loop);
    }
}
