using SkiaSharp;

namespace RenEEL.Reports;

/// <summary>Says who is in each community of a keyed result.</summary>
internal static class CommunityKey
{
    /// <summary>
    /// Adds the keys of the strongest nodes of each shown community. A result with no keys adds nothing.
    /// </summary>
    public static Sheet KeyOf(this Sheet sheet, CommunityNetwork network)
    {
        if (network.Keys is not { } keys)
        {
            return sheet;
        }

        // A key in a script that the font lacks would be a row of boxes, so the next strongest stands in for it.
        using var font = new SKFont(Theme.Typeface);
        return sheet.Key(network.Members.Take(network.ShownCount).Select((members, rank) =>
        {
            string[] names = [.. members.Select(node => Wording.Shorten(Wording.Printable(keys[node]), 24))
                .Where(name => font.ContainsGlyphs(name)).Take(3)];
            var listed = names.Length < members.Length ? names.Append("…") : names;
            return (Palette.OfRank(rank), $"{network.ShortIdOf(rank)}: {string.Join(", ", listed)}");
        }));
    }
}
