using Parquet;
using Parquet.Meta;
using Physical = Parquet.Meta.Type;

namespace RenEEL.IO;

/// <summary>Has Parquet.Net decompress and decode pages whose sizes have been checked.</summary>
/// <remarks>
/// The library reads a whole column of a row group at once, and refuses a file if it does not know the type of any
/// column. So it is given a few pages at a time, as a file of their own with one column of their storage type.
/// </remarks>
internal static class PageDecoder
{
    /// <summary>Returns the values that are there, and for an optional column a 1 for each row that has one.</summary>
    public static (T[] Values, int[]? Levels) Decode<T>(
        List<Page> pages, CompressionCodec codec, Physical storage, ColumnType type)
        where T : struct
    {
        int count = pages.Where(page => page.Type != PageType.DICTIONARY_PAGE).Sum(page => page.Count);
        var values = new T[count];
        int[]? levels = type.IsOptional ? new int[count] : null;
        var room = levels is null ? default(Memory<int>?) : levels;
        using var file = FileOf(pages, count, codec, storage, type);
        try
        {
            // The library's awaits would otherwise come back to the caller's context, whose thread waits here.
            Task.Run(async () =>
            {
                await using var reader = await ParquetReader.CreateAsync(file);
                await reader.RowGroups[0].ReadRawAsync<T>(reader.Schema.DataFields[0], values, room, null);
            }).GetAwaiter().GetResult();
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            // The library meets damage with exceptions of almost any type.
            throw Damage.Error(error);
        }

        return (values, levels);
    }

    private static MemoryStream FileOf(
        List<Page> pages, long count, CompressionCodec codec, Physical storage, ColumnType type)
    {
        var file = new MemoryStream();
        using var writer = new BinaryWriter(file, System.Text.Encoding.UTF8, leaveOpen: true);
        writer.Write("PAR1"u8);
        long start = file.Position;
        pages.ForEach(page => page.Write(writer));
        long end = file.Position;

        byte[] name = [.. "column"u8];
        var repetition = type.IsOptional ? FieldRepetitionType.OPTIONAL : FieldRepetitionType.REQUIRED;
        ThriftStruct root = new() { [4] = name, [5] = 1 };
        ThriftStruct column = new() { [1] = (int)storage, [2] = type.Length, [3] = (int)repetition, [4] = name };
        ThriftStruct facts = new() { [1] = (int)storage, [3] = List(name), [4] = (int)codec, [5] = count, [9] = start };
        ThriftStruct group = new() { [1] = List(new ThriftStruct { [3] = facts }), [3] = count };
        new ThriftStruct { [1] = 1, [2] = List(root, column), [3] = count, [4] = List(group) }.Write(writer);
        writer.Write((int)(file.Position - end));
        writer.Write("PAR1"u8);
        return file;
    }

    private static object[] List(params object[] items) => items;
}
