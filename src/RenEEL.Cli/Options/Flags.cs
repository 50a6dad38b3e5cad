using System.Text.Json;
using System.Text.RegularExpressions;

namespace RenEEL.Cli;

/// <summary>Rewords the libraries' messages, which name properties, so that they name the tool's flags.</summary>
internal static partial class Flags
{
    public static string NameOf(GraphFormat format) =>
        format == GraphFormat.GraphML ? "graphml" : Kebab(format.ToString());

    public static string Reword(string message) => !message.Contains(nameof(GraphReadOptions), StringComparison.Ordinal)
        ? message
        : ReadOption().Replace(message, match => match.Groups["name"].Value switch
        {
            nameof(GraphReadOptions.Kind) =>
                string.Join(' ', match.Groups["value"].Captures.Select(kind => $"--{Kebab(kind.Value)}")),
            nameof(GraphReadOptions.LayerOrder) => $"--order {Kebab(match.Groups["value"].Value)}".TrimEnd(),
            var name => $"--{Kebab(name)} {Kebab(match.Groups["value"].Value)}".TrimEnd(),
        });

    public static string Reword(ArgumentException refusal) =>
        SolverOption().Replace(Reword(refusal.Message.Split(" (Parameter '")[0]), match => match.Value switch
        {
            nameof(RenEELOptions.BaseAlgorithms) => "--base",
            nameof(RenEELOptions.ReducedBaseAlgorithms) => "--reduced-base",
            nameof(RenEELOptions.InitialPartition) => "--initial",
            nameof(RenEELOptions.MaxCommunitySize) => "--max-size",
            nameof(RenEELOptions.MinCommunitySize) => "--min-size",
            "solveLimit" => "--solves",
            "sampleCount" => "--samples",
            "communityCount" => "--communities",
            var name => $"--{Kebab(name)}",
        });

    private static string Kebab(string name) => JsonNamingPolicy.KebabCaseLower.ConvertName(name);

    [GeneratedRegex(nameof(GraphReadOptions) + @"\.(?<name>\w+)( = (?<value>\w+)( \| (?<value>\w+))*)?")]
    private static partial Regex ReadOption();

    [GeneratedRegex(
        @"\b((Reduced)?(EnsembleSize|BaseAlgorithms)|Threads|Effort|TimeLimit|InitialPartition|M(ax|in)CommunitySize"
        + @"|leafSize|solveLimit|sampleCount|communityCount)\b")]
    private static partial Regex SolverOption();
}
