using System.Runtime.CompilerServices;

namespace RenEEL;

/// <summary>Communities that start as single nodes and only ever merge, with the list of their merges.</summary>
/// <remarks>
/// A community's edges lie in a ring of rows, so a merge only splices two rings. The ring is compacted when it is next
/// read. The smaller community takes the label of the larger, so finding an edge's community is one load.
/// </remarks>
internal sealed class Agglomeration(Arena arena)
{
    private int[] offsets = [];
    private int[] targets = [];
    private double[] weights = [];
    private int[] labels = [];
    private Node[] nodes = [];
    private (int Absorbed, int Survivor)[] merges = [];
    private int nodeCount;

    public int MergeCount { get; private set; }

    public ReadOnlySpan<int> Labels => labels.AsSpan(0, nodeCount);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Reset(CsrGraph graph)
    {
        (nodeCount, offsets, MergeCount) = (graph.NodeCount, graph.Offsets, 0);
        graph.Targets.AsSpan(0, graph.EntryCount).CopyTo(arena.Reserve(ref targets, graph.EntryCount));
        var ownWeights = arena.Reserve(ref weights, graph.EntryCount);
        if (graph.HasUnitWeights)
        {
            ownWeights.Fill(1);
        }
        else
        {
            graph.Rows.AllWeights(nodeCount).CopyTo(ownWeights);
        }

        arena.Reserve(ref merges, nodeCount);
        Labeling.Singletons(arena.Reserve(ref labels, nodeCount));
        var all = arena.Reserve(ref nodes, nodeCount);
        for (int node = 0; node < all.Length; node++)
        {
            all[node] = new Node { RowEnd = offsets[node + 1], NextRow = node, NextMember = node, MemberCount = 1 };
        }
    }

    /// <summary>Gathers a community's edges into empty links. Its inner edges are left out.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Gather(int community, ref Links links)
    {
        var adjacency = new Adjacency(new Rows(offsets, targets, weights, HasUnitWeights: false));
        Unchecked<Node> all = nodes;
        int row = community;
        do
        {
            links.Add(adjacency, adjacency.Offsets[row], all[row].RowEnd, labels);
            row = all[row].NextRow;
        }
        while (row != community);

        links.Drop(community);
        if (all[community].MemberCount == 1)
        {
            return;
        }

        // The sums fill the first rows of the ring, and the rest of it is cut off.
        int entry = adjacency.Offsets[row], end = adjacency.Offsets[row + 1];
        for (int link = 0; link < links.Count; link++)
        {
            while (entry == end)
            {
                all[row].RowEnd = end;
                row = all[row].NextRow;
                entry = adjacency.Offsets[row];
                end = adjacency.Offsets[row + 1];
            }

            adjacency.Targets[entry] = links[link];
            adjacency.Weights[entry++] = links.WeightTo(links[link]);
        }

        all[row].RowEnd = entry;
        all[row].NextRow = community;
    }

    /// <summary>Merges two communities, and says which of their labels lives on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (int Absorbed, int Survivor) Merge(int first, int second)
    {
        Unchecked<Node> all = nodes;
        Unchecked<int> communities = labels;
        int absorbed = all[first].MemberCount <= all[second].MemberCount ? first : second;
        int survivor = first ^ second ^ absorbed, member = absorbed;
        do
        {
            communities[member] = survivor;
            member = all[member].NextMember;
        }
        while (member != absorbed);

        ref Node small = ref all[absorbed], large = ref all[survivor];
        (small.NextMember, large.NextMember) = (large.NextMember, small.NextMember);
        (small.NextRow, large.NextRow) = (large.NextRow, small.NextRow);
        large.MemberCount += small.MemberCount;
        return merges[MergeCount++] = (absorbed, survivor);
    }

    /// <summary>Writes the labels as they were after the first <paramref name="mergeCount"/> merges.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Cut(int mergeCount, Span<int> result)
    {
        Labeling.Singletons(result);
        for (int merge = mergeCount - 1; merge >= 0; merge--)
        {
            result[merges[merge].Absorbed] = result[merges[merge].Survivor];
        }
    }

    private struct Node
    {
        public int RowEnd;
        public int NextRow;
        public int NextMember;
        public int MemberCount;
    }
}
