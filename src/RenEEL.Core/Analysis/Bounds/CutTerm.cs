namespace RenEEL.Analysis;

/// <summary>
/// A node or a pair with its coefficient in a cut. Both fit in four bytes, since sweeps read very many.
/// </summary>
/// <param name="index">The node or the pair, below 2²³.</param>
/// <param name="coefficient">From −128 to 127.</param>
internal readonly struct CutTerm(int index, int coefficient)
{
    private readonly int bits = (index << 8) | (byte)coefficient;

    public int Index => bits >> 8;

    public int Coefficient => (sbyte)bits;
}
