namespace RenEEL.IO;

/// <summary>Bounds, far above real use, that keep a small or damaged file from taking much time or memory.</summary>
internal static class Limits
{
    /// <summary>The characters in a node's name or id.</summary>
    public const int NameLength = 1 << 16;

    /// <summary>The characters in a line, a table row, a GML string, or an XML tag or text.</summary>
    public const int RecordLength = 16_000_000;

    /// <summary>The levels of GML lists, XML elements and JSON values.</summary>
    public const int Depth = 1000;

    /// <summary>The nodes that a header may count beyond those that the file could mention.</summary>
    public const int UnmentionedNodes = 10_000_000;

    /// <summary>The layers of compression.</summary>
    public const int Layers = 3;
}
