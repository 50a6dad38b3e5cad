namespace RenEEL.IO;

/// <summary>A graph record by record, with ids and attributes, on its way from one format to another.</summary>
/// <remarks>
/// Looks are attributes with the names that Gephi gives them in GraphML: x, y, z, size, r, g and b.
/// </remarks>
internal sealed record AttributedGraph
{
    public bool IsDirected { get; set; }

    /// <summary>The edge attribute that gave the weights, or null if every edge weighs 1 and counts once.</summary>
    public string? WeightName { get; init; }

    /// <summary>Whether the edges lack the <c>weight</c> that they need to be read again as the same graph.</summary>
    public bool NeedsWeights => WeightName is not null
        && !Edges.Types.Keys.Contains(Vocabulary.Weight, StringComparer.OrdinalIgnoreCase);

    /// <summary>The attributes of the graph as a whole. Its one record has no id.</summary>
    public RecordSet Whole { get; } = new();

    /// <summary>The nodes, in the order of their numbers.</summary>
    public RecordSet Nodes { get; init; } = new();

    public RecordSet Edges { get; init; } = new();

    /// <summary>What the file has that records and attributes cannot hold.</summary>
    public SortedSet<string> Lost { get; } = new(StringComparer.Ordinal);
}
