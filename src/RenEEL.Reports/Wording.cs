using System.Globalization;
using System.Text;
using static System.FormattableString;

namespace RenEEL.Reports;

/// <summary>Numbers and names as figures and pages spell them, whatever the culture.</summary>
internal static class Wording
{
    public static string Whole(long value) => value.ToString("N0", CultureInfo.InvariantCulture);

    public static string Count(long count, string one, string? many = null) =>
        $"{Whole(count)} {(count == 1 ? one : many ?? one + "s")}";

    public static string Communities(long count) => Count(count, "community", "communities");

    /// <summary>The number of a community or a node, as a partition file has it.</summary>
    public static string Label(int number) => number.ToString(CultureInfo.InvariantCulture);

    /// <summary>
    /// A user's text with a visible sign for each character that has none or that XML forbids, cut to length.
    /// </summary>
    public static string Printable(string text) => string.Concat(Shorten(text, 200).EnumerateRunes().Select(rune =>
        rune.Value switch
        {
            < 0x20 => new Rune(0x2400 + rune.Value), // Unicode's pictures of the control characters.
            (>= 0x7F and < 0xA0) or 0xFFFE or 0xFFFF => Rune.ReplacementChar,
            _ => rune,
        }));

    /// <summary>Cuts text after a number of characters, never inside one.</summary>
    public static string Shorten(string text, int length) =>
        text.Length > length && text.EnumerateRunes().Skip(length).Any()
            ? string.Concat(text.EnumerateRunes().Take(length)) + "…"
            : text;

    public static string Share(double value) => value.ToString("F2", CultureInfo.InvariantCulture);

    public static string Percent(double share) =>
        share is > 0 and < 0.005 ? "under 1%" : share is >= 0.995 and < 1 ? "over 99%" : Invariant($"{100 * share:F0}%");

    public static string Number(double value) =>
        value.ToString(Math.Abs(value) is >= 1000 and < 1e12 ? "#,0.##" : "G6", CultureInfo.InvariantCulture);

    /// <summary>An upper bound, rounded up so that it stays one.</summary>
    public static string AtMost(double value) =>
        (Math.Ceiling(value * 1e6) / 1e6).ToString("F6", CultureInfo.InvariantCulture);

    public static string Duration(TimeSpan time) =>
        time.TotalSeconds < 1 ? Invariant($"{time.TotalMilliseconds:F0} ms") : Invariant($"{time.TotalSeconds:N1} s");

    /// <summary>What the scores of an objective are called on an axis. Null means plain modularity.</summary>
    public static string ScoreName(Objective? objective) => objective switch
    {
        null or { Name: "modularity", Parameter: 1 } => "Modularity",
        { Name: not "modularity", Parameter: 0 } => $"Score ({Printable(objective.Name)})",
        _ => $"Score ({objective.Name} at {Number(objective.Parameter)})",
    };
}
