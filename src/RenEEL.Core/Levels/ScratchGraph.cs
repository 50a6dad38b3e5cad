namespace RenEEL;

/// <summary>A graph in a worker's memory, which contractions and subgraphs fill again and again.</summary>
internal sealed class ScratchGraph() : CsrGraph(0, new([0], [], [], false), new(), default)
{
    /// <summary>
    /// Starts to refill the graph. The caller then writes <see cref="Attributes"/>, and the rows from offset 0.
    /// </summary>
    /// <param name="source">The graph whose totals it keeps.</param>
    /// <param name="nodeCount">The number of nodes.</param>
    /// <param name="mostEntries">The room that the rows need.</param>
    /// <param name="arena">Where the arrays come from.</param>
    /// <param name="keepsUnitWeights">Whether the source has unit weights, and no two of its edges will be summed.</param>
    public void Reset(CsrGraph source, int nodeCount, int mostEntries, Arena arena, bool keepsUnitWeights = false)
    {
        // Unit weights borrow the source's array of ones, which must never be written to.
        edgeWeights = keepsUnitWeights ? source.Rows.EdgeWeights : HasUnitWeights ? [] : edgeWeights;
        (NodeCount, Totals, HasUnitWeights, Owner) = (nodeCount, source.Totals, keepsUnitWeights, null);
        arena.Reserve(ref offsets, nodeCount + 1)[0] = 0;
        arena.Reserve(ref targets, mostEntries);
        arena.Reserve(ref edgeWeights, keepsUnitWeights ? 0 : mostEntries);
    }

    public ref NodeAttributes Attributes => ref nodes;

    /// <summary>Copies the graph, once for each time that it is filled.</summary>
    public override Graph AsGraph()
    {
        if (Owner is null)
        {
            var copy = new NodeAttributes();
            copy.Copy(nodes, NodeCount);
            double[] weights = HasUnitWeights ? edgeWeights : edgeWeights[..EntryCount];
            var rows = new Rows(offsets[..(NodeCount + 1)], targets[..EntryCount], weights, HasUnitWeights);
            Owner = new CsrGraph(NodeCount, rows, copy, Totals).AsGraph();
        }

        return Owner;
    }
}
