using System.Runtime.CompilerServices;

namespace RenEEL;

/// <summary>Counts the nodes of each community, and lists the labels of the empty ones.</summary>
internal sealed class CommunitySizes(Arena arena)
{
    // The empty communities form a stack. In place of its count, each holds the label of the next with a minus sign.
    private int[] memberCounts = [];
    private int firstFree;

    /// <summary>The number of communities that were not empty at the last load.</summary>
    public int CommunityCount { get; private set; }

    /// <summary>The number of nodes in a community.</summary>
    public int this[int community]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            int count = ((Unchecked<int>)memberCounts)[community];
            return count & ~(count >> 31);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Load(ReadOnlySpan<int> labels)
    {
        arena.Reserve(ref memberCounts, labels.Length).Clear();
        Unchecked<int> counts = memberCounts;
        foreach (int label in labels)
        {
            counts[label]++;
        }

        // Masks take the place of branches, because whether a community is empty is hard to predict.
        int next = 0, usedCount = labels.Length;
        for (int label = labels.Length - 1; label >= 0; label--)
        {
            int isEmpty = (counts[label] - 1) >> 31;
            counts[label] -= next & isEmpty;
            next ^= (next ^ label) & isEmpty;
            usedCount += isEmpty;
        }

        (firstFree, CommunityCount) = (next, usedCount);
    }

    /// <summary>
    /// Moves a node to a community that is not empty or, unless it is alone already, to <see cref="Move.Alone"/>.
    /// Returns the label of that community.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Transfer(int current, int target)
    {
        Unchecked<int> counts = memberCounts;
        if (target == Move.Alone)
        {
            target = firstFree;
            (firstFree, counts[target]) = (-counts[target], 0);
        }

        counts[target]++;
        int left = counts[current] - 1, isEmpty = (left - 1) >> 31;
        counts[current] = left - (firstFree & isEmpty);
        firstFree ^= (firstFree ^ current) & isEmpty;
        return target;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Prefetch(int community) => ((Unchecked<int>)memberCounts).Prefetch(community);
}
