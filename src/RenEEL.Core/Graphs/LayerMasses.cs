using System.Runtime.CompilerServices;
using CommunityToolkit.HighPerformance.Buffers;

namespace RenEEL;

/// <summary>
/// The mass of a node in one slot. An undirected layer has one slot, for strengths. A directed layer has two: an even
/// one for the arcs that leave, and the next for those that enter.
/// </summary>
internal record struct SlotMass(int Slot, double Mass);

/// <summary>The total mass of each slot in the whole graph.</summary>
internal sealed record Slots(double[] Totals, bool IsDirected)
{
    /// <summary>The slot whose masses pair with those of a slot: arcs that leave pair with arcs that enter.</summary>
    public int PartnerOf(int slot) => slot ^ (IsDirected ? 1 : 0);
}

/// <summary>
/// A short list of masses for each node of a layered graph, in no order, with each slot at most once. A state has
/// masses in its own layer, and a group of states has their sums. Couplings add to no mass.
/// </summary>
internal sealed class LayerMasses(Slots slots)
{
    private int[] starts = [];
    private SlotMass[] entries = [];

    public LayerMasses(Slots slots, int[] starts, SlotMass[] entries)
        : this(slots) => (this.starts, this.entries) = (starts, entries);

    public Slots Slots { get; set; } = slots;

    /// <summary>Where each node's list starts, and then where the last one ends.</summary>
    public int[] Starts => starts;

    public SlotMass[] Entries => entries;

    public ReadOnlySpan<SlotMass> Of(int node) => entries.AsSpan(starts[node]..starts[node + 1]);

    /// <inheritdoc cref="NodeAttributes.Copy"/>
    public void Copy(LayerMasses source, int count, Arena? arena)
    {
        source.entries.AsSpan(0, source.starts[count])
            .CopyTo(NodeAttributes.Reserve(ref entries, source.starts[count], arena));
        source.starts.AsSpan(0, count + 1).CopyTo(NodeAttributes.Reserve(ref starts, count + 1, arena));
    }

    /// <inheritdoc cref="NodeAttributes.Select"/>
    public void Select(LayerMasses source, ReadOnlySpan<int> nodes, Arena? arena)
    {
        NodeAttributes.Reserve(ref starts, nodes.Length + 1, arena)[0] = 0;
        for (int position = 0; position < nodes.Length; position++)
        {
            starts[position + 1] = starts[position] + source.Of(nodes[position]).Length;
        }

        var selected = NodeAttributes.Reserve(ref entries, starts[nodes.Length], arena);
        for (int position = 0; position < nodes.Length; position++)
        {
            source.Of(nodes[position]).CopyTo(selected[starts[position]..]);
        }
    }

    /// <inheritdoc cref="NodeAttributes.Sum"/>
    public void Sum(LayerMasses source, ReadOnlySpan<int> groups, int groupCount, Arena arena) => source.SumInto(
        groups, arena.Reserve(ref starts, groupCount + 2), arena.Reserve(ref entries, source.starts[groups.Length]));

    /// <summary>Writes the list of each group, in time linear in the masses.</summary>
    /// <param name="groups">The group of each node.</param>
    /// <param name="groupStarts">Two longer than the number of groups.</param>
    /// <param name="sums">Room for the masses of all nodes.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void SumInto(ReadOnlySpan<int> groups, Span<int> groupStarts, Span<SlotMass> sums)
    {
        // A counting sort. Group g is counted at g + 2 and filled through g + 1, which leaves its start at g.
        groupStarts.Clear();
        Unchecked<int> own = starts, ends = groupStarts;
        Unchecked<SlotMass> masses = entries, sorted = sums;
        for (int node = 0; node < groups.Length; node++)
        {
            ends[groups[node] + 2] += own[node + 1] - own[node];
        }

        for (int index = 2; index < groupStarts.Length; index++)
        {
            ends[index] += ends[index - 1];
        }

        for (int node = 0; node < groups.Length; node++)
        {
            for (int entry = own[node]; entry < own[node + 1]; entry++)
            {
                sorted[ends[groups[node] + 1]++] = masses[entry];
            }
        }

        // A slot's last place is in the present group exactly if it is not before that group's start.
        using var owner = SpanOwner<int>.Allocate(Slots.Totals.Length);
        owner.Span.Fill(-1);
        Unchecked<int> places = owner.Span;
        for (int group = 0, entry = 0, kept = 0; group < groupStarts.Length - 2; group++)
        {
            for (int start = kept, end = ends[group + 1]; entry < end; entry++)
            {
                var mass = sorted[entry];
                ref int place = ref places[mass.Slot];
                if (place >= start)
                {
                    sorted[place].Mass += mass.Mass;
                }
                else
                {
                    sorted[place = kept++] = mass;
                }
            }

            ends[group + 1] = kept;
        }
    }
}
