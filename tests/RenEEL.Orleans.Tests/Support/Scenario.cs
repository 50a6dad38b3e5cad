using System.Diagnostics;

// Most fixtures spend seconds waiting for the product's timeouts, so more of them overlap than two cores would suggest.
[assembly: LevelOfParallelism(4)]

namespace RenEEL.Orleans.Tests;

/// <summary>The solve that most tests run, and their ways to wait.</summary>
internal static class Scenario
{
    /// <summary>Longer than anything takes on a busy machine. Only a failing test waits this long.</summary>
    public static readonly TimeSpan Patience = TimeSpan.FromMinutes(3);

    public static readonly TimeSpan PollInterval = TimeSpan.FromMilliseconds(50);

    public static readonly Graph Network = TestGraph.Planted(120, 6, 3, mixing: 0.6, seed: 1).Build();

    private static readonly Lazy<RenEELResult> ProbedLocally = new(() => RenEELSolver.Solve(Network, Probed));

    public static RenEELOptions Probed => new() { Seed = 7, Window = 4, Threads = 1, BaseAlgorithms = [new Probe()] };

    /// <summary>Calls back once, after some tasks have been merged. The search waits for it.</summary>
    public static IProgress<SolveProgress> InMidSolve(Action act) => new InlineProgress(progress =>
    {
        if (progress.Iteration == 3)
        {
            act();
        }
    });

    /// <summary>The same partition, and the same score from every task on the way.</summary>
    public static void ShouldMatchLocal(this RenEELResult result, RenEELOptions options) =>
        result.ShouldMatch(RenEELSolver.Solve(result.Graph, options with { TaskRunner = null, Progress = null }));

    /// <summary>The same check for <see cref="Network"/> and <see cref="Probed"/>, whose local solve is made once.</summary>
    public static void ShouldMatchLocalProbed(this RenEELResult result) => result.ShouldMatch(ProbedLocally.Value);

    public static async Task Until(Func<bool> holds, string what)
    {
        for (var clock = Stopwatch.StartNew(); !holds(); await Task.Delay(PollInterval))
        {
            clock.Elapsed.ShouldBeLessThan(Patience, $"Gave up waiting until {what}.");
        }
    }

    private static void ShouldMatch(this RenEELResult result, RenEELResult local)
    {
        result.Partition.ShouldBe(local.Partition);
        result.Trace.ShouldNotBeEmpty();
        result.Trace.Select(entry => entry.CandidateScore).ShouldBe(local.Trace.Select(entry => entry.CandidateScore));
    }
}
