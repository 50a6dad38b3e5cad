using System.Runtime.InteropServices;

namespace RenEEL.Orleans;

/// <summary>What every silo gets for one solve: a header, and the arrays of its graph and pins. Immutable.</summary>
internal sealed class SolveParcel
{
    public SolveParcel(Graph graph, RenEELOptions options)
    {
        // Refuses a name with two meanings, which a silo could not notice.
        _ = new AlgorithmCatalog([.. options.BaseAlgorithms ?? [], .. options.ReducedBaseAlgorithms ?? []]);

        var row = new Row(graph);
        int[] offsets = new int[graph.NodeCount + 1];
        bool isWeighted = false;
        for (int node = 0; node < graph.NodeCount; node++)
        {
            if (graph.Size(node) != 1 || (graph.Kind.HasFlag(GraphKind.Layered) && graph.Layers is null))
            {
                throw new ArgumentException(
                    "A reduced network cannot be sent to silos. Solve it on local threads.", nameof(graph));
            }

            row.Read(node);
            offsets[node + 1] = offsets[node] + row.Neighbors.Count;
            isWeighted = isWeighted || CollectionsMarshal.AsSpan(row.Weights).ContainsAnyExcept(1);
        }

        int[] neighbors = new int[offsets[^1]];
        double[] weights = new double[isWeighted ? neighbors.Length : 0];
        for (int node = 0; node < graph.NodeCount; node++)
        {
            row.Read(node);
            row.Neighbors.CopyTo(neighbors, offsets[node]);
            if (isWeighted)
            {
                row.Weights.CopyTo(weights, offsets[node]);
            }
        }

        Header = new SolveHeader(
            graph.NodeCount,
            neighbors.Length,
            isWeighted,
            options.Objective.Name,
            options.Objective.Parameter,
            Names(options.BaseAlgorithms),
            Names(options.ReducedBaseAlgorithms),
            graph.Kind,
            options.MinCommunitySize,
            options.MaxCommunitySize,
            HasPins: options.Pins is not null,
            graph.Layers?.Order ?? default,
            graph.Layers?.Coupling ?? 0);
        byte[] sides = [.. Enumerable.Range(0, Header.SideCount).Select(node => (byte)graph.SideOf(node))];
        int[] nodes = graph.Layers?.NodeOfState.ToArray() ?? [], layers = graph.Layers?.LayerOfState.ToArray() ?? [];
        Rows = new Cargo(offsets, neighbors, weights, sides, options.Pins?.ToArray() ?? [], nodes, layers);
    }

    public SolveHeader Header { get; }

    /// <summary>
    /// The offsets, neighbors and weights of the graph's rows, each node's side and pin, and each state's node and
    /// layer. A silo makes the couplings itself.
    /// </summary>
    public Cargo Rows { get; }

    private static string[]? Names(IReadOnlyList<IBaseAlgorithm>? algorithms) =>
        algorithms?.Select(algorithm => algorithm.ToString()!).ToArray();

    /// <summary>What <see cref="IGraph.GetNeighbors"/> lists for one node at a time.</summary>
    private sealed class Row(Graph graph)
    {
        public List<int> Neighbors { get; } = [];

        public List<double> Weights { get; } = [];

        public void Read(int node)
        {
            Neighbors.Clear();
            Weights.Clear();

            // The spans are far quicker to copy, but they have no directions, and they include the couplings.
            if (graph.Kind.HasFlag(GraphKind.Directed) || graph.Layers is not null)
            {
                foreach (var (neighbor, weight) in ((IGraph)graph).GetNeighbors(node))
                {
                    Add(neighbor, weight);
                }

                return;
            }

            Neighbors.AddRange(graph.Neighbors(node));
            Weights.AddRange(graph.Weights(node));
            if (graph.LoopWeight(node) is not 0 and var loop)
            {
                Add(node, loop);
            }
        }

        private void Add(int neighbor, double weight)
        {
            Neighbors.Add(neighbor);
            Weights.Add(weight);
        }
    }
}
