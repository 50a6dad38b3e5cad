namespace RenEEL.IO;

/// <summary>Where a text comes from, and what has to be said about it.</summary>
internal sealed class Origin(string name)
{
    private readonly List<string> notices = [];

    /// <summary>The path of the file, or the name given to the stream.</summary>
    public string Name => name;

    /// <summary>The extension of the innermost file.</summary>
    public string Extension { get; set; } = Extensions.Of(name);

    /// <summary>The entry of a zip file, or the sheet of a workbook.</summary>
    public string? Entry { get; set; }

    /// <summary>The delimiter, where the text was made from the cells of a sheet.</summary>
    public char? Delimiter { get; set; }

    /// <summary>The format of the file, where that is binary and its first bytes have shown it.</summary>
    public GraphFormat? Format { get; set; }

    public IReadOnlyList<string> Notices => notices.AsReadOnly();

    public void Notice(string text)
    {
        if (!notices.Contains(text))
        {
            notices.Add(text);
        }
    }

    public GraphFileException Error(string cause, Exception? inner = null) => Error(0, cause, inner);

    public GraphFileException Error(long line, string cause, Exception? inner = null) =>
        new(name, line, cause, inner, Entry);

    public GraphFileException Damaged(string packing, Exception? inner = null) =>
        Error($"The {packing} data is damaged or cut short.", inner);
}
