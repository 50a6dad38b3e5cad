using System.Globalization;
using System.Numerics;

namespace RenEEL.Tests;

/// <summary>A fraction in lowest terms, which shares no code with the library's arithmetic.</summary>
internal readonly record struct Rational : IComparable<Rational>
{
    private Rational(BigInteger top, BigInteger bottom)
    {
        var divisor = BigInteger.GreatestCommonDivisor(top, bottom) * bottom.Sign;
        (Top, Bottom) = (top / divisor, bottom / divisor);
    }

    public BigInteger Top { get; }

    public BigInteger Bottom { get; }

    public static implicit operator Rational(double value)
    {
        long bits = BitConverter.DoubleToInt64Bits(value), digits = bits & ((1L << 52) - 1);
        int biased = (int)((bits >> 52) & 0x7FF);
        var top = (BigInteger)(biased == 0 ? digits * 2 : digits + (1L << 52)) * (bits < 0 ? -1 : 1);
        return new(top << Math.Max(0, biased - 1075), value == 0 ? 1 : BigInteger.One << Math.Max(0, 1075 - biased));
    }

    public static Rational operator +(Rational a, Rational b) => new((a.Top * b.Bottom) + (b.Top * a.Bottom), a.Bottom * b.Bottom);

    public static Rational operator -(Rational a, Rational b) => new((a.Top * b.Bottom) - (b.Top * a.Bottom), a.Bottom * b.Bottom);

    public static Rational operator *(Rational a, Rational b) => new(a.Top * b.Top, a.Bottom * b.Bottom);

    public static Rational operator /(Rational a, Rational b) => new(a.Top * b.Bottom, a.Bottom * b.Top);

    public static Rational Of(BigInteger top, BigInteger bottom) => new(top, bottom);

    /// <summary>Reads a number such as <c>125e-7</c>.</summary>
    public static Rational Parse(string text) => text.Split("e-") is [var digits, var places]
        ? new(BigInteger.Parse(digits, CultureInfo.InvariantCulture), BigInteger.Pow(10, int.Parse(places, CultureInfo.InvariantCulture)))
        : throw new FormatException(text);

    public static Rational Sum(IEnumerable<Rational> values) => values.Aggregate((Rational)0, (sum, value) => sum + value);

    public int CompareTo(Rational other) => (Top * other.Bottom).CompareTo(other.Top * Bottom);
}
