namespace RenEEL.Analysis;

/// <summary>How <see cref="NodeOrder.Anneal"/> searches.</summary>
public sealed record NodeOrderOptions
{
    /// <summary>The seed of all random choices. The default is 1.</summary>
    public long Seed { get; init; } = 1;

    /// <summary>
    /// The most items to order, from 2 to 4096. Up to this many nodes are ordered one by one, and more are ordered in
    /// groups. Time and memory grow with its square. The default is 1600.
    /// </summary>
    public int MaxItemCount { get; init; } = 1600;
}
