namespace RenEEL;

/// <summary>The sizes and base algorithms of one run of the paper's scheme.</summary>
/// <param name="EnsembleSize">k_max.</param>
/// <param name="ReducedEnsembleSize">k'.</param>
/// <param name="Algorithms">What fills the first ensemble.</param>
/// <param name="ReducedAlgorithms">What searches the reduced networks.</param>
/// <param name="SearchLimit">The most that its reduced networks may add up to, in multiples of the first graph.</param>
internal sealed record SchemeSettings(
    int EnsembleSize,
    int ReducedEnsembleSize,
    IReadOnlyList<IBaseAlgorithm> Algorithms,
    IReadOnlyList<IBaseAlgorithm> ReducedAlgorithms,
    double SearchLimit = double.PositiveInfinity)
{
    /// <summary>The user's settings, and the paper's where the user gave none.</summary>
    public static SchemeSettings Paper(RenEELOptions options)
    {
        var algorithms = options.BaseAlgorithms ?? [BaseAlgorithms.RandomizedGreedy];
        return new(
            options.EnsembleSize ?? 100, options.ReducedEnsembleSize ?? 20, algorithms,
            options.ReducedBaseAlgorithms ?? algorithms);
    }
}
