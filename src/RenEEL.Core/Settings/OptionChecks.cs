using static System.FormattableString;

namespace RenEEL;

/// <summary>Refuses options that make no sense, before any work is done.</summary>
internal static class OptionChecks
{
    public const int LargestEnsemble = 100_000;

    public static void Check(RenEELOptions options, GraphKind kind = GraphKind.Undirected)
    {
        Require(options.Objective is not null, nameof(options.Objective), "null", "an objective");
        Require(options.Learner is not null, nameof(options.Learner), "null", "a learner");
        Require(Enum.IsDefined(options.Effort ?? Effort.Default), nameof(options.Effort), options.Effort, "a named effort");
        Require(options.TimeLimit is not { Ticks: <= 0 }, nameof(options.TimeLimit), options.TimeLimit, "above zero");
        Require(
            options.MovePrice is null or (>= 0 and <= 1e12), nameof(options.MovePrice), options.MovePrice,
            "from 0 to 1e12");
        RequireCount(options.Threads, nameof(options.Threads), 4096);
        RequireCount(options.Window, nameof(options.Window), 4096);
        RequireCount(options.EnsembleSize, nameof(options.EnsembleSize), LargestEnsemble);
        RequireCount(options.ReducedEnsembleSize, nameof(options.ReducedEnsembleSize), LargestEnsemble);
        Require(
            options.Effort is null || options.Learner is RecursiveLearner or not BuiltInLearner,
            nameof(options.Effort),
            options.Effort,
            $"left out for the {options.Learner} learner, whose effort follows from its ensemble sizes");
        Require(
            options.TaskRunner is null || options.Learner is RecursiveLearner or not BuiltInLearner,
            nameof(options.TaskRunner),
            options.TaskRunner,
            $"left out for the {options.Learner} learner, which runs only on local threads");
        RequireCount(options.MinCommunitySize, nameof(options.MinCommunitySize), int.MaxValue);
        RequireCount(options.MaxCommunitySize, nameof(options.MaxCommunitySize), int.MaxValue);
        Require(
            !(options.MaxCommunitySize < (2L * options.MinCommunitySize) - 1),
            nameof(options.MaxCommunitySize),
            options.MaxCommunitySize,
            Invariant($"at least {(2L * options.MinCommunitySize) - 1} with a least size of {options.MinCommunitySize}, ")
            + "so that any number of nodes can be shared out");

        var objective = options.Objective!.For(kind);
        CheckAlgorithms(options.BaseAlgorithms, objective, kind, nameof(options.BaseAlgorithms));
        CheckAlgorithms(options.ReducedBaseAlgorithms, objective, kind, nameof(options.ReducedBaseAlgorithms));
    }

    public static void CheckAlgorithms(
        IReadOnlyList<IBaseAlgorithm>? algorithms, Objective objective, GraphKind kind, string name)
    {
        Require(algorithms is not { Count: 0 }, name, "empty", "null, or hold an algorithm");
        foreach (var algorithm in algorithms ?? [])
        {
            Require(algorithm is not null, name, "a list with a null in it", "a list of algorithms");
            if ((algorithm as BuiltInAlgorithm)?.Objection(objective, kind) is { } objection)
            {
                throw new ArgumentException(objection, name);
            }
        }
    }

    private static void RequireCount(int? count, string name, int most) =>
        Require(count is null || (count >= 1 && count <= most), name, count, Invariant($"from 1 to {most}"));

    private static void Require(bool holds, string name, object? value, string rule)
    {
        if (!holds)
        {
            throw new ArgumentException(Invariant($"{name} is {value}. It must be {rule}."), name);
        }
    }
}
