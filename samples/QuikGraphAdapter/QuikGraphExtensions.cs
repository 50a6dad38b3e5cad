using QuikGraph;
using RenEEL;

namespace QuikGraphAdapter;

internal static class QuikGraphExtensions
{
    /// <summary>Copies any QuikGraph graph, isolated vertices included. Arcs become undirected edges.</summary>
    // begin-snippet: quikgraph
    public static KeyedGraph<TVertex> ToKeyedGraph<TVertex, TEdge>(
        this IEdgeListGraph<TVertex, TEdge> graph, Func<TEdge, double>? weight = null)
        where TVertex : notnull
        where TEdge : IEdge<TVertex> =>
        KeyedGraph.FromEdges(graph.Edges, edge => edge.Source, edge => edge.Target, weight, graph.Vertices);
    // end-snippet
}
