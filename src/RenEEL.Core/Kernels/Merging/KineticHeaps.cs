using System.Runtime.CompilerServices;

namespace RenEEL;

/// <summary>
/// An offer to merge with a partner. At a price per unit of mass, it gains its weight less the price of its mass.
/// </summary>
internal readonly record struct Offer(int Partner, double Weight, double Mass)
{
    public double GainAt(double price) => Weight - (price * Mass);
}

/// <summary>A heap of offers for each community, which keeps the best on top while the community's price rises.</summary>
/// <remarks>
/// Each subtree knows the price at which its order first fails, so a rise visits only the offers that change places.
/// The heaps are Braun trees, whose two sides differ by at most one offer: recursion is never more than 31 deep.
/// </remarks>
internal sealed class KineticHeaps(Arena arena)
{
    private const int None = -1;

    private Node[] nodes = [];
    private int[] roots = [];
    private int usedNodes;
    private int freeNode;

    /// <summary>Starts with empty heaps, and with room for a number of offers that can grow.</summary>
    public void Reset(int heapCount, int capacity)
    {
        arena.Reserve(ref roots, heapCount).Fill(None);
        arena.Reserve(ref nodes, capacity + 1);
        (usedNodes, freeNode) = (0, None);
    }

    /// <summary>The gain of a heap's best offer.</summary>
    public double BestGain(int heap, double price) =>
        roots[heap] == None ? Tournament.Out : nodes[roots[heap]].Offer.GainAt(price);

    public void Push(int heap, in Offer offer, double price)
    {
        if (freeNode == None && usedNodes == nodes.Length)
        {
            var full = nodes;
            full.CopyTo(arena.Reserve(ref nodes, (int)Math.Min(2L * full.Length, Array.MaxLength)));
        }

        roots[heap] = Insert(roots[heap], offer, price);
    }

    /// <summary>Takes the best offer from a heap that has one.</summary>
    public Offer Pop(int heap, double price)
    {
        var best = nodes[roots[heap]].Offer;
        int root = roots[heap] = RemoveLast(roots[heap], out var last);
        if (root != None)
        {
            nodes[root].Offer = last;
            SiftDown(root, price);
        }

        return best;
    }

    /// <summary>Restores a heap's order after its price has risen.</summary>
    public void Raise(int heap, double price) => Repair(roots[heap], price);

    public void Clear(int heap)
    {
        FreeAll(roots[heap]);
        roots[heap] = None;
    }

    /// <summary>
    /// Compares differences, as the price of overtaking does, so that rounding cannot set the two at odds.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Beats(in Offer offer, in Offer other, double price)
    {
        double lead = offer.Weight - other.Weight - (price * (offer.Mass - other.Mass));
        return lead > 0 || (lead == 0 && offer.Mass < other.Mass);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Insert(int index, Offer offer, double price)
    {
        if (index == None)
        {
            (index, freeNode) = freeNode == None ? (usedNodes++, None) : (freeNode, nodes[freeNode].Left);
            nodes[index] = new Node { Offer = offer, Left = None, Right = None, FailsAt = double.PositiveInfinity };
            return index;
        }

        ref var node = ref nodes[index];
        if (Beats(offer, node.Offer, price))
        {
            (offer, node.Offer) = (node.Offer, offer);
        }

        (node.Left, node.Right) = (Insert(node.Right, offer, price), node.Left);
        Certify(ref node);
        return index;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int RemoveLast(int index, out Offer last)
    {
        ref var node = ref nodes[index];
        if (node.Left == None)
        {
            last = node.Offer;
            FreeAll(index);
            return None;
        }

        (node.Left, node.Right) = (node.Right, RemoveLast(node.Left, out last));
        Certify(ref node);
        return index;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SiftDown(int index, double price)
    {
        ref var node = ref nodes[index];
        int child =
            node.Right != None && Beats(nodes[node.Right].Offer, nodes[node.Left].Offer, price) ? node.Right : node.Left;
        if (child != None && Beats(nodes[child].Offer, node.Offer, price))
        {
            (node.Offer, nodes[child].Offer) = (nodes[child].Offer, node.Offer);
            SiftDown(child, price);
        }

        Certify(ref node);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Repair(int index, double price)
    {
        if (index != None && nodes[index].FailsAt <= price)
        {
            Repair(nodes[index].Left, price);
            Repair(nodes[index].Right, price);
            SiftDown(index, price);
        }
    }

    private void FreeAll(int index)
    {
        if (index != None)
        {
            FreeAll(nodes[index].Left);
            FreeAll(nodes[index].Right);
            (nodes[index].Left, freeNode) = (freeNode, index);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Certify(ref Node node) =>
        node.FailsAt = Math.Min(FailsAt(node.Offer, node.Left), FailsAt(node.Offer, node.Right));

    /// <summary>
    /// The price at which a child's subtree fails, or the child overtakes its parent, as only a lighter one can.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double FailsAt(in Offer parent, int index)
    {
        if (index == None)
        {
            return double.PositiveInfinity;
        }

        ref var child = ref nodes[index];
        return child.Offer.Mass < parent.Mass
            ? Math.Min(child.FailsAt, (parent.Weight - child.Offer.Weight) / (parent.Mass - child.Offer.Mass))
            : child.FailsAt;
    }

    private struct Node
    {
        public Offer Offer;
        public double FailsAt;
        public int Left;
        public int Right;
    }
}
