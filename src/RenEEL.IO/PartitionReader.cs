namespace RenEEL.IO;

/// <summary>Reads partition files, plain or compressed. Safe to call from many threads at once.</summary>
/// <remarks>
/// It reads everything that <see cref="PartitionWriter"/> and <see cref="HierarchyWriter"/> write, other tables of
/// nodes and communities, and files with one label a line.
/// </remarks>
public static class PartitionReader
{
    /// <summary>Reads a file.</summary>
    /// <param name="path">The file.</param>
    /// <param name="options">Those on edges and their columns do not apply.</param>
    /// <exception cref="GraphFileException">The content is malformed, ambiguous or beyond a limit.</exception>
    /// <exception cref="IOException">The file cannot be opened or read.</exception>
    /// <exception cref="UnauthorizedAccessException">The file may not be read.</exception>
    public static PartitionFile Read(string path, GraphReadOptions? options = null)
    {
        using var stream = InputFile.Open(path);
        return Read(stream, options, path);
    }

    /// <summary>Reads a stream, and leaves it open.</summary>
    /// <param name="stream">The bytes of the file.</param>
    /// <param name="options">Those on edges and their columns do not apply.</param>
    /// <param name="name">Stands for the stream in messages.</param>
    /// <exception cref="GraphFileException">The content is malformed, ambiguous or beyond a limit.</exception>
    public static PartitionFile Read(Stream stream, GraphReadOptions? options = null, string? name = null)
    {
        ArgumentNullException.ThrowIfNull(stream);
        options ??= GraphReadOptions.Default;
        options.Check();
        return InputFile.Read(
            stream, name, options, PartChoice.Partition, (input, source) => Read(input, source, options));
    }

    private static PartitionFile Read(TextInput input, Unpacker source, GraphReadOptions options)
    {
        if (source.Arrays is not null)
        {
            throw input.Error(0, "This is a sparse matrix, and no partition.");
        }

        var members = new MemberCollector(input);
        var head = input.Peek(1 << 10).TrimStart();
        if (input.Extension == ".json"
            || (head is ['{' or '[', ..] && head[1..].TrimStart() is ['"' or '{' or '[' or (>= '0' and <= '9'), ..]))
        {
            JsonPartitionReader.Read(input, options.IgnoreLabels, members);
        }
        else if (head is ['<', ..] && FormatDetector.FromMarks(input, HeadLines.Of(input)) is { } format)
        {
            XmlPartitionReader.Read(input, format, options.IgnoreLabels, members);
        }
        else
        {
            TablePartitionReader.Read(input, source.Table is null ? options : ParquetStream.Settle(options), members);
        }

        var file = members.Finish();
        source.Table?.CheckNames(
            file.NodeNames.Concat(file.LabelNames), "Give each node a row, with the columns 'node' and 'community'.");
        return file;
    }
}
