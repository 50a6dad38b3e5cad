using System.Buffers.Binary;
using System.Globalization;
using System.Numerics;
using System.Text.Unicode;
using Parquet.Meta;
using Physical = Parquet.Meta.Type;

namespace RenEEL.IO;

/// <summary>How a column's values are stored, and how they read as text.</summary>
/// <remarks>A file says what they mean by a logical type, by the older converted type, or by both.</remarks>
internal sealed class ColumnType
{
    private const long NanosecondsADay = 86_400_000_000_000;

    /// <summary>The Julian day of 1 January 1970, from which a timestamp of 96 bits counts.</summary>
    private const long JulianEpoch = 2_440_588;

    /// <summary>Decimals have at most 76 digits, which take 32 bytes.</summary>
    private const int MostDecimalDigits = 76, MostDecimalBytes = 32;

    private readonly bool isText;
    private readonly bool isUnsigned;
    private readonly bool isUuid;
    private readonly bool isHalf;
    private readonly bool isInt96;

    /// <summary>The digits after a decimal's point, or null for any other type.</summary>
    private readonly int? scale;

    /// <summary>The nanoseconds in a unit of a date or a timestamp, or 0 for any other type.</summary>
    private readonly long unit;

    /// <param name="element">The column's element of the schema.</param>
    public ColumnType(ThriftStruct element)
    {
        var converted = (ConvertedType?)(element[6] as int?);
        var logical = element[10] as ThriftStruct ?? new();
        isInt96 = (Physical)element.Get<int>(1) == Physical.INT96;
        Storage = isInt96 ? Physical.FIXED_LEN_BYTE_ARRAY : (Physical)element.Get<int>(1);
        Length = isInt96 ? 12 : Storage == Physical.FIXED_LEN_BYTE_ARRAY ? element.Get<int>(2) : null;
        IsOptional = (FieldRepetitionType)element.Get<int>(3) == FieldRepetitionType.OPTIONAL;

        isText = converted == ConvertedType.UTF8 || logical[1] is not null;
        isUnsigned = converted is ConvertedType.UINT_32 or ConvertedType.UINT_64
            || (logical[10] as ThriftStruct)?[2] is false;
        (isUuid, isHalf) = (logical[14] is not null && Length == 16, logical[15] is not null && Length == 2);
        scale = (logical[5] as ThriftStruct)?.Get<int>(1)
            ?? (converted == ConvertedType.DECIMAL ? element[7] as int? ?? 0 : null);
        var stamp = (logical[8] as ThriftStruct)?.Get<ThriftStruct>(2);
        unit = converted == ConvertedType.DATE || logical[6] is not null ? NanosecondsADay
            : converted == ConvertedType.TIMESTAMP_MILLIS || stamp?[1] is not null ? 1_000_000
            : converted == ConvertedType.TIMESTAMP_MICROS || stamp?[2] is not null ? 1000
            : stamp is not null ? 1 : 0;
        if (!Enum.IsDefined(Storage) || Length <= 0 || scale is < 0 or > MostDecimalDigits)
        {
            throw Damage.Error();
        }
    }

    public Physical Storage { get; }

    /// <summary>The bytes of each value, where all have the same number.</summary>
    public int? Length { get; }

    public bool IsOptional { get; }

    /// <summary>
    /// A whole number has no point, so that ids which a data frame turned into floats keep their names.
    /// </summary>
    public static string TextOf(double value) => double.IsInteger(value) && Math.Abs(value) < 1e18
        ? ((long)value).ToString(CultureInfo.InvariantCulture)
        : value.ToString(CultureInfo.InvariantCulture);

    public string TextOf(int value) => TextOf(isUnsigned ? (uint)value : (long)value);

    public string TextOf(long value) =>
        scale is not null ? DecimalText(value)
        : unit > 0 ? TimeText((Int128)value * unit)
        : isUnsigned ? ((ulong)value).ToString(CultureInfo.InvariantCulture)
        : value.ToString(CultureInfo.InvariantCulture);

    public string TextOf(ReadOnlyMemory<byte> value)
    {
        var bytes = value.Span;
        return scale is not null && bytes.Length <= MostDecimalBytes ? DecimalText(new(bytes, isBigEndian: true))
            : isUuid ? new Guid(bytes, bigEndian: true).ToString()
            : isHalf ? TextOf((double)BinaryPrimitives.ReadHalfLittleEndian(bytes))
            : isInt96 ? TimeText(BinaryPrimitives.ReadInt64LittleEndian(bytes)
                + ((Int128)(BinaryPrimitives.ReadInt32LittleEndian(bytes[8..]) - JulianEpoch) * NanosecondsADay))
            : Utf8.IsValid(bytes) && (isText || !bytes.ContainsAnyInRange((byte)0, (byte)31))
                ? System.Text.Encoding.UTF8.GetString(bytes)
            : Convert.ToHexStringLower(bytes);
    }

    /// <summary>Writes a time since 1970 as ISO 8601 does, or as a number if it is beyond the calendar.</summary>
    private static string TimeText(Int128 nanoseconds)
    {
        var (days, rest) = Int128.DivRem(nanoseconds, NanosecondsADay);
        (days, rest) = rest < 0 ? (days - 1, rest + NanosecondsADay) : (days, rest);
        days += DateOnly.FromDateTime(DateTime.UnixEpoch).DayNumber;
        if (days < 0 || days > DateOnly.MaxValue.DayNumber)
        {
            return Invariant($"{nanoseconds}");
        }

        var (seconds, fraction) = Math.DivRem((long)rest, 1_000_000_000);
        var time = DateTime.MinValue.AddDays((int)days).AddSeconds(seconds);
        return time.ToString(rest == 0 ? "yyyy-MM-dd" : "s", CultureInfo.InvariantCulture)
            + (fraction == 0 ? "" : Invariant($".{fraction:D9}").TrimEnd('0'));
    }

    private string DecimalText(BigInteger unscaled)
    {
        int places = scale!.Value;
        string digits = BigInteger.Abs(unscaled).ToString(CultureInfo.InvariantCulture).PadLeft(places + 1, '0');
        return $"{(unscaled.Sign < 0 ? "-" : "")}{digits[..^places]}.{digits[^places..]}".TrimEnd('0').TrimEnd('.');
    }
}
