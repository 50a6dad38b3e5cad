namespace RenEEL;

/// <summary>Compressed sparse rows with no self-loops. The arrays may be longer than needed.</summary>
/// <param name="Offsets">Where each row starts, and then where the last one ends.</param>
/// <param name="Targets">The far end of each entry.</param>
/// <param name="EdgeWeights">One weight for each entry or, with unit weights, enough ones for the longest row.</param>
/// <param name="HasUnitWeights">Whether every entry weighs 1.</param>
internal readonly record struct Rows(int[] Offsets, int[] Targets, double[] EdgeWeights, bool HasUnitWeights)
{
    /// <summary>
    /// Whether the memory of the weights holds 32-bit counts of edges instead. Only the coarse levels of a multilevel
    /// iteration have those, and <see cref="EntryWeights"/> reads them.
    /// </summary>
    public bool HasCounts { get; init; }

    public ReadOnlySpan<int> Neighbors(int node) => Targets.AsSpan(Offsets[node]..Offsets[node + 1]);

    public ReadOnlySpan<double> Weights(int node) =>
        Doubles.AsSpan(HasUnitWeights ? 0 : Offsets[node], Offsets[node + 1] - Offsets[node]);

    /// <summary>The weights of all the entries of the first rows, or none with unit weights.</summary>
    public ReadOnlySpan<double> AllWeights(int nodeCount) => Doubles.AsSpan(0, HasUnitWeights ? 0 : Offsets[nodeCount]);

    private double[] Doubles => HasCounts ? throw new InvalidOperationException("These rows hold counts.") : EdgeWeights;
}

/// <summary>A level with rows of its own, in which each edge stands at both of its ends. Only a subclass changes.</summary>
internal class CsrGraph : Level
{
    private protected int[] targets = [];
    private protected double[] edgeWeights = [];

    public CsrGraph(int nodeCount, Rows rows, NodeAttributes nodes, GraphTotals totals)
    {
        (NodeCount, this.nodes, Totals) = (nodeCount, nodes, totals);
        (offsets, targets, edgeWeights, HasUnitWeights) = rows;
    }

    public Rows Rows => new(offsets, targets, edgeWeights, HasUnitWeights) { HasCounts = HasCounts };

    public int[] Targets => targets;

    public bool HasUnitWeights { get; private protected set; }

    /// <inheritdoc cref="Rows.HasCounts"/>
    public bool HasCounts { get; private protected set; }

    /// <summary>Whether each weight is a number of edges, so that integers can sum them.</summary>
    public bool CountsEdges => HasUnitWeights || HasCounts;

    public sealed override CsrGraph RowSource => this;

    /// <summary>The public graph with these rows, if there is one yet.</summary>
    public Graph? Owner { get; set; }

    public ReadOnlySpan<int> Neighbors(int node) => Rows.Neighbors(node);

    public virtual ReadOnlySpan<double> Weights(int node) => Rows.Weights(node);

    /// <summary>The same edges, with other attributes.</summary>
    public CsrGraph With(NodeAttributes attributes) => new(NodeCount, Rows, attributes, Totals);

    /// <summary>The graph to show to a user or a plug-in. It stays valid, whatever happens to this one.</summary>
    public virtual Graph AsGraph() => Owner ?? new Graph(this);
}
