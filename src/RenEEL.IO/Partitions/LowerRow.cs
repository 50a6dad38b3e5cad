namespace RenEEL.IO;

/// <summary>
/// A node's community below the top of a hierarchy, as the file has it. It is checked only if the whole tree is asked
/// for.
/// </summary>
internal readonly record struct LowerRow(
    string Node, BipartiteSide? Side, string Level, string Community, string Parent, long Line)
{
    /// <summary>The notice of a file that has such rows. The tool knows a hierarchy by it.</summary>
    public const string Notice = "This is a hierarchy. As a partition, only its top level is read.";
}
