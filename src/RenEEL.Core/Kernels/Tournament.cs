using System.Runtime.CompilerServices;

namespace RenEEL;

/// <summary>Keeps a key for each item, and knows which item has the highest. Ties fall in a random, fixed order.</summary>
internal sealed class Tournament(Arena arena)
{
    /// <summary>The key of an item that is out of the running.</summary>
    public const double Out = double.NegativeInfinity;

    // A binary tree with its root at 1 and the items as its leaves. Each slot holds the winner of the two below it.
    private (double Key, int Item)[] slots = [];
    private int[] leaves = [];
    private int itemCount;

    public (double Key, int Item) Best => slots[1];

    /// <summary>An item's key. Setting it takes logarithmic time at most.</summary>
    public double this[int item]
    {
        get => slots[itemCount + leaves[item]].Key;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        set
        {
            Unchecked<(double Key, int Item)> tree = slots;
            int slot = itemCount + leaves[item];
            tree[slot] = (value, item);
            for (; slot > 1; slot >>= 1)
            {
                int left = slot & ~1;
                var winner = tree[left + (tree[left + 1].Key > tree[left].Key ? 1 : 0)];
                if (tree[slot >> 1] == winner)
                {
                    break;
                }

                tree[slot >> 1] = winner;
            }
        }
    }

    /// <summary>Starts with every item out.</summary>
    public void Reset(int count, ref RandomStream random)
    {
        itemCount = count;
        arena.Reserve(ref slots, 2 * Math.Max(1, count)).Fill((Out, -1));
        VisitOrder.Draw(arena.Reserve(ref leaves, count), ref random);
    }
}
