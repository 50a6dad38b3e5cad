using ICSharpCode.SharpZipLib.BZip2;

namespace RenEEL.IO;

/// <summary>Reads all the members of a gzip or bzip2 file in a row, and accounts for any bytes after them.</summary>
internal sealed class MemberStream(Origin origin, string packing, Stream packed) : ForwardStream
{
    private readonly PackedBytes source = new(packed);
    private Stream? member;

    public override int Read(byte[] buffer, int offset, int count)
    {
        int read;
        while ((read = member?.Read(buffer, offset, count) ?? 0) == 0 && SkipPadding())
        {
            if (!StartsMember())
            {
                throw origin.Error($"Bytes that are not {packing} data follow the end of the {packing} data. "
                    + "Was text added to the compressed file? Unpack it, add the text, and pack it again.");
            }

            member = packing == "gzip"
                ? new GzipMember(source)
                : new BZip2InputStream(source) { IsStreamOwner = false };
        }

        return read;
    }

    private bool StartsMember()
    {
        var magic = packing == "gzip" ? [0x1F, 0x8B] : "BZh"u8;
        int shown = Math.Min(magic.Length, source.Window.Count);
        return source.Window.AsSpan().StartsWith(magic[..shown]);
    }

    /// <summary>Passes over the zeros and line ends that tapes and transfers add, and tells if more follows.</summary>
    private bool SkipPadding()
    {
        while (source.HasMore && source.Window[0] is 0 or (byte)'\n' or (byte)'\r' or (byte)' ')
        {
            origin.Notice($"Zeros or white space after the end of the {packing} data were skipped.");
            source.Advance(1);
        }

        return source.HasMore;
    }
}
