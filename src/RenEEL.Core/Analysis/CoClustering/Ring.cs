using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace RenEEL.Analysis;

/// <summary>Items in places on a ring, with the change in H = Σ s·d³ that a swap of two blocks would make.</summary>
/// <remarks>A swap costs one pass over the items for each item that it moves. H itself is never computed.</remarks>
internal sealed class Ring
{
    private readonly double[][] similarity;
    private readonly int[] items;
    private readonly List<int> moved = [];

    // By item, padded to whole vectors: its place now, its place after the proposed swap, and its share of a pair.
    private readonly double[] before;
    private readonly double[] after;
    private readonly double[] shares;

    /// <summary>Takes over the matrix s, and starts with the items in the given order.</summary>
    public Ring(double[][] similarity, int[] order)
    {
        int padded = order.Length + (-order.Length & (Vector256<double>.Count - 1));
        this.similarity = similarity;
        items = [.. order];
        (before, after, shares) = (new double[padded], new double[padded], new double[padded]);
        Array.Fill(shares, 1);
        for (int item = 0; item < items.Length; item++)
        {
            Array.Resize(ref similarity[item], padded);
        }

        NotePlaces();
    }

    /// <summary>The item in each place.</summary>
    public ReadOnlySpan<int> Items => items;

    /// <summary>The items that the proposed swap moves.</summary>
    public ReadOnlySpan<int> Moved => CollectionsMarshal.AsSpan(moved);

    public int PlaceOf(int item) => (int)before[item];

    /// <summary>
    /// Returns ΔH of swapping a block with a later one. Where their lengths differ, those between shift.
    /// </summary>
    public double Propose((int Start, int End) left, (int Start, int End) right)
    {
        Shift(left.Start, left.End, right.End - left.End);
        Shift(left.End, right.Start, right.End - right.Start - (left.End - left.Start));
        Shift(right.Start, right.End, left.Start - right.Start);
        double change = 0;
        foreach (int item in Moved)
        {
            change += Change(item);
        }

        return change;
    }

    /// <summary>Makes the proposed swap, or drops it.</summary>
    public void Decide(bool accept)
    {
        foreach (int item in Moved)
        {
            before[item] = after[item] = accept ? after[item] : before[item];
            items[PlaceOf(item)] = item;
            shares[item] = 1;
        }

        moved.Clear();
    }

    /// <summary>
    /// Brings in the stragglers that annealing leaves: puts each group together at its center, for nested groups that
    /// are listed from the outermost.
    /// </summary>
    public void Gather(Partition[] nesting)
    {
        // Only the outermost groups of the first round can lie across the seam of the ring.
        var sorted = items.OrderBy(_ => 0);
        foreach (var groups in nesting)
        {
            var centers = items.GroupBy(item => groups[item]).ToDictionary(
                group => group.Key, group => nesting.Length == 1 ? AngleOf(group) : group.Average(PlaceOf));
            sorted = sorted.ThenBy(item => (centers[groups[item]], groups[item]));
        }

        sorted.ToArray().CopyTo(items, 0);
        NotePlaces();
    }

    /// <summary>Lists the items from the border of two groups that parts the least similarity. Turning keeps H.</summary>
    public int[] Open(Partition groups)
    {
        // Each pair counts against the borders on the shorter way between them. These are that count's differences.
        double[] steps = new double[items.Length + 1];
        for (int left = 0; left < items.Length; left++)
        {
            for (int right = left + 1; right < items.Length; right++)
            {
                double weight = similarity[items[left]][items[right]] * Math.Sign(items.Length - (2 * (right - left)));
                steps[left + 1] += weight;
                steps[right + 1] -= weight;
            }
        }

        (int best, double least, double parted) = (0, 0, 0);
        for (int place = 1; place < items.Length; place++)
        {
            parted += steps[place];
            if (parted < least && groups[items[place]] != groups[items[place - 1]])
            {
                (best, least) = (place, parted);
            }
        }

        return [.. items[best..], .. items[..best]];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<double> CubedDistance(Vector256<double> offset, Vector256<double> length)
    {
        var distance = Vector256.Abs(offset);
        distance = Vector256.MinNative(distance, length - distance);
        return distance * distance * distance;
    }

    private static ReadOnlySpan<Vector256<double>> Vectors(double[] values) =>
        MemoryMarshal.Cast<double, Vector256<double>>(values);

    private void Shift(int start, int end, int offset)
    {
        for (int place = start; place < end && offset != 0; place++)
        {
            int item = items[place];
            after[item] = place + offset;
            shares[item] = 0.5; // A pair of moved items is met from both ends.
            moved.Add(item);
        }
    }

    // The width is fixed, not the machine's own, so that the sum has the same order everywhere.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Change(int item)
    {
        ReadOnlySpan<Vector256<double>> row = Vectors(similarity[item]), share = Vectors(shares);
        ReadOnlySpan<Vector256<double>> from = Vectors(before), to = Vectors(after);
        var (ownFrom, ownTo) = (Vector256.Create(before[item]), Vector256.Create(after[item]));
        var (length, sum) = (Vector256.Create((double)items.Length), Vector256<double>.Zero);
        for (int index = 0; index < row.Length; index++)
        {
            sum += row[index] * share[index]
                * (CubedDistance(to[index] - ownTo, length) - CubedDistance(from[index] - ownFrom, length));
        }

        return sum[0] + sum[1] + sum[2] + sum[3];
    }

    /// <summary>Sorts groups by their mean direction from the center of the ring.</summary>
    private double AngleOf(IEnumerable<int> group)
    {
        var points = group.Select(item => PortableMath.OnCircle(before[item] / items.Length)).ToArray();
        return PortableMath.PseudoAngle(points.Sum(point => point.X), points.Sum(point => point.Y));
    }

    private void NotePlaces()
    {
        for (int place = 0; place < items.Length; place++)
        {
            before[items[place]] = after[items[place]] = place;
        }
    }
}
