namespace RenEEL;

/// <summary>Compressed sparse rows with no self-loops. The arrays may be longer than needed.</summary>
/// <param name="Offsets">Where each row starts, and then where the last one ends.</param>
/// <param name="Targets">The far end of each entry.</param>
/// <param name="EdgeWeights">One weight for each entry or, with unit weights, enough ones for the longest row.</param>
/// <param name="HasUnitWeights">Whether every entry weighs 1.</param>
internal readonly record struct Rows(int[] Offsets, int[] Targets, double[] EdgeWeights, bool HasUnitWeights)
{
    public ReadOnlySpan<int> Neighbors(int node) => Targets.AsSpan(Offsets[node]..Offsets[node + 1]);

    public ReadOnlySpan<double> Weights(int node) =>
        EdgeWeights.AsSpan(HasUnitWeights ? 0 : Offsets[node], Offsets[node + 1] - Offsets[node]);

    /// <summary>The weights of all the entries of the first rows, or none with unit weights.</summary>
    public ReadOnlySpan<double> AllWeights(int nodeCount) => EdgeWeights.AsSpan(0, HasUnitWeights ? 0 : Offsets[nodeCount]);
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

    public Rows Rows => new(offsets, targets, edgeWeights, HasUnitWeights);

    public int[] Targets => targets;

    public bool HasUnitWeights { get; private protected set; }

    public sealed override CsrGraph RowSource => this;

    /// <summary>The public graph with these rows, if there is one yet.</summary>
    public Graph? Owner { get; set; }

    public ReadOnlySpan<int> Neighbors(int node) => Rows.Neighbors(node);

    public ReadOnlySpan<double> Weights(int node) => Rows.Weights(node);

    /// <summary>The same edges, with other attributes.</summary>
    public CsrGraph With(NodeAttributes attributes) => new(NodeCount, Rows, attributes, Totals);

    /// <summary>The graph to show to a user or a plug-in. It stays valid, whatever happens to this one.</summary>
    public virtual Graph AsGraph() => Owner ?? new Graph(this);
}
