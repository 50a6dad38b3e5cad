using static System.FormattableString;

namespace RenEEL.Analysis;

/// <summary>How firmly independent runs place each node in its community. Immutable.</summary>
/// <remarks>
/// A node's stability is the share of the other nodes of its community that a run puts together with it, averaged over
/// the runs. For a node that is a community of its own, it is the share of the runs that leave it alone too.
/// </remarks>
public sealed class NodeStability
{
    private NodeStability(Partition partition, Partition[] runs)
    {
        Partition = partition;
        Runs = runs.AsReadOnly();
        double[] values = new double[partition.NodeCount];
        foreach (var run in runs)
        {
            var overlaps = new Overlaps(partition, run);
            for (int node = 0; node < values.Length; node++)
            {
                values[node] += ShareKept(overlaps, overlaps.Cells[node]);
            }
        }

        Values = Array.ConvertAll(values, sum => sum / runs.Length).AsReadOnly();
    }

    /// <summary>The partition whose nodes were judged.</summary>
    public Partition Partition { get; }

    /// <summary>The independent runs.</summary>
    public IReadOnlyList<Partition> Runs { get; }

    /// <summary>The stability of each node, from 0 to 1.</summary>
    public IReadOnlyList<double> Values { get; }

    /// <summary>
    /// Makes independent runs on a result's graph, under its objective and limits, and judges the result by them.
    /// </summary>
    /// <param name="result">The result.</param>
    /// <param name="options">Which runs to make, or null for 20 runs of one Leiden iteration.</param>
    /// <param name="cancellationToken">Ends the runs with an exception.</param>
    /// <exception cref="ArgumentException">An option is invalid.</exception>
    public static NodeStability Measure(
        RenEELResult result, StabilityOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(result);
        var runs = IndependentRuns.Make(result, options ?? new StabilityOptions(), cancellationToken);
        return new NodeStability(result.Partition, runs);
    }

    /// <summary>Judges a partition by runs of your own, such as whole solves with other seeds.</summary>
    /// <param name="partition">The partition to judge.</param>
    /// <param name="runs">One or more partitions of the same nodes.</param>
    /// <exception cref="ArgumentException">There is no run, or the node counts differ.</exception>
    public static NodeStability Of(Partition partition, IEnumerable<Partition> runs)
    {
        ArgumentNullException.ThrowIfNull(partition);
        ArgumentNullException.ThrowIfNull(runs);
        Partition[] given = [.. runs];
        if (given.Length == 0 || given.Any(run => run is null))
        {
            throw new ArgumentException("The list of runs is empty, or holds a null.", nameof(runs));
        }

        Array.ForEach(given, run => run.CheckCovers(partition.NodeCount, nameof(runs)));
        return new NodeStability(partition, given);
    }

    /// <summary>Judges a result by other results, key by key, however their graphs number the nodes.</summary>
    /// <typeparam name="TKey">The type of the keys.</typeparam>
    /// <param name="result">The result to judge. The values and the runs are numbered as its nodes are.</param>
    /// <param name="runs">One or more results with the same keys.</param>
    /// <exception cref="ArgumentException">There is no run, or the keys differ.</exception>
    public static NodeStability Of<TKey>(RenEELResult<TKey> result, IEnumerable<RenEELResult<TKey>> runs)
        where TKey : notnull
    {
        ArgumentNullException.ThrowIfNull(result);
        ArgumentNullException.ThrowIfNull(runs);
        return Of(result.Partition, runs.Select(run => KeyAlignment.Align(result.KeyedGraph, run, nameof(runs))));
    }

    /// <inheritdoc/>
    public override string ToString() => Invariant(
        $"Mean stability {Values.DefaultIfEmpty(1).Average():F4} of {Values.Count} nodes in {Runs.Count} runs");

    private static double ShareKept(Overlaps overlaps, int cell)
    {
        int others = overlaps.FirstSizes[overlaps.First[cell]] - 1;
        bool aloneInRun = overlaps.SecondSizes[overlaps.Second[cell]] == 1;
        return others > 0 ? (overlaps.Sizes[cell] - 1.0) / others : aloneInRun ? 1 : 0;
    }
}
