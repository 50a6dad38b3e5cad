using System.Runtime.CompilerServices;

namespace RenEEL;

/// <summary>What holds for a whole graph. Its reductions keep these values, so a partition scores the same on them.</summary>
/// <param name="Kind">What the edges mean.</param>
/// <param name="Size">The number of original nodes.</param>
/// <param name="PositiveWeight">The sum of the positive weights.</param>
/// <param name="NegativeWeight">The sum of the negative weights, without the sign.</param>
internal readonly record struct GraphTotals(GraphKind Kind, int Size, double PositiveWeight, double NegativeWeight = 0);

/// <summary>
/// A graph as the search sees it: undirected, with attributes on its nodes. A node may stand for a group of original
/// nodes. This type gives no access to edges, since only a <see cref="CsrGraph"/> has rows of its own.
/// </summary>
internal abstract class Level
{
    /// <summary>What visiting a node costs a kernel, in units of what one entry of its row costs.</summary>
    public const int NodeCost = 8;

    private protected NodeAttributes nodes = new();
    private protected int[] offsets = [];

    public int NodeCount { get; private protected set; }

    public ref readonly NodeAttributes Nodes => ref nodes;

    public GraphTotals Totals { get; private protected set; }

    public GraphKind Kind => Totals.Kind;

    public double TotalWeight => Totals.PositiveWeight + Totals.NegativeWeight;

    /// <summary>For each node, the number of row entries that are read to visit all the nodes before it.</summary>
    public int[] Offsets => offsets;

    /// <summary>The number of entries that one pass reads: two for each edge that is no loop.</summary>
    public int EntryCount => offsets[NodeCount];

    /// <summary>The work of one pass of a kernel over the graph, with a little for starting it.</summary>
    public long PassCost => EntryCount + (NodeCost * (NodeCount + 8L));

    /// <summary>The graph whose rows are read for this one.</summary>
    public abstract CsrGraph RowSource { get; }

    public int Degree(int node) => offsets[node + 1] - offsets[node];

    /// <summary>
    /// After a node joins <paramref name="target"/>, its neighbors in that community have no new reason to move. That
    /// fails if the node has negative edges, and then this returns a label that no community has.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int UnaffectedCommunity(int node, int target) =>
        Kind.Has(GraphKind.Signed) && nodes.Masses![node].Negative > 0 ? int.MinValue : target;
}
