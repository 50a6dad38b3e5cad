namespace RenEEL;

/// <summary>A <see cref="RandomStream"/> in the shape that plug-ins know.</summary>
internal sealed class SeededRandom() : Random(0)
{
    /// <summary>A field, so that kernels can draw from it in place.</summary>
    internal RandomStream Stream;

    public override int Next() => Stream.Next(int.MaxValue);

    public override int Next(int maxValue) => Next(0, maxValue);

    public override int Next(int minValue, int maxValue) => (int)NextInt64(minValue, maxValue);

    public override long NextInt64() => NextInt64(0, long.MaxValue);

    public override long NextInt64(long maxValue) => NextInt64(0, maxValue);

    public override long NextInt64(long minValue, long maxValue)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(maxValue, minValue);
        return minValue + (long)Math.BigMul(Stream.NextBits(), (ulong)(maxValue - minValue), out _);
    }

    public override double NextDouble() => Stream.NextDouble();

    public override float NextSingle() => Stream.Next(1 << 24) * (1f / (1 << 24));

    public override void NextBytes(byte[] buffer)
    {
        ArgumentNullException.ThrowIfNull(buffer);
        NextBytes(buffer.AsSpan());
    }

    public override void NextBytes(Span<byte> buffer)
    {
        foreach (ref byte value in buffer)
        {
            value = (byte)Stream.NextBits();
        }
    }

    protected override double Sample() => Stream.NextDouble();
}
