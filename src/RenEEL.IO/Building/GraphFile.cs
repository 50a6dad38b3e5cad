namespace RenEEL.IO;

/// <summary>A graph as read from a file. Immutable, and safe to share among threads.</summary>
public sealed class GraphFile
{
    internal GraphFile(Graph graph, IReadOnlyList<string> nodeNames, SourceContent content, GraphReadSummary summary)
    {
        Graph = graph;
        NodeNames = nodeNames;
        Content = content;
        Summary = summary;
    }

    /// <summary>The graph, with nodes numbered from 0.</summary>
    public Graph Graph { get; }

    /// <summary>The name of each node, as the file gives it. No two on one side are equal.</summary>
    /// <remarks>
    /// Where a format declares its nodes, they keep that order. Elsewhere whole numbers come first, in rising order,
    /// and other names follow in the order of their first mention. In a bipartite table, the first side comes first.
    /// The nodes of a layered graph are states, which are named <c>node@layer</c> and go layer by layer.
    /// <see cref="Graph.Layers"/> has the names of the nodes and of the layers apart.
    /// </remarks>
    public IReadOnlyList<string> NodeNames { get; }

    /// <summary>What the reader found and did.</summary>
    public GraphReadSummary Summary { get; }

    internal SourceContent Content { get; }
}
