using Parquet.Meta;
using Physical = Parquet.Meta.Type;

namespace RenEEL.IO;

/// <summary>Reads one Parquet file row by row, with a few pages of each column in memory.</summary>
internal sealed class RowReader(BinaryReader reader)
{
    /// <summary>
    /// Pages are decoded in batches of at least so many values, unless they reach so many bytes first.
    /// </summary>
    private const int BatchValues = 1 << 16, BatchBytes = 1 << 24;

    /// <summary>Each batch decodes the dictionary again, so it has so many times the dictionary's values.</summary>
    private const int ValuesAnEntry = 4;

    private readonly ExpansionLimit limit = new(reader.BaseStream.Length);
    private double pageBytes;
    private double valueBytes;

    /// <inheritdoc cref="IParquetReader.ReadRows"/>
    public IEnumerable<string?[]> ReadRows()
    {
        var (columns, rowCount) = Damage.Checked(() => Footer.Read(reader));
        yield return [.. columns.Select(column => column.Name)];

        var cells = columns.ConvertAll(column =>
            column.Chunks.SelectMany(chunk => Batches(chunk, column.Type!)).SelectMany(batch => batch).GetEnumerator());
        string?[] row = new string?[columns.Count];
        for (long number = 0; number < rowCount; number++)
        {
            for (int column = 0; column < row.Length; column++)
            {
                // A nested column has no cells.
                row[column] = cells[column].MoveNext() ? cells[column].Current : null;
            }

            yield return row;
        }
    }

    private static IEnumerable<string> Texts<T>((T[] Values, int[]? Levels) batch, Func<T, string> textOf)
    {
        for (int row = 0, next = 0; row < batch.Values.Length; row++)
        {
            yield return batch.Levels?[row] == 0 ? "" : textOf(batch.Values[next++]);
        }
    }

    private IEnumerable<IEnumerable<string?>> Batches(Footer.Chunk chunk, ColumnType type)
    {
        Page? dictionary = null;
        for (long left = chunk.Rows, position = chunk.Start; left > 0;)
        {
            List<Page> pages = [];
            long wanted = Math.Max(BatchValues, ValuesAnEntry * (long)(dictionary?.Count ?? 0)), count = 0;
            double start = pageBytes;
            reader.BaseStream.Position =
                position > 0 && position < reader.BaseStream.Length ? position : throw Damage.Error();
            while (count < Math.Min(wanted, left) && (count == 0 || pageBytes - start < BatchBytes))
            {
                var page = Damage.Checked(() => Page.Read(reader));
                limit.CheckBytes(pageBytes += page.ExpandedSize(chunk.Codec));
                if (page.Type != PageType.DICTIONARY_PAGE)
                {
                    pages.Add(page);
                    count += page.Count;
                }
                else
                {
                    // An entry takes at least a bit.
                    dictionary =
                        dictionary is null && page.Count <= 8L * page.UncompressedSize ? page : throw Damage.Error();
                    limit.CheckValues(page.Count);
                }
            }

            (position, left) = (reader.BaseStream.Position, count <= left ? left - count : throw Damage.Error());
            if (pages.Exists(page => page.Encoding is Encoding.PLAIN_DICTIONARY or Encoding.RLE_DICTIONARY))
            {
                pages.Insert(0, dictionary ?? throw Damage.Error());

                // Decoding it again is work too.
                limit.CheckBytes(pageBytes += chunk.Rows - left > count ? dictionary.ExpandedSize(chunk.Codec) : 0);
            }

            yield return Decode(pages, (int)count, chunk.Codec, type);
        }
    }

    private IEnumerable<string?> Decode(List<Page> pages, int count, CompressionCodec codec, ColumnType type)
    {
        return type.Storage switch
        {
            // Parquet.Net decodes truth values wrongly where they are stored in runs.
            Physical.BOOLEAN when pages.Exists(page => page.Encoding == Encoding.RLE) =>
                Enumerable.Repeat<string?>(null, count),
            Physical.BOOLEAN => Texts(Values<bool>(), truth => truth ? "TRUE" : "FALSE"),
            Physical.INT32 => Texts(Values<int>(), type.TextOf),
            Physical.INT64 => Texts(Values<long>(), type.TextOf),
            Physical.FLOAT => Texts(Values<float>(), number => ColumnType.TextOf(number)),
            Physical.DOUBLE => Texts(Values<double>(), ColumnType.TextOf),
            _ => Texts(Bytes(), type.TextOf),
        };

        (T[] Values, int[]? Levels) Values<T>()
            where T : struct => PageDecoder.Decode<T>(pages, codec, type.Storage, type);

        // A value that is stored once may stand in every row: as an entry of a dictionary, or as the start of the
        // next value. The library copies the latter, so their lengths, with which such a page begins, are read first.
        (ReadOnlyMemory<byte>[], int[]?) Bytes()
        {
            if (pages.FindAll(page => page.Encoding == Encoding.DELTA_BYTE_ARRAY) is [_, ..] prefixed)
            {
                var lengths = prefixed.ConvertAll(page => page.As(Encoding.DELTA_BINARY_PACKED));
                int[] prefixes = PageDecoder.Decode<int>(lengths, codec, Physical.INT32, type).Values;
                limit.CheckBytes(valueBytes + prefixes.Sum(length => (double)(uint)length));
            }

            var batch = Values<ReadOnlyMemory<byte>>();
            foreach (var value in batch.Values)
            {
                valueBytes += value.Length <= Limits.RecordLength ? value.Length : throw new InvalidDataException(
                    Invariant($"A value is longer than the limit of {Limits.RecordLength:N0} bytes."));
            }

            limit.CheckBytes(valueBytes);
            return batch;
        }
    }
}
