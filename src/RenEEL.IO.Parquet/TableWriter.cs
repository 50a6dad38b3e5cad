using Parquet;
using Parquet.Schema;

namespace RenEEL.IO;

/// <summary>Writes rows as a Parquet table, compressed with Snappy, which every program reads.</summary>
/// <typeparam name="TRow">What gives the values of a row.</typeparam>
internal sealed class TableWriter<TRow>
{
    /// <summary>Parquet.Net makes one page of each column of a row group, and readers hold a page in memory.</summary>
    private const int GroupRows = 1 << 17;

    private readonly List<(DataField Field, Func<ParquetRowGroupWriter, TRow[], Task> Write)> columns = [];

    public void AddText(string name, Func<TRow, string> valueOf)
    {
        var field = new DataField(name, typeof(string), isNullable: true);
        columns.Add((field, (group, rows) => group.WriteAsync(field, Array.ConvertAll(rows, row => valueOf(row)))));
    }

    public void AddNumber(string name, Func<TRow, int?> valueOf)
    {
        var field = new DataField(name, typeof(int), isNullable: true);
        columns.Add((field, (group, rows) =>
            group.WriteAsync(field, new ReadOnlyMemory<int?>(Array.ConvertAll(rows, row => valueOf(row))))));
    }

    public void Write(string path, IEnumerable<TRow> rows) => AtomicFile.Write(path, stream =>
    {
        // The library's awaits would otherwise come back to the caller's context, whose thread waits here.
        Task.Run(() => WriteAsync(stream, rows)).GetAwaiter().GetResult();
    });

    private async Task WriteAsync(Stream stream, IEnumerable<TRow> rows)
    {
        var schema = new ParquetSchema(columns.ConvertAll(Field (column) => column.Field));
        var options = new ParquetOptions { CompressionMethod = CompressionMethod.Snappy };
        await using var writer = await ParquetWriter.CreateAsync(schema, stream, options);
        foreach (var batch in rows.Chunk(GroupRows))
        {
            using var group = writer.CreateRowGroup();
            foreach (var column in columns)
            {
                await column.Write(group, batch);
            }
        }
    }
}
