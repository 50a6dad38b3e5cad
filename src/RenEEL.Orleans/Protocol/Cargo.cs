using System.Runtime.InteropServices;

namespace RenEEL.Orleans;

/// <summary>
/// Arrays that travel as one run of bytes, in pieces: a graph's rows, a task or an answer. Any number of threads may
/// cut pieces, and one at a time may append them.
/// </summary>
/// <remarks>
/// Orleans drops the connection rather than carry a message beyond its limit. It also copies bytes in one go, where it
/// would write an array of numbers one by one.
/// </remarks>
internal sealed class Cargo(params Array[] arrays)
{
    public const int LongestPiece = 1 << 20;

    public long Length { get; } = arrays.Sum(ByteLength);

    public long Received { get; private set; }

    public bool IsWhole => Received == Length;

    public Piece Cut(long start, int mostBytes)
    {
        if (start < 0 || start > Length || mostBytes < 1)
        {
            throw Refuse($"A piece of {mostBytes:N0} bytes cannot start at byte {start:N0} of {Length:N0}.");
        }

        byte[] bytes = GC.AllocateUninitializedArray<byte>((int)Math.Min(mostBytes, Length - start));
        for (int done = 0; done < bytes.Length;)
        {
            var stretch = Stretch(start + done, bytes.Length - done);
            stretch.CopyTo(bytes.AsSpan(done));
            done += stretch.Length;
        }

        return new Piece(start, Length, bytes);
    }

    /// <summary>Takes the next piece, and ignores one that it has had.</summary>
    public void Append(Piece piece)
    {
        if (piece.Bytes is null || piece.Total != Length
            || piece.Start < 0 || piece.Start > Length - piece.Bytes.Length)
        {
            throw Refuse(
                $"The piece at byte {piece.Start:N0} of {piece.Total:N0} does not fit into {Length:N0} bytes.");
        }

        if (piece.Start > Received)
        {
            throw Refuse($"The piece at byte {piece.Start:N0} came after only {Received:N0} bytes.");
        }

        while (Received < piece.End)
        {
            var rest = piece.Bytes.AsSpan((int)(Received - piece.Start));
            var stretch = Stretch(Received, rest.Length);
            rest[..stretch.Length].CopyTo(stretch);
            Received += stretch.Length;
        }
    }

    private static WorkerException Refuse(FormattableString message) => new(Fault.Refused, Invariant(message));

    private static long ByteLength(Array array) =>
        array.LongLength * (array switch { double[] => sizeof(double), int[] => sizeof(int), _ => 1 });

    /// <summary>A span of bytes cannot cover the largest arrays, so this covers the start of what is left.</summary>
    private static Span<byte> BytesFrom<T>(T[] array, long offset, int size)
        where T : struct
    {
        var rest = array.AsSpan((int)(offset / size));
        return MemoryMarshal.AsBytes(rest[..Math.Min(rest.Length, LongestPiece)])[(int)(offset % size)..];
    }

    /// <summary>At least one byte from a position on, all in one array.</summary>
    private Span<byte> Stretch(long position, int mostBytes)
    {
        int index = 0;
        while (position >= ByteLength(arrays[index]))
        {
            position -= ByteLength(arrays[index++]);
        }

        var bytes = arrays[index] switch
        {
            double[] doubles => BytesFrom(doubles, position, sizeof(double)),
            int[] integers => BytesFrom(integers, position, sizeof(int)),
            var other => BytesFrom((byte[])other, position, 1),
        };
        return bytes[..Math.Min(bytes.Length, mostBytes)];
    }
}
