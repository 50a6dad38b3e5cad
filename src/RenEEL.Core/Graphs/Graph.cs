using System.Runtime.CompilerServices;
using System.Text.Json.Serialization;

namespace RenEEL;

/// <summary>
/// A weighted graph of any kind, in compressed sparse rows. Immutable, and safe to share among threads.
/// </summary>
/// <remarks>
/// It takes 8 bytes an edge with unit weights and 24 without, and 24 bytes a node. Any kind but
/// <see cref="GraphKind.Undirected"/> takes 40 more a node, and a directed graph half as much again for its arcs.
/// Self-loops are held apart from the other edges. Make one with <see cref="GraphBuilder"/>, <see cref="From"/> or <see cref="FromCsr"/>.
/// </remarks>
public sealed class Graph : IGraph
{
    /// <summary>What visiting a node costs a kernel, in units of what one entry of its row costs.</summary>
    internal const int NodeCost = 8;

    // These are fields because contraction refills a worker's scratch graphs in place. Arrays may be longer than needed.
    internal int[] Offsets = [];
    internal int[] Targets = [];
    internal double[] Loops = [];
    internal double[] Strengths = [];
    internal int[] Sizes = [];

    /// <summary>One weight for each target or, with <see cref="HasUnitWeights"/>, enough ones for any row.</summary>
    internal double[] EdgeWeights = [];

    /// <summary>Null in an undirected graph with no pins.</summary>
    internal Traits[]? Traits;

    internal Graph()
    {
    }

    /// <summary>The most nodes that a graph can have: 500 million.</summary>
    public static int MaxNodeCount => 500_000_000;

    /// <summary>The most edges that a graph can be built from: one billion.</summary>
    public static long MaxEdgeCount => 1_000_000_000;

    /// <inheritdoc/>
    public int NodeCount { get; internal set; }

    /// <inheritdoc/>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public GraphKind Kind { get; internal set; }

    /// <summary>
    /// The number of distinct pairs of nodes with an edge, self-loops and zero weights included. In a directed graph, the
    /// arcs each way count as two.
    /// </summary>
    public long EdgeCount { get; internal set; }

    /// <summary>
    /// The sum of the weights of all edges, self-loops included. Negative ones count without their sign.
    /// </summary>
    public double TotalWeight { get; internal set; }

    /// <summary>The two parts of <see cref="TotalWeight"/>, in any but an undirected graph.</summary>
    internal (double Positive, double Negative) WeightBySign { get; set; }

    /// <summary>
    /// The rows of a directed graph as they were given: each arc once, at its source. Reduced ones have none.
    /// </summary>
    internal Graph? Arcs { get; set; }

    /// <summary>The number of entries in all rows: two for each edge that is no loop.</summary>
    internal int EntryCount => Offsets[NodeCount];

    /// <summary>The work of one pass of a kernel over the graph, with a little for starting it.</summary>
    internal long PassCost => EntryCount + (NodeCost * (NodeCount + 8L));

    /// <summary>The number of nodes of the original graph that this one stands for.</summary>
    internal int TotalSize { get; set; }

    /// <summary>Whether every edge that is no loop weighs 1.</summary>
    internal bool HasUnitWeights { get; set; }

    /// <summary>Whether this came from a contraction, so that its loops are edges inside groups of nodes.</summary>
    internal bool IsReduced { get; set; }

    /// <summary>Whether this is a worker's scratch, which will be overwritten.</summary>
    internal bool IsBorrowed { get; set; }

    /// <summary>Set on a level that has no rows of its own, and reads those of its members.</summary>
    internal Grouping? Grouping { get; set; }

    /// <summary>The graph whose rows are read for this one.</summary>
    internal Graph RowSource => Grouping?.Source ?? this;

    /// <summary>Checks a graph and copies it. A <see cref="Graph"/> is returned as it is.</summary>
    /// <param name="graph">The graph to copy.</param>
    /// <exception cref="ArgumentException">A node or weight is invalid, or an edge is not the same at both ends.</exception>
    public static Graph From(IGraph graph)
    {
        ArgumentNullException.ThrowIfNull(graph);
        return graph is not Graph own ? GraphImport.Copy(graph, MaxEdgeCount) : own.IsBorrowed ? own.Detach() : own;
    }

    /// <summary>Checks and copies a symmetric adjacency matrix in compressed sparse rows.</summary>
    /// <param name="offsets">Where each node's row starts, and then where the last one ends.</param>
    /// <param name="neighbors">The rows. Each edge stands in the rows of both its ends, and a self-loop once.</param>
    /// <param name="weights">One weight for each entry of <paramref name="neighbors"/>, or empty for all 1.</param>
    /// <exception cref="ArgumentException">The arrays do not describe a valid undirected graph.</exception>
    public static Graph FromCsr(
        ReadOnlySpan<int> offsets, ReadOnlySpan<int> neighbors, ReadOnlySpan<double> weights = default) =>
        GraphImport.Copy(offsets, neighbors, weights);

    /// <summary>
    /// The other nodes that share an edge with a node, each once. A self-loop is not listed. In a directed graph these
    /// are the neighbors in both directions: for the arcs, see <see cref="GetEdges"/>.
    /// </summary>
    /// <param name="node">A node, from 0 to <see cref="NodeCount"/> − 1.</param>
    public ReadOnlySpan<int> Neighbors(int node) => Targets.AsSpan(Offsets[Checked(node)], Degree(node));

    /// <summary>
    /// The weights of the edges to <see cref="Neighbors"/>, in the same order. Arcs each way are summed.
    /// </summary>
    /// <param name="node">A node, from 0 to <see cref="NodeCount"/> − 1.</param>
    public ReadOnlySpan<double> Weights(int node) =>
        EdgeWeights.AsSpan(HasUnitWeights ? 0 : Offsets[Checked(node)], Degree(Checked(node)));

    /// <summary>The weight of a node's self-loop, or 0. In a reduced network, the weight inside the core group.</summary>
    /// <param name="node">A node, from 0 to <see cref="NodeCount"/> − 1.</param>
    public double LoopWeight(int node) => Loops[Checked(node)];

    /// <summary>The sum of the weights at a node, without their signs, and with its self-loop counted twice.</summary>
    /// <param name="node">A node, from 0 to <see cref="NodeCount"/> − 1.</param>
    public double Strength(int node) => Strengths[Checked(node)];

    /// <summary>How many original nodes a node stands for: 1, except in a reduced network.</summary>
    /// <param name="node">A node, from 0 to <see cref="NodeCount"/> − 1.</param>
    public int Size(int node) => Sizes[Checked(node)];

    /// <summary>The side of a node. A node of a reduced network is on the side of most of its original nodes.</summary>
    /// <param name="node">A node, from 0 to <see cref="NodeCount"/> − 1.</param>
    public BipartiteSide SideOf(int node) =>
        Size(node) < 2L * (Traits?[node].SecondCount ?? 0) ? BipartiteSide.Second : BipartiteSide.First;

    /// <summary>
    /// Lists each edge once, in the order of the sources, as a builder of this kind takes it: an arc from its source, a
    /// bipartite edge from the first side, and any other from its lower node. A reduced network keeps no directions.
    /// </summary>
    public IEnumerable<(int Source, int Target, double Weight)> GetEdges()
    {
        bool bySide = Kind.Has(GraphKind.Bipartite) && !IsReduced;
        for (int node = 0; node < NodeCount; node++)
        {
            foreach (var (target, weight) in (Arcs ?? this).EnumerateNeighbors(node))
            {
                if (Arcs is not null || (bySide ? Traits![node].SecondCount == 0 : target >= node))
                {
                    yield return (node, target, weight);
                }
            }
        }
    }

    /// <summary>
    /// Copies some nodes, such as a community's members, and the edges between them into a graph of the same kind. They
    /// are numbered from 0 in this graph's order. It takes time in proportion to their edges, times a logarithm.
    /// </summary>
    /// <param name="nodes">The nodes, in any order. A repeated one counts once.</param>
    /// <exception cref="ArgumentException">A node is out of range, or this is a reduced network.</exception>
    public Graph GetSubgraph(IEnumerable<int> nodes)
    {
        ArgumentNullException.ThrowIfNull(nodes);
        this.RequireOriginal("A subgraph");
        return this.Induce([.. nodes.Select(Checked).Distinct().Order()]);
    }

    /// <inheritdoc/>
    public override string ToString() => FormattableString.Invariant($"Graph of {NodeCount} nodes and {EdgeCount} edges")
        + (Kind == GraphKind.Undirected ? "" : $", {Kind.InWords()}");

    /// <inheritdoc/>
    IEnumerable<Neighbor> IGraph.GetNeighbors(int node) => (Arcs ?? this).EnumerateNeighbors(Checked(node));

    /// <summary>Another graph over the same arrays.</summary>
    internal Graph ShallowCopy() => (Graph)MemberwiseClone();

    /// <summary>
    /// Makes this scratch graph ready to sum groups of another's nodes, with its arrays from an arena.
    /// </summary>
    internal void BeginLevelAbove(Graph source, int nodeCount, Arena arena)
    {
        arena.Reserve(ref Offsets, nodeCount + 1).Clear();
        arena.Reserve(ref Loops, nodeCount).Clear();
        arena.Reserve(ref Strengths, nodeCount).Clear();
        arena.Reserve(ref Sizes, nodeCount).Clear();
        var traits = Traits ?? [];
        arena.Reserve(ref traits, source.Traits is null ? 0 : nodeCount).Clear();
        Traits = source.Traits is null ? null : traits;
        (NodeCount, TotalWeight, TotalSize) = (nodeCount, source.TotalWeight, source.TotalSize);
        (Kind, WeightBySign) = (source.Kind, source.WeightBySign);
        if (!IsBorrowed)
        {
            IsReduced = IsBorrowed = true;
            arena.Disposing += Release;
        }
    }

    /// <summary>Adds all that a node of another graph weighs to one of this scratch graph's nodes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void AddToNode(int node, Graph source, int sourceNode)
    {
        ((Unchecked<double>)Loops)[node] += ((Unchecked<double>)source.Loops)[sourceNode];
        ((Unchecked<double>)Strengths)[node] += ((Unchecked<double>)source.Strengths)[sourceNode];
        ((Unchecked<int>)Sizes)[node] += ((Unchecked<int>)source.Sizes)[sourceNode];
        Traits?[node].Add(source.Traits![sourceNode]);
    }

    /// <summary>
    /// The community whose nodes have no new reason to move when a neighbor joins <paramref name="target"/>. There is
    /// none if the newcomer has enemies.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal int Unmoved(int node, int target) =>
        Kind.Has(GraphKind.Signed) && Traits![node].Masses.Negative > 0 ? int.MinValue : target;

    internal int Degree(int node) => Offsets[node + 1] - Offsets[node];

    /// <summary>Empties a scratch graph whose arrays go back to the pool, in case a plug-in has kept it.</summary>
    private void Release() => (NodeCount, EdgeCount, TotalWeight, TotalSize, Offsets) = (0, 0, 0, 0, [0]);

    private IEnumerable<Neighbor> EnumerateNeighbors(int node)
    {
        if (Loops[node] != 0)
        {
            yield return new Neighbor(node, Loops[node]);
        }

        for (int entry = Offsets[node]; entry < Offsets[node + 1]; entry++)
        {
            yield return new Neighbor(Targets[entry], HasUnitWeights ? 1 : EdgeWeights[entry]);
        }
    }

    private int Checked(int node) => (uint)node < (uint)NodeCount ? node : throw GraphChecks.NoSuchNode(node, NodeCount);
}
