namespace RenEEL.IO;

/// <summary>What a file holds beside its graph, for writing it again.</summary>
internal sealed record SourceContent
{
    /// <summary>Stands for ids and attributes that the reader could have kept.</summary>
    public static SourceContent NotAskedFor { get; } =
        new() { Unkept = $"ids and attributes, since it was read without {Option.KeepAttributes}" };

    /// <summary>The text of a GraphML or GEXF file.</summary>
    public string? Xml { get; init; }

    /// <summary>The id of each node in that text.</summary>
    public IReadOnlyList<string> NodeIds { get; init; } = [];

    /// <summary>Whether that text already gives each node its side as we write it.</summary>
    public bool HasSides { get; init; }

    /// <summary>The records of a GML or JSON file.</summary>
    public AttributedGraph? Records { get; init; }

    /// <summary>The edge attribute that was taken for the weights.</summary>
    public string? WeightName { get; init; }

    /// <summary>What the reader passed over and did not keep, as a phrase for a notice.</summary>
    public string? Unkept { get; init; }
}
