namespace RenEEL.IO;

/// <summary>
/// A struct of Thrift's compact protocol, in which a Parquet file describes itself. Its fields go by their numbers.
/// </summary>
/// <remarks>
/// Parquet.Net has a reader for these, but that one never returns from a number that the file's end cuts short, and
/// sets memory aside for any length that it is told. This one stays within the file and within a depth.
/// </remarks>
internal sealed class ThriftStruct
{
    /// <summary>Parquet's own structs are nested at most 8 deep.</summary>
    private const int MostDepth = 32;

    private readonly Dictionary<int, object> fields = [];

    private enum Kind
    {
        Stop, True, False, Byte, Int16, Int32, Int64, Double, Binary, List, Set, Map, Struct,
    }

    /// <summary>A bool, int, long, byte array, struct or list of these, or null for a field that is left out.</summary>
    public object? this[int field]
    {
        get => fields.GetValueOrDefault(field);
        set => fields[field] = value!;
    }

    public static ThriftStruct Read(BinaryReader reader) => (ThriftStruct)Read(reader, Kind.Struct, depth: 0);

    public T Get<T>(int field) => this[field] is T value ? value : throw Damage.Error();

    public IEnumerable<T> ListOf<T>(int field) =>
        Get<object[]>(field).Select(item => item is T value ? value : throw Damage.Error());

    /// <summary>Copies the fields from 1 up to a last one, which must hold numbers of 32 bits.</summary>
    public ThriftStruct Numbers(int last)
    {
        var copy = new ThriftStruct();
        for (int field = 1; field <= last; field++)
        {
            copy[field] = Get<int>(field);
        }

        return copy;
    }

    public void Write(BinaryWriter writer)
    {
        foreach (var (field, value) in fields.Where(field => field.Value is not null))
        {
            writer.Write((byte)KindOf(value));
            Write(writer, field);
            Write(writer, value);
        }

        writer.Write((byte)Kind.Stop);
    }

    private static object Read(BinaryReader reader, Kind kind, int depth)
    {
        switch (depth <= MostDepth ? kind : throw Damage.Error())
        {
            case Kind.True or Kind.False:
                return kind == Kind.True;
            case Kind.Byte:
                return (int)reader.ReadSByte();
            case Kind.Int16 or Kind.Int32:
                return checked((int)ReadSigned(reader));
            case Kind.Int64:
                return ReadSigned(reader);
            case Kind.Double:
                return reader.ReadDouble();
            case Kind.Binary:
                return reader.ReadBytes(ReadLength(reader));
            case Kind.List or Kind.Set:
                // In a list, a truth value takes a byte of its own.
                int head = reader.ReadByte();
                var itemKind = (Kind)(head & 15) is not (Kind.True or Kind.False) and var other ? other : Kind.Byte;
                List<object> items = [];
                for (int count = head >> 4 < 15 ? head >> 4 : ReadLength(reader); count > 0; count--)
                {
                    items.Add(Read(reader, itemKind, depth + 1));
                }

                return items.ToArray();
            case Kind.Struct:
                var result = new ThriftStruct();
                for (int field = 0; reader.ReadByte() is not (byte)Kind.Stop and var tag;)
                {
                    field = tag >> 4 > 0 ? field + (tag >> 4) : (int)ReadSigned(reader);
                    result[field] = Read(reader, (Kind)(tag & 15), depth + 1);
                }

                return result;
            default:
                throw Damage.Error();
        }
    }

    private static long ReadSigned(BinaryReader reader)
    {
        long zigzag = reader.Read7BitEncodedInt64();
        return (zigzag >>> 1) ^ -(zigzag & 1);
    }

    private static int ReadLength(BinaryReader reader) => reader.Read7BitEncodedInt() is >= 0 and var length
        && length <= reader.BaseStream.Length - reader.BaseStream.Position ? length : throw Damage.Error();

    private static Kind KindOf(object value) => value switch
    {
        bool truth => truth ? Kind.True : Kind.False,
        int => Kind.Int32,
        long => Kind.Int64,
        byte[] => Kind.Binary,
        object[] => Kind.List,
        _ => Kind.Struct,
    };

    private static void Write(BinaryWriter writer, object value)
    {
        switch (value)
        {
            case int or long:
                long number = value as int? ?? (long)value;
                writer.Write7BitEncodedInt64((number << 1) ^ (number >> 63));
                break;
            case byte[] bytes:
                writer.Write7BitEncodedInt(bytes.Length);
                writer.Write(bytes);
                break;
            case object[] items:
                writer.Write((byte)(0xF0 | (int)KindOf(items[0])));
                writer.Write7BitEncodedInt(items.Length);
                Array.ForEach(items, item => Write(writer, item));
                break;
            case ThriftStruct inner:
                inner.Write(writer);
                break;
        }
    }
}
