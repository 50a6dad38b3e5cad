using RenEEL.Analysis;

namespace RenEEL.Cli;

/// <summary>
/// What <c>solve</c> found. After Ctrl-C there is no result, and the card is that of the best so far.
/// </summary>
internal sealed record Found(
    Scorecard Card, RenEELResult? Result, TimeSpan Elapsed, CommunityIds<NodeKey, string>? Ids)
{
    /// <summary>What <c>bound</c> proved of the result, for the report.</summary>
    public ScoreBound? Bound { get; init; }
}
