namespace RenEEL.IO;

/// <summary>Finds an edge that differs between its ends, to tell of it in the file's own numbers and lines.</summary>
/// <remarks>It sorts the rows in place, and so takes copies.</remarks>
internal sealed class MetisSymmetry(List<int> offsets, int[] targets, double[]? weights)
{
    public GraphFileException? FindFault(TextInput input, Func<int, long> lineOf)
    {
        for (int node = 0; node + 1 < offsets.Count; node++)
        {
            Array.Sort(targets, weights, offsets[node], offsets[node + 1] - offsets[node]);
        }

        for (int node = 0; node + 1 < offsets.Count; node++)
        {
            for (int entry = offsets[node]; entry < offsets[node + 1]; entry++)
            {
                int target = targets[entry];
                if (entry > offsets[node] && targets[entry - 1] == target)
                {
                    continue;
                }

                double? here = WeightOf(node, target), there = WeightOf(target, node);

                // Repeats that are summed in another order may differ in their last bits.
                if (!(Math.Abs((here - there) ?? double.NaN) <= 1e-12 * Math.Abs(here ?? 0)))
                {
                    return input.Error(lineOf(node), there is null
                        ? Invariant($"Node {node + 1} lists node {target + 1}, which does not list it in return.")
                        : Invariant($"The edge {node + 1} - {target + 1} weighs {here} here ")
                            + Invariant($"and {there} on line {lineOf(target)}."));
                }
            }
        }

        return null;
    }

    /// <summary>Sums a row's entries for a target, or returns null if it has none.</summary>
    private double? WeightOf(int node, int target)
    {
        var row = targets.AsSpan(offsets[node]..offsets[node + 1]);
        int entry = row.BinarySearch(target);
        while (entry > 0 && row[entry - 1] == target)
        {
            entry--;
        }

        double? sum = null;
        for (; entry >= 0 && entry < row.Length && row[entry] == target; entry++)
        {
            sum = (sum ?? 0) + (weights?[offsets[node] + entry] ?? 1);
        }

        return sum;
    }
}
