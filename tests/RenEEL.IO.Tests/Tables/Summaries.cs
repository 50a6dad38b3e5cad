namespace RenEEL.IO.Tests;

internal static class Summaries
{
    public static (string?, string?) EndColumns(this GraphFile file) =>
        (file.Summary.SourceColumn, file.Summary.TargetColumn);
}
