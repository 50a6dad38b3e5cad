using static System.FormattableString;

namespace RenEEL.Analysis;

/// <summary>How often an ensemble puts two nodes in one community: the paper's matrix S. Immutable.</summary>
/// <remarks>
/// The matrix is never stored. This holds a label for each node, and one for each core group and member.
/// </remarks>
public sealed class CoClustering
{
    private const int MaxMatrixSize = 4096;

    private CoClustering(EnsembleSnapshot snapshot, int? iteration)
    {
        CoreGroups = snapshot.CoreGroups;
        Members = snapshot.Members;
        Iteration = iteration;
    }

    /// <summary>The core group of each node. Two nodes share one exactly when their frequency is 1.</summary>
    public Partition CoreGroups { get; }

    /// <summary>The number of nodes.</summary>
    public int NodeCount => CoreGroups.NodeCount;

    /// <summary>The number of partitions in the ensemble.</summary>
    public int MemberCount => Members.Count;

    /// <summary>
    /// The iteration of the snapshot that this was made from, or null where it was made from partitions.
    /// </summary>
    public int? Iteration { get; }

    /// <summary>The members, as partitions of the core groups.</summary>
    internal IReadOnlyList<Partition> Members { get; }

    /// <summary>The co-clustering of one of <see cref="RenEELResult.Ensembles"/>. It copies nothing.</summary>
    /// <param name="snapshot">The ensemble.</param>
    public static CoClustering Of(EnsembleSnapshot snapshot)
    {
        ArgumentNullException.ThrowIfNull(snapshot);
        return new CoClustering(snapshot, snapshot.Iteration);
    }

    /// <summary>The co-clustering of any partitions, in time linear in the nodes for each.</summary>
    /// <param name="ensemble">One or more partitions of the same nodes.</param>
    /// <exception cref="ArgumentException">There is no partition, or their node counts differ.</exception>
    public static CoClustering Of(IEnumerable<Partition> ensemble)
    {
        ArgumentNullException.ThrowIfNull(ensemble);
        return new CoClustering(new EnsembleSnapshot(0, ensemble), null);
    }

    /// <summary>The co-clustering of results, key by key, however their graphs number the nodes.</summary>
    /// <typeparam name="TKey">The type of the keys.</typeparam>
    /// <param name="results">One or more results with the same keys. Nodes are numbered as in the first.</param>
    /// <exception cref="ArgumentException">There is no result, or the keys differ.</exception>
    public static CoClustering Of<TKey>(IEnumerable<RenEELResult<TKey>> results)
        where TKey : notnull
    {
        ArgumentNullException.ThrowIfNull(results);
        RenEELResult<TKey>[] given = [.. results];
        return given is [{ KeyedGraph: var graph }, ..]
            ? Of(given.Select(result => KeyAlignment.Align(graph, result, nameof(results))))
            : throw new ArgumentException("The list of results is empty, or holds a null.", nameof(results));
    }

    /// <summary>The share of the members in which two nodes are together, from 0 to 1. One step for each member.</summary>
    /// <param name="node">One node.</param>
    /// <param name="other">Another, or the same.</param>
    public double Frequency(int node, int other)
    {
        int group = CoreGroups[node], otherGroup = CoreGroups[other];
        return (double)Members.Count(member => member[group] == member[otherGroup]) / MemberCount;
    }

    /// <summary>The frequencies among some nodes, in their order, shrunk to a matrix of a given size.</summary>
    /// <param name="nodes">The nodes, such as <see cref="NodeOrder.Nodes"/>.</param>
    /// <param name="size">
    /// The number of rows and of columns: at most the number of nodes, and at most 4096. The nodes are cut into this
    /// many runs of nearly equal length, and a cell holds the mean frequency between two runs.
    /// </param>
    /// <exception cref="ArgumentOutOfRangeException">The size is out of range, or a node does not exist.</exception>
    public double[][] ToMatrix(IReadOnlyList<int> nodes, int size)
    {
        ArgumentNullException.ThrowIfNull(nodes);
        int least = Math.Min(1, nodes.Count), most = Math.Min(nodes.Count, MaxMatrixSize);
        if (size < least || size > most)
        {
            throw new ArgumentOutOfRangeException(
                nameof(size),
                Invariant($"The size is {size}. For {nodes.Count} nodes it must be from {least} to {most}."));
        }

        int[] all = [.. nodes];
        return MeanFrequencies.Between(
            this, [.. Enumerable.Range(0, size).Select(run => all[Start(run)..Start(run + 1)])]);

        int Start(int run) => (int)((long)run * all.Length / size);
    }

    /// <inheritdoc/>
    public override string ToString() =>
        Invariant($"{MemberCount} partitions of {NodeCount} nodes, with {CoreGroups.CommunityCount} core groups");
}
