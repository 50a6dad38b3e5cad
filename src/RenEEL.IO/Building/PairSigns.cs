using System.Runtime.InteropServices;

namespace RenEEL.IO;

/// <summary>
/// Gives each pair of nodes the sign of its total weight, for a graph that keeps only signs and counts a pair once.
/// </summary>
/// <remarks>The sign of a pair's first record would make the graph depend on the order of the file.</remarks>
internal sealed class PairSigns
{
    /// <summary>Totals this close count as equal, since rounding depends on the order of a sum.</summary>
    private const double Tolerance = 1e-9;

    private readonly Dictionary<long, (double Positive, double Negative)> totals = [];

    /// <summary>The number of pairs that have both a positive and a negative record.</summary>
    public int MixedPairs => totals.Values.Count(total => total is { Positive: > 0, Negative: > 0 });

    public void Add(long pair, double weight)
    {
        ref var total = ref CollectionsMarshal.GetValueRefOrAddDefault(totals, pair, out _);
        total = (total.Positive + Math.Max(weight, 0), total.Negative + Math.Max(-weight, 0));
    }

    /// <summary>Returns 1 or -1, or 0 where the records cancel.</summary>
    public int SignOf(long pair)
    {
        var (positive, negative) = totals[pair];
        return Math.Abs(positive - negative) <= Tolerance * positive ? 0 : Math.Sign(positive - negative);
    }
}
