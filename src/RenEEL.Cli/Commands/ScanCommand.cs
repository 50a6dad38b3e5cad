using System.CommandLine;
using System.Text.Json;
using RenEEL.Analysis;
using RenEEL.Reports;

namespace RenEEL.Cli;

/// <summary><c>reneel scan</c>.</summary>
internal sealed class ScanCommand : SearchCommand
{
    private const int WidestShown = 10;
    private const int DefaultSolves = 192;

    private readonly Number<double> from = new("--from", "gamma", "The lowest resolution.") { Required = true };
    private readonly Number<double> to = new("--to", "gamma", "The highest resolution.") { Required = true };
    private readonly Number<int> solves = new("--solves", "n", $"The most solves to make. [default: {DefaultSolves}]");
    private readonly FileOption output = new(
        "--output", "Write from,to,communities,modularity for each step. Use - for standard output.", "-o");

    private readonly FileOption report = new("--report", "Write an HTML page with the profile.");

    public ScanCommand(Terminal terminal)
        : base("scan", "Find the best partition at every resolution of a range.", terminal) =>
        AddFlags([from, to, solves, output, report, Initial, Pin], [Objective.Kind]);

    public override IReadOnlyList<(string Arguments, string Purpose)> Examples =>
    [
        ("scan friends.csv --from 0.1 --to 10 --report profile.html",
            "See which resolutions give lasting communities."),
        ("scan friends.csv --objective cpm --from 0.001 --to 1 --solves 1000 --json",
            "Look closer, under another score."),
    ];

    protected override int Run(ParseResult parsed)
    {
        var (low, high, limit) =
            (from.Value(parsed)!.Value, to.Value(parsed)!.Value, solves.Value(parsed) ?? DefaultSolves);
        string? reportPath = parsed.GetValue(report);
        var outputs =
            new Outputs(Terminal, parsed.GetValue(output), reportPath: reportPath) { Kind = OutputKind.Steps };
        var subject = Read(parsed, outputs, (empty, options) => ResolutionScan.Run(empty, low, high, options, limit));
        var scan = Analyze("Scanning", subject, options =>
            ResolutionScan.Run(subject.Graph, low, high, options, limit, Terminal.Interrupt));
        outputs.Write(
            stream => WriteSteps(stream, scan), path => AtomicFile.Write(path, stream => WriteSteps(stream, scan)));
        Print(outputs, parsed.GetValue(Json)
            ? [Text.Json(json => WriteProperties(json, subject, scan))]
            : [.. Describe(scan), "", outputs.Advice("every step", "steps.csv")]);
        if (reportPath is not null)
        {
            WriteReport(reportPath, Path.GetFileName(Inputs.NameOf(GraphPath(parsed))), scan);
        }

        return ExitCode.Success;
    }

    private static void WriteSteps(Stream stream, ResolutionScan scan)
    {
        using var writer = new StreamWriter(stream, leaveOpen: true);
        writer.Write("from,to,communities,modularity\n");
        foreach (var step in scan.Steps)
        {
            writer.Write($"{step.From},{step.To},{step.Partition.CommunityCount},{step.Modularity}\n");
        }
    }

    private static void WriteProperties(Utf8JsonWriter json, Subject subject, ResolutionScan scan)
    {
        Scorecard.WriteSize(json, subject.File.Graph);
        json.WriteString("objective", scan.ObjectiveName);
        WriteSteps("steps", scan.Steps);
        WriteSteps("widest", scan.Widest.Take(WidestShown));
        json.WriteNumber("solves", scan.SolveCount);
        json.WriteBoolean("settled", scan.IsSettled);
        json.WriteNumber("seed", subject.Options.Seed);
        json.WriteString("stopReason", NameOf(scan.StopReason));

        void WriteSteps(string name, IEnumerable<ResolutionStep> steps)
        {
            json.WriteStartArray(name);
            foreach (var step in steps)
            {
                json.WriteStartObject();
                json.WriteNumber("from", step.From);
                json.WriteNumber("to", step.To);
                json.WriteNumber("communities", step.Partition.CommunityCount);
                json.WriteNumber("modularity", step.Modularity);
                Text.WriteFinite(json, "scoreFrom", step.ScoreAt(step.From));
                Text.WriteFinite(json, "scoreTo", step.ScoreAt(step.To));
                json.WriteEndObject();
            }

            json.WriteEndArray();
        }
    }

    private static IEnumerable<string> Describe(ResolutionScan scan)
    {
        string ending = scan.IsSettled ? ""
            : scan.StopReason == StopReason.TimeLimit ? " The time ran out, and more may find more steps."
            : " More --solves may find more steps.";
        var shown = scan.Widest.Count > 0 ? scan.Widest : scan.Steps;
        return
        [
            $"{Text.Count(scan.Steps.Count, "step")} from resolution {scan.Steps[0].From} to {scan.Steps[^1].To}, "
                + $"in {Text.Count(scan.SolveCount, "solve")}.{ending}",
            "",
            .. scan.Widest.Count > 0 ? ["The widest on a log scale:"] : Array.Empty<string>(),
            "       From           To  Communities  Modularity",
            .. shown.Take(WidestShown).Select(step =>
                $"{step.From,11:G6} {step.To,12:G6} {step.Partition.CommunityCount,12:N0} {step.Modularity,11:F6}"),
        ];
    }

    /// <summary>It stands apart, so that the library of figures is loaded only when it is asked for.</summary>
    private void WriteReport(string path, string graphName, ResolutionScan scan)
    {
        var page = new ScanReportOptions { Title = $"Resolutions of {graphName}" };
        AtomicFile.Write(path, stream => ScanReport.Write(scan, stream, page));
        Terminal.Error.WriteLine($"Wrote the report to {path}.");
    }
}
