using System.Numerics;
using System.Runtime.CompilerServices;

namespace RenEEL;

/// <summary>
/// The mass of each community in each slot, in memory that follows the number of masses and not of layers.
/// </summary>
/// <remarks>
/// A community has one row of cells. Most rows are dense: they have a cell for every slot from their first to their
/// last, so a look-up is a subtraction. The row of a community in a few layers that lie far apart is a small hash
/// table. A row that is out of room moves to the end of the pool, with at least twice the room.
/// </remarks>
internal sealed class LayerTotals(Arena arena)
{
    private const int NoSlot = -1;

    private Row[] rows = [];
    private double[] masses = [];
    private int[] slots = [];
    private int used;
    private int slotCount;

    /// <summary>Sums the masses of the nodes by label. Each label is below the number of nodes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Load(LayerMasses nodes, ReadOnlySpan<int> labels)
    {
        // Until a row has its room, Count is its number of masses, and Room is its last slot.
        var all = arena.Reserve(ref rows, labels.Length);
        all.Fill(new Row { First = int.MaxValue });
        Unchecked<int> starts = nodes.Starts;
        Unchecked<SlotMass> entries = nodes.Entries;
        for (int node = 0; node < labels.Length; node++)
        {
            ref var row = ref all[labels[node]];
            for (int entry = starts[node]; entry < starts[node + 1]; entry++)
            {
                int slot = entries[entry].Slot;
                (row.First, row.Room, row.Count) = (Math.Min(row.First, slot), Math.Max(row.Room, slot), row.Count + 1);
            }
        }

        (slotCount, used) = (nodes.Slots.Totals.Length, 0);
        foreach (ref var row in all)
        {
            int span = row.Count == 0 ? 0 : row.Room - row.First + 1;
            row = span <= LongestSpan(row.Count) ? Row.Dense(used, row.First, span) : Row.Hashed(used, row.Count);
            used = checked(used + row.Room);
        }

        arena.Reserve(ref masses, used).Clear();
        arena.Reserve(ref slots, masses.Length)[..used].Fill(NoSlot);
        for (int node = 0; node < labels.Length; node++)
        {
            for (int entry = starts[node]; entry < starts[node + 1]; entry++)
            {
                Add(labels[node], entries[entry].Slot, entries[entry].Mass);
            }
        }
    }

    /// <summary>The sum of a community's masses, each times the price that a list gives for its slot.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Cost(int community, Unchecked<SlotMass> prices, int start, int end)
    {
        var row = ((Unchecked<Row>)rows)[community];
        if (!row.IsDense)
        {
            return HashedCost(row, prices, start, end);
        }

        Unchecked<double> cells = masses;
        double cost = 0;
        for (int entry = start; entry < end; entry++)
        {
            int offset = prices[entry].Slot - row.First;
            cost += (uint)offset < (uint)row.Room ? prices[entry].Mass * cells[row.Start + offset] : 0;
        }

        return cost;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Prefetch(int community) => ((Unchecked<Row>)rows).Prefetch(community);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int community, int slot, double mass)
    {
        ref var row = ref ((Unchecked<Row>)rows)[community];
        int offset = slot - row.First;
        int cell = row.IsDense && (uint)offset < (uint)row.Room ? row.Start + offset : MakeCell(ref row, slot);
        ((Unchecked<double>)masses)[cell] += mass;
    }

    /// <summary>Writes a community's masses that are not 0, and returns how many there are.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int List(int community, Span<SlotMass> list)
    {
        int count = 0;
        var row = rows[community];
        for (int offset = 0; offset < row.Room; offset++)
        {
            if (masses[row.Start + offset] is var mass and not 0)
            {
                list[count++] = new(SlotAt(row, offset), mass);
            }
        }

        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Merge(int absorbed, int survivor)
    {
        var row = rows[absorbed];
        for (int offset = 0; offset < row.Room; offset++)
        {
            if (masses[row.Start + offset] is var mass and not 0)
            {
                masses[row.Start + offset] = 0;
                Add(survivor, SlotAt(row, offset), mass);
            }
        }
    }

    /// <summary>
    /// The longest dense row for so many masses, which keeps the memory linear. On 1,000 slices with long gaps, 3 to 32
    /// cells a mass took the same time. Dense rows alone took twice the time and 3.6 times the memory.
    /// </summary>
    private static int LongestSpan(int massCount) => (int)Math.Min(int.MaxValue, (8L * massCount) + 16);

    private int SlotAt(Row row, int offset) => row.IsDense ? row.First + offset : slots[row.Start + offset];

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private double HashedCost(Row row, Unchecked<SlotMass> prices, int start, int end)
    {
        double cost = 0;
        for (int entry = start; entry < end; entry++)
        {
            cost += prices[entry].Mass * ((Unchecked<double>)masses)[Probe(row, prices[entry].Slot)];
        }

        return cost;
    }

    /// <summary>The cell of a slot in a hashed row, or else the empty cell where it belongs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Probe(Row row, int slot)
    {
        Unchecked<int> keys = slots;
        int offset = (int)(((uint)slot * 0x9E3779B9u * (ulong)row.Room) >> 32);
        while (keys[row.Start + offset] is var key && key != slot && key != NoSlot)
        {
            offset = (offset + 1) & (row.Room - 1);
        }

        return row.Start + offset;
    }

    /// <summary>
    /// Returns the cell of a slot that is in a hashed row or outside a dense one, and adds it if need be.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private int MakeCell(ref Row row, int slot)
    {
        bool fits = !row.IsDense && (2 * row.Count < row.Room || slots[Probe(row, slot)] == slot);
        row = fits ? row : Moved(row, slot);
        return Claim(ref row, slot);
    }

    /// <summary>The cell of a slot for which a row has room.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Claim(ref Row row, int slot)
    {
        if (row.IsDense)
        {
            return row.Start + slot - row.First;
        }

        int cell = Probe(row, slot);
        row.Count += slots[cell] == NoSlot ? 1 : 0;
        slots[cell] = slot;
        return cell;
    }

    /// <summary>Copies a full row to one that has room for another slot.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Row Moved(Row old, int newSlot)
    {
        int first = newSlot, last = newSlot, count = 1;
        for (int offset = 0; offset < old.Room; offset++)
        {
            if (masses[old.Start + offset] != 0)
            {
                (first, last, count) =
                    (Math.Min(first, SlotAt(old, offset)), Math.Max(last, SlotAt(old, offset)), count + 1);
            }
        }

        int span = last - first + 1, room = Math.Min(slotCount, Math.Max(4, 2 * old.Room));
        var row = Row.Hashed(used, Math.Max(count, room / 2));
        if (span <= Math.Max(room, LongestSpan(count)))
        {
            room = Math.Min(slotCount, Math.Max(room, span + (span / 2)));
            row = Row.Dense(used, Math.Clamp(first - ((room - span) / 2), 0, slotCount - room), room);
        }

        Extend(row.Room);
        for (int offset = 0; offset < old.Room; offset++)
        {
            if (masses[old.Start + offset] is var mass and not 0)
            {
                masses[Claim(ref row, SlotAt(old, offset))] = mass;
            }
        }

        return row;
    }

    /// <summary>Adds empty cells to the end of the pool.</summary>
    private void Extend(int cellCount)
    {
        int needed = checked(used + cellCount);
        if (needed > masses.Length)
        {
            masses.AsSpan(0, used).CopyTo(arena.Reserve(ref masses, (int)Math.Min(Array.MaxLength, 2L * needed)));
            slots.AsSpan(0, used).CopyTo(arena.Reserve(ref slots, masses.Length));
        }

        masses.AsSpan(used, cellCount).Clear();
        slots.AsSpan(used, cellCount).Fill(NoSlot);
        used = needed;
    }

    private struct Row
    {
        /// <summary>Its first cell in the pool.</summary>
        public int Start;

        /// <summary>The slot of its first cell, or −1 if it is hashed.</summary>
        public int First;

        /// <summary>The slots that a hashed row holds. They take half of its room at most.</summary>
        public int Count;

        /// <summary>Its number of cells.</summary>
        public int Room;

        public readonly bool IsDense => First >= 0;

        public static Row Dense(int start, int first, int span) => new() { Start = start, First = first, Room = span };

        public static Row Hashed(int start, int mostSlots) =>
            new() { Start = start, First = -1, Room = (int)BitOperations.RoundUpToPowerOf2(2 * (uint)mostSlots) };
    }
}
