namespace RenEEL.Analysis;

/// <summary>What a <see cref="BoundSearch"/> ends with.</summary>
/// <param name="UpperBound">The exact bound, rounded up.</param>
/// <param name="GapOf">Gives the bound less a partition's score, rounded up.</param>
/// <param name="Best">The best partition found, with no regard to size limits or pins.</param>
/// <param name="Certificate">The merges and the cuts that prove the bound.</param>
/// <param name="StopReason">Why the search ended.</param>
internal sealed record Proof(
    double UpperBound, Func<Partition, double> GapOf, Partition Best, Certificate Certificate,
    BoundStopReason StopReason);
