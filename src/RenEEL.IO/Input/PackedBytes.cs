namespace RenEEL.IO;

/// <summary>Compressed bytes through a window, so that a decoder takes exactly those of its own member.</summary>
internal sealed class PackedBytes(Stream inner) : ForwardStream
{
    private readonly byte[] bytes = new byte[1 << 16];
    private int position;
    private int length;

    public bool HasMore => position < length || (length = inner.Read(bytes, position = 0, bytes.Length)) > 0;

    /// <summary>The bytes that have come and are not yet used: at least one.</summary>
    public ArraySegment<byte> Window =>
        HasMore ? new(bytes, position, length - position) : throw new EndOfStreamException();

    /// <summary>Uses up bytes of the window, or with a negative count gives some back.</summary>
    public void Advance(int count) => position += count;

    public override int ReadByte() => HasMore ? bytes[position++] : throw new EndOfStreamException();

    public override int Read(byte[] buffer, int offset, int count)
    {
        buffer[offset] = (byte)ReadByte();
        return 1;
    }
}
