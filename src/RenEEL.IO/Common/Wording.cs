namespace RenEEL.IO;

/// <summary>The pieces that messages are made of.</summary>
internal static class Wording
{
    private const int LongestQuote = 60;

    /// <summary>Quotes text from a file: short, and with no character that a terminal would obey.</summary>
    public static string Quote(ReadOnlySpan<char> text) => $"'{Printable(text, LongestQuote)}'";

    public static string Printable(ReadOnlySpan<char> text, int longest)
    {
        string shown = text.Length > longest ? $"{text[..longest]}..." : text.ToString();
        return string.Concat(shown.Select(c => char.IsControl(c) ? Invariant($"\\x{(int)c:X2}") : c.ToString()));
    }

    public static string QuoteAll(IReadOnlyCollection<string> texts) =>
        string.Join(", ", texts.Take(12).Select(text => Quote(text))) + (texts.Count > 12 ? ", ..." : "");

    public static string Count(long count, string noun) => Invariant($"{count:N0} {noun}{(count == 1 ? "" : "s")}");
}
