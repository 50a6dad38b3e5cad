using System.Collections.ObjectModel;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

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
        bool[] goesOn = new bool[earlierCount], isDivided = new bool[earlierCount];
        IsUnchanged = new bool[present.CommunityCount];

        // Of two equal overlaps, one between two true communities comes first, and then the one with the lower node.
        Overlap[] overlaps = [.. CountOverlaps(earlier, present)];
        long[] ranks = [.. overlaps.Select((overlap, place) =>
            ((long)-overlap.Size << 32) + (overlap.Before == None || overlap.Now == None ? 1L << 31 : 0) + place)];
        Array.Sort(ranks, overlaps);
        foreach (var (before, now, _) in overlaps)
        {
            bool isHeir = before != None && Claim(hasHeir, Heirs, before, now);
            bool isOrigin = now != None && Claim(hasOrigin, Origins, now, before);
            if ((isHeir || isOrigin) && before != None && now != None && !goesOn[before] && Kept[now] == None)
            {
                (Kept[now], goesOn[before]) = (before, true);
            }

            if (before != None)
            {
                isDivided[before] = !isHeir;
            }

            if (now != None)
            {
                IsUnchanged[now] = isOrigin;
            }
        }

        // So far, a present community counts as unchanged if it has only one overlap. Its origin must have only one
        // too.
        for (int now = 0; now < Kept.Length; now++)
        {
            IsUnchanged[now] &= Kept[now] != None && !isDivided[Kept[now]];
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

    /// <summary>
    /// For each present community, whether it has the same members as the earlier one whose id it keeps.
    /// </summary>
    public bool[] IsUnchanged { get; }

    /// <summary>Each partner that two or more communities have, with those communities.</summary>
    public static ReadOnlyDictionary<TId, IReadOnlyList<TId>> Gatherings<TId>(
        int[] partners, Func<int, TId> partnerId, Func<int, TId> ownId)
        where TId : notnull => partners.Index()
        .GroupBy(community => community.Item, community => ownId(community.Index))
        .Where(group => group.Key >= 0 && group.Count() > 1)
        .ToDictionary(group => partnerId(group.Key), group => (IReadOnlyList<TId>)[.. group])
        .AsReadOnly();

    /// <summary>Lists the overlaps in the order of their lowest nodes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static List<Overlap> CountOverlaps(ReadOnlySpan<int> earlier, Partition present)
    {
        List<Overlap> overlaps = [];
        Dictionary<long, int> places = [];

        // Most nodes lie in the same overlap as the last node of their community, which saves looking it up.
        int[] lastPlaces = Nones(present.CommunityCount + 1);
        for (int node = 0; node < earlier.Length; node++)
        {
            int before = earlier[node], now = node < present.NodeCount ? present.Labels[node] : None;
            ref int place = ref lastPlaces[now + 1];
            if (place == None || overlaps[place].Before != before)
            {
                long key = ((long)before * lastPlaces.Length) + now;
                if (!places.TryGetValue(key, out place))
                {
                    places[key] = place = overlaps.Count;
                    overlaps.Add(new Overlap(before, now, Size: 0));
                }
            }

            CollectionsMarshal.AsSpan(overlaps)[place].Size++;
        }

        return overlaps;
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

    private record struct Overlap(int Before, int Now, int Size);
}
