using System.Text.RegularExpressions;

namespace RenEEL.IO;

/// <summary>Chooses among the entries of a zip file or the sheets of a workbook, by their names.</summary>
/// <param name="Subject">What is looked for.</param>
/// <param name="Likely">Words in the name of a part that holds it.</param>
/// <param name="Unlikely">Words in the name of a part that holds something else.</param>
internal sealed partial record PartChoice(string Subject, string[] Likely, string[] Unlikely)
{
    private static readonly string[] EdgeWords =
        ["edge", "edgelist", "link", "arc", "tie", "adjacency", "matrix", "interaction", "relation", "connection"];

    private static readonly string[] NodeWords =
    [
        "node", "nodelist", "vertex", "vertice", "label", "attribute", "feature", "group", "communitie", "community",
        "cluster", "partition", "target",
    ];

    private static readonly string[] Descriptions =
        ["readme", "license", "licence", "citation", "note", "about", "info", "meta", "metadata", "codebook", "legend"];

    public static PartChoice Graph { get; } = new("graph", EdgeWords, NodeWords);

    public static PartChoice Partition { get; } = new("partition", NodeWords, EdgeWords);

    /// <summary>Returns the part that the user named, or the likeliest with a notice, and refuses a tie.</summary>
    /// <param name="origin">The file.</param>
    /// <param name="parts">The names of its parts: at least one.</param>
    /// <param name="chosen">The user's choice: a name, a name without its folder, or a number from 1.</param>
    /// <param name="noun">What a part is called.</param>
    /// <param name="option">The option that makes the choice.</param>
    /// <param name="tables">Among sheets, those with more than one column. They win a tie against plain text.</param>
    public string Choose(
        Origin origin, List<string> parts, string? chosen, string noun, string option, List<string>? tables = null)
    {
        if (chosen is not null)
        {
            return Find(parts, chosen) ?? throw origin.Error(
                $"There is no single {noun} {Wording.Quote(chosen)}, which {option} names. "
                + $"The file has {Wording.QuoteAll(parts)}.");
        }

        var likeliest =
            parts.GroupBy(part => (Likelihood(part), tables?.Contains(part))).MaxBy(group => group.Key)!.ToList();
        if (likeliest is not [var best])
        {
            throw origin.Error(
                $"More than one {noun} could be the {Subject}: {Wording.QuoteAll(likeliest)}. Name it with {option}.");
        }

        // A zip file's description is plainly no data, but any sheet may hold some.
        if (parts.FindAll(part => part != best && (tables is not null || Likelihood(part) > 0)) is [_, ..] others)
        {
            origin.Notice($"The {noun} {Wording.Quote(best)} was read, and not {Wording.QuoteAll(others)}. "
                + $"To change that, use {option}.");
        }

        return best;
    }

    private static string? Find(List<string> parts, string chosen) =>
        parts.Contains(chosen) ? chosen
        : parts.FindAll(part => IsSame(part, chosen) || IsSame(Path.GetFileName(part), chosen)) is [var one] ? one
        : Numbers.TryWhole(chosen, out long number) && number >= 1 && number <= parts.Count ? parts[(int)number - 1]
        : null;

    private static bool IsSame(string one, string other) =>
        one.Trim().Equals(other.Trim(), StringComparison.OrdinalIgnoreCase);

    [GeneratedRegex("[A-Z]?[a-z]+|[A-Z]+")]
    private static partial Regex Word();

    private int Likelihood(string part)
    {
        string name = Path.GetFileName(part), extension = Extensions.Of(name);
        var words = Word().Matches(name).Select(word => word.Value.ToLowerInvariant().TrimEnd('s')).ToList();
        bool isLikely = words.Exists(Likely.Contains), isUnlikely = words.Exists(Unlikely.Contains);
        bool isReadMe = words.Contains("readme") || words is ["read", "me", ..];
        return extension is ".md" or ".html" or ".pdf" or ".png" || isReadMe ? 0
            : Extensions.FormatOf(extension) is not (null or GraphFormat.Json) ? 4
            : isLikely || name.StartsWith("out.", StringComparison.Ordinal) ? (isUnlikely ? 3 : 4)
            : words.Exists(Descriptions.Contains) ? 0
            : isUnlikely ? 1
            : Extensions.IsTable(extension) || Extensions.IsWorkbook(extension) ? 3 : 2;
    }
}
