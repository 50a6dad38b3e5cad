using System.Runtime.CompilerServices;

namespace RenEEL;

/// <summary>Counts the nodes of each community, and lists the labels of the empty ones.</summary>
internal sealed class CommunitySizes(Arena arena)
{
    private int[] memberCounts = [];
    private int[] freeLabels = [];
    private int freeCount;

    /// <summary>The number of communities that were not empty at the last load.</summary>
    public int CommunityCount { get; private set; }

    /// <summary>The number of nodes in a community.</summary>
    public int this[int community]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ((Unchecked<int>)memberCounts)[community];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Load(ReadOnlySpan<int> labels)
    {
        arena.Reserve(ref memberCounts, labels.Length).Clear();
        Unchecked<int> counts = memberCounts, free = arena.Reserve(ref freeLabels, labels.Length + 1);
        foreach (int label in labels)
        {
            counts[label]++;
        }

        int found = 0;
        for (int label = labels.Length - 1; label >= 0; label--)
        {
            free[found] = label;
            found += counts[label] == 0 ? 1 : 0;
        }

        (freeCount, CommunityCount) = (found, labels.Length - found);
    }

    /// <summary>
    /// Moves a node to a community that is not empty or, unless it is alone already, to <see cref="Move.Alone"/>.
    /// Returns the label of that community.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Transfer(int current, int target)
    {
        Unchecked<int> counts = memberCounts, free = freeLabels;
        if (target == Move.Alone)
        {
            target = free[--freeCount];
        }

        counts[target]++;
        free[freeCount] = current;
        freeCount += --counts[current] == 0 ? 1 : 0;
        return target;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Prefetch(int community) => ((Unchecked<int>)memberCounts).Prefetch(community);
}
