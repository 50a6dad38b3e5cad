using System.CommandLine;

namespace RenEEL.Cli;

/// <summary>What the commands that search a graph share: their flags, and how they read and report.</summary>
internal abstract class SearchCommand : ToolCommand
{
    private readonly ReadingOptions reading = new();
    private readonly SearchOptions search = new();

    protected SearchCommand(string name, string description, Terminal terminal)
        : base(name, description, terminal) => Arguments.Add(reading.Graph);

    protected ObjectiveOptions Objective { get; } = new();

    protected FileOption Initial { get; } = new("--initial", "Start from this partition of all or some of the nodes.");

    protected FileOption Pin { get; } = new(
        "--pin", "A partition of some of the nodes. Those with one label stay together, and different labels apart.");

    protected static string NameOf(StopReason reason) => reason == StopReason.TimeLimit ? "timeLimit" : "completed";

    /// <summary>
    /// Adds a command's own flags, and then those that all share. A flag that is not added is refused.
    /// </summary>
    protected void AddFlags(IEnumerable<Option> own, IEnumerable<Option> objective) =>
        AddAll([.. own, .. search.All, .. objective, .. reading.All]);

    protected string GraphPath(ParseResult parsed) => parsed.GetRequiredValue(reading.Graph);

    protected GraphReadOptions ReadOptions(ParseResult parsed) => reading.Value(parsed);

    /// <summary>Checks the flags and the outputs, and only then reads the files, which may be large.</summary>
    /// <param name="parsed">The arguments.</param>
    /// <param name="outputs">What the command will write.</param>
    /// <param name="check">Refuses the command's own flags, given the options and a graph with no nodes.</param>
    protected Subject Read(ParseResult parsed, Outputs outputs, Action<Graph, RenEELOptions> check)
    {
        string? initialPath = parsed.GetValue(Initial), pinPath = parsed.GetValue(Pin);
        var readOptions = ReadOptions(parsed);
        var empty = new GraphBuilder().Build();
        empty = ReadingOptions.HasLayers(readOptions) ? Graph.FromLayers(empty, [], [], LayerOrder.Ordinal) : empty;
        var options = search.Value(parsed, Objective.Value(parsed));

        // The libraries refuse senseless options, and what cannot take layers, even for a graph with no nodes.
        RenEELSolver.Solve(empty, options);
        check(empty, options);
        outputs.Check(GraphPath(parsed), initialPath, pinPath, parsed.GetValue(Json));
        if (empty.Layers is not null && outputs.HoldsGraph)
        {
            throw new UsageException(
                $"{outputs.Partition}: GraphML and GEXF cannot take a layered graph, since they give "
                + "each node one community. Write .csv, .tsv, .json or .parquet.");
        }

        var file = Inputs.Graph(GraphPath(parsed), readOptions with { KeepAttributes = outputs.HoldsGraph });
        var start = initialPath is null ? null : Inputs.Start(initialPath, readOptions, file, outputs.UpdatesTree);
        if (start?.File.Notices.Contains(LowerRow.Notice) == true)
        {
            outputs.RefuseToOverwrite(initialPath!);
        }

        var pins = pinPath is null ? null : Inputs.Partition(pinPath, readOptions, read => Pins.Match(read, file));
        return new Subject(file, options with { InitialPartition = start?.Labels, Pins = pins?.Labels }, start, pins);
    }

    /// <summary>Runs an analysis, and shows how many solves it has made. Ctrl-C leaves nothing to write.</summary>
    protected T Analyze<T>(string activity, Subject subject, Func<RenEELOptions, T> analysis)
    {
        var progress = new BestSoFar(save: null, Terminal);
        return Waiting.For(
            Terminal,
            () => analysis(subject.Options with { Progress = progress }),
            elapsed =>
                $"{activity}, {Text.Time(elapsed)}, {Text.Count(progress.Latest?.Iteration ?? 0, "solve")} done");
    }

    /// <summary>Prints the summary, to the error stream if a table has taken the output.</summary>
    protected void Print(Outputs outputs, IEnumerable<string> lines)
    {
        foreach (string line in lines)
        {
            (outputs.TakesStandardOutput ? Terminal.Error : Terminal.Output).WriteLine(line);
        }
    }
}
