using System.Runtime.CompilerServices;

namespace RenEEL;

/// <summary>How many original nodes a set of nodes stands for, and how many pins it holds.</summary>
internal readonly record struct CommunityLoad(int Size, int PinCount)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static CommunityLoad operator +(CommunityLoad left, CommunityLoad right) =>
        new(left.Size + right.Size, left.PinCount + right.PinCount);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static CommunityLoad operator -(CommunityLoad left, CommunityLoad right) =>
        new(left.Size - right.Size, left.PinCount - right.PinCount);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static CommunityLoad Of(Level graph, int node) =>
        new(graph.Nodes.Sizes[node], graph.Nodes.PinCounts?[node] ?? 0);

    /// <summary>Sums the load of each community.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Sum(Level graph, ReadOnlySpan<int> labels, Span<CommunityLoad> communities)
    {
        communities.Clear();
        for (int node = 0; node < labels.Length; node++)
        {
            communities[labels[node]] += Of(graph, node);
        }
    }
}

/// <summary>
/// What every community must obey. On the graph that is searched, the nodes of each pin are collapsed into one node.
/// So are those of each connected component below the least size, and that node is <see cref="Closed"/>.
/// </summary>
internal readonly record struct Limits(int LeastSize, int LargestSize)
{
    /// <summary>The pin count of a node that is a community of its own, whatever its size.</summary>
    public const int Closed = 2;

    /// <summary>Whether a community may grow to this load.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Admits(CommunityLoad union) => (union.Size <= LargestSize) & (union.PinCount <= 1);

    /// <summary>By how many nodes a community is too large or too small. An empty one fits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Violation(int size) => size == 0 ? 0 : Math.Max(0, Math.Max(size - LargestSize, LeastSize - size));

    /// <summary>Whether a community has some nodes, but too few.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsUndersized(CommunityLoad community) =>
        community.Size > 0 && community.Size < LeastSize && community.PinCount < Closed;
}
