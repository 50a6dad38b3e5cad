using System.Numerics;

namespace RenEEL.Analysis;

/// <summary>An exact ratio of whole numbers, and its conversions from and to doubles.</summary>
/// <param name="Numerator">Any whole number.</param>
/// <param name="Denominator">A whole number above zero. The two need not be in lowest terms.</param>
internal readonly record struct Fraction(BigInteger Numerator, BigInteger Denominator)
{
    /// <summary>The exact value of a finite double, times 2 to a power.</summary>
    public static Fraction Of(double value, int powerOfTwo = 0)
    {
        var (odd, exponent) = Split(value);
        exponent += powerOfTwo;
        return new((BigInteger)odd << Math.Max(exponent, 0), BigInteger.One << Math.Max(-exponent, 0));
    }

    /// <summary>Writes a finite double as an odd number times a power of two, or as 0 times 1.</summary>
    public static (long Odd, int Exponent) Split(double value)
    {
        if (value == 0)
        {
            return (0, 0);
        }

        int exponent = Math.ILogB(value) - 52;
        long whole = (long)Math.ScaleB(value, -exponent);
        int zeros = BitOperations.TrailingZeroCount(whole);
        return (whole >> zeros, exponent + zeros);
    }

    /// <summary>A double within a few units in the last place, or an infinity.</summary>
    public double Approximate()
    {
        int above = Excess(Numerator), below = Excess(Denominator);
        return Math.ScaleB((long)(Numerator >> above) / (double)(long)(Denominator >> below), above - below);

        static int Excess(BigInteger number) => (int)Math.Max(0, number.GetBitLength() - 62);
    }

    /// <summary>The least double that is not below this.</summary>
    public double RoundUp()
    {
        double value = Math.Clamp(Approximate(), double.MinValue, double.MaxValue);
        while (value > double.MinValue && !Exceeds(value))
        {
            value = Math.BitDecrement(value);
        }

        while (double.IsFinite(value) && Exceeds(value))
        {
            value = Math.BitIncrement(value);
        }

        // Adding zero turns −0 into 0.
        return value + 0.0;
    }

    private bool Exceeds(double value)
    {
        var other = Of(value);
        return Numerator * other.Denominator > other.Numerator * Denominator;
    }
}
