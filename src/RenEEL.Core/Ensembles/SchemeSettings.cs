namespace RenEEL;

/// <summary>The sizes and base algorithms of one run of the paper's scheme.</summary>
/// <param name="EnsembleSize">k_max.</param>
/// <param name="ReducedEnsembleSize">k'.</param>
/// <param name="Algorithms">What fills the first ensemble.</param>
/// <param name="ReducedAlgorithms">What searches the reduced networks.</param>
internal sealed record SchemeSettings(
    int EnsembleSize,
    int ReducedEnsembleSize,
    IReadOnlyList<IBaseAlgorithm> Algorithms,
    IReadOnlyList<IBaseAlgorithm> ReducedAlgorithms)
{
    /// <summary>k' for a small run, where the user gave none.</summary>
    public const int SmallReducedEnsembleSize = 2;

    // Variety matters more than the score of one run: Leiden alone agrees with itself too early. It comes first
    // since it takes longest, and other threads can make the rest meanwhile.
    private static readonly IBaseAlgorithm[] Mix =
    [
        new MultilevelAlgorithm("leiden", Cycle.Refine | Cycle.Descend),
        MultilevelAlgorithm.Pairing,
        new MultilevelAlgorithm("sweep", Cycle.OneSweep),
        MultilevelAlgorithm.Pairing,
    ];

    // Leiden's first levels would each take many dear passes.
    private static readonly IBaseAlgorithm[] HugeMix = [Mix[1], Mix[2]];

    private static readonly IBaseAlgorithm[] WalledMix = [Mix[0], new RandomStart(), Mix[2], new RandomStart()];

    // Under a density every pair may lose where a larger group gains, and only greedy merges at a loss.
    private static readonly IBaseAlgorithm[] DensityMix = [.. Mix, BaseAlgorithms.RandomizedGreedy];

    /// <summary>
    /// The most that the iterations may search in all, in multiples of the graph that the run began with.
    /// </summary>
    public double SearchLimit { get; init; } = double.PositiveInfinity;

    /// <summary>
    /// A small run for the recursive learner. Where a graph has so little structure that its core groups stay tiny,
    /// iterations cost much and teach little, so they are limited.
    /// </summary>
    public static SchemeSettings Small(RenEELOptions options, Graph graph, int ensembleSize, int reducedEnsembleSize)
    {
        var algorithms = options.BaseAlgorithms ?? options.Objective switch
        {
            { Sharing: not Sharing.Full, PrefersConnectedCommunities: false } => DensityMix,
            _ when graph.IsHuge() => HugeMix,
            { Limits: not null } or { PrefersConnectedCommunities: false } => WalledMix,
            _ => Mix,
        };
        return new(ensembleSize, reducedEnsembleSize, algorithms, options.ReducedBaseAlgorithms ?? algorithms)
        {
            SearchLimit = 0.5 * ensembleSize,
        };
    }

    /// <summary>The user's settings, and the paper's where the user gave none.</summary>
    public static SchemeSettings Paper(RenEELOptions options)
    {
        var algorithms = options.BaseAlgorithms ?? [BaseAlgorithms.RandomizedGreedy];
        return new(
            options.EnsembleSize ?? 100,
            options.ReducedEnsembleSize ?? 20,
            algorithms,
            options.ReducedBaseAlgorithms ?? algorithms);
    }
}
