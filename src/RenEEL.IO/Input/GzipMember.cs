using ICSharpCode.SharpZipLib.Checksum;
using ICSharpCode.SharpZipLib.Zip.Compression;

namespace RenEEL.IO;

/// <summary>One member of a gzip file: a header, deflated data, a checksum and a length.</summary>
/// <remarks>
/// Neither ready-made reader accounts for every byte. The framework's takes a file that was cut short for a whole one,
/// SharpZipLib's skips a member whose header has a checksum, and both ignore whatever follows the last member.
/// </remarks>
internal sealed class GzipMember : ForwardStream
{
    private const int Deflate = 8;
    private const int HasChecksum = 2, HasExtra = 4, HasName = 8, HasComment = 16, Reserved = 0xE0;

    private readonly PackedBytes source;
    private readonly Inflater inflater = new(noHeader: true);
    private readonly Crc32 sum = new();
    private bool ended;

    public GzipMember(PackedBytes source)
    {
        this.source = source;
        Expect(Number(2) == 0x8B1F && Number(1) == Deflate);
        uint flags = Number(1);
        Expect((flags & Reserved) == 0);

        // The time, the level and the operating system.
        Skip(6);
        Skip((flags & HasExtra) != 0 ? Number(2) : 0);
        SkipText((flags & HasName) != 0);
        SkipText((flags & HasComment) != 0);
        ushort headerSum = (ushort)sum.Value;
        Expect((flags & HasChecksum) == 0 || Number(2) == headerSum);
        sum.Reset();
    }

    public override int Read(byte[] buffer, int offset, int count)
    {
        while (!inflater.IsFinished)
        {
            if (inflater.Inflate(buffer, offset, count) is > 0 and var read)
            {
                sum.Update(new ArraySegment<byte>(buffer, offset, read));
                return read;
            }

            if (!inflater.IsFinished)
            {
                var window = source.Window;
                inflater.SetInput(window.Array, window.Offset, window.Count);
                source.Advance(window.Count);
            }
        }

        if (!ended)
        {
            ended = true;
            source.Advance(-inflater.RemainingInput);
            uint dataSum = (uint)sum.Value;
            Expect(Number(4) == dataSum && Number(4) == (uint)inflater.TotalOut);
        }

        return 0;
    }

    private static void Expect(bool holds)
    {
        if (!holds)
        {
            throw new InvalidDataException("A gzip header or checksum is wrong.");
        }
    }

    /// <summary>Reads a number with its lowest byte first.</summary>
    private uint Number(int bytes)
    {
        uint number = 0;
        for (int index = 0; index < bytes; index++)
        {
            int next = source.ReadByte();
            sum.Update(next);
            number |= (uint)next << (8 * index);
        }

        return number;
    }

    private void Skip(uint bytes)
    {
        for (; bytes > 0; bytes--)
        {
            Number(1);
        }
    }

    private void SkipText(bool isPresent)
    {
        while (isPresent && Number(1) != 0)
        {
        }
    }
}
