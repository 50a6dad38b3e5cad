using System.Numerics;

namespace RenEEL.Analysis;

/// <summary>
/// Tells whether a cut has been seen, with one bit for its hash: a Bloom filter, which fits in the cache where a set
/// would not. It takes a few new cuts for old ones. The next round's filter has another salt, and lets them in.
/// </summary>
/// <param name="expectedCount">About how many cuts will be added.</param>
/// <param name="salt">Random bits.</param>
internal sealed class SignatureFilter(int expectedCount, ulong salt)
{
    private const int BitsForEachCut = 16;

    private readonly ulong[] words = new ulong[16 + (expectedCount / (64 / BitsForEachCut))];

    /// <summary>Records a signature, and returns whether it is new.</summary>
    public bool Add(uint signature)
    {
        int bit = new RandomStream(signature + salt).Next(words.Length * 64);
        ulong mask = 1UL << bit, word = words[bit / 64];
        words[bit / 64] = word | mask;
        return (word & mask) == 0;
    }
}
