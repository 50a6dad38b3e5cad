namespace RenEEL.IO.Tests;

internal static class Summaries
{
    public static (string?, string?) EndColumns(this GraphFile file) =>
        (file.Summary.SourceColumn, file.Summary.TargetColumn);

    /// <summary>The list in the notice of unread data, or null if there is no such notice.</summary>
    public static string? Unread(this GraphFile file) => file.Summary.Notices
        .SingleOrDefault(notice => notice.StartsWith("Some data was", StringComparison.Ordinal))
        ?.Split(": ", 2)[1].Split(". To take")[0].TrimEnd('.');
}
