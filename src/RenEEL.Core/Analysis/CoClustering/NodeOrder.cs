using static System.FormattableString;

namespace RenEEL.Analysis;

/// <summary>An order of the nodes that gathers co-clustering matrices along their diagonals. Immutable.</summary>
public sealed class NodeOrder
{
    private NodeOrder(CoClustering[] stages, int[] nodes, int itemCount)
    {
        Stages = stages.AsReadOnly();
        Nodes = nodes.AsReadOnly();
        ItemCount = itemCount;
    }

    /// <summary>The ensembles that were ordered, from the first to the last.</summary>
    public IReadOnlyList<CoClustering> Stages { get; }

    /// <summary>Every node once. The nodes of each core group of the last stage stand side by side.</summary>
    public IReadOnlyList<int> Nodes { get; }

    /// <summary>The number of items that the annealing moved: the nodes, or groups of them.</summary>
    public int ItemCount { get; }

    /// <summary>Whether there were too many nodes to order one by one, so that groups of them were ordered.</summary>
    public bool IsGrouped => ItemCount < Nodes.Count;

    /// <summary>
    /// Finds the paper's order by simulated annealing on H = Σ s·d³, with d the distance of two nodes on a ring. It
    /// orders for the last stage, and then for each earlier one while the later ones' core groups stay whole.
    /// </summary>
    /// <param name="stages">One or more ensembles of the same nodes, from the first to the last.</param>
    /// <param name="options">How to search, or null for the defaults.</param>
    /// <param name="cancellationToken">Ends the search with an exception.</param>
    /// <exception cref="ArgumentException">There is no stage, their node counts differ, or an option is invalid.</exception>
    public static NodeOrder Anneal(
        IEnumerable<CoClustering> stages, NodeOrderOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(stages);
        CoClustering[] given = [.. stages];
        options ??= new NodeOrderOptions();
        Check(given, options);

        CoClustering[] lastFirst = [.. given.Reverse()];
        var items = OrderItems.Of(lastFirst, options.MaxItemCount);
        var random = new RandomStream((ulong)options.Seed);
        int[] order = [.. Enumerable.Range(0, items.Nodes.Count)];
        for (int stage = 0; stage < lastFirst.Length && order.Length > 1; stage++)
        {
            var ring = new Ring(MeanFrequencies.Between(lastFirst[stage], items.Nodes, cancellationToken), order);
            new Annealer(ring, items.Groups[..stage], random.Derive(stage)).Run(cancellationToken);
            ring.Gather(items.Groups[..(stage + 1)]);
            order = ring.Open(items.Groups[0]);
        }

        return new NodeOrder(given, [.. order.SelectMany(item => items.Nodes[item])], order.Length);
    }

    /// <inheritdoc/>
    public override string ToString() => Invariant($"An order of {Nodes.Count} nodes for {Stages.Count} stages");

    private static void Check(CoClustering[] stages, NodeOrderOptions options)
    {
        if (stages.Length == 0 || stages.Any(stage => stage is null))
        {
            throw new ArgumentException(
                "The list of stages is empty, or holds a null. A result has ensembles only with KeepEnsembles set.",
                nameof(stages));
        }

        foreach (var stage in stages)
        {
            stage.CoreGroups.CheckCovers(stages[0].NodeCount, nameof(stages));
        }

        if (options.MaxItemCount is < 2 or > 4096)
        {
            throw new ArgumentException(
                Invariant($"MaxItemCount is {options.MaxItemCount}. It must be from 2 to 4096."), nameof(options));
        }
    }
}
