using System.Globalization;

namespace RenEEL.IO;

/// <summary>The length of a time slice.</summary>
/// <param name="Value">The length: in seconds if it was given with a unit, and otherwise in the unit of the
/// times.</param>
/// <param name="HasUnit">Whether it was given with a unit.</param>
internal sealed record SliceLength(decimal Value, bool HasUnit)
{
    public const string Examples = "15m, 1h, 1d or 1w";

    /// <summary>Far beyond any time, and small enough to be multiplied by a week.</summary>
    private const decimal Longest = 1e20m;

    /// <summary>Returns null for a text that is no length above 0.</summary>
    public static SliceLength? Parse(string text)
    {
        string number = text.Trim().TrimEnd([.. "sminhHdDwW"]), unit = text.Trim()[number.Length..];

        // A capital M is left out, since it often means a month.
        int seconds = unit switch
        {
            "" or "s" => 1,
            "m" or "min" => 60,
            "h" or "H" => 60 * 60,
            "d" or "D" => 24 * 60 * 60,
            "w" or "W" => 7 * 24 * 60 * 60,
            _ => 0,
        };
        return seconds > 0
            && decimal.TryParse(number, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal value)
            && value is > 0 and <= Longest
            ? new SliceLength(value * seconds, unit != "")
            : null;
    }
}
