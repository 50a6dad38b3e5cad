using System.Globalization;
using System.Text.RegularExpressions;

namespace RenEEL.IO;

/// <summary>Parses what can be put in order of time: numbers, and dates that start with their year.</summary>
/// <remarks>
/// Values are decimals, which hold 0.3 and a count of nanoseconds exactly. With doubles, an event at the very start of
/// a slice could fall into the one before.
/// </remarks>
internal static partial class Times
{
    /// <summary>Parses a number, or a date as its Unix seconds. A date with no time zone is taken as UTC.</summary>
    /// <param name="text">The text.</param>
    /// <param name="decimalMark">The mark that the user named, or null for a point or an unambiguous comma.</param>
    /// <param name="value">Its value.</param>
    /// <param name="isDate">Whether it is a date.</param>
    public static bool TryParse(ReadOnlySpan<char> text, char? decimalMark, out decimal value, out bool isDate)
    {
        text = text.Trim();
        isDate = text is [_, _, _, _, '-' or '/' or 'Q', _, ..] && Numbers.TryWhole(text[..4], out _);
        return isDate ? TryDate(text, out value) : TryNumber(text, decimalMark, out value);
    }

    /// <summary>Whether a number, such as 20240131, could be a date.</summary>
    public static bool LooksLikeDate(decimal number) => number is >= 1900_01_01 and <= 2100_12_31
        && DateOnly.TryParseExact(
            Invariant($"{number:0.#}"), "yyyyMMdd", CultureInfo.InvariantCulture, DateTimeStyles.None, out _);

    /// <summary>Writes Unix seconds as ISO 8601 does.</summary>
    public static string Text(decimal seconds) => DateTime.UnixEpoch.AddTicks((long)(seconds * TimeSpan.TicksPerSecond))
        .ToString("yyyy-MM-ddTHH:mm:ss.FFFFFFF", CultureInfo.InvariantCulture);

    private static bool TryNumber(ReadOnlySpan<char> text, char? mark, out decimal value)
    {
        if (Numbers.TryWhole(text, out long whole))
        {
            value = whole;
            return true;
        }

        // Three digits after a comma may be thousands.
        int comma = text.IndexOf(',');
        mark ??= comma >= 0 && !text.Contains('.') && text.Length - comma != 4 ? ',' : null;
        text = text is ['\u2212', .. var size] ? $"-{size}" : text;
        text = mark == ',' ? text.ToString().Replace(".", "", StringComparison.Ordinal).Replace(',', '.') : text;
        var style = NumberStyles.Float | (mark == '.' ? NumberStyles.AllowThousands : 0);
        return decimal.TryParse(text, style, CultureInfo.InvariantCulture, out value) && Math.Abs(value) <= 1e27m;
    }

    private static bool TryDate(ReadOnlySpan<char> text, out decimal seconds)
    {
        text = text.EndsWith(" UTC") ? text[..^4] : text;
        DateTimeOffset time = default;
        bool isValid = text.ContainsAny('W', 'Q') ? TryPeriod(text.ToString(), ref time)
            : DateTimeOffset.TryParse(text, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out time);
        seconds = (decimal)(time - DateTimeOffset.UnixEpoch).Ticks / TimeSpan.TicksPerSecond;
        return isValid;
    }

    /// <summary>Finds the start of a week such as 2024-W05, or of a quarter such as 2024-Q1.</summary>
    private static bool TryPeriod(string text, ref DateTimeOffset start)
    {
        if (Period().Match(text) is not { Success: true, Groups: var parts })
        {
            return false;
        }

        int year = int.Parse(parts[1].Value, CultureInfo.InvariantCulture);
        int number = int.Parse(parts[2].Value[1..], CultureInfo.InvariantCulture);
        var day = parts[2].Value[0] == 'Q' ? new DateTime(year, (3 * number) - 2, 1)
            : ISOWeek.ToDateTime(year, number, DayOfWeek.Monday);
        start = new DateTimeOffset(day, TimeSpan.Zero);
        return true;
    }

    [GeneratedRegex("^([12][0-9]{3})-?(Q[1-4]|W(?:0?[1-9]|[1-4][0-9]|5[0-3]))$")]
    private static partial Regex Period();
}
