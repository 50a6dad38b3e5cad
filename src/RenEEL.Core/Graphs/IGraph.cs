namespace RenEEL;

/// <summary>A graph whose nodes are numbered from 0. Implement it over your own storage.</summary>
/// <remarks>The solver reads it once, on one thread, checks it and works on a copy.</remarks>
public interface IGraph
{
    /// <summary>The number of nodes, isolated ones included.</summary>
    int NodeCount { get; }

    /// <summary>What the edges mean. Unless you say otherwise, the graph is undirected.</summary>
    GraphKind Kind => GraphKind.Undirected;

    /// <summary>The side of a node, which a bipartite graph must tell.</summary>
    /// <param name="node">A node, from 0 to <see cref="NodeCount"/> − 1.</param>
    BipartiteSide SideOf(int node) => BipartiteSide.First;

    /// <summary>Lists the edges at a node, in any order.</summary>
    /// <remarks>
    /// List an edge at both of its ends with the same weight, and a self-loop once. In a directed graph, list only
    /// the arcs that leave the node. Parallel edges are summed.
    /// </remarks>
    /// <param name="node">A node, from 0 to <see cref="NodeCount"/> − 1.</param>
    IEnumerable<Neighbor> GetNeighbors(int node);
}
