using System.CommandLine;
using System.Diagnostics;
using System.Text.Json;
using RenEEL.Analysis;

namespace RenEEL.Cli;

/// <summary><c>reneel bound</c>.</summary>
internal sealed class BoundCommand : SearchCommand
{
    private readonly FileOption partition = new("--partition", "Judge this partition, and do not solve first.");
    private readonly FileOption certificate =
        new("--certificate", "Write the proof as JSON, for another program to check.");
    private readonly FileOption output =
        new("--output", "Write the best partition that is known in the end, as solve would.", "-o");

    private readonly FileOption report = new("--report", "Write an HTML page on the solve, with the bound.");

    public BoundCommand(Terminal terminal)
        : base("bound", "Prove that a partition is optimal, or say how far from it it can be.", terminal) =>
        AddFlags([partition, certificate, output, report, Initial, Pin], Objective.All);

    public override IReadOnlyList<(string Arguments, string Purpose)> Examples =>
    [
        ("bound friends.csv", "Find communities, and try to prove that none are better."),
        ("bound friends.csv --partition theirs.csv --output better.csv", "Judge another program's partition."),
        ("bound genes.gml --time-limit 600 --certificate proof.json --json", "Work for longer, and keep the proof."),
    ];

    protected override int Run(ParseResult parsed)
    {
        var outputs = new Outputs(Terminal, parsed.GetValue(output), reportPath: parsed.GetValue(report))
        {
            Certificate = parsed.GetValue(certificate),
            Judged = parsed.GetValue(partition),
        };
        var subject = Read(parsed, outputs, (empty, options) => Check(parsed, empty, options));
        var (file, options) = (subject.File, subject.Options with { KeepEnsembles = outputs.HasReport });
        var given = outputs.Judged is null
            ? null
            : Inputs.Partition(outputs.Judged, ReadOptions(parsed), read => read.ToPartition(file.NodeNames));

        var clock = Stopwatch.StartNew();
        var found = given is null ? Solve(subject with { Options = options }, outputs) : null;
        var bound = Prove(file, given ?? found!.Card.Partition, found?.Result, options, clock.Elapsed);
        var elapsed = clock.Elapsed;

        // A partition that was given keeps its own score. One of our own gives way to a better one.
        var (best, shown) = (bound.Better ?? bound, given is null ? bound.Better ?? bound : bound);
        var card = Scorecard.Evaluate(file, options.Objective, shown.Partition);
        outputs.WritePartition(file, best.Partition);
        if (outputs.Certificate is { } path)
        {
            AtomicFile.Write(path, stream => bound.WriteCertificate(stream, file.NodeNames));
            Terminal.Error.WriteLine($"Wrote the certificate to {path}.");
        }

        Print(outputs, parsed.GetValue(Json)
            ? [Text.Json(json => WriteProperties(json, card, shown, options, elapsed))]
            : Describe(card, shown, options, elapsed, outputs));
        bool wasInterrupted = Terminal.Interrupt.IsCancellationRequested;
        if (found is not null)
        {
            var reported = found with { Bound = bound, Result = wasInterrupted ? null : found.Result };
            outputs.WriteTraceAndReport(GraphPath(parsed), options, reported);
        }

        return wasInterrupted ? ExitCode.Interrupted : ExitCode.Success;
    }

    private static bool HasLimits(RenEELOptions options) =>
        options is not { MinCommunitySize: null, MaxCommunitySize: null, Pins: null };

    private static void WriteProperties(
        Utf8JsonWriter json, Scorecard card, ScoreBound bound, RenEELOptions options, TimeSpan elapsed)
    {
        card.WriteProperties(json);
        json.WriteNumber("bound", bound.UpperBound);
        json.WriteBoolean("optimal", bound.IsOptimal);
        Text.WriteFinite(json, "gap", bound.Gap);
        json.WriteBoolean("ignoresLimits", HasLimits(options));
        if (bound.Better is { } better)
        {
            json.WriteStartObject("better");
            json.WriteNumber("score", better.Score);
            json.WriteNumber("communities", better.Partition.CommunityCount);
            json.WriteBoolean("optimal", better.IsOptimal);
            json.WriteEndObject();
        }

        json.WriteNumber("seed", options.Seed);
        json.WriteString("stopReason", JsonNamingPolicy.CamelCase.ConvertName($"{bound.StopReason}"));
        json.WriteNumber("seconds", elapsed.TotalSeconds);
    }

    private static IEnumerable<string> Describe(
        Scorecard card, ScoreBound bound, RenEELOptions options, TimeSpan elapsed, Outputs outputs)
    {
        yield return $"{card}.";
        yield return bound.IsOptimal
            ? $"Proved optimal{(bound.Gap > 0 ? " to within 1e-9" : "")}, in {Text.Time(elapsed)}."
            : $"No partition scores above {RoundUp(bound.UpperBound)}, so the gap is at most {RoundUp(bound.Gap)}. "
                + $"That took {Text.Time(elapsed)}.";
        if (HasLimits(options))
        {
            yield return "This is the bound without the size limits and pins. It holds with them too.";
        }

        if (bound.Better is { } better)
        {
            yield return $"A better partition scores {better.Score:F6}"
                + (better.IsOptimal ? ", and is proved optimal." : ".");
        }

        if (Explain(bound.StopReason) is { } reason)
        {
            yield return reason;
        }

        if (outputs.Judged is null || bound.Better is not null || outputs.Partition is not null)
        {
            yield return outputs.Advice(
                bound.Better is null ? "the partition" : "the better partition", "communities.csv");
        }
    }

    private static string? Explain(BoundStopReason reason) => reason switch
    {
        BoundStopReason.Stalled => "The bound had stopped falling, so more time is unlikely to help.",
        BoundStopReason.WorkLimit => "To work on the bound for longer, give a --time-limit.",
        BoundStopReason.TimeLimit => "Stopped at the time limit.",
        BoundStopReason.Interrupted => "Stopped when interrupted.",
        BoundStopReason.TooLarge =>
            "The graph is too large to work on, so this is only the bound that holds for any graph.",
        _ => null,
    };

    /// <summary>A bound that is rounded down for display would be too low.</summary>
    private static string RoundUp(double value) => $"{Math.Ceiling(value * 1e6) / 1e6:F6}";

    private void Check(ParseResult parsed, Graph empty, RenEELOptions options)
    {
        ScoreBound.Prove(empty, Partition.FromLabels([]), options.Objective);
        var unused = options with { Objective = RenEEL.Objective.Modularity(), TimeLimit = null, Threads = null };
        bool hasSolveFlags = unused != new RenEELOptions()
            || (parsed.GetValue(Initial) ?? parsed.GetValue(Pin) ?? parsed.GetValue(report)) is not null;
        if (parsed.GetValue(partition) is not null && hasSolveFlags)
        {
            throw new UsageException(
                "With --partition nothing is solved, so leave out --report, --initial, --pin and all search flags but "
                + "--time-limit and --threads. The bound is the same with and without size limits and pins.");
        }
    }

    /// <summary>
    /// Solves at an effort, and in at most half of the time limit, so that the rest is left for the bound.
    /// </summary>
    private Found Solve(Subject subject, Outputs outputs)
    {
        var options = subject.Options;
        options = options with
        {
            Effort = options.Effort ?? (options.Learner == Learners.Recursive ? Effort.Default : null),
            TimeLimit = options.TimeLimit / 2,
        };
        return new Search(Terminal, subject with { Options = options }, null, keepsIds: false).Run(outputs);
    }

    private ScoreBound Prove(
        GraphFile file, Partition judged, RenEELResult? result, RenEELOptions solve, TimeSpan spent)
    {
        var progress = new Latest();
        var options = new BoundOptions
        {
            TimeLimit = solve.TimeLimit is { } limit ? new TimeSpan(Math.Max(1, (limit - spent).Ticks)) : null,
            Threads = solve.Threads,
            Progress = progress,
        };

        // After Ctrl-C the work still has a bound to give, so this waits for it.
        return Waiting.For(
            Terminal with { Interrupt = CancellationToken.None },
            () => result is null
                ? ScoreBound.Prove(file.Graph, judged, solve.Objective, options, Terminal.Interrupt)
                : ScoreBound.Prove(result, options, Terminal.Interrupt),
            elapsed => $"Bounding, {Text.Time(elapsed)}" + (progress.Value is { } now
                ? $", best {now.BestScore:F6}, at most {RoundUp(now.UpperBound)}. Ctrl-C stops here."
                : ""));
    }

    private sealed class Latest : IProgress<BoundProgress>
    {
        public BoundProgress? Value { get; private set; }

        public void Report(BoundProgress value) => Value = value;
    }
}
