using System.Text;

namespace RenEEL.Cli;

/// <summary>
/// Reads the files that a command names, or standard input for <c>-</c>, and tells what was found in them.
/// </summary>
internal sealed class Inputs(Terminal terminal)
{
    private bool inputIsTaken;

    public static string NameOf(string path) => path == "-" ? "standard input" : path;

    public GraphFile Graph(string path, GraphReadOptions options)
    {
        HugePages.Request();
        var file = path == "-"
            ? ReadInput(stream => GraphReader.Read(stream, options, NameOf(path)))
            : ReadFile(path, () => GraphReader.Read(path, options));
        HugePages.Request();
        terminal.Error.WriteLine(Understanding.Of(NameOf(path), file));
        terminal.Note(file.Summary.Notices);
        return file;
    }

    public PartitionFile Partition(string path, Encoding? encoding, bool? header) =>
        Noted(path, PartitionSource(path, new() { Encoding = encoding })(header));

    /// <summary>
    /// Reads the partition that a search starts from, which may be for an earlier state of the graph.
    /// </summary>
    public Start Start(string path, GraphReadOptions options, GraphFile graph, bool takesAllLevels)
    {
        var start = Partition(path, options, read => Cli.Start.Match(read, graph), takesAllLevels);
        var (_, labels, gone) = start;
        string unit = graph.Graph.Layers is null ? "node" : "state";
        if (gone.Count > 0)
        {
            string count = Text.Count(gone.Count, start.File.StateNames is null ? "node" : unit);
            terminal.Note([$"Skipped {count} of the initial partition that the graph does not "
                + $"have, such as {Understanding.Quote(gone[0])}."]);
            if (Numbering.Mismatch(start.File.NodeNames, graph.NodeNames) is { } mismatch)
            {
                terminal.Note([$"{NameOf(path)}: {mismatch}"]);
            }
        }

        if (labels.AsSpan().Count(-1) is > 0 and int unplaced)
        {
            terminal.Note(
                [$"The initial partition leaves out {Text.Count(unplaced, unit)}, which the search will place."]);
        }

        return start;
    }

    /// <summary>Reads a partition, and matches it with a graph that was read with the same options.</summary>
    /// <remarks>
    /// <c>--header</c> may be meant for the graph alone. So the partition is read both with and without it, and of the
    /// readings that match, the one that skips less wins.
    /// </remarks>
    public T Partition<T>(
        string path, GraphReadOptions options, Func<PartitionFile, T> match, bool takesAllLevels = false)
    {
        var read = PartitionSource(path, options);
        if (options.Header is { } header)
        {
            try
            {
                var file = read(header ? null : false);
                var matched = match(file);
                NoteLayers(path, Noted(path, file, takesAllLevels), options);
                return matched;
            }
            catch (GraphFileException)
            {
                // The other reading fits, or says what is wrong.
            }
        }

        var other = Noted(path, read(options.Header == true ? true : null), takesAllLevels);
        var result = match(other);
        NoteLayers(path, other, options);
        return result;
    }

    private static byte[] Load(string path)
    {
        if (Directory.Exists(path))
        {
            throw new UsageException($"{path}: This is a folder, not a file.");
        }

        // A spreadsheet that has the file open holds it for writing.
        using var stream = File.Open(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        return ToBytes(stream);
    }

    private static byte[] ToBytes(Stream stream)
    {
        using var copy = new MemoryStream();
        stream.CopyTo(copy);
        return copy.ToArray();
    }

    private PartitionFile Noted(string path, PartitionFile file, bool takesAllLevels = false)
    {
        terminal.Note(
            file.Notices.Except(takesAllLevels ? [LowerRow.Notice] : []).Select(notice => $"{NameOf(path)}: {notice}"));
        return file;
    }

    /// <summary>Tells how a partition was matched where only it, or only the graph, has layers.</summary>
    private void NoteLayers(string path, PartitionFile file, GraphReadOptions options)
    {
        if (file.HasNames && ReadingOptions.HasLayers(options) == file.StateNames is null)
        {
            terminal.Note([$"{NameOf(path)}: " + (file.StateNames is null
                ? "The partition has no layers, so each node has its community in all of its layers."
                : "The graph has no layers, so the partition's were ignored. Each node has one community in all.")]);
        }
    }

    /// <summary>Returns a way to read a partition, with or without a header, even twice from a pipe.</summary>
    private Func<bool?, PartitionFile> PartitionSource(string path, GraphReadOptions options)
    {
        byte[] bytes = path == "-" ? ReadInput(ToBytes) : ReadFile(path, () => Load(path));
        return header =>
        {
            try
            {
                // What we wrote is UTF-8 whatever the graph was, so the graph's encoding comes second.
                return ReadAs(options.Encoding is null ? null : Encoding.UTF8, header);
            }
            catch (GraphFileException error) when (error.InnerException is DecoderFallbackException)
            {
                return ReadAs(options.Encoding, header);
            }
        };

        PartitionFile ReadAs(Encoding? tried, bool? header)
        {
            GraphReadOptions own = new()
            {
                Encoding = tried,
                Header = header,
                IgnoreLabels = options.IgnoreLabels,
                Workbooks = ExcelWorkbooks.Reader,
                Parquet = ParquetTables.Reader,
            };
            return ReadFile(path, () => PartitionReader.Read(new MemoryStream(bytes), own, NameOf(path)));
        }
    }

    private T ReadInput<T>(Func<Stream, T> read)
    {
        if (Interlocked.Exchange(ref inputIsTaken, true))
        {
            throw new UsageException("Only one file can come from standard input.");
        }

        // Somebody may be typing there, so nothing is drawn.
        return Waiting.For(terminal with { IsLive = false }, () => read(terminal.OpenInput()), _ => "");
    }

    private T ReadFile<T>(string path, Func<T> read)
    {
        try
        {
            return Waiting.For(terminal, read, time => $"Reading {Path.GetFileName(path)}, {Text.Time(time)}");
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException)
        {
            throw new UsageException(
                path.StartsWith('-') ? $"There is no option or file '{path}'." : $"{path}: There is no such file.");
        }
        catch (UnauthorizedAccessException)
        {
            throw new UsageException($"{path}: Permission to read the file is denied.");
        }
    }
}
