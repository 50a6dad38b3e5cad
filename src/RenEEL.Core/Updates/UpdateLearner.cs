namespace RenEEL.Analysis;

/// <summary>Searches from earlier communities, and makes only the moves that are worth their price.</summary>
/// <remarks>
/// It does not know which edges have changed, so it looks for the signs: a node that came or left, a community that
/// fell apart, or a node that gains its price by moving. None of these depends on the order of the nodes, and its own
/// result shows none. With no sign, it changes the communities only for a gain that a solve would not have missed.
/// </remarks>
/// <param name="earlier">
/// The earlier label, or −1, of each of the caller's nodes, and then of each node that left.
/// </param>
/// <param name="parts">
/// In a hierarchy, the earlier community one level down, or −1, of each of the caller's nodes.
/// </param>
internal sealed class UpdateLearner(int[] earlier, int[]? parts = null) : BuiltInLearner("nearby")
{
    /// <summary>
    /// Whether this is below the top of a hierarchy. It then ends at once if there is no sign of a change, since among
    /// thousands of small subgraphs there are a few on which a quick solve does miss a large gain.
    /// </summary>
    public bool IsSubgraph { get; init; }

    /// <summary>A cold solve knows nothing of the ids, and would undo them for any gain.</summary>
    internal override bool MakesOwnFallback => true;

    /// <summary>Puts this in the place of whatever search the options name.</summary>
    public RenEELOptions In(RenEELOptions options) => options with { Learner = this, Effort = null, TaskRunner = null };

    protected override Partition Run(LearnerContext context)
    {
        var solve = context.Solve;
        using var search = new UpdateSearch(solve, earlier, parts, IsSubgraph);
        search.Start();
        solve.Stop.EnforceLimit();
        bool goesOn = search.HasChanged || !IsSubgraph;
        while (goesOn && !solve.Stop.IsRequested)
        {
            goesOn = search.MoveGroups();
        }

        solve.Log.Announce(solve.Scored(search.Present));
        return search.Present;
    }
}
