namespace RenEEL.Orleans;

/// <summary>All that a silo needs for a solve, but for the arrays of its graph and pins.</summary>
[GenerateSerializer, Immutable, Alias("RenEEL.SolveHeader")]
internal sealed record SolveHeader(
    int NodeCount,
    int EntryCount,
    bool IsWeighted,
    string Objective,
    double Parameter,
    string[]? BaseAlgorithms,
    string[]? ReducedBaseAlgorithms,
    GraphKind Kind = GraphKind.Undirected,
    int? MinCommunitySize = null,
    int? MaxCommunitySize = null,
    bool HasPins = false,
    LayerOrder LayerOrder = LayerOrder.Ordinal,
    double Coupling = 0)
{
    public int StateCount => Kind.HasFlag(GraphKind.Layered) ? NodeCount : 0;

    public int SideCount => Kind.HasFlag(GraphKind.Bipartite) ? NodeCount : 0;
}

/// <summary>A stretch of a <see cref="Cargo"/> that has <paramref name="Total"/> bytes in all.</summary>
[GenerateSerializer, Immutable, Alias("RenEEL.Piece")]
internal sealed record Piece(long Start, long Total, byte[] Bytes)
{
    public long End => Start + Bytes.Length;
}

/// <summary>The active silos, as one of them knows them.</summary>
/// <param name="Version">Rises with each change of membership.</param>
/// <param name="HasWorker">Whether each silo has the worker grain, or null while that is not yet known.</param>
/// <param name="MessageLimit">The least <c>MaxMessageBodySize</c> of those, since any may be a gateway.</param>
[GenerateSerializer, Immutable, Alias("RenEEL.Roster")]
internal sealed record Roster(long Version, Dictionary<SiloAddress, bool?> HasWorker, int MessageLimit);
