namespace RenEEL.IO;

/// <summary>The one way from a path or a stream to text, for graphs and partitions alike.</summary>
internal static class InputFile
{
    public static FileStream Open(string path)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        if (Directory.Exists(path))
        {
            throw new GraphFileException(path, 0, "This is a folder, not a file.");
        }

        // A spreadsheet that has the file open holds it for writing.
        var share = FileShare.ReadWrite | FileShare.Delete;
        return new FileStream(path, FileMode.Open, FileAccess.Read, share, bufferSize: 0, FileOptions.SequentialScan);
    }

    /// <summary>Unpacks and decodes a stream, and hands its text to a parser, with what that came from.</summary>
    public static T Read<T>(
        Stream stream, string? name, GraphReadOptions options, PartChoice choice, Func<TextInput, Unpacker, T> parse)
    {
        var origin = new Origin(name ?? "stream");
        try
        {
            using var unpacker = new Unpacker(origin, options, choice);
            var bytes = unpacker.Open(stream);
            using var input = new TextInput(bytes, origin, unpacker.IsFromCells ? null : options.Encoding);
            return input.IsBlank && unpacker.Arrays is null
                ? throw input.Error(0, "The file is empty.")
                : parse(input, unpacker);
        }
        catch (OutOfMemoryException error)
        {
            string cause = error is InsufficientMemoryException
                ? error.Message
                : "The content does not fit in the memory that the process has.";
            throw origin.Error(cause, error);
        }
    }
}
