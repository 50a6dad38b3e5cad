namespace RenEEL;

/// <summary>
/// The prepared input of a search: the objective for that kind of graph and those limits, the graph with pinned nodes
/// collapsed, and the plan. It depends only on the graph and the options, so a remote worker builds an identical one.
/// </summary>
internal sealed class Problem
{
    /// <summary>Null unless the limits have collapsed some nodes.</summary>
    private readonly NodeMap? map;

    /// <exception cref="ArgumentException">
    /// The options do not suit the graph, or their limits cannot be met.
    /// </exception>
    public Problem(IGraph given, RenEELOptions options)
    {
        Given = options;
        Original = RenEEL.Graph.From(given);
        var objective = options.Objective.For(Original.Kind);
        var prepared = objective.Prepare(Original);
        Graph = prepared.Csr;
        if (options is not { Pins: null, MinCommunitySize: null, MaxCommunitySize: null })
        {
            var limits = new Limits(options.MinCommunitySize ?? 1, options.MaxCommunitySize ?? int.MaxValue);
            objective = new LimitedObjective(objective, limits);
            (Graph, map) = new Pinning(prepared, options.Pins, limits, given).Collapse();
        }

        Options = options with { Objective = objective };
        Plan = new SearchPlan(Graph, Options);
    }

    /// <summary>The caller's graph.</summary>
    public Graph Original { get; }

    /// <summary>The caller's options.</summary>
    public RenEELOptions Given { get; }

    public CsrGraph Graph { get; }

    /// <summary>The caller's options, with the objective that the search uses.</summary>
    public RenEELOptions Options { get; }

    public SearchPlan Plan { get; }

    /// <summary>Expands a partition of <see cref="Graph"/> into one of the original nodes.</summary>
    public Partition Lift(Partition partition) => map?.Lift(partition.Labels) ?? partition;

    /// <summary>Takes over labels of the original nodes, and returns those of <see cref="Graph"/>.</summary>
    public int[] Project(int[] labels) => map?.Project(labels, Original.Csr) ?? labels;
}
