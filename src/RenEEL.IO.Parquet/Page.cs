using ICSharpCode.SharpZipLib.Checksum;
using Parquet.Meta;

namespace RenEEL.IO;

/// <summary>A page of a column: a dictionary, or some thousands of values.</summary>
/// <param name="Type">Which of those it is.</param>
/// <param name="Facts">The numbers in the header for that type. The first is the count of its values.</param>
/// <param name="UncompressedSize">The size of its body once that is decompressed, as the header gives it.</param>
/// <param name="Body">Its bytes.</param>
internal sealed record Page(PageType Type, ThriftStruct Facts, int UncompressedSize, byte[] Body)
{
    public int Count => Facts.Get<int>(1);

    public Encoding Encoding => (Encoding)Facts.Get<int>(EncodingField);

    private int EncodingField => Type == PageType.DATA_PAGE_V2 ? 4 : 2;

    public static Page Read(BinaryReader reader)
    {
        var header = ThriftStruct.Read(reader);
        var type = (PageType)header.Get<int>(1);
        var (size, stored) = (header.Get<int>(2), header.Get<int>(3));
        var page = size >= 0 && stored >= 0 && stored <= reader.BaseStream.Length - reader.BaseStream.Position
            ? new Page(type, FactsOf(type, header.Get<ThriftStruct>(FactsField(type))), size, reader.ReadBytes(stored))
            : throw Damage.Error();
        bool isWhole = header[4] is not int sum || sum == Checksum(page.Body);
        return isWhole && page.Count >= 0 ? page : throw Damage.Error();
    }

    /// <summary>
    /// The most bytes that decompressing takes. A Zstandard frame has a size of its own, which counts.
    /// </summary>
    public double ExpandedSize(CompressionCodec codec)
    {
        if (codec != CompressionCodec.ZSTD || Facts[7] is false)
        {
            return UncompressedSize;
        }

        try
        {
            int levels = Type == PageType.DATA_PAGE_V2 ? Facts.Get<int>(5) + Facts.Get<int>(6) : 0;
            return Math.Max((ulong)UncompressedSize, ZstdSharp.Decompressor.GetDecompressedSize(Body.AsSpan(levels)));
        }
        catch (Exception error) when (error is ZstdSharp.ZstdException or ArgumentOutOfRangeException)
        {
            throw Damage.Error(error);
        }
    }

    /// <summary>The same bytes, to be decoded in another way.</summary>
    public Page As(Encoding encoding)
    {
        var page = this with { Facts = FactsOf(Type, Facts) };
        page.Facts[EncodingField] = (int)encoding;
        return page;
    }

    public void Write(BinaryWriter writer)
    {
        new ThriftStruct { [1] = (int)Type, [2] = UncompressedSize, [3] = Body.Length, [FactsField(Type)] = Facts }
            .Write(writer);
        writer.Write(Body);
    }

    private static int FactsField(PageType type) => type switch
    {
        PageType.DATA_PAGE => 5,
        PageType.DICTIONARY_PAGE => 7,
        PageType.DATA_PAGE_V2 => 8,
        _ => throw Damage.Error(),
    };

    /// <summary>Copies what decoding needs, and leaves out the statistics.</summary>
    private static ThriftStruct FactsOf(PageType type, ThriftStruct all)
    {
        var facts = all.Numbers(last: type switch { PageType.DICTIONARY_PAGE => 2, PageType.DATA_PAGE => 4, _ => 6 });
        facts[7] = type == PageType.DATA_PAGE_V2 ? all[7] as bool? : null;
        return facts;
    }

    private static int Checksum(byte[] body)
    {
        var sum = new Crc32();
        sum.Update(body);
        return (int)sum.Value;
    }
}
