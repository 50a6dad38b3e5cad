using Parquet.Meta;

namespace RenEEL.IO;

/// <summary>What the end of a Parquet file says of its table. Field numbers are those of parquet.thrift.</summary>
/// <param name="Columns">The columns at the top of the schema.</param>
/// <param name="RowCount">The rows of all row groups.</param>
internal sealed record Footer(List<Footer.Column> Columns, long RowCount)
{
    /// <summary>Reads it, and refuses a table that is beyond the limits by its own account.</summary>
    public static Footer Read(BinaryReader reader)
    {
        var file = ReadStruct(reader);
        var groups = file.ListOf<ThriftStruct>(4)
            .Select(group => (Rows: group.Get<long>(3), Chunks: group.ListOf<ThriftStruct>(1).ToList())).ToList();
        double rows = groups.Sum(group => group.Rows >= 0 ? (double)group.Rows : throw Damage.Error());
        if (rows > Graph.MaxEdgeCount)
        {
            throw new InvalidDataException(
                Invariant($"The table has more rows than the limit of {Graph.MaxEdgeCount:N0}."));
        }

        List<Column> columns = [];
        var schema = new Queue<ThriftStruct>(file.ListOf<ThriftStruct>(2).Skip(1));
        for (int leaf = 0; schema.TryDequeue(out var element); leaf += PassChildren(element, schema))
        {
            var repetition = (FieldRepetitionType)element.Get<int>(3);
            bool isPlain =
                element[5] is null or 0 && element[1] is not null && repetition != FieldRepetitionType.REPEATED;
            columns.Add(new Column(
                System.Text.Encoding.UTF8.GetString(element.Get<byte[]>(4)),
                isPlain ? new ColumnType(element) : null,
                [.. groups.Where(group => isPlain && group.Rows > 0)
                    .Select(group => ChunkOf(group.Chunks.ElementAtOrDefault(leaf), group.Rows))]));
        }

        var limit = new ExpansionLimit(reader.BaseStream.Length);
        limit.CheckValues(rows * Math.Max(1, columns.Count));
        limit.CheckBytes(columns.SelectMany(column => column.Chunks).Sum(chunk => (double)chunk.UncompressedSize));
        return rows == file.Get<long>(3) ? new Footer(columns, (long)rows) : throw Damage.Error();
    }

    /// <summary>The file ends in the footer, its length and a mark.</summary>
    private static ThriftStruct ReadStruct(BinaryReader reader)
    {
        var stream = reader.BaseStream;
        long end = stream.Position = Math.Max(0, stream.Length - 8);
        long start = end - reader.ReadUInt32();
        byte[] mark = reader.ReadBytes(4);
        stream.Position = start >= 4 && mark.AsSpan().SequenceEqual("PAR1"u8) ? start : throw Damage.Error();
        var file = ThriftStruct.Read(reader);
        return file[8] is null
            ? file
            : throw new InvalidDataException("The file is encrypted. Save a copy that is not.");
    }

    /// <summary>
    /// Passes over all that is nested in an element, and counts the chunks that it has in a row group.
    /// </summary>
    private static int PassChildren(ThriftStruct element, Queue<ThriftStruct> schema)
    {
        int leaves = 0;
        for (long left = 0; ; left--)
        {
            int children = element[5] as int? ?? 0;
            leaves += children == 0 && element[1] is not null ? 1 : 0;
            if ((left += children) == 0)
            {
                return leaves;
            }

            element = left > 0 && schema.TryDequeue(out var next) ? next : throw Damage.Error();
        }
    }

    private static Chunk ChunkOf(ThriftStruct? chunk, long rows)
    {
        if (chunk?[1] is byte[] { Length: > 0 })
        {
            throw new InvalidDataException("The file only describes a data set, whose rows are in other files.");
        }

        var facts = chunk?.Get<ThriftStruct>(3) ?? throw Damage.Error();
        var codec = (CompressionCodec)facts.Get<int>(4);
        if (codec is CompressionCodec.LZO or CompressionCodec.LZ4 || !Enum.IsDefined(codec))
        {
            string method = codec == CompressionCodec.LZ4 ? "Hadoop's LZ4" : $"the method {codec}";
            throw new InvalidDataException(
                $"The file is compressed with {method}, which cannot be read. Save it with Snappy, gzip or Zstandard.");
        }

        // Writers put 0 for a dictionary that they do not have, or for a first page that is the dictionary.
        long data = facts.Get<long>(9), dictionary = facts[11] as long? ?? 0;
        long start = dictionary > 0 && (data == 0 || dictionary < data) ? dictionary : data;
        return new Chunk(start, rows, codec, facts.Get<long>(6));
    }

    /// <summary>A column of the table.</summary>
    /// <param name="Name">Its name.</param>
    /// <param name="Type">The type of its values, or null if they are lists, maps or structs.</param>
    /// <param name="Chunks">Its values in each row group, if it has a type.</param>
    internal sealed record Column(string Name, ColumnType? Type, List<Chunk> Chunks);

    /// <summary>The pages that hold one column of one row group.</summary>
    internal sealed record Chunk(long Start, long Rows, CompressionCodec Codec, long UncompressedSize);
}
