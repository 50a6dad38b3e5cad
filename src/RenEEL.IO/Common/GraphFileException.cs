namespace RenEEL.IO;

/// <summary>A graph or partition file is malformed, ambiguous or beyond a limit.</summary>
public sealed class GraphFileException : IOException
{
    internal GraphFileException(string fileName, long line, string cause, Exception? inner = null, string? entry = null)
        : base($"{fileName}{Place(entry, line)}: {cause}", inner)
    {
        FileName = fileName;
        Line = line > 0 ? line : null;
        Cause = cause;
    }

    /// <summary>The path of the file, or the name given to the stream.</summary>
    public string FileName { get; }

    /// <summary>The line at fault, from 1, or null where the fault lies with the file as a whole.</summary>
    public long? Line { get; }

    /// <summary>What is wrong and, where there is one, the option that settles it.</summary>
    public string Cause { get; }

    private static string Place(string? entry, long line) =>
        (entry is null ? "" : $", {Wording.Quote(entry)}") + (line > 0 ? Invariant($", line {line}") : "");
}
