namespace RenEEL;

/// <summary>The base algorithms that come with the library. Each is safe to share among threads.</summary>
public static class BaseAlgorithms
{
    /// <summary>
    /// Randomized greedy agglomeration, then moves of single nodes. The paper's choice, and the most varied.
    /// </summary>
    public static IBaseAlgorithm RandomizedGreedy { get; } = new RandomizedGreedy();

    /// <summary>
    /// One iteration of the Leiden algorithm. It scores higher than greedy in one run, with less variety.
    /// </summary>
    public static IBaseAlgorithm Leiden { get; } = new MultilevelAlgorithm(Cycle.Leiden);

    /// <summary>The Louvain method: Leiden without its refinement. It is the quickest, and scores a little lower.</summary>
    public static IBaseAlgorithm Louvain { get; } = new MultilevelAlgorithm(Cycle.Louvain);

    /// <summary>
    /// Clauset, Newman and Moore's agglomeration, which always merges the best pair. Its runs differ only in how they
    /// break ties. For modularity and the constant Potts model.
    /// </summary>
    public static IBaseAlgorithm ClausetNewmanMoore { get; } = new ClausetNewmanMoore();

    /// <summary>
    /// Spectral bisection with Kernighan-Lin tuning and agglomeration. By far the slowest. For modularity and the
    /// constant Potts model.
    /// </summary>
    public static IBaseAlgorithm Spectral { get; } = new Spectral();
}
