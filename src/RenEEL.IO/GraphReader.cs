namespace RenEEL.IO;

/// <summary>Reads graph files, plain or as gzip, bzip2 or zip. Safe to call from many threads at once.</summary>
public static class GraphReader
{
    /// <summary>Reads a file.</summary>
    /// <param name="path">The file. Its extension helps to detect the format.</param>
    /// <param name="options">Settles what the file leaves open.</param>
    /// <exception cref="GraphFileException">The content is malformed, ambiguous or beyond a limit.</exception>
    /// <exception cref="IOException">The file cannot be opened or read.</exception>
    /// <exception cref="UnauthorizedAccessException">The file may not be read.</exception>
    /// <exception cref="ArgumentException">An option is invalid.</exception>
    public static GraphFile Read(string path, GraphReadOptions? options = null)
    {
        using var stream = InputFile.Open(path);
        return Read(stream, options, path);
    }

    /// <summary>Reads a stream, such as standard input, and leaves it open. It need not be seekable.</summary>
    /// <param name="stream">The bytes of the file.</param>
    /// <param name="options">Settles what the file leaves open.</param>
    /// <param name="name">Stands for the stream in messages. Its extension helps to detect the format.</param>
    /// <exception cref="GraphFileException">The content is malformed, ambiguous or beyond a limit.</exception>
    /// <exception cref="ArgumentException">An option is invalid.</exception>
    public static GraphFile Read(Stream stream, GraphReadOptions? options = null, string? name = null)
    {
        ArgumentNullException.ThrowIfNull(stream);
        options ??= GraphReadOptions.Default;
        options.Check();
        var file = InputFile.Read(
            stream, name, options, PartChoice.Graph, (input, source) => Read(input, source, options));
        if (options.CollectGarbage)
        {
            Garbage.Release(file.Summary.EdgeRecords);
        }

        return file;
    }

    private static GraphFile Read(TextInput input, Unpacker source, GraphReadOptions options)
    {
        var format = FormatDetector.Choose(input, options.Format);
        if (format is not (null or GraphFormat.EdgeList or GraphFormat.Csv))
        {
            if (options.LayerSource is not null)
            {
                throw input.Error(
                    0, $"{Option.LayersOf(options)} needs a table with a row for each edge, and the format "
                    + $"{format} has no such columns. Save the edges as CSV, with a column for their layers or times.");
            }

            bool hasAttributes =
                format is GraphFormat.Gml or GraphFormat.GraphML or GraphFormat.Gexf or GraphFormat.Json;
            string? weightColumn = hasAttributes ? null : options.WeightColumn;
            if ((options.SourceColumn ?? options.TargetColumn ?? weightColumn) is { } column)
            {
                throw input.Error(
                    0, $"The column {Wording.Quote(column)} was chosen, but the format {format} has no columns.");
            }
        }

        if (source.Table is { } table)
        {
            var file = TableReader.Read(input, ParquetStream.Settle(options), format);
            var names = file.Graph.Layers is { } layers
                ? Enumerable.Range(0, layers.NodeCount).Select(layers.NodeName)
                    .Concat(Enumerable.Range(0, layers.LayerCount).Select(layers.LayerName))
                : file.NodeNames;
            table.CheckNames(names, $"Give each edge a row, and name its ends with {Option.BothEnds}.");
            return file;
        }

        return format switch
        {
            GraphFormat.Npz => NpzReader.Read(input, options, source.Arrays!),
            GraphFormat.Metis => MetisReader.Read(input, options),
            GraphFormat.MatrixMarket => MatrixMarketReader.Read(input, options),
            GraphFormat.Pajek => new PajekReader(input, options).Read(),
            GraphFormat.Gml => new GmlReader(input, options).Read(),
            GraphFormat.GraphML => new GraphMLReader(input, options, new(input, options)).Read(),
            GraphFormat.Gexf => new GexfReader(input, options, new(input, options)).Read(),
            GraphFormat.Json => new NodeLinkReader(input, options).Read(),
            GraphFormat.Sif => SifReader.Read(input, options),
            _ => TableReader.Read(input, options, format),
        };
    }
}
