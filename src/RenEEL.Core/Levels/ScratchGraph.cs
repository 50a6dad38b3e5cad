namespace RenEEL;

/// <summary>A graph in a worker's memory, which contractions and subgraphs fill again and again.</summary>
internal sealed class ScratchGraph() : CsrGraph(0, new([0], [], [], false), new(), default)
{
    private double[] widenedRow = [];

    /// <summary>
    /// Starts to refill the graph. The caller then writes <see cref="Attributes"/>, and the rows from offset 0.
    /// </summary>
    /// <param name="source">The graph whose totals it keeps.</param>
    /// <param name="nodeCount">The number of nodes.</param>
    /// <param name="mostEntries">The room that the rows need, unless the caller will make it grow.</param>
    /// <param name="arena">Where the arrays come from.</param>
    /// <param name="keepsUnitWeights">Whether the source has unit weights, and no two of its edges will be summed.</param>
    /// <param name="hasCounts">Whether the weights are to be counts of edges, which take half the memory.</param>
    public void Reset(
        CsrGraph source, int nodeCount, int mostEntries, Arena arena, bool keepsUnitWeights = false, bool hasCounts = false)
    {
        // Unit weights borrow the source's array of ones, which must never be written to.
        edgeWeights = keepsUnitWeights ? source.Rows.EdgeWeights : HasUnitWeights ? [] : edgeWeights;
        (NodeCount, Totals, HasUnitWeights, HasCounts, Owner) =
            (nodeCount, source.Totals, keepsUnitWeights, hasCounts, null);
        arena.Reserve(ref offsets, nodeCount + 1)[0] = 0;
        Grow(mostEntries, keptEntries: 0, arena);
    }

    /// <summary>The length that an array of weights needs for so many entries.</summary>
    public int WeightsLength(int entryCount) => HasUnitWeights ? 0 : HasCounts ? (entryCount / 2) + 1 : entryCount;

    public bool HasRoomFor(int entryCount) =>
        targets.Length >= entryCount && edgeWeights.Length >= WeightsLength(entryCount);

    /// <summary>Makes room for the rows, and keeps their first entries.</summary>
    public void Grow(int mostEntries, int keptEntries, Arena arena)
    {
        targets.AsSpan(0, keptEntries).CopyTo(arena.Reserve(ref targets, mostEntries));
        var keptWeights = edgeWeights.AsSpan(0, Math.Min(edgeWeights.Length, WeightsLength(keptEntries)));
        keptWeights.CopyTo(arena.Reserve(ref edgeWeights, WeightsLength(mostEntries)));
    }

    public ref NodeAttributes Attributes => ref nodes;

    /// <summary>Counts are converted, and then the result is valid until the next call.</summary>
    public override ReadOnlySpan<double> Weights(int node)
    {
        if (!HasCounts)
        {
            return base.Weights(node);
        }

        var counts = new EntryWeights(Rows);
        widenedRow = widenedRow.Length < Degree(node) ? new double[2 * Degree(node)] : widenedRow;
        var row = widenedRow.AsSpan(0, Degree(node));
        for (int index = 0; index < row.Length; index++)
        {
            row[index] = counts[offsets[node] + index];
        }

        return row;
    }

    /// <summary>Copies the graph, once for each time that it is filled.</summary>
    public override Graph AsGraph()
    {
        if (Owner is null)
        {
            var copy = new NodeAttributes();
            copy.Copy(nodes, NodeCount);
            double[] weights = HasUnitWeights ? edgeWeights : [.. Rows.AllWeights(NodeCount)];
            var rows = new Rows(offsets[..(NodeCount + 1)], targets[..EntryCount], weights, HasUnitWeights);
            Owner = new CsrGraph(NodeCount, rows, copy, Totals).AsGraph();
        }

        return Owner;
    }
}
