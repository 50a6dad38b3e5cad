namespace RenEEL.IO;

/// <summary>What a reader found in a file, and what it did about it. Immutable.</summary>
public sealed class GraphReadSummary
{
    internal GraphReadSummary()
    {
    }

    /// <summary>The format that the file was read in.</summary>
    public GraphFormat Format { get; internal init; }

    /// <summary>The entry of a zip file or the sheet of a workbook that was read, or null.</summary>
    public string? Entry { get; internal init; }

    /// <summary>The table's column that gave each edge's source, by name or else by number from 1, or null.</summary>
    public string? SourceColumn { get; internal init; }

    /// <summary>The same for each edge's target. It is null just when <see cref="SourceColumn"/> is.</summary>
    public string? TargetColumn { get; internal init; }

    /// <summary>The file's first edge as it was read, before any merging, or null if it has none.</summary>
    public NamedEdge? FirstEdge { get; internal init; }

    /// <summary>The number of edges that the file lists, before repeated and reversed pairs are merged.</summary>
    public long EdgeRecords { get; internal init; }

    /// <summary>How many of the <see cref="EdgeRecords"/> repeat or reverse an earlier pair.</summary>
    public long MergedRecords { get; internal init; }

    /// <summary>The rule that was applied to repeated and reversed pairs.</summary>
    public DuplicateRule Duplicates { get; internal init; }

    /// <summary>Where the weights came from, such as <c>column 3</c>, or null if none were read.</summary>
    public string? WeightSource { get; internal init; }

    /// <summary>Whether the file says that it has arcs, which only a directed graph keeps.</summary>
    public bool DeclaresArcs { get; internal init; }

    /// <summary>Sentences for the user about everything that was merged, skipped or assumed.</summary>
    public IReadOnlyList<string> Notices { get; internal init; } = [];
}
