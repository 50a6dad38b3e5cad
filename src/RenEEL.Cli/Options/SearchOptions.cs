using System.CommandLine;

namespace RenEEL.Cli;

/// <summary>The flags that say how to search.</summary>
internal sealed class SearchOptions
{
    private static readonly (string, IBaseAlgorithm)[] Algorithms =
    [
        ("greedy", BaseAlgorithms.RandomizedGreedy), ("leiden", BaseAlgorithms.Leiden),
        ("louvain", BaseAlgorithms.Louvain),
        ("cnm", BaseAlgorithms.ClausetNewmanMoore), ("spectral", BaseAlgorithms.Spectral),
    ];

    private readonly Choice<Effort?> effort = new(
        "--effort",
        "How hard to search: {}.",
        ("instant", Effort.Instant), ("fast", Effort.Fast), ("default", Effort.Default), ("thorough", Effort.Thorough));

    private readonly Number<int> maxSize = new("--max-size", "n", "The most nodes that a community may have.");
    private readonly Number<int> minSize = new(
        "--min-size", "n", "The fewest nodes that a community may have. A smaller connected piece stays whole.");

    private readonly Number<double> timeLimit =
        new("--time-limit", "seconds", "Stop by then. Without --effort, the search may use all of that time.");
    private readonly Number<long> seed = new("--seed", "n", "The seed of all random choices. [default: 1]");
    private readonly Number<int> threads =
        new("--threads", "n", "The most threads to use. It never changes the result. [default: all cores]");
    private readonly Choice<IEnsembleLearner> learner = new(
        "--learner",
        "The strategy: {}. The paper's scheme is extremal. [default: recursive]",
        ("recursive", Learners.Recursive), ("extremal", Learners.Extremal), ("cggci", Learners.Cggci),
        ("naive", Learners.Naive));

    private readonly Number<int> ensembleSize =
        new("--ensemble-size", "k", "The partitions in the ensemble: the paper's k_max.");
    private readonly Number<int> reducedSize =
        new("--reduced-ensemble-size", "k", "The runs on each reduced network: the paper's k'.");
    private readonly Choice<IBaseAlgorithm> baseAlgorithms =
        new("--base", "The base algorithm: {}. Put commas between several.", Algorithms);
    private readonly Choice<IBaseAlgorithm> reducedAlgorithms =
        new("--reduced-base", "The same, for the reduced networks.", Algorithms);

    public IEnumerable<Option> All =>
    [
        maxSize, minSize, effort, timeLimit, seed, threads, learner, ensembleSize, reducedSize, baseAlgorithms,
        reducedAlgorithms,
    ];

    public RenEELOptions Value(ParseResult parsed, Objective objective)
    {
        var defaults = new RenEELOptions();
        return new RenEELOptions
        {
            Objective = objective,
            MaxCommunitySize = maxSize.Value(parsed),
            MinCommunitySize = minSize.Value(parsed),
            Effort = effort.One(parsed),
            TimeLimit = timeLimit.Value(parsed) switch
            {
                null => null,
                > 0 and <= 1e9 and var seconds => TimeSpan.FromSeconds(Math.Max(seconds, 1e-6)),
                var seconds =>
                    throw new UsageException($"--time-limit is {seconds}. It must be above 0, and at most 1e9."),
            },
            Seed = seed.Value(parsed) ?? defaults.Seed,
            Threads = threads.Value(parsed),
            Learner = learner.One(parsed) ?? defaults.Learner,
            EnsembleSize = ensembleSize.Value(parsed),
            ReducedEnsembleSize = reducedSize.Value(parsed),
            BaseAlgorithms = baseAlgorithms.Several(parsed),
            ReducedBaseAlgorithms = reducedAlgorithms.Several(parsed),
        };
    }
}
