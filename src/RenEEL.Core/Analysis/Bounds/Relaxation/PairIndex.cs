using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace RenEEL.Analysis;

/// <summary>
/// A map from pairs of nodes to their indices. The pairs in use crowd together in the matrix, so it is hashed by tiles
/// of 4 by 4. A tile fills one cache line, and there are far fewer keys than in a dictionary of pairs.
/// </summary>
internal sealed class PairIndex
{
    public const int None = -1;

    private const int Side = 4;

    private readonly Dictionary<long, int> tiles = [];
    private readonly List<int> slots = [];

    /// <summary>The place for a pair's index, which holds <see cref="None"/> at first. u must be below v.</summary>
    public ref int this[int u, int v]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            // The odd factor keeps keys distinct. It spreads their hash codes, which fold a key's two halves together.
            long key = (((long)(u / Side) << 32) + (v / Side)) * 0x2545F4914F6CDD1D;
            ref int start = ref CollectionsMarshal.GetValueRefOrAddDefault(tiles, key, out bool exists);
            if (!exists)
            {
                start = AddTile();
            }

            return ref CollectionsMarshal.AsSpan(slots)[start + (u % Side * Side) + (v % Side)];
        }
    }

    public void Clear()
    {
        tiles.Clear();
        slots.Clear();
    }

    private int AddTile()
    {
        int start = slots.Count;
        CollectionsMarshal.SetCount(slots, start + (Side * Side));
        CollectionsMarshal.AsSpan(slots)[start..].Fill(None);
        return start;
    }
}
