using System.CommandLine;
using System.Diagnostics;

namespace RenEEL.Cli;

/// <summary><c>reneel solve</c>.</summary>
internal sealed class SolveCommand : ToolCommand
{
    private readonly ReadingOptions reading = new();
    private readonly ObjectiveOptions objective = new();
    private readonly SearchOptions search = new();
    private readonly Option<string> output = FileOption(
        "--output",
        "Write each node's community as CSV, or as .json, .graphml or .gexf. Use - for standard output. "
            + "A long run saves its best so far here, and so does Ctrl-C.");

    private readonly Option<string> initial =
        FileOption("--initial", "Start from this partition of all or some of the nodes.");
    private readonly Option<string> pin = FileOption(
        "--pin", "A partition of some of the nodes. Those with one label stay together, and different labels apart.");

    private readonly Option<string> report = FileOption("--report", "Write an HTML page with figures.");
    private readonly Option<string> trace = FileOption("--trace", "Write the scores of each iteration as CSV.");

    public SolveCommand(Terminal terminal)
        : base("solve", "Find the communities of a graph.", terminal)
    {
        Arguments.Add(reading.Graph);
        output.Aliases.Add("-o");
        AddAll([output, initial, pin, report, trace, .. search.All, .. objective.All, .. reading.All]);
    }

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
        ("solve email.graph --learner extremal", "Run the scheme as the paper gives it."),
    ];

    protected override int Run(ParseResult parsed)
    {
        string graphPath = parsed.GetRequiredValue(reading.Graph);
        string? initialPath = parsed.GetValue(initial), pinPath = parsed.GetValue(pin);
        var readOptions = reading.Value(parsed);
        var options = search.Value(parsed, objective.Value(parsed));
        var outputs = new Outputs(Terminal, parsed.GetValue(output), parsed.GetValue(trace), parsed.GetValue(report));
        outputs.Check(graphPath, initialPath, pinPath, parsed.GetValue(Json));

        var file = Inputs.Graph(graphPath, readOptions with { KeepAttributes = outputs.HoldsGraph });
        int[]? labels = initialPath is null ? null : Inputs.Start(initialPath, readOptions, file);
        var pins = pinPath is null ? null : Inputs.Partition(pinPath, readOptions, read => Pins.Match(read, file));
        if (options.Objective is { Name: "cpm", Parameter: var resolution } && !HasHeavierEdge(file.Graph, resolution))
        {
            Terminal.Note(
                [$"No edge weighs more than the resolution, {resolution}, so cpm joins no nodes. Try a lower --resolution."]);
        }

        options = options with { InitialPartition = labels, Pins = pins?.Labels, KeepEnsembles = outputs.HasReport };
        var (card, result, elapsed) = Search(file, options, outputs);
        outputs.WritePartition(file, card.Partition);
        Summarize(card, options, pins, result?.StopReason, elapsed, parsed.GetValue(Json), outputs);
        outputs.WriteTraceAndReport(graphPath, file, options, result);
        return result is null ? ExitCode.Interrupted : ExitCode.Success;
    }

    private static bool HasHeavierEdge(Graph graph, double weight) =>
        Enumerable.Range(0, graph.NodeCount).Any(node => graph.Weights(node).ToArray().Any(edge => edge > weight));

    private static Option<string> FileOption(string name, string description)
    {
        var option = new Option<string>(name) { HelpName = "file", Description = description };
        option.Validators.Add(result =>
        {
            if (result.Tokens is [{ Value: "" or ['-', '-', ..] }])
            {
                result.AddError($"{name} needs the name of a file.");
            }
        });
        return option;
    }

    private static string Describe(SolveProgress? progress, TimeSpan elapsed, TimeSpan? limit) =>
        $"Solving, {Text.Time(elapsed)}{(limit is null ? "" : $" of {Text.Time(limit.Value)}")}"
        + (progress is null
            ? ""
            : $", iteration {progress.Iteration:N0}, best {progress.BestScore:F6}. Ctrl-C stops here.");

    /// <summary>Solves. After Ctrl-C there is no result, and the card is that of the best partition so far.</summary>
    private (Scorecard Card, RenEELResult? Result, TimeSpan Elapsed) Search(
        GraphFile file, RenEELOptions options, Outputs outputs)
    {
        var best = new BestSoFar(
            outputs.CanSaveEarly ? partition => outputs.WritePartition(file, partition) : null, Terminal);
        var graph = options.Pins is null ? file.Graph : Pins.Named(file);
        long started = Stopwatch.GetTimestamp();
        try
        {
            var result = Waiting.For(
                Terminal,
                () => RenEELSolver.Solve(graph, options with { Progress = best }, Terminal.Interrupt),
                elapsed => Describe(best.Latest, elapsed, options.TimeLimit),
                best.SaveIfDue);
            var card = new Scorecard(file, options.Objective, result.Partition, result.Modularity, result.Score);
            return (card, result, result.Elapsed);
        }
        catch (OperationCanceledException) when (best.Latest is not null || outputs.Partition is not null)
        {
            var partition = best.Latest?.BestPartition ?? SolveInstantly(graph, options);
            return (Scorecard.Evaluate(file, options.Objective, partition), null, Stopwatch.GetElapsedTime(started));
        }
    }

    /// <summary>Gives an interrupted search something to write, where it was still filling its first ensemble.</summary>
    private Partition SolveInstantly(IGraph graph, RenEELOptions options)
    {
        Terminal.Note(["The search had no partition yet, so one quick pass makes one. Ctrl-C again ends that too."]);
        return RenEELSolver.Solve(graph, new RenEELOptions
        {
            Effort = Effort.Instant,
            Objective = options.Objective,
            Seed = options.Seed,
            Threads = options.Threads,
            InitialPartition = options.InitialPartition,
            MaxCommunitySize = options.MaxCommunitySize,
            MinCommunitySize = options.MinCommunitySize,
            Pins = options.Pins,
        }).Partition;
    }

    private void Summarize(
        Scorecard card, RenEELOptions options, Pins? pins, StopReason? reason, TimeSpan elapsed, bool asJson,
        Outputs outputs)
    {
        var (name, phrase) = reason switch
        {
            null => ("interrupted", "The best so far, when interrupted after"),
            StopReason.TimeLimit => ("timeLimit", "Stopped at the time limit, after"),
            _ => ("completed", "Found in"),
        };
        if (asJson)
        {
            Terminal.Output.WriteLine(Text.Json(json =>
            {
                card.WriteProperties(json);
                json.WriteNumber("seed", options.Seed);
                json.WriteString("stopReason", name);
                json.WriteNumber("solveSeconds", elapsed.TotalSeconds);
                pins?.WriteProperty(json, card.Partition);
            }));
            return;
        }

        var writer = outputs.TakesStandardOutput ? Terminal.Error : Terminal.Output;
        writer.WriteLine($"{card}. {phrase} {Text.Time(elapsed)} with seed {options.Seed}.");
        var communities = Text.Communities(card.Partition, card.File.NodeNames);
        foreach (string line in communities.Concat(pins?.Describe(card.Partition) ?? []))
        {
            writer.WriteLine(line);
        }

        writer.WriteLine();
        writer.WriteLine(outputs.Partition is { } path
            ? $"Wrote each node's community to {(path == "-" ? "standard output" : path)}."
            : "To keep each node's community, add --output communities.csv.");
    }
}
