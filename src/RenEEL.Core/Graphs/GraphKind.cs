using System.Diagnostics.CodeAnalysis;

namespace RenEEL;

/// <summary>
/// What a graph's edges mean. Modularity follows it. <see cref="Signed"/> goes with either of the others, as in
/// <c>GraphKind.Directed | GraphKind.Signed</c>.
/// </summary>
[Flags]
public enum GraphKind
{
    /// <summary>Edges have no direction, and no weight is negative.</summary>
    Undirected = 0,

    /// <summary>Each edge is an arc from its source to its target. Modularity is Leicht and Newman's (2008).</summary>
    Directed = 1,

    /// <summary>Each edge joins a node of the first side to one of the second. Modularity is Barber's (2007).</summary>
    Bipartite = 2,

    /// <summary>Weights may be negative. Modularity is that of Gómez, Jensen and Arenas (2009).</summary>
    [SuppressMessage("Naming", "CA1720", Justification = "It is the field's word for such graphs.")]
    Signed = 4,

    /// <summary>
    /// Each node is a state: a node of a network in one of its layers. Modularity is that of Mucha et al. (2010). It
    /// goes with <see cref="Directed"/>. Only <c>KeyedGraph.FromLayeredEdges</c> and <see cref="Graph.FromLayers"/>
    /// make such a graph.
    /// </summary>
    Layered = 8,
}

internal static class GraphKinds
{
    public static bool Has(this GraphKind kind, GraphKind part) => (kind & part) != 0;

    /// <summary>Returns the kind if a graph can have it that is given by its edges alone.</summary>
    public static GraphKind Checked(this GraphKind kind, string parameter) =>
        (kind & ~GraphKind.Signed) is GraphKind.Undirected or GraphKind.Directed or GraphKind.Bipartite
            ? kind
            : throw new ArgumentOutOfRangeException(parameter, (kind & ~GraphKind.Directed) == GraphKind.Layered
                ? "A layered graph cannot be made from its edges alone. "
                    + "Use KeyedGraph.FromLayeredEdges or Graph.FromLayers."
                : $"No graph has the kind {kind}. It can be directed or bipartite, and signed besides.");

    /// <summary>Refuses a layered graph in the name of what cannot take one.</summary>
    public static void RefuseLayers(this GraphKind kind, string refuser)
    {
        if (kind.Has(GraphKind.Layered))
        {
            throw new ArgumentException(
                $"{refuser} cannot take a layered graph. "
                + "Use one layer at a time, or a graph of all edges without their layers.");
        }
    }

    /// <summary>The kind as a message names it, such as "signed, directed".</summary>
    public static string InWords(this GraphKind kind) =>
        string.Join(", ", kind.ToString().ToLowerInvariant().Split(", ").Reverse());
}
