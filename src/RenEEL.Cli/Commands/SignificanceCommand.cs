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

    public SignificanceCommand(Terminal terminal)
        : base("significance", "Compare a graph's score with those of random graphs with its degrees.", terminal) =>
        AddFlags([samples], Objective.All);

    public override IReadOnlyList<(string Arguments, string Purpose)> Examples =>
    [
        ("significance friends.csv", "Ask whether the communities are more than chance would give."),
        ("significance web.txt.gz --samples 19 --effort fast --json",
            "The least that can show p = 0.05, for a script."),
    ];

    protected override int Run(ParseResult parsed)
    {
        int count = samples.Value(parsed) ?? DefaultSamples;
        var outputs = new Outputs(Terminal);

        // A good count is not tried in full, which would take time even with no graph.
        var subject =
            Read(parsed, outputs, (empty, options) => Significance.Measure(empty, options, Math.Min(count, 2)));
        var test = Analyze(
            "Sampling", subject, options => Significance.Measure(subject.Graph, options, count, Terminal.Interrupt));
        var card = Scorecard.Of(subject.File, test.Result);
        Print(outputs, parsed.GetValue(Json)
            ? [Text.Json(json => WriteProperties(json, card, subject.Options, test))]
            : Describe(card, test));
        return ExitCode.Success;
    }

    private static void WriteProperties(Utf8JsonWriter json, Scorecard card, RenEELOptions options, Significance test)
    {
        card.WriteProperties(json);
        json.WriteNumber("samples", test.NullScores.Count);
        Text.WriteFinite(json, "nullMean", test.NullMean);
        Text.WriteFinite(json, "nullDeviation", test.NullDeviation);
        Text.WriteFinite(json, "z", test.Z);
        json.WriteNumber("p", test.P);
        json.WriteNumber("seed", options.Seed);
        json.WriteString("stopReason", NameOf(test.StopReason));
    }

    private static IEnumerable<string> Describe(Scorecard card, Significance test)
    {
        int count = test.NullScores.Count, asHigh = (int)Math.Round(test.P * (count + 1)) - 1;
        yield return $"{card}.";
        yield return $"{Text.Count(count, "random graph")} with the same degrees score {test.NullMean:F6} on average, "
            + $"with a deviation of {test.NullDeviation:F6}.";
        yield return $"z is {test.Z:F2}, and p is {test.P:G3}: "
            + (asHigh == 0 ? "none reaches that score, so only more --samples can lower p." : $"{asHigh:N0} reach it.");
        if (card.File.Graph.GetEdges().DistinctBy(edge => Math.Abs(edge.Weight)).Skip(1).Any())
        {
            yield return "The weights are shuffled among the edges, so nodes keep their degrees but not strengths.";
        }

        if (test.StopReason == StopReason.TimeLimit)
        {
            yield return "The time limit left no room for more samples.";
        }
    }
}
