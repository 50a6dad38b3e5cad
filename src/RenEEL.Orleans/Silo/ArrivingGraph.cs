namespace RenEEL.Orleans;

/// <summary>
/// Puts a graph and its pins together from its pieces, and believes nothing that it is told. One thread at a time.
/// </summary>
internal sealed class ArrivingGraph : IGraph
{
    private readonly int[] offsets;
    private readonly int[] neighbors;
    private readonly double[] weights;
    private readonly byte[] sides;
    private readonly int[] nodeOfState;
    private readonly int[] layerOfState;
    private readonly Cargo rows;
    private readonly SolveHeader header;

    /// <param name="header">A header that has passed <see cref="CheckSize"/>.</param>
    public ArrivingGraph(SolveHeader header)
    {
        // Pages cost nothing until a piece is written to them.
        offsets = GC.AllocateUninitializedArray<int>(header.NodeCount + 1);
        neighbors = GC.AllocateUninitializedArray<int>(header.EntryCount);
        weights = GC.AllocateUninitializedArray<double>(header.IsWeighted ? header.EntryCount : 0);
        sides = GC.AllocateUninitializedArray<byte>(header.SideCount);
        Pins = header.HasPins ? GC.AllocateUninitializedArray<int>(header.NodeCount) : null;
        nodeOfState = GC.AllocateUninitializedArray<int>(header.StateCount);
        layerOfState = GC.AllocateUninitializedArray<int>(header.StateCount);
        rows = new Cargo(offsets, neighbors, weights, sides, Pins ?? [], nodeOfState, layerOfState);
        this.header = header;
    }

    public int NodeCount => offsets.Length - 1;

    /// <summary>The kind of the rows, to which <see cref="Build"/> adds any layers.</summary>
    public GraphKind Kind => header.Kind & ~GraphKind.Layered;

    /// <summary>They are whole once <see cref="Build"/> has returned.</summary>
    public int[]? Pins { get; }

    /// <summary>Returns the least number of bytes that it takes to receive and prepare the graph.</summary>
    public static long CheckSize(SolveHeader header, long availableBytes)
    {
        var (nodes, entries) = (header.NodeCount, header.EntryCount);
        long mostEntries = Math.Min(2 * Graph.MaxEdgeCount, (long)nodes * nodes);
        if (nodes < 0 || nodes > Graph.MaxNodeCount || entries < 0 || entries > mostEntries)
        {
            throw new ArgumentException(Invariant($"No graph has {nodes:N0} nodes and {entries:N0} entries in its rows."));
        }

        // The rows are held three times over for a moment: as they came, as a graph, and as prepared for the search.
        const long MiB = 1 << 20;
        long needed = (52L * nodes) + (3L * entries * (header.IsWeighted ? 12 : 4));

        // Kinds and pins add to each node of the last two. Both also hold an arc at its two ends, beside its own row.
        needed += header is { Kind: GraphKind.Undirected, HasPins: false } ? 0 : 80L * nodes;
        needed += header.Kind.HasFlag(GraphKind.Directed) ? 3L * entries * (header.IsWeighted ? 12 : 4) : 0;

        // With layers, the rows are held once more without the couplings. Core checks the memory for those.
        needed += header.StateCount > 0 ? (12L * entries) + (80L * nodes) : 0;
        return needed <= availableBytes
            ? needed
            : throw new InsufficientMemoryException(Invariant(
                $"The graph needs at least {needed / MiB:N0} MiB, and the silo has {availableBytes / MiB:N0} MiB."));
    }

    public void Append(Piece piece) => rows.Append(piece);

    /// <exception cref="ArgumentException">A piece is missing, or the rows are no valid graph.</exception>
    public Graph Build()
    {
        if (!rows.IsWhole)
        {
            throw new ArgumentException(
                Invariant($"Only {rows.Received:N0} of the graph's {rows.Length:N0} bytes came."));
        }

        var graph = Kind == GraphKind.Undirected ? Graph.FromCsr(offsets, neighbors, weights) : Graph.From(this);
        return Kind == header.Kind
            ? graph
            : Graph.FromLayers(graph, nodeOfState, layerOfState, header.LayerOrder, header.Coupling);
    }

    BipartiteSide IGraph.SideOf(int node) => (BipartiteSide)sides[node];

    IEnumerable<Neighbor> IGraph.GetNeighbors(int node)
    {
        var (start, end) = (offsets[node], offsets[node + 1]);
        if (start < 0 || end < start || end > neighbors.Length)
        {
            throw new ArgumentException(
                Invariant($"The row of node {node} runs from {start} to {end}. ")
                + Invariant($"Offsets must not fall, or pass {neighbors.Length}."));
        }

        for (int entry = start; entry < end; entry++)
        {
            yield return new Neighbor(neighbors[entry], weights.Length == 0 ? 1 : weights[entry]);
        }
    }
}
