using System.Collections.ObjectModel;

namespace RenEEL.Analysis;

/// <summary>Which earlier community each present one comes from, and which of them it goes on as, by overlap.</summary>
/// <remarks>
/// The nodes that came count as one more earlier community, and those that left as one more present one. So a few
/// nodes that stay behind make no merge, and a few among many newcomers make no split.
/// </remarks>
internal sealed class Succession
{
    private const int None = NodeLabels.None;

    /// <param name="present">The present partition.</param>
    /// <param name="earlier">The earlier label, or −1, of each of its nodes, and then of each node that left.</param>
    /// <param name="earlierCount">The number of earlier labels.</param>
    public Succession(Partition present, ReadOnlySpan<int> earlier, int earlierCount)
    {
        (Heirs, Origins, Kept) = (Nones(earlierCount), Nones(present.CommunityCount), Nones(present.CommunityCount));
        bool[] hasHeir = new bool[earlierCount], hasOrigin = new bool[present.CommunityCount];
        bool[] goesOn = new bool[earlierCount];

        // The sort is stable, so of two equal overlaps the one with the lower node comes first.
        var overlaps = CountOverlaps(earlier, present.Labels)
            .OrderByDescending(overlap => overlap.Size)
            .ThenBy(overlap => overlap.Before == None || overlap.Now == None);
        foreach (var (before, now, _) in overlaps)
        {
            bool isHeir = before != None && Claim(hasHeir, Heirs, before, now);
            bool isOrigin = now != None && Claim(hasOrigin, Origins, now, before);
            if ((isHeir || isOrigin) && before != None && now != None && !goesOn[before] && Kept[now] == None)
            {
                (Kept[now], goesOn[before]) = (before, true);
            }
        }
    }

    /// <summary>
    /// For each earlier community, the present one with the largest part of it, or −1 if that part left.
    /// </summary>
    public int[] Heirs { get; }

    /// <summary>For each present community, the earlier one that gave its largest part, or −1 if that is new.</summary>
    public int[] Origins { get; }

    /// <summary>
    /// For each present community, the earlier one whose id it keeps, or −1. The largest overlaps choose first, and one
    /// that is the largest of neither community passes on no id.
    /// </summary>
    public int[] Kept { get; }

    /// <summary>Each partner that two or more communities have, with those communities.</summary>
    public static ReadOnlyDictionary<TId, IReadOnlyList<TId>> Gatherings<TId>(
        int[] partners, Func<int, TId> partnerId, Func<int, TId> ownId)
        where TId : notnull => partners.Index()
        .GroupBy(community => community.Item, community => ownId(community.Index))
        .Where(group => group.Key >= 0 && group.Count() > 1)
        .ToDictionary(group => partnerId(group.Key), group => (IReadOnlyList<TId>)[.. group])
        .AsReadOnly();

    private static IEnumerable<(int Before, int Now, int Size)> CountOverlaps(
        ReadOnlySpan<int> earlier, ReadOnlySpan<int> present)
    {
        int[] before = [.. earlier], now = [.. present, .. Nones(earlier.Length - present.Length)];
        var cells = Overlaps.CellsOf(before, now);
        int[] befores = new int[cells.CommunityCount], nows = new int[cells.CommunityCount];
        Labeling.Project(cells.Labels, before, befores);
        Labeling.Project(cells.Labels, now, nows);
        return befores.Zip(nows, Overlaps.CommunitySizes(cells));
    }

    private static int[] Nones(int count) => [.. Enumerable.Repeat(None, count)];

    /// <summary>Gives a community its partner, if this is the first and so the largest of its overlaps.</summary>
    private static bool Claim(bool[] isClaimed, int[] partners, int community, int partner)
    {
        if (isClaimed[community])
        {
            return false;
        }

        (isClaimed[community], partners[community]) = (true, partner);
        return true;
    }
}
