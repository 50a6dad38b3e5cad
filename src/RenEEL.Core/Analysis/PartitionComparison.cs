using static System.FormattableString;

namespace RenEEL.Analysis;

/// <summary>How alike two partitions of the same nodes are. Every measure is symmetric. Immutable.</summary>
public sealed class PartitionComparison
{
    private PartitionComparison(Overlaps overlaps)
    {
        int nodeCount = overlaps.Cells.NodeCount;
        double entropies = Entropy(overlaps.FirstSizes, nodeCount) + Entropy(overlaps.SecondSizes, nodeCount);
        VariationOfInformation = Math.Max(0, (2 * Entropy(overlaps.Sizes, nodeCount)) - entropies);
        NormalizedMutualInformation = entropies == 0 ? 1 : Math.Max(0, 1 - (VariationOfInformation / entropies));

        // The products reach n⁴, and their differences may be tiny beside them, so they are taken in whole numbers.
        Int128 all = Pairs([nodeCount]), both = Pairs(overlaps.Sizes);
        Int128 first = Pairs(overlaps.FirstSizes), second = Pairs(overlaps.SecondSizes);
        var room = (all * (first + second)) - (2 * first * second);
        AdjustedRandIndex = room == 0 ? 1 : (double)(2 * ((all * both) - (first * second))) / (double)room;
    }

    /// <summary>
    /// The mutual information over the mean of the two entropies: from 0 to 1, and 1 for equal partitions.
    /// </summary>
    public double NormalizedMutualInformation { get; }

    /// <summary>The agreement on pairs of nodes: 1 for equal partitions, about 0 by chance, and at least −0.5.</summary>
    public double AdjustedRandIndex { get; }

    /// <summary>
    /// The information lost and gained between the two, in nats: 0 for equal partitions, and at most ln n.
    /// </summary>
    public double VariationOfInformation { get; }

    /// <summary>Compares two partitions, in time and memory linear in the nodes.</summary>
    /// <param name="first">One partition.</param>
    /// <param name="second">Another, of the same nodes with the same numbers.</param>
    /// <exception cref="ArgumentException">Their node counts differ.</exception>
    public static PartitionComparison Of(Partition first, Partition second)
    {
        ArgumentNullException.ThrowIfNull(first);
        ArgumentNullException.ThrowIfNull(second);
        second.CheckCovers(first.NodeCount, nameof(second));
        return new PartitionComparison(new Overlaps(first, second));
    }

    /// <summary>Compares two results key by key, however their graphs number the nodes.</summary>
    /// <typeparam name="TKey">The type of the keys.</typeparam>
    /// <param name="first">One result. Its graph's comparer says which keys are the same.</param>
    /// <param name="second">Another, with the same keys.</param>
    /// <exception cref="ArgumentException">A key is in only one of them.</exception>
    public static PartitionComparison Of<TKey>(RenEELResult<TKey> first, RenEELResult<TKey> second)
        where TKey : notnull
    {
        ArgumentNullException.ThrowIfNull(first);
        return Of(first.Partition, KeyAlignment.Align(first.KeyedGraph, second, nameof(second)));
    }

    /// <inheritdoc/>
    public override string ToString() => Invariant(
        $"NMI {NormalizedMutualInformation:F4}, adjusted Rand {AdjustedRandIndex:F4}, VI {VariationOfInformation:F4}");

    private static double Entropy(int[] sizes, double nodeCount) =>
        sizes.Sum(size => size / nodeCount * Math.Log(nodeCount / size));

    private static long Pairs(int[] sizes) => sizes.Sum(size => (long)size * (size - 1) / 2);
}
