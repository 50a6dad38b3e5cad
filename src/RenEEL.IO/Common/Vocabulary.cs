namespace RenEEL.IO;

/// <summary>Words that mean the same in every format.</summary>
internal static class Vocabulary
{
    /// <summary>The column, property or attribute that holds a node's community.</summary>
    public const string Community = "community";

    /// <summary>The one that holds its side in a bipartite graph.</summary>
    public const string Side = "side";

    /// <summary>The one that holds the layer of a state in a layered graph.</summary>
    public const string Layer = "layer";

    public const string Weight = "weight";
    public const string Label = "label";

    /// <summary>What R, pandas, databases and spreadsheets write where they have no value.</summary>
    public static readonly string[] MissingValues =
        ["NA", "NaN", "nan", "n/a", "N/A", "#N/A", "<NA>", "null", "NULL", "None", @"\N"];

    /// <summary>What holds the weights of a signed graph where nothing is named as a weight.</summary>
    public static readonly string[] SignedWeights = ["sign", "rating", "trust", "correlation", "corr", "cor", "rho"];

    public static bool IsMissing(ReadOnlySpan<char> cell) => MissingValues.Contains(cell.ToString());

    public static bool IsSign(string name) => name.Trim().Equals("sign", StringComparison.OrdinalIgnoreCase);

    /// <summary>Returns 1 or -1 for a sign that is written out, and 0 for any other text.</summary>
    public static int SignNamed(ReadOnlySpan<char> word) => word.Trim().ToString().ToLowerInvariant() switch
    {
        "+" or "positive" or "pos" => 1,
        "-" or "\u2212" or "negative" or "neg" => -1,
        _ => 0,
    };

    public static string NameOf(BipartiteSide side) => side == BipartiteSide.First ? "first" : "second";

    /// <summary>Returns the side that a word names, if any.</summary>
    public static BipartiteSide? SideNamed(ReadOnlySpan<char> word) =>
        word.Trim().Equals("first", StringComparison.OrdinalIgnoreCase) ? BipartiteSide.First
        : word.Trim().Equals("second", StringComparison.OrdinalIgnoreCase) ? BipartiteSide.Second
        : null;

    /// <summary>Whether a cell is a spreadsheet's error, such as #N/A, #DIV/0! or #NAME?, in any language.</summary>
    public static bool IsSpreadsheetError(ReadOnlySpan<char> cell) =>
        cell is "#N/A" or "#NV" or "#N/D" or "#N/B" or "#GETTING_DATA" or ['E', 'r', 'r', ':', '5', _, _]
        || (cell is ['#', _, _, .., '!' or '?'] && !cell.ContainsAny(" \t,;") && !cell.ContainsAnyInRange('a', 'z'));
}
