namespace RenEEL.IO;

/// <summary>The columns, from 0, in which some programs say what a row of an edge table is. Each may be -1.</summary>
/// <param name="Direction">Whether the edge is an arc: Gephi's Type, or the Direction of Kumu and WGCNA.</param>
/// <param name="Visibility">NodeXL leaves out a row that says Skip here.</param>
/// <param name="NodeId">Neo4j's APOC lists nodes in rows without ends, and gives their ids here.</param>
internal sealed record RowMarks(int Direction, int Visibility, int NodeId)
{
    public static RowMarks None { get; } = new(-1, -1, -1);

    public static RowMarks Of(TableLayout layout)
    {
        if (layout.Header is not { } header)
        {
            return None;
        }

        int direction = ColumnNames.Find(header, ["direction"]);
        bool saysDirection = layout.Body.Exists(row => IsArc(row[direction]) is not null);
        return new(
            saysDirection ? direction : ColumnNames.Find(header, ["type"]),
            ColumnNames.Find(header, ["visibility"]),
            header.IndexOf("_id"));
    }

    /// <summary>Whether a word calls an edge an arc, or null if it says something else.</summary>
    public static bool? IsArc(ReadOnlySpan<char> word) =>
        Is(word, "directed") ? true : Is(word, "undirected") || Is(word, "mutual") ? false : null;

    public bool IsSkipped(Row row) => Is(row[Visibility], "skip");

    /// <summary>Whether a cell is a mark that is obeyed, and so is not left unread.</summary>
    public bool Explains(int column, ReadOnlySpan<char> cell) =>
        column == Direction ? IsArc(cell) is not null
        : column == Visibility ? Is(cell, "show") || Is(cell, "hide")
        : column == NodeId && Numbers.TryWhole(cell, out _);

    private static bool Is(ReadOnlySpan<char> cell, string word) =>
        cell.Equals(word, StringComparison.OrdinalIgnoreCase);
}
