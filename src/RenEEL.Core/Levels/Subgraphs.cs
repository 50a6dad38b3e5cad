using System.Runtime.CompilerServices;

namespace RenEEL;

/// <summary>
/// Copies the inner edges of one community at a time into a graph of its own. What the nodes weigh, and the totals, stay
/// those of the whole graph, so a split gains the same in both.
/// </summary>
internal sealed class Subgraphs(Arena arena, ParallelLoop parallel)
{
    private readonly ScratchGraph subgraph = new();
    private int[] positions = [];

    /// <summary>The communities as nodes. A subgraph numbers its nodes in the order of the community's members.</summary>
    public ImplicitGraph Communities { get; } = new(arena, parallel);

    /// <summary>Lists the members of each community. The labels are copied, and may then change.</summary>
    public void Load(CsrGraph graph, ReadOnlySpan<int> labels, int communityCount)
    {
        Communities.Load(graph, labels, communityCount);
        arena.Reserve(ref positions, graph.NodeCount);
    }

    /// <summary>The subgraph of a community, which is valid until the next call.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public CsrGraph Of(int community)
    {
        var graph = Communities.RowSource;
        var members = Communities.MembersOf(community);
        subgraph.Reset(graph, members.Length, Communities.Degree(community), arena);
        subgraph.Attributes.Select(graph.Nodes, members, arena);
        for (int position = 0; position < members.Length; position++)
        {
            positions[members[position]] = position;
        }

        Adjacency input = new(graph), output = new(subgraph);
        bool isScattered = graph.IsScattered();
        for (int position = 0, entryCount = 0; position < members.Length; position++)
        {
            Communities.PrefetchAfter(Communities.Starts[community] + position, input, isScattered);
            for (int entry = input.Offsets[members[position]]; entry < input.Offsets[members[position] + 1]; entry++)
            {
                if (input.Targets[entry] is var neighbor && Communities.Groups[neighbor] == community)
                {
                    output.Targets[entryCount] = positions[neighbor];
                    output.Weights[entryCount++] = input.HasUnitWeights ? 1 : input.Weights[entry];
                }
            }

            output.Offsets[position + 1] = entryCount;
        }

        return subgraph;
    }

    /// <summary>
    /// Splits a community into parts, numbered from 0. The first keeps its label, and the others get new ones. Returns
    /// the next label that is not in use.
    /// </summary>
    public int Relabel(int community, ReadOnlySpan<int> parts, int partCount, Span<int> labels, int nextLabel)
    {
        var members = Communities.MembersOf(community);
        for (int position = 0; position < members.Length; position++)
        {
            labels[members[position]] = parts[position] == 0 ? community : nextLabel + parts[position] - 1;
        }

        return nextLabel + partCount - 1;
    }
}
