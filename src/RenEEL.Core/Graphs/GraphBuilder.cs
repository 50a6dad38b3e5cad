using System.Runtime.CompilerServices;
using static System.FormattableString;

namespace RenEEL;

/// <summary>Collects edges, and builds a <see cref="Graph"/> from them. Not safe for several threads at once.</summary>
/// <remarks>The graph has every node from 0 to the highest one named. A refused edge changes nothing.</remarks>
public sealed class GraphBuilder
{
    private readonly EdgeLog edges = new();
    private readonly List<BipartiteSide?> sides = [];
    private double totalWeight;

    /// <summary>Starts an empty graph.</summary>
    public GraphBuilder()
    {
    }

    /// <summary>Starts a graph with some nodes, so that it keeps those that no edge names.</summary>
    /// <param name="nodeCount">The least number of nodes, up to <see cref="Graph.MaxNodeCount"/>.</param>
    public GraphBuilder(int nodeCount)
    {
        GraphChecks.CheckSize(nodeCount, 0);
        NodeCount = nodeCount;
    }

    /// <summary>What the edges mean. The default is undirected.</summary>
    /// <exception cref="ArgumentOutOfRangeException">It is both directed and bipartite.</exception>
    public GraphKind Kind { get; init => field = value.Checked(nameof(Kind)); }

    /// <summary>The number of nodes so far.</summary>
    public int NodeCount { get; private set; }

    /// <summary>Adds a node with no edges, and returns its number.</summary>
    public int AddNode()
    {
        GraphChecks.CheckSize(NodeCount + 1L, 0);
        return NodeCount++;
    }

    /// <summary>
    /// Adds a node on a side, and returns its number. A node that neither this nor an edge gives a side is on the first.
    /// </summary>
    /// <param name="side">The side. Only a bipartite graph has a second.</param>
    public int AddNode(BipartiteSide side)
    {
        CheckSide(side);
        int node = AddNode();
        PutOnSide(node, side);
        return node;
    }

    /// <summary>Adds an edge. Equal ends make a self-loop.</summary>
    /// <param name="source">One end, from 0: where an arc starts, or the node of the first side.</param>
    /// <param name="target">The other end, from 0.</param>
    /// <param name="weight">Finite, and not negative unless the graph is signed.</param>
    /// <exception cref="ArgumentException">
    /// An end or the weight is out of range, an end is on the other side, or the total overflows.
    /// </exception>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddEdge(int source, int target, double weight = 1)
    {
        CheckNode(source, nameof(source));
        CheckNode(target, nameof(target));
        if (!GraphChecks.IsValidWeight(weight, Kind))
        {
            throw GraphChecks.BadWeight(source, target, weight, nameof(weight));
        }

        GraphChecks.CheckTotal(totalWeight + Math.Abs(weight), source, target, weight);
        if (edges.Count == Graph.MaxEdgeCount)
        {
            GraphChecks.CheckSize(NodeCount, edges.Count + 1);
        }

        if (Kind.Has(GraphKind.Bipartite))
        {
            if (source == target || !MayBeOn(source, BipartiteSide.First) || !MayBeOn(target, BipartiteSide.Second))
            {
                throw GraphChecks.WrongSide(source, target, MayBeOn(source, BipartiteSide.First) ? target : source);
            }

            PutOnSide(source, BipartiteSide.First);
            PutOnSide(target, BipartiteSide.Second);
        }

        edges.Add(source, target, weight);
        totalWeight += Math.Abs(weight);
        NodeCount = Math.Max(NodeCount, Math.Max(source, target) + 1);
    }

    /// <summary>Builds the graph, summing parallel edges. The builder can go on, and build again.</summary>
    /// <exception cref="InsufficientMemoryException">The graph cannot fit in the memory that the process has.</exception>
    public Graph Build() => Build(DuplicateEdges.Sum);

    /// <summary>Builds the graph. The builder can go on, and build again.</summary>
    /// <param name="duplicates">What becomes of parallel edges.</param>
    /// <exception cref="InsufficientMemoryException">The graph cannot fit in the memory that the process has.</exception>
    public Graph Build(DuplicateEdges duplicates)
    {
        GraphChecks.CheckRule(duplicates);
        GraphChecks.CheckMemory(NodeCount, edges.Count);
        var rows = edges.ToRows(NodeCount, Kind.Has(GraphKind.Directed), duplicates);
        return GraphFactory.Make(
            rows, Kind, node => MayBeOn(node, BipartiteSide.First) ? BipartiteSide.First : BipartiteSide.Second);
    }

    internal bool MayBeOn(int node, BipartiteSide side) =>
        (uint)node >= (uint)sides.Count || (sides[node] ?? side) == side;

    internal void CheckSide(BipartiteSide side)
    {
        if (side != BipartiteSide.First && !(side == BipartiteSide.Second && Kind.Has(GraphKind.Bipartite)))
        {
            throw new ArgumentOutOfRangeException(nameof(side), $"A graph of the kind {Kind} has no side {side}.");
        }
    }

    internal void PutOnSide(int node, BipartiteSide side)
    {
        if (Kind.Has(GraphKind.Bipartite))
        {
            sides.AddRange(Enumerable.Repeat<BipartiteSide?>(null, Math.Max(0, node + 1 - sides.Count)));
            sides[node] = side;
        }
    }

    private static void CheckNode(int node, string parameter)
    {
        if ((uint)node >= (uint)Graph.MaxNodeCount)
        {
            throw OutOfRange(node, parameter);
        }

        static ArgumentOutOfRangeException OutOfRange(int node, string parameter) => new(parameter, Invariant(
            $"Node {node} is out of range: nodes are numbered from 0 to {Graph.MaxNodeCount - 1:N0}."));
    }
}
