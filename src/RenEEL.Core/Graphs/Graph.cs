using System.Text.Json.Serialization;

namespace RenEEL;

/// <summary>
/// A weighted graph of any kind, in compressed sparse rows. Immutable, and safe to share among threads.
/// </summary>
/// <remarks>
/// It takes 8 bytes an edge with unit weights and 24 without, and 24 bytes a node. Any kind but
/// <see cref="GraphKind.Undirected"/> takes up to 36 more a node, and a directed graph half as much again for its arcs.
/// Self-loops are held apart from the other edges. Make one with <see cref="GraphBuilder"/>, <see cref="From"/> or <see cref="FromCsr"/>.
/// </remarks>
public sealed class Graph : IGraph
{
    /// <summary>Makes an original graph.</summary>
    internal Graph(CsrGraph csr, Rows givenRows, long edgeCount)
    {
        (Csr, GivenRows, EdgeCount) = (csr, givenRows, edgeCount);
        csr.Owner = this;
    }

    /// <summary>Makes a reduced network.</summary>
    internal Graph(CsrGraph csr)
        : this(csr, csr.Rows, (csr.EntryCount / 2) + csr.NodeCount - csr.Nodes.Loops.AsSpan(0, csr.NodeCount).Count(0.0)) =>
        IsReduced = true;

    /// <summary>The most nodes that a graph can have: 500 million.</summary>
    public static int MaxNodeCount => 500_000_000;

    /// <summary>The most edges that a graph can be built from: one billion.</summary>
    public static long MaxEdgeCount => 1_000_000_000;

    /// <inheritdoc/>
    public int NodeCount => Csr.NodeCount;

    /// <inheritdoc/>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public GraphKind Kind => Csr.Kind;

    /// <summary>
    /// The number of distinct pairs of nodes with an edge, self-loops and zero weights included. In a directed graph, the
    /// arcs each way count as two.
    /// </summary>
    public long EdgeCount { get; }

    /// <summary>
    /// The sum of the weights of all edges, self-loops included. Negative ones count without their sign.
    /// </summary>
    public double TotalWeight => Csr.TotalWeight;

    /// <summary>
    /// The layers, if the graph is <see cref="GraphKind.Layered"/> and no reduced network. Otherwise null.
    /// </summary>
    /// <remarks>
    /// A coupling counts as an edge in <see cref="Neighbors"/>, <see cref="Weights"/>, <see cref="Strength"/> and
    /// <see cref="TotalWeight"/>. <see cref="GetEdges"/> and <see cref="EdgeCount"/> have only the edges within layers.
    /// </remarks>
    [JsonIgnore]
    public GraphLayers? Layers { get; internal init; }

    /// <summary>
    /// The form that the search works on. Arcs between two nodes are summed into one undirected edge, and couplings are
    /// edges.
    /// </summary>
    internal CsrGraph Csr { get; }

    /// <summary>
    /// The edges without any couplings. With <see cref="HasArcs"/>, each arc stands once, at its source.
    /// </summary>
    internal Rows GivenRows { get; }

    /// <summary>Whether this came from a contraction, so that its loops are edges inside groups of nodes.</summary>
    internal bool IsReduced { get; }

    internal bool HasArcs => Kind.Has(GraphKind.Directed) && !IsReduced;

    /// <summary>Checks a graph and copies it. A <see cref="Graph"/> is returned as it is.</summary>
    /// <param name="graph">The graph to copy.</param>
    /// <exception cref="ArgumentException">A node or weight is invalid, or an edge is not the same at both ends.</exception>
    public static Graph From(IGraph graph)
    {
        ArgumentNullException.ThrowIfNull(graph);
        return graph as Graph ?? (graph as IGraphOwner)?.Graph ?? GraphImport.Copy(graph, MaxEdgeCount);
    }

    /// <summary>Checks and copies a symmetric adjacency matrix in compressed sparse rows.</summary>
    /// <param name="offsets">Where each node's row starts, and then where the last one ends.</param>
    /// <param name="neighbors">The rows. Each edge stands in the rows of both its ends, and a self-loop once.</param>
    /// <param name="weights">One weight for each entry of <paramref name="neighbors"/>, or empty for all 1.</param>
    /// <exception cref="ArgumentException">The arrays do not describe a valid undirected graph.</exception>
    public static Graph FromCsr(
        ReadOnlySpan<int> offsets, ReadOnlySpan<int> neighbors, ReadOnlySpan<double> weights = default) =>
        GraphImport.Copy(offsets, neighbors, weights);

    /// <summary>Makes a layered graph from numbered states. For keys, use <c>KeyedGraph.FromLayeredEdges</c>.</summary>
    /// <param name="states">
    /// An undirected or directed graph with a node for each state. No edge joins two layers.
    /// </param>
    /// <param name="nodes">The node of each state. Nodes are numbered from 0, with no gaps.</param>
    /// <param name="layers">The layer of each state. Layers are numbered from 0, with no gaps.</param>
    /// <param name="order">Which states of a node are coupled.</param>
    /// <param name="coupling">ω, the weight of one coupling: finite and not negative.</param>
    /// <param name="nodeNames">
    /// The name for each number in <paramref name="nodes"/>, or null to use the numbers. The list is kept and not
    /// copied, so leave it unchanged.
    /// </param>
    /// <param name="layerNames">The same for <paramref name="layers"/>.</param>
    /// <exception cref="ArgumentException">
    /// The numbers have a gap, a state is repeated, an edge joins two layers, an argument is invalid, or there are too
    /// many couplings.
    /// </exception>
    public static Graph FromLayers(
        IGraph states, ReadOnlySpan<int> nodes, ReadOnlySpan<int> layers, LayerOrder order, double coupling = 1,
        IReadOnlyList<string>? nodeNames = null, IReadOnlyList<string>? layerNames = null)
    {
        ArgumentNullException.ThrowIfNull(states);
        return LayerImport.Copy(From(states), nodes, layers, order, coupling, nodeNames, layerNames);
    }

    /// <summary>
    /// The other nodes that share an edge with a node, each once. A self-loop is not listed. In a directed graph these
    /// are the neighbors in both directions: for the arcs, see <see cref="GetEdges"/>.
    /// </summary>
    /// <param name="node">A node, from 0 to <see cref="NodeCount"/> − 1.</param>
    public ReadOnlySpan<int> Neighbors(int node) => Csr.Neighbors(Checked(node));

    /// <summary>
    /// The weights of the edges to <see cref="Neighbors"/>, in the same order. Arcs each way are summed.
    /// </summary>
    /// <param name="node">A node, from 0 to <see cref="NodeCount"/> − 1.</param>
    public ReadOnlySpan<double> Weights(int node) => Csr.Weights(Checked(node));

    /// <summary>The weight of a node's self-loop, or 0. In a reduced network, the weight inside the core group.</summary>
    /// <param name="node">A node, from 0 to <see cref="NodeCount"/> − 1.</param>
    public double LoopWeight(int node) => Csr.Nodes.Loops[Checked(node)];

    /// <summary>The sum of the weights at a node, without their signs, and with its self-loop counted twice.</summary>
    /// <param name="node">A node, from 0 to <see cref="NodeCount"/> − 1.</param>
    public double Strength(int node) => Csr.Nodes.Strengths[Checked(node)];

    /// <summary>How many original nodes a node stands for: 1, except in a reduced network.</summary>
    /// <param name="node">A node, from 0 to <see cref="NodeCount"/> − 1.</param>
    public int Size(int node) => Csr.Nodes.Sizes[Checked(node)];

    /// <summary>The side of a node. A node of a reduced network is on the side of most of its original nodes.</summary>
    /// <param name="node">A node, from 0 to <see cref="NodeCount"/> − 1.</param>
    public BipartiteSide SideOf(int node) =>
        Size(node) < 2L * (Csr.Nodes.SecondSideCounts?[node] ?? 0) ? BipartiteSide.Second : BipartiteSide.First;

    /// <summary>
    /// Lists each edge once, in the order of the sources, as a builder of this kind takes it: an arc from its source, a
    /// bipartite edge from the first side, and any other from its lower node. A reduced network keeps no directions.
    /// </summary>
    public IEnumerable<(int Source, int Target, double Weight)> GetEdges()
    {
        bool bySide = Kind.Has(GraphKind.Bipartite) && !IsReduced;
        for (int node = 0; node < NodeCount; node++)
        {
            foreach (var (target, weight) in EnumerateNeighbors(node))
            {
                if (HasArcs || (bySide ? SideOf(node) == BipartiteSide.First : target >= node))
                {
                    yield return (node, target, weight);
                }
            }
        }
    }

    /// <summary>
    /// Copies some nodes, such as a community's members, and the edges between them into a graph of the same kind. They
    /// are numbered from 0 in this graph's order. It takes time in proportion to their edges, times a logarithm. The
    /// states of a layered graph are coupled as if there were no others, and the nodes and layers that remain are
    /// numbered from 0 too.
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
    IEnumerable<Neighbor> IGraph.GetNeighbors(int node) => EnumerateNeighbors(Checked(node));

    private IEnumerable<Neighbor> EnumerateNeighbors(int node)
    {
        if (Csr.Nodes.Loops[node] is var loop and not 0)
        {
            yield return new Neighbor(node, loop);
        }

        var (offsets, targets, weights, hasUnitWeights) = GivenRows;
        for (int entry = offsets[node]; entry < offsets[node + 1]; entry++)
        {
            yield return new Neighbor(targets[entry], hasUnitWeights ? 1 : weights[entry]);
        }
    }

    private int Checked(int node) => (uint)node < (uint)NodeCount ? node : throw GraphChecks.NoSuchNode(node, NodeCount);
}
