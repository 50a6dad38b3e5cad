namespace RenEEL.Orleans;

/// <summary>
/// Puts a graph together from its pieces, and believes nothing that it is told. One thread at a time.
/// </summary>
internal sealed class ArrivingGraph
{
    private readonly int[] offsets;
    private readonly int[] neighbors;
    private readonly double[] weights;
    private readonly Cargo rows;

    /// <param name="header">A header that has passed <see cref="CheckSize"/>.</param>
    public ArrivingGraph(SolveHeader header)
    {
        // Pages cost nothing until a piece is written to them.
        offsets = GC.AllocateUninitializedArray<int>(header.NodeCount + 1);
        neighbors = GC.AllocateUninitializedArray<int>(header.EntryCount);
        weights = GC.AllocateUninitializedArray<double>(header.IsWeighted ? header.EntryCount : 0);
        rows = new Cargo(offsets, neighbors, weights);
    }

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
        return needed <= availableBytes
            ? needed
            : throw new InsufficientMemoryException(Invariant(
                $"The graph needs at least {needed / MiB:N0} MiB, and the silo has {availableBytes / MiB:N0} MiB."));
    }

    public void Append(Piece piece) => rows.Append(piece);

    /// <exception cref="ArgumentException">A piece is missing, or the rows are no valid graph.</exception>
    public Graph Build() => rows.IsWhole
        ? Graph.FromCsr(offsets, neighbors, weights)
        : throw new ArgumentException(
            Invariant($"Only {rows.Received:N0} of the graph's {rows.Length:N0} bytes came."));
}
