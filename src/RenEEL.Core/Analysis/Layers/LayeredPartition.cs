using System.Diagnostics.CodeAnalysis;

namespace RenEEL.Analysis;

/// <summary>Reads a partition of a layered graph by node and layer.</summary>
[SuppressMessage("ApiDesign", "RS0026", Justification = "As in Solve, the graph's type picks the overload.")]
public static class LayeredPartition
{
    /// <summary>Reads a result by the keys of its nodes and layers, in linear time.</summary>
    /// <typeparam name="TNode">The type of the nodes' keys.</typeparam>
    /// <typeparam name="TLayer">The type of the layers' keys.</typeparam>
    /// <param name="result">The result of solving a graph from <see cref="KeyedGraph.FromLayeredEdges"/>.</param>
    /// <exception cref="ArgumentException">The graph has no layers.</exception>
    public static LayeredPartition<TNode, TLayer> Of<TNode, TLayer>(RenEELResult<LayerKey<TNode, TLayer>> result)
        where TNode : notnull
        where TLayer : notnull
    {
        ArgumentNullException.ThrowIfNull(result);
        return Of(result.KeyedGraph, result.Partition);
    }

    /// <summary>Reads any partition of the states by the keys of their nodes and layers, in linear time.</summary>
    /// <typeparam name="TNode">The type of the nodes' keys.</typeparam>
    /// <typeparam name="TLayer">The type of the layers' keys.</typeparam>
    /// <param name="graph">A graph from <see cref="KeyedGraph.FromLayeredEdges"/>.</param>
    /// <param name="partition">A partition of its states.</param>
    /// <exception cref="ArgumentException">
    /// The graph has no layers, or the partition has another number of states.
    /// </exception>
    public static LayeredPartition<TNode, TLayer> Of<TNode, TLayer>(
        KeyedGraph<LayerKey<TNode, TLayer>> graph, Partition partition)
        where TNode : notnull
        where TLayer : notnull
    {
        ArgumentNullException.ThrowIfNull(graph);
        var layers = LayersOf(graph.Graph, partition);
        return new(
            graph.Graph, partition, node => graph.Keys[layers.StatesOf(node)[0]].Node,
            layer => graph.Keys[layers.StatesIn(layer)[0]].Layer,
            LayeredGraphBuilder<TNode, TLayer>.NodeComparerOf(graph));
    }

    /// <summary>
    /// Reads any partition of the states by the numbers that <see cref="Graph.Layers"/> gives nodes and layers.
    /// </summary>
    /// <param name="graph">A layered graph.</param>
    /// <param name="partition">A partition of its states.</param>
    /// <exception cref="ArgumentException">
    /// The graph has no layers, or the partition has another number of states.
    /// </exception>
    public static LayeredPartition<int, int> Of(Graph graph, Partition partition)
    {
        ArgumentNullException.ThrowIfNull(graph);
        LayersOf(graph, partition);
        return new(graph, partition, node => node, layer => layer, comparer: null);
    }

    private static GraphLayers LayersOf(Graph graph, Partition partition)
    {
        ArgumentNullException.ThrowIfNull(partition);
        partition.CheckCovers(graph.NodeCount, nameof(partition));
        return graph.Layers ?? throw new ArgumentException(
            "The graph has no layers. Build it with KeyedGraph.FromLayeredEdges or Graph.FromLayers.", nameof(graph));
    }
}
