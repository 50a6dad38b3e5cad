using System.Runtime.CompilerServices;

namespace RenEEL;

/// <summary>
/// Functions made of the operations that IEEE 754 fixes to the last bit, and accurate to about 13 digits. Those of
/// <see cref="Math"/> come from the C library and differ between systems, and one bit can send a search another way.
/// </summary>
internal static class PortableMath
{
    private const double Ln2 = 0.6931471805599453;
    private const int FractionBits = 52;
    private const long BitsOfRootHalf = 0x3FE6A09E667F3BCD;

    /// <summary>Raises a value from 0 to 1 to an exponent of 0 or more, with 0⁰ = 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Power(double value, double exponent) =>
        exponent == 1 ? value : exponent == 0.5 ? Math.Sqrt(value) : AnyPower(value, exponent);

    /// <summary>e to a power of at most 700.</summary>
    public static double Exp(double power) => Exp2(power / Ln2);

    /// <summary>The natural logarithm of a value above 0.</summary>
    public static double Log(double value) => Ln2 * Log2(value);

    /// <summary>The point on the unit circle at a fraction of a full turn, from 0 to 1.</summary>
    public static (double X, double Y) OnCircle(double turn)
    {
        // Taylor's series converges fast for a 256th of the angle. Squaring a complex number doubles its angle.
        double angle = turn * Math.Tau / 256, square = angle * angle;
        double x = 1 - (square / 2 * (1 - (square / 12 * (1 - (square / 30)))));
        double y = angle * (1 - (square / 6 * (1 - (square / 20 * (1 - (square / 42))))));
        for (int doubling = 0; doubling < 8; doubling++)
        {
            (x, y) = ((x * x) - (y * y), 2 * x * y);
        }

        return (x, y);
    }

    /// <summary>A number from −2 to 2 that sorts points as their angles from −π to π do.</summary>
    public static double PseudoAngle(double x, double y) =>
        x == 0 && y == 0 ? 0 : Math.CopySign(1 - (x / (Math.Abs(x) + Math.Abs(y))), y);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double AnyPower(double value, double exponent) =>
        exponent == 0 || value >= 1 ? 1 : value <= 0 ? 0 : Exp2(exponent * Log2(value));

    /// <summary>Splits off the power of two, and sums ln m = 2 (z + z³/3 + z⁵/5 + …) for z = (m − 1) / (m + 1).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Log2(double value)
    {
        int shift = double.IsSubnormal(value) ? FractionBits : 0;
        long bits = BitConverter.DoubleToInt64Bits(value * (1L << shift));
        long twos = (bits - BitsOfRootHalf) >> FractionBits;
        double mantissa = BitConverter.Int64BitsToDouble(bits - (twos << FractionBits));
        double z = (mantissa - 1) / (mantissa + 1), z2 = z * z, z4 = z2 * z2, z8 = z4 * z4;
        double low = 1 + (z2 * (1.0 / 3)) + (z4 * ((1.0 / 5) + (z2 * (1.0 / 7))));
        double middle = (1.0 / 9) + (z2 * (1.0 / 11)) + (z4 * ((1.0 / 13) + (z2 * (1.0 / 15))));
        double high = (1.0 / 17) + (z2 * (1.0 / 19));
        return twos - shift + (2 / Ln2 * z * (low + (z8 * (middle + (z8 * high)))));
    }

    /// <summary>
    /// Splits off the whole part, and sums Taylor's series for the rest, in pieces that can run side by side.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Exp2(double power)
    {
        if (power < -1022)
        {
            return 0;
        }

        double whole = Math.Round(power), x = (power - whole) * Ln2, x2 = x * x, x4 = x2 * x2;
        double low = 1 + x + (x2 * ((1.0 / 2) + (x * (1.0 / 6))));
        double middle = (1.0 / 24) + (x * (1.0 / 120)) + (x2 * ((1.0 / 720) + (x * (1.0 / 5040))));
        double high = (1.0 / 40320) + (x * (1.0 / 362880)) + (x2 * ((1.0 / 3628800) + (x * (1.0 / 39916800))));
        double scale = BitConverter.Int64BitsToDouble(((long)whole + 1023) << FractionBits);
        return scale * (low + (x4 * (middle + (x4 * (high + (x4 * (1.0 / 479001600)))))));
    }
}
