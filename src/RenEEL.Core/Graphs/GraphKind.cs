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
}

internal static class GraphKinds
{
    public static bool Has(this GraphKind kind, GraphKind part) => (kind & part) != 0;

    /// <summary>Returns the kind if a graph can have it.</summary>
    public static GraphKind Checked(this GraphKind kind, string parameter) =>
        (kind & ~GraphKind.Signed) is GraphKind.Undirected or GraphKind.Directed or GraphKind.Bipartite
            ? kind
            : throw new ArgumentOutOfRangeException(
                parameter, $"No graph has the kind {kind}. It can be directed or bipartite, and signed besides.");

    /// <summary>The kind as a message names it, such as "signed, directed".</summary>
    public static string InWords(this GraphKind kind) =>
        string.Join(", ", kind.ToString().ToLowerInvariant().Split(", ").Reverse());
}
