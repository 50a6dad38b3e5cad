using System.Diagnostics;
using RenEEL.Analysis;

namespace RenEEL.Cli;

/// <summary>The search of <c>solve</c>, with its progress, its early saves and its answer to Ctrl-C.</summary>
/// <param name="terminal">Where to show progress.</param>
/// <param name="subject">What to search.</param>
/// <param name="communityCount">The number of communities to find a resolution for, if any.</param>
/// <param name="keepsIds">Whether the communities take the ids of the start.</param>
internal sealed class Search(Terminal terminal, Subject subject, int? communityCount, bool keepsIds)
{
    private readonly IGraph graph = keepsIds ? NodeKey.Named(subject.File) : subject.Graph;

    public Found Run(Outputs outputs)
    {
        // An early save has no ids, and may go over the very file that holds them.
        var (file, options) = (subject.File, subject.Options);
        var best = new BestSoFar(
            outputs.CanSaveEarly && !keepsIds ? partition => outputs.WritePartition(file, partition) : null, terminal);
        long started = Stopwatch.GetTimestamp();
        try
        {
            var (result, ids) = Waiting.For(
                terminal,
                () => Solve(options with { Progress = best }),
                elapsed => Describe(best.Latest, elapsed),
                best.SaveIfDue);
            var card = Scorecard.Of(file, result) with { IdsByNode = ids?.IdsByNode };
            return new Found(card, result, result.Elapsed, ids);
        }
        catch (OperationCanceledException) when (best.Latest is not null || outputs.Partition is not null)
        {
            // Only a result can be matched with ids.
            var latest = best.Latest?.BestPartition;
            var quick = latest is null || keepsIds ? SolveInstantly(latest) : null;
            var ids = quick is null ? null : Match(quick);
            var card = Scorecard.Evaluate(file, options.Objective, quick?.Partition ?? latest!);
            return new Found(card with { IdsByNode = ids?.IdsByNode }, null, Stopwatch.GetElapsedTime(started), ids);
        }
    }

    private (RenEELResult Result, CommunityIds<NodeKey, string>? Ids) Solve(RenEELOptions options)
    {
        if (keepsIds && communityCount is null && graph is KeyedGraph<NodeKey> keyed)
        {
            var ids = CommunityIds.Update(
                keyed, subject.Start!.Ids(keyed), options with { InitialPartition = null }, null, terminal.Interrupt);
            return (ids.Result, ids);
        }

        var result = communityCount is { } count
            ? ResolutionScan.SolveForCount(graph, count, options, terminal.Interrupt)
            : RenEELSolver.Solve(graph, options, terminal.Interrupt);
        return (result, Match(result));
    }

    private CommunityIds<NodeKey, string>? Match(RenEELResult result) =>
        keepsIds && result is RenEELResult<NodeKey> keyed
        ? CommunityIds.Match(keyed, subject.Start!.Ids(keyed.KeyedGraph))
        : null;

    private string Describe(SolveProgress? progress, TimeSpan elapsed) =>
        $"Solving, {Text.Time(elapsed)}{(subject.Options.TimeLimit is { } limit ? $" of {Text.Time(limit)}" : "")}"
        + (progress is null ? ""
            : communityCount is not null ? $", {Text.Count(progress.Iteration, "resolution")} tried. Ctrl-C stops here."
            : $", iteration {progress.Iteration:N0}, best {progress.BestScore:F6}. Ctrl-C stops here.");

    /// <summary>Gives an interrupted search something to write.</summary>
    private RenEELResult SolveInstantly(Partition? latest)
    {
        if (latest is null)
        {
            terminal.Note(
                ["The search had no partition yet, so one quick pass makes one. Ctrl-C again ends that too."]);
        }

        var options = subject.Options;
        return RenEELSolver.Solve(graph, new RenEELOptions
        {
            Effort = Effort.Instant,
            Objective = options.Objective,
            Seed = options.Seed,
            Threads = options.Threads,
            InitialPartition = latest ?? options.InitialPartition,
            MaxCommunitySize = options.MaxCommunitySize,
            MinCommunitySize = options.MinCommunitySize,
            Pins = options.Pins,
        });
    }
}
