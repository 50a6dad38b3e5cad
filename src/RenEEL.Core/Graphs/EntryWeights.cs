using System.Runtime.CompilerServices;

namespace RenEEL;

/// <summary>The weight of each entry of some rows. A hot loop tests once which form they have, and reads that form.</summary>
internal readonly ref struct EntryWeights
{
    public readonly Unchecked<double> Doubles;

    /// <inheritdoc cref="Rows.HasCounts"/>
    public readonly bool AreCounts;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public EntryWeights(Rows rows)
    {
        Doubles = rows.EdgeWeights;
        AreCounts = rows.HasCounts;
    }

    public Unchecked<int> Counts
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Doubles.Cast<int>();
    }

    public double this[int entry]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => AreCounts ? Counts[entry] : Doubles[entry];

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        set
        {
            if (AreCounts)
            {
                Counts[entry] = double.ConvertToIntegerNative<int>(value);
            }
            else
            {
                Doubles[entry] = value;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Prefetch(int entry) => Doubles.Prefetch(AreCounts ? entry >> 1 : entry);
}
