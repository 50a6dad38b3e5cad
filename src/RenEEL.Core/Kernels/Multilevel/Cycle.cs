namespace RenEEL;

/// <summary>
/// A multilevel algorithm: what one iteration does at each level. An iteration goes up through ever coarser graphs. A
/// V-cycle then moves nodes again at each level on the way down, which gains as much as a second iteration.
/// </summary>
internal sealed record Cycle(string Name)
{
    /// <summary>Blondel, Guillaume, Lambiotte and Lefebvre 2008.</summary>
    public static Cycle Louvain { get; } = new("louvain");

    /// <summary>Traag, Waltman and van Eck 2019, with a greedy refinement.</summary>
    public static Cycle Leiden { get; } = new("leiden") { Refines = true };

    public static Cycle LeidenVCycle { get; } = new("leiden V-cycle") { Refines = true, IsVCycle = true };

    /// <summary>For graphs on which each sweep is costly.</summary>
    public static Cycle ShortLeidenVCycle { get; } =
        LeidenVCycle with { Name = "short leiden V-cycle", Sweeps = Sweeps.Few };

    /// <summary>It coarsens fastest, so it takes over from any V-cycle whose levels shrink too slowly.</summary>
    public static Cycle ShortLouvainVCycle { get; } = new("short louvain V-cycle") { IsVCycle = true, Sweeps = Sweeps.Few };

    /// <summary>The cheapest way up, and the most varied, since no early choice spreads through a whole community.</summary>
    public static Cycle SingletonMerging { get; } = new("singleton merging") { IsVCycle = true, MergesSingletons = true };

    /// <summary>One sweep of local moving on the graph itself, and singleton merging above it.</summary>
    public static Cycle SingleSweep { get; } =
        new("single sweep") { IsVCycle = true, Sweeps = Sweeps.One, Above = SingletonMerging };

    public static Cycle SingleSweepHubsLast { get; } =
        SingleSweep with { Name = "hubs last", HubsLast = true, Above = SingletonMerging with { HubsLast = true } };

    /// <summary>In place of local moving, it starts from single nodes, and each that is still alone joins a neighbor.</summary>
    public bool MergesSingletons { get; private init; }

    /// <summary>Whether it aggregates refined groups, so that a later level can still split a community.</summary>
    public bool Refines { get; private init; }

    public bool IsVCycle { get; private init; }

    /// <summary>The algorithm of the next level.</summary>
    public Cycle Above { get => field ?? this; private init; }

    /// <summary>How nodes are moved on the way up.</summary>
    public MoveOptions Moving => new(Sweeps, HubsLast, IsFollowedByMoves: IsVCycle);

    /// <summary>Whether the way up leaves nodes that would gain by moving, even if no level above changes anything.</summary>
    public bool LeavesMovesUndone => MergesSingletons || Sweeps == Sweeps.One;

    private Sweeps Sweeps { get; init; }

    private bool HubsLast { get; init; }

    public override string ToString() => Name;
}
