namespace RenEEL.Analysis;

/// <summary>What the annealing moves: single nodes or, in a large graph, groups of like nodes of about one size.</summary>
/// <remarks>
/// A core group is cut into items along the core groups of the earlier stages. Core groups that are smaller than an
/// item share one, so an item never holds a part of one core group together with a node of another.
/// </remarks>
internal sealed class OrderItems
{
    private readonly CoClustering[] stages;
    private readonly int itemSize;
    private readonly List<int[]> nodes = [];
    private readonly List<int[]> paths = [];
    private int groupCount;

    private OrderItems(CoClustering[] stages, int[] sortedNodes, int itemSize)
    {
        this.stages = stages;
        this.itemSize = itemSize;
        Cut(sortedNodes, []);
        Groups = [.. stages.Select((_, stage) => Partition.FromLabels([.. paths.Select(path => path[stage])]))];
    }

    /// <summary>The nodes of each item. Items of one group are neighbors in this list, at every stage.</summary>
    public IReadOnlyList<int[]> Nodes => nodes;

    /// <summary>For each stage, the group of each item. Each stage's groups lie inside those of the one before.</summary>
    public Partition[] Groups { get; }

    /// <summary>
    /// Makes at most <paramref name="maxCount"/> items, for stages that are listed from the last to the first.
    /// </summary>
    public static OrderItems Of(CoClustering[] stages, int maxCount)
    {
        int[] sorted = SortByLikeness(stages);
        for (int size = Math.Max(1, (sorted.Length + maxCount - 1) / maxCount); ; size += 1 + (size / 4))
        {
            var items = new OrderItems(stages, sorted, size);
            if (items.nodes.Count <= maxCount)
            {
                return items;
            }
        }
    }

    /// <summary>Sorts the nodes by their labels in every member, as words are sorted by their letters.</summary>
    private static int[] SortByLikeness(CoClustering[] stages)
    {
        int[] sorted = [.. Enumerable.Range(0, stages[0].NodeCount)];
        foreach (var stage in stages.Reverse())
        {
            int[] groups = [.. Enumerable.Range(0, stage.CoreGroups.CommunityCount)];
            foreach (var member in stage.Members.Reverse())
            {
                groups = StableSort(groups, member.Labels, member.CommunityCount);
            }

            int[] ranks = new int[groups.Length];
            for (int rank = 0; rank < groups.Length; rank++)
            {
                ranks[groups[rank]] = rank;
            }

            sorted = StableSort(sorted, [.. stage.CoreGroups.Select(group => ranks[group])], ranks.Length);
        }

        return sorted;
    }

    private static int[] StableSort(int[] values, ReadOnlySpan<int> keys, int keyCount)
    {
        int[] starts = new int[keyCount + 1], sorted = new int[values.Length];
        foreach (int key in keys)
        {
            starts[key + 1]++;
        }

        for (int key = 1; key < keyCount; key++)
        {
            starts[key] += starts[key - 1];
        }

        foreach (int value in values)
        {
            sorted[starts[keys[value]]++] = value;
        }

        return sorted;
    }

    /// <summary>
    /// Makes items of nodes that share the groups in <paramref name="path"/>, one for each stage so far.
    /// </summary>
    private void Cut(ReadOnlySpan<int> rest, int[] path)
    {
        if (path.Length == stages.Length)
        {
            for (int parts = (rest.Length + itemSize - 1) / itemSize; parts > 0; parts--)
            {
                Add(rest[..(rest.Length / parts)].ToArray(), path);
                rest = rest[(rest.Length / parts)..];
            }

            return;
        }

        var coreGroups = stages[path.Length].CoreGroups.Labels;
        List<int> pool = [];
        while (!rest.IsEmpty)
        {
            int length = 1;
            while (length < rest.Length && coreGroups[rest[length]] == coreGroups[rest[0]])
            {
                length++;
            }

            if (length > itemSize)
            {
                Cut(rest[..length], [.. path, groupCount++]);
            }
            else
            {
                pool.AddRange(rest[..length]);
            }

            rest = rest[length..];
            if (pool.Count >= itemSize || (rest.IsEmpty && pool.Count > 0))
            {
                Add([.. pool], [.. path, .. Enumerable.Repeat(groupCount++, stages.Length - path.Length)]);
                pool.Clear();
            }
        }
    }

    private void Add(int[] item, int[] path)
    {
        nodes.Add(item);
        paths.Add(path);
    }
}
