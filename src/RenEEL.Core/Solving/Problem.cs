namespace RenEEL;

/// <summary>
/// A graph and options, as a search takes them: the objective in the form for that kind of graph and those limits, and
/// the graph as its kernels need it. It depends on nothing else, so a far worker arrives at the same.
/// </summary>
internal sealed class Problem
{
    /// <summary>
    /// The node of <see cref="Graph"/> that holds each original node, or null where they are the same.
    /// </summary>
    private readonly Partition? groups;

    /// <exception cref="ArgumentException">
    /// The options do not suit the graph, or their limits cannot be met.
    /// </exception>
    public Problem(IGraph given, RenEELOptions options)
    {
        Given = options;
        Original = Graph.From((given as IKeyedGraph)?.Graph ?? given);
        var objective = options.Objective.For(Original.Kind);
        Graph = objective.Prepare(Original);
        if (options is not { Pins: null, MinCommunitySize: null, MaxCommunitySize: null })
        {
            var limits = new Limits(options.MinCommunitySize ?? 1, options.MaxCommunitySize ?? int.MaxValue);
            objective = new LimitedObjective(objective, limits);
            (Graph, groups) = new Pinning(Graph, options.Pins, limits, given).Collapse();
        }

        Options = options with { Objective = objective };
    }

    /// <summary>The caller's graph.</summary>
    public Graph Original { get; }

    /// <summary>The caller's options.</summary>
    public RenEELOptions Given { get; }

    public Graph Graph { get; }

    /// <summary>The caller's options, with the objective that the search uses.</summary>
    public RenEELOptions Options { get; }

    /// <summary>Expands a partition of <see cref="Graph"/> into one of the original nodes.</summary>
    public Partition Lift(Partition partition) =>
        groups is null ? partition : Partition.Lift(groups.Labels, partition.Labels);

    /// <summary>
    /// Takes over labels of the original nodes. A collapsed node gets the highest label of its members.
    /// </summary>
    public int[] Project(int[] labels)
    {
        if (groups is null)
        {
            return labels;
        }

        int[] projected = new int[groups.CommunityCount];
        Array.Fill(projected, int.MinValue);
        foreach (var (group, label) in groups.Zip(labels))
        {
            projected[group] = Math.Max(projected[group], label);
        }

        return projected;
    }
}
