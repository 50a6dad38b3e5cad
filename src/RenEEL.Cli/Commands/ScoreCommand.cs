using System.CommandLine;

namespace RenEEL.Cli;

/// <summary><c>reneel score</c>.</summary>
internal sealed class ScoreCommand : ToolCommand
{
    private readonly ReadingOptions reading = new();
    private readonly ObjectiveOptions objective = new();
    private readonly FileArgument partition = new(
        "PARTITION", "A file that solve wrote, a table of nodes and communities, or one label a line.");

    public ScoreCommand(Terminal terminal)
        : base("score", "Score a partition of a graph.", terminal)
    {
        Arguments.Add(reading.Graph);
        Arguments.Add(partition);
        AddAll([.. objective.All, .. reading.All]);
    }

    public override IReadOnlyList<(string Arguments, string Purpose)> Examples =>
    [
        ("score friends.csv communities.csv", "Print the modularity of a partition."),
        ("score friends.csv communities.csv --objective cpm --resolution 0.1 --json",
            "Use another score, for a script."),
    ];

    protected override int Run(ParseResult parsed)
    {
        var (chosen, options) = (objective.Value(parsed), reading.Value(parsed));
        var file = Inputs.Graph(parsed.GetRequiredValue(reading.Graph), options);
        var members =
            Inputs.Partition(parsed.GetRequiredValue(partition), options, read => read.ToPartition(file.NodeNames));
        var card = Scorecard.Evaluate(file, chosen, members);
        Terminal.Note(card.Layers?.Notes ?? []);
        Terminal.Output.WriteLine(parsed.GetValue(Json) ? Text.Json(card.WriteProperties) : $"{card}.");
        return ExitCode.Success;
    }
}
