namespace RenEEL.IO;

/// <summary>A file format for a graph's communities.</summary>
public enum PartitionFormat
{
    /// <summary>
    /// A table with the header <c>node,community</c>, and <c>side</c> for a bipartite graph or <c>layer</c> for a
    /// layered one.
    /// </summary>
    Csv,

    /// <summary>An object whose <c>nodes</c> each have a <c>node</c> and a <c>community</c>.</summary>
    Json,

    /// <summary>The whole graph as GraphML, with a <c>community</c> attribute on each node.</summary>
    GraphML,

    /// <summary>The whole graph as GEXF, with a <c>community</c> attribute on each node.</summary>
    Gexf,
}
