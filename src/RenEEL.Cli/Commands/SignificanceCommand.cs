using System.CommandLine;
using System.Text.Json;
using RenEEL.Analysis;

namespace RenEEL.Cli;

/// <summary><c>reneel significance</c>.</summary>
internal sealed class SignificanceCommand : SearchCommand
{
    private const int DefaultSamples = 100;

    private readonly Number<int> samples =
        new("--samples", "n", $"The number of random graphs, from 2. [default: {DefaultSamples}]");

    private readonly Option<bool> keepStrengths = new("--keep-strengths")
    {
        Description = "Keep each node's strength, by treating whole weights as repeated edges. For counts.",
    };

    private readonly Option<bool> keepMutual =
        new("--keep-mutual") { Description = "Keep each node's mutual pairs of arcs. For directed graphs." };

    public SignificanceCommand(Terminal terminal)
        : base("significance", "Compare a graph's score with those of random graphs with its degrees.", terminal) =>
        AddFlags([samples, keepStrengths, keepMutual], Objective.All);

    public override IReadOnlyList<(string Arguments, string Purpose)> Examples =>
    [
        ("significance friends.csv", "Ask whether the communities are more than chance would give."),
        ("significance visits.csv --bipartite --keep-strengths", "Test a table of counts, and keep its totals."),
        ("significance web.txt.gz --samples 19 --effort fast --json",
            "The least that can show p = 0.05, for a script."),
    ];

    protected override int Run(ParseResult parsed)
    {
        int count = samples.Value(parsed) ?? DefaultSamples;
        var nullModel =
            (parsed.GetValue(keepStrengths) ? NullModelConstraints.KeepStrengths : NullModelConstraints.None)
            | (parsed.GetValue(keepMutual) ? NullModelConstraints.KeepMutual : NullModelConstraints.None);
        var outputs = new Outputs(Terminal);

        // A good count is not tried in full, which would take time even with no graph.
        var subject =
            Read(parsed, outputs, (empty, options) => Significance.Measure(empty, options, Math.Min(count, 2)));
        Terminal.Note(NullModelNotes.For(subject.File.Graph, nullModel));
        var test = Analyze("Sampling", subject, options => Measure(subject.Graph, nullModel, options, count));
        if (test.ReducedEffort is { } effort)
        {
            Terminal.Note([$"To fit the time limit, every graph was solved at {NameOf(effort)} effort."]);
        }

        var card = Scorecard.Of(subject.File, test.Result);
        Print(outputs, parsed.GetValue(Json)
            ? [Text.Json(json => WriteProperties(json, card, subject.Options, nullModel, test))]
            : Describe(card, nullModel, test, count));
        return ExitCode.Success;
    }

    private static string NameOf(Effort effort) => effort.ToString().ToLowerInvariant();

    private static void WriteProperties(
        Utf8JsonWriter json, Scorecard card, RenEELOptions options, NullModelConstraints nullModel, Significance test)
    {
        card.WriteProperties(json);
        json.WriteBoolean("keepStrengths", nullModel.HasFlag(NullModelConstraints.KeepStrengths));
        json.WriteBoolean("keepMutual", nullModel.HasFlag(NullModelConstraints.KeepMutual));
        json.WriteNumber("samples", test.NullScores.Count);
        Text.WriteFinite(json, "nullMean", test.NullMean);
        Text.WriteFinite(json, "nullDeviation", test.NullDeviation);
        Text.WriteFinite(json, "z", test.Z);
        json.WriteNumber("p", test.P);
        json.WriteNumber("seed", options.Seed);
        json.WriteString("stopReason", NameOf(test.StopReason));
        if (test.ReducedEffort is { } effort)
        {
            json.WriteString("reducedEffort", NameOf(effort));
        }
    }

    private static IEnumerable<string> Describe(
        Scorecard card, NullModelConstraints nullModel, Significance test, int asked)
    {
        bool keepsStrengths = nullModel.HasFlag(NullModelConstraints.KeepStrengths);
        string kept = (keepsStrengths ? "strengths" : "degrees")
            + (nullModel.HasFlag(NullModelConstraints.KeepMutual) ? " and mutual pairs" : "");
        int count = test.NullScores.Count, asHigh = (int)Math.Round(test.P * (count + 1)) - 1;
        yield return $"{card}.";
        yield return $"{Text.Count(count, "random graph")} with the same {kept} score {test.NullMean:F6} on average, "
            + $"with a deviation of {test.NullDeviation:F6}.";
        yield return $"z is {test.Z:F2}, and p is {test.P:G3}: "
            + (asHigh == 0 ? "none reaches that score, so only more --samples can lower p." : $"{asHigh:N0} reach it.");
        if (!keepsStrengths && NullModelNotes.HasUnequalWeights(card.File.Graph))
        {
            yield return "The weights are shuffled among the edges, so nodes keep their degrees but not strengths.";
        }

        if (count < asked)
        {
            yield return "The time limit left no room for more samples.";
        }
    }

    private Significance Measure(IGraph graph, NullModelConstraints nullModel, RenEELOptions options, int count)
    {
        try
        {
            return Significance.MeasureAgainst(graph, nullModel, options, count, Terminal.Interrupt);
        }
        catch (ArgumentException refusal) when (nullModel != NullModelConstraints.None)
        {
            throw new UsageException(Flags.Reword(refusal)
                .Replace(nameof(NullModelConstraints.KeepStrengths), keepStrengths.Name, StringComparison.Ordinal)
                .Replace(nameof(NullModelConstraints.KeepMutual), keepMutual.Name, StringComparison.Ordinal));
        }
    }
}
