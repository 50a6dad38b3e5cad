namespace RenEEL;

/// <summary>The learners that come with the library. Each is safe to share among threads.</summary>
public static class Learners
{
    /// <summary>
    /// The default: an ensemble whose members are themselves small runs of the scheme, polished and recombined. It
    /// follows <see cref="RenEELOptions.Effort"/>. With modularity, its communities are connected.
    /// </summary>
    public static IEnsembleLearner Recursive { get; } = new RecursiveLearner();

    /// <summary>The scheme as the paper gives it. By default k_max = 100, k' = 20, over randomized greedy.</summary>
    public static IEnsembleLearner Extremal { get; } = new ExtremalLearner();

    /// <summary>The best of k runs of the base algorithms. By default k = 100, over randomized greedy.</summary>
    public static IEnsembleLearner Naive { get; } = new NaiveLearner();

    /// <summary>
    /// Iterated core groups graph clustering (Ovelgönne and Geyer-Schulz 2012): each ensemble of k partitions is made on
    /// the core groups of the last, and k' stronger runs finish. By default k = 100, k' = 20, over randomized greedy.
    /// </summary>
    public static IEnsembleLearner Cggci { get; } = new CggciLearner();
}
