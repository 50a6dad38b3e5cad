using ScottPlot;

namespace RenEEL.Reports;

/// <summary>
/// The colors of the communities. Each is strong enough for a small dot, and light enough for dark text.
/// </summary>
internal static class Palette
{
    private const int Count = 60;

    /// <summary>By rank. They repeat after the last.</summary>
    public static readonly Color[] Colors = Extend(Color.FromHex(
    [
        "#4e91e6", "#f29435", "#43b36b", "#ec6464", "#a07be0", "#2fbcc9",
        "#ec83c0", "#dfbc26", "#b5835a", "#9cc23f", "#7d8fb3", "#c962d1",
    ]));

    /// <summary>The color of the community with a given rank by size.</summary>
    public static Color OfRank(int rank) => Colors[rank % Count];

    /// <summary>Each further color is the one that differs most from all before it.</summary>
    private static Color[] Extend(Color[] first)
    {
        byte[] levels = [.. Enumerable.Range(0, 9).Select(step => (byte)(40 + (25 * step)))];
        Color[] candidates =
        [
            .. from red in levels
               from green in levels
               from blue in levels
               let vividness = Math.Max(red, Math.Max(green, blue)) - Math.Min(red, Math.Min(green, blue))
               where vividness is >= 50 and <= 150 && (0.21 * red * red) + (0.72 * green * green) + (0.07 * blue * blue)
                   is >= 135 * 135 and <= 190 * 190
               select new Color(red, green, blue),
        ];
        List<Color> colors = [.. first];
        while (colors.Count < Count)
        {
            colors.Add(candidates.MaxBy(candidate => colors.Min(color => Difference(color, candidate))));
        }

        return [.. colors];
    }

    // The eye tells shades of green apart best.
    private static int Difference(Color one, Color other) =>
        (3 * (one.R - other.R) * (one.R - other.R)) + (4 * (one.G - other.G) * (one.G - other.G))
        + (2 * (one.B - other.B) * (one.B - other.B));
}
