using System.Runtime.CompilerServices;

namespace RenEEL.Analysis;

/// <summary>
/// A cut is given by its members: distinct nodes u, each with a whole coefficient b_u. Every partition obeys
/// Σ b_u b_v x_uv + Σ b_u (b_u − 1) / 2 ≥ 0, where x_uv is 1 for a pair that is together and otherwise 0. The
/// coefficients (−1, 1, 1) give the triangle inequality. The left side is the cut's slack.
/// </summary>
internal static class Cut
{
    /// <summary>Σ b_u (b_u − 1) / 2.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int Constant(ReadOnlySpan<CutTerm> members)
    {
        int sum = 0;
        foreach (var member in members)
        {
            sum += member.Coefficient * (member.Coefficient - 1) / 2;
        }

        return sum;
    }

    public static int PairCount(int memberCount) => memberCount * (memberCount - 1) / 2;

    /// <summary>A hash that does not depend on the order of the members.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static uint Signature(ReadOnlySpan<CutTerm> members)
    {
        ulong sum = 0;
        foreach (var member in members)
        {
            sum += new RandomStream((ulong)((member.Index * 256L) + member.Coefficient)).NextBits();
        }

        return (uint)sum;
    }
}
