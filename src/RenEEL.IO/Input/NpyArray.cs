using System.Buffers.Binary;
using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace RenEEL.IO;

/// <summary>One array in NumPy's .npy format, read from start to end. No pickle is ever opened.</summary>
internal sealed partial class NpyArray
{
    /// <summary>NumPy refuses a longer header too.</summary>
    private const int LongestHeader = 10_000;

    private readonly Origin origin;
    private readonly Stream stream;
    private readonly string name;
    private readonly char kind;
    private readonly int size;
    private readonly bool isBigEndian;
    private readonly byte[] buffer = new byte[1 << 16];
    private int position;
    private int filled;
    private long left;

    public NpyArray(Origin origin, string name, Stream stream)
    {
        (this.origin, this.name, this.stream) = (origin, name, stream);
        int length = Fill(8) switch
        {
            [0x93, (byte)'N', (byte)'U', (byte)'M', _, _, 1, _] => BinaryPrimitives.ReadUInt16LittleEndian(Fill(2)),
            [0x93, (byte)'N', (byte)'U', (byte)'M', _, _, 2 or 3, _] => BinaryPrimitives.ReadInt32LittleEndian(Fill(4)),
            _ => -1,
        };
        string header = Encoding.Latin1.GetString(Fill(length is >= 0 and <= LongestHeader ? length : throw Damaged()));
        Match type = TypeEntry().Match(header), shape = ShapeEntry().Match(header);
        if (!type.Success || !shape.Success)
        {
            throw Damaged();
        }

        (isBigEndian, kind) = (type.Groups["order"].Value == ">", type.Groups["kind"].Value[0]);
        size = type.Groups["size"].Success ? (int)Number(type.Groups["size"]) : 0;
        Shape = [.. shape.Groups["length"].Captures.Select(Number)];
        IsByColumns = Shape.Length > 1 && ByColumnsEntry().IsMatch(header);
        Count = left = (long)Math.Min(Shape.Aggregate(1.0, (product, next) => product * next), 1e18);

        static long Number(Capture digits) => long.Parse(digits.ValueSpan, CultureInfo.InvariantCulture);
    }

    public long[] Shape { get; }

    /// <summary>The number of its values.</summary>
    public long Count { get; }

    /// <summary>Whether its first index changes fastest, as in Fortran.</summary>
    public bool IsByColumns { get; }

    public bool IsBoolean => kind == 'b';

    public bool IsComplex => kind == 'c';

    public long NextWhole()
    {
        long value = (kind, size) switch
        {
            ('i' or 'u' or 'b', 1 or 2 or 4 or 8) => NextBits(size),
            _ => throw WrongType("whole numbers"),
        };
        int spare = 64 - (8 * size);
        left--;
        return kind == 'i' ? (value << spare) >> spare : value;
    }

    /// <summary>Returns the next value, or for a complex one its magnitude.</summary>
    public double NextReal()
    {
        if (kind is 'i' or 'u' or 'b')
        {
            return kind == 'u' ? (ulong)NextWhole() : (double)NextWhole();
        }

        double value = IsComplex ? double.Hypot(NextFloat(size / 2), NextFloat(size / 2)) : NextFloat(size);
        left--;
        return value;
    }

    /// <summary>Reads an array that is one short word.</summary>
    public string Word()
    {
        var encoding = kind == 'U' ? new UTF32Encoding(isBigEndian, byteOrderMark: false) : Encoding.Latin1;
        return kind is 'S' or 'U' && Count == 1
            ? encoding.GetString(Fill(kind == 'U' ? 4 * size : size)).TrimEnd('\0')
            : throw WrongType("a word");
    }

    /// <summary>Reads to the end, so that the checksum is checked.</summary>
    public void Finish(ExpansionLimit limit)
    {
        for (long bytes = 0; stream.Read(buffer) is > 0 and var read; bytes += read)
        {
            limit.CheckBytes(bytes);
        }
    }

    public GraphFileException Damaged() => origin.Error($"The array '{name}' is damaged or cut short.");

    [GeneratedRegex("""['"]descr['"]\s*:\s*['"](?<order>[<>|=]?)(?<kind>[a-zA-Z])(?<size>[0-9]{1,3})?[\['"]""")]
    private static partial Regex TypeEntry();

    [GeneratedRegex("""['"]shape['"]\s*:\s*\((\s*(?<length>[0-9]{1,18})L?\s*(,|(?=\))))*\s*\)""")]
    private static partial Regex ShapeEntry();

    [GeneratedRegex("""['"]fortran_order['"]\s*:\s*True""")]
    private static partial Regex ByColumnsEntry();

    private double NextFloat(int bytes) => (kind, bytes) switch
    {
        ('f', 2) => (double)BitConverter.Int16BitsToHalf((short)NextBits(2)),
        ('f' or 'c', 4) => BitConverter.Int32BitsToSingle((int)NextBits(4)),
        ('f' or 'c', 8) => BitConverter.Int64BitsToDouble(NextBits(8)),
        _ => throw WrongType("numbers of at most 64 bits"),
    };

    private long NextBits(int bytes)
    {
        if (position == filled)
        {
            (position, filled) = (0, Fill((int)Math.Min(left, buffer.Length / size) * size).Length);
        }

        long bits = 0;
        for (int index = 0; index < (filled > 0 ? bytes : throw Damaged()); index++)
        {
            bits |= (long)buffer[position++] << (8 * (isBigEndian ? bytes - 1 - index : index));
        }

        return bits;
    }

    private ReadOnlySpan<byte> Fill(int count) =>
        stream.ReadAtLeast(buffer.AsSpan(0, count), count, throwOnEndOfStream: false) == count
            ? buffer.AsSpan(0, count)
            : throw Damaged();

    private GraphFileException WrongType(string wanted) => origin.Error(
        Invariant($"The array '{name}' must hold {wanted}, and has NumPy's type '{kind}{(size > 0 ? size : null)}'."));
}
