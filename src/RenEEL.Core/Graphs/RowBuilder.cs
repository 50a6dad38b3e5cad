using System.Runtime.CompilerServices;
using static System.FormattableString;

namespace RenEEL;

/// <summary>Adjacency rows on their way to becoming a <see cref="Graph"/>. It owns its arrays and rewrites them.</summary>
/// <param name="nodeCount">The number of rows.</param>
/// <param name="offsets">Where each row starts.</param>
/// <param name="targets">The rows, in any order, with repeats, and with each loop once.</param>
/// <param name="weights">Null while every weight is 1.</param>
internal sealed class RowBuilder(int nodeCount, int[] offsets, int[] targets, double[]? weights)
{
    public int NodeCount => nodeCount;

    /// <summary>The weight of each node's self-loop, once the rows are normalized.</summary>
    public double[] Loops { get; } = new double[nodeCount];

    public int LoopCount { get; private set; }

    public static double[] Ones(int length)
    {
        double[] ones = GC.AllocateUninitializedArray<double>(length);
        ones.AsSpan().Fill(1);
        return ones;
    }

    /// <summary>Sorts each row, merges its repeats and takes its loop out, so that edge order affects no result.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Normalize(DuplicateEdges duplicates)
    {
        var sorter = new RowSorter();
        int kept = 0;
        for (int node = 0; node < nodeCount; node++)
        {
            int entry = offsets[node], end = offsets[node + 1];
            sorter.Sort(targets.AsSpan(entry..end), weights is null ? [] : weights.AsSpan(entry..end));
            offsets[node] = kept;
            while (entry < end)
            {
                int target = targets[entry];
                double weight = WeightAt(entry);
                while (++entry < end && targets[entry] == target)
                {
                    weight = Merge(weight, WeightAt(entry), duplicates);
                }

                if (target == node)
                {
                    Loops[node] = weight;
                    LoopCount++;
                    continue;
                }

                if (weight != 1 || weights is not null)
                {
                    (weights ??= Ones(targets.Length))[kept] = weight;
                }

                targets[kept++] = target;
            }
        }

        offsets[nodeCount] = kept;
    }

    /// <summary>A copy with no negative weight, or these rows if they have none.</summary>
    public RowBuilder WithoutSigns() => weights is not null && Array.Exists(weights, weight => weight < 0)
        ? new RowBuilder(nodeCount, [.. offsets], [.. targets], Array.ConvertAll(weights, Math.Abs))
        : this;

    /// <summary>Checks that normalized rows list each edge alike at both ends.</summary>
    /// <param name="magnitudes">
    /// The same rows, summed with no signs. Rounding errors follow these, and not what is left of weights that cancel.
    /// </param>
    public void CheckSymmetry(RowBuilder magnitudes)
    {
        // Rows are sorted, so as the nodes go by, each row's entries are asked for in their order.
        int[] cursors = offsets[..nodeCount];
        for (int node = 0; node < nodeCount; node++)
        {
            for (int entry = offsets[node]; entry < offsets[node + 1]; entry++)
            {
                int target = targets[entry], back = cursors[target]++;
                if (back == offsets[target + 1] || targets[back] > node)
                {
                    throw OneSided(node, target);
                }

                if (targets[back] < node)
                {
                    throw OneSided(target, targets[back]);
                }

                // Parallel edges summed in another order may differ in their last bits.
                double weight = WeightAt(entry), backWeight = WeightAt(back);
                if (!double.IsFinite(weight + backWeight))
                {
                    throw GraphChecks.Overflow(node, target, weight);
                }

                if (Math.Abs(weight - backWeight) > 1e-12 * Math.Max(magnitudes.WeightAt(entry), magnitudes.WeightAt(back)))
                {
                    throw new ArgumentException(
                        Invariant($"The graph is not symmetric: the edge {node}-{target} weighs {weight} at node {node} ")
                        + Invariant($"and {backWeight} at node {target}."));
                }

                weights?[back] = weight;
            }
        }

        static ArgumentException OneSided(int node, int target) => new(
            Invariant($"The graph is not symmetric: node {node} lists node {target}, which does not list it. ")
            + "List each edge at both ends.");
    }

    /// <summary>Hands over the normalized rows, with the strengths and total weight that they have if undirected.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (Rows Rows, double[] Strengths, double TotalWeight) Finish()
    {
        double[] strengths = new double[nodeCount];
        double total = 0;
        int longestRow = 0;
        for (int node = 0; node < nodeCount; node++)
        {
            double strength = 2 * Math.Abs(Loops[node]);
            GraphChecks.CheckTotal(total += Math.Abs(Loops[node]), node, node, Loops[node]);
            for (int entry = offsets[node]; entry < offsets[node + 1]; entry++)
            {
                double weight = Math.Abs(WeightAt(entry));
                strength += weight;
                GraphChecks.CheckTotal(total += targets[entry] > node ? weight : 0, node, targets[entry], weight);
            }

            strengths[node] = strength;
            longestRow = Math.Max(longestRow, offsets[node + 1] - offsets[node]);
        }

        int entryCount = offsets[nodeCount];
        bool unit = weights is null || !weights.AsSpan(0, entryCount).ContainsAnyExcept(1);
        double[] kept = unit ? Ones(longestRow) : Trimmed(weights!, entryCount);
        return (new Rows(offsets, Trimmed(targets, entryCount), kept, unit), strengths, total);
    }

    private static T[] Trimmed<T>(T[] array, int length) => length < 0.9 * array.Length ? array[..length] : array;

    private static double Merge(double earlier, double later, DuplicateEdges duplicates) => duplicates switch
    {
        DuplicateEdges.Sum => earlier + later,
        DuplicateEdges.Max => Math.Max(earlier, later),
        _ => earlier,
    };

    private double WeightAt(int entry) => weights?[entry] ?? 1;
}
