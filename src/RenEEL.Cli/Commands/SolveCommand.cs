using System.CommandLine;
using System.Text.Json;
using RenEEL.Analysis;

namespace RenEEL.Cli;

/// <summary><c>reneel solve</c>.</summary>
internal sealed class SolveCommand : SearchCommand
{
    private readonly FileOption output = new(
        "--output",
        "Write each node's community as CSV, or as .parquet, .json, .graphml or .gexf. Use - for standard output. "
            + "A long run saves its best so far here, and so does Ctrl-C.",
        "-o");

    private readonly UpdateOptions update =
        new("Let communities keep their ids from --initial. Without --effort, few nodes move.");

    private readonly Number<int> communities =
        new("--communities", "k", "Find a resolution that gives this many communities, or else the nearest number.");

    private readonly FileOption report = new("--report", "Write an HTML page with figures.");
    private readonly FileOption trace = new("--trace", "Write the scores of each iteration as CSV.");

    public SolveCommand(Terminal terminal)
        : base("solve", "Find the communities of a graph.", terminal) =>
        AddFlags([output, Initial, .. update.All, Pin, communities, report, trace], Objective.All);

    public override IReadOnlyList<(string Arguments, string Purpose)> Examples =>
    [
        ("solve friends.csv --output communities.csv", "Find communities, and write each node's."),
        ("solve web.txt.gz --effort fast --json", "Search quickly, and print the result for a script."),
        ("solve web.txt.gz --time-limit 600 --initial best.csv --output best.csv",
            "Go on from an earlier run for ten minutes."),
        ("solve sales.csv --source-column buyer --target-column seller --weight-column sum",
            "Choose the columns of a table."),
        ("solve genes.gml --output genes.gexf --report genes.html", "Write a file for Gephi, and a page with figures."),
        ("solve staff.csv --max-size 12 --pin leads.csv", "Form teams of up to 12, and keep their leads apart."),
        ("solve today.csv --initial ids.csv --keep-ids --output ids.csv", "Update after a change, and keep the ids."),
        ("solve friends.csv --communities 8", "Find a resolution that gives eight communities."),
        ("solve calls.csv --time-column time --slice 1w --report calls.html", "Follow communities from week to week."),
        ("solve ties.csv --layer-column kind --order categorical --coupling 0.5",
            "Solve several kinds of tie at once."),
        ("solve email.graph --learner extremal", "Run the scheme as the paper gives it."),
    ];

    protected override int Run(ParseResult parsed)
    {
        int? count = communities.Value(parsed);
        var (keepsIds, price) = update.Value(parsed, parsed.GetValue(Initial));
        if (count is not null && price is not null)
        {
            throw new UsageException("--move-price cannot go with --communities, which searches afresh.");
        }

        var outputs = new Outputs(Terminal, parsed.GetValue(output), parsed.GetValue(trace), parsed.GetValue(report));
        var subject = Read(parsed, outputs, (empty, options) =>
        {
            if (keepsIds && empty.Layers is not null)
            {
                throw new UsageException(
                    "--keep-ids cannot take a layered graph. --initial alone starts from a partition.");
            }

            if (count is not null)
            {
                ResolutionScan.SolveForCount(empty, count.Value, options);
            }
        });
        var (file, options) =
            (subject.File, subject.Options with { KeepEnsembles = outputs.HasReport, MovePrice = price });
        if (count is null && options.Objective is { Name: "cpm", Parameter: var resolution }
            && !HasHeavierEdge(file.Graph, resolution))
        {
            Terminal.Note(
            [
                $"No edge weighs more than the resolution, {resolution}, so cpm joins no nodes. "
                    + "Try a lower --resolution.",
            ]);
        }

        var found = new Search(Terminal, subject with { Options = options }, count, keepsIds).Run(outputs);
        outputs.WritePartition(file, found.Card.Partition, found.Card.IdsByNode);
        if (count is { } wanted && found.Card.Partition.CommunityCount is var reached && reached != wanted)
        {
            Terminal.Note([$"No resolution was found that gives {Text.Count(wanted, "community", "communities")}. "
                + $"The nearest number is {reached:N0}."]);
        }

        Terminal.Note(found.Card.Layers?.Notes ?? []);
        Print(outputs, parsed.GetValue(Json)
            ? [Text.Json(json => WriteProperties(json, found, subject, count))]
            : [.. Describe(found, subject), "", outputs.Advice("each node's community", "communities.csv")]);
        outputs.WriteTraceAndReport(GraphPath(parsed), options, found);
        return found.Result is null ? ExitCode.Interrupted : ExitCode.Success;
    }

    private static bool HasHeavierEdge(Graph graph, double weight) =>
        Enumerable.Range(0, graph.NodeCount).Any(node => graph.Weights(node).ToArray().Any(edge => edge > weight));

    private static void WriteProperties(Utf8JsonWriter json, Found found, Subject subject, int? count)
    {
        found.Card.WriteProperties(json);
        json.WriteNumber("seed", subject.Options.Seed);
        json.WriteString("stopReason", found.Result is null ? "interrupted" : NameOf(found.Result.StopReason));
        json.WriteNumber("solveSeconds", found.Elapsed.TotalSeconds);
        subject.Pins?.WriteProperty(json, found.Card);
        if (count is not null)
        {
            json.WriteNumber("requestedCommunities", count.Value);
            Text.WriteFinite(json, "resolution", found.Result?.Objective.Parameter ?? double.NaN);
        }

        if (found.Ids is not null)
        {
            Changes.Of(found.Ids).WriteProperty(json);
        }
    }

    private static IEnumerable<string> Describe(Found found, Subject subject)
    {
        string phrase = found.Result?.StopReason switch
        {
            null => "The best so far, when interrupted after",
            StopReason.TimeLimit => "Stopped at the time limit, after",
            _ => "Found in",
        };
        return
        [
            $"{found.Card}. {phrase} {Text.Time(found.Elapsed)} with seed {subject.Options.Seed}.",
            .. Text.Communities(found.Card),
            .. found.Card.Layers?.DescribeTransitions() ?? [],
            .. subject.Pins?.Describe(found.Card) ?? [],
            .. found.Ids is null ? [] : Changes.Of(found.Ids).Describe(),
        ];
    }
}
