using System.Runtime.CompilerServices;

namespace RenEEL;

/// <summary>
/// Copies the inner edges of one community at a time into a graph of its own. What the nodes weigh, and the totals, stay
/// those of the whole graph, so a split gains the same in both.
/// </summary>
internal sealed class Subgraphs(Arena arena, ParallelLoop parallel)
{
    private readonly Grouping grouping = new(arena, parallel);
    private readonly Graph outline = new();
    private readonly Graph subgraph = new();
    private int[] positions = [];

    /// <summary>The communities as nodes with no rows. The degree of each is the sum of its members' degrees.</summary>
    public Graph Communities => outline;

    /// <summary>Lists the members of each community. The labels are copied, and may then change.</summary>
    public void Load(Graph graph, ReadOnlySpan<int> labels, int communityCount)
    {
        grouping.Load(graph, labels, communityCount, outline);
        arena.Reserve(ref positions, graph.NodeCount);
    }

    /// <summary>The nodes of a community, in the order in which its subgraph numbers them.</summary>
    public ReadOnlySpan<int> MembersOf(int community) =>
        grouping.Members.AsSpan(grouping.Starts[community]..grouping.Starts[community + 1]);

    /// <summary>The subgraph of a community, which is valid until the next call.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Graph Of(int community)
    {
        var graph = grouping.Source;
        var members = MembersOf(community);
        subgraph.BeginLevelAbove(graph, members.Length, arena);
        arena.Reserve(ref subgraph.Targets, outline.Degree(community));
        arena.Reserve(ref subgraph.EdgeWeights, outline.Degree(community));
        for (int position = 0; position < members.Length; position++)
        {
            positions[members[position]] = position;
            subgraph.AddToNode(position, graph, members[position]);
        }

        var adjacency = new Adjacency(graph);
        bool isScattered = graph.IsScattered();
        for (int position = 0, entryCount = 0; position < members.Length; position++)
        {
            grouping.PrefetchAfter(grouping.Starts[community] + position, adjacency, isScattered);
            for (int entry = graph.Offsets[members[position]]; entry < graph.Offsets[members[position] + 1]; entry++)
            {
                if (graph.Targets[entry] is var neighbor && grouping.Groups[neighbor] == community)
                {
                    subgraph.Targets[entryCount] = positions[neighbor];
                    subgraph.EdgeWeights[entryCount++] = graph.HasUnitWeights ? 1 : graph.EdgeWeights[entry];
                }
            }

            subgraph.Offsets[position + 1] = entryCount;
        }

        return subgraph;
    }

    /// <summary>
    /// Splits a community into parts, numbered from 0. The first keeps its label, and the others get new ones. Returns
    /// the next label that is not in use.
    /// </summary>
    public int Relabel(int community, ReadOnlySpan<int> parts, int partCount, Span<int> labels, int nextLabel)
    {
        var members = MembersOf(community);
        for (int position = 0; position < members.Length; position++)
        {
            labels[members[position]] = parts[position] == 0 ? community : nextLabel + parts[position] - 1;
        }

        return nextLabel + partCount - 1;
    }
}
