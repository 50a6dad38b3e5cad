using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using CommunityToolkit.HighPerformance.Buffers;

namespace RenEEL;

/// <summary>Operations on bare labels. Labels are canonical when they count up from 0 in order of first use.</summary>
internal static class Labeling
{
    /// <summary>Gives each node a community of its own.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Singletons(Span<int> labels)
    {
        for (int node = 0; node < labels.Length; node++)
        {
            labels[node] = node;
        }
    }

    /// <summary>Makes labels canonical, and returns how many there are. Each must be below the number of nodes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int Canonicalize(Span<int> labels)
    {
        using var owner = SpanOwner<int>.Allocate(labels.Length);
        var renamed = owner.Span;
        renamed.Fill(int.MaxValue);
        int count = 0;
        foreach (ref int label in labels)
        {
            // Written with no branch, because whether a label is new is hard to predict.
            ref int name = ref renamed[label];
            int excess = name - count;
            label = name = count + (excess & (excess >> 31));
            count += excess > 0 ? 1 : 0;
        }

        return count;
    }

    /// <summary>Like <see cref="Canonicalize"/>, for labels of any size.</summary>
    public static int CanonicalizeAny(Span<int> labels)
    {
        if (labels.IsEmpty || !labels.ContainsAnyExceptInRange(0, labels.Length - 1))
        {
            return Canonicalize(labels);
        }

        var renamed = new Dictionary<int, int>();
        foreach (ref int label in labels)
        {
            ref int name = ref CollectionsMarshal.GetValueRefOrAddDefault(renamed, label, out bool known);
            label = name = known ? name : renamed.Count - 1;
        }

        return renamed.Count;
    }

    /// <summary>
    /// Gives each node the label of its group. <paramref name="labels"/> may be <paramref name="groups"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Lift(ReadOnlySpan<int> groups, ReadOnlySpan<int> groupLabels, Span<int> labels)
    {
        for (int node = 0; node < groups.Length; node++)
        {
            labels[node] = groupLabels[groups[node]];
        }
    }

    /// <summary>
    /// Gives each group the label that its nodes share. Where the groups are canonical, no group's number is above
    /// that of its nodes, so <paramref name="groupLabels"/> may be <paramref name="labels"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Project(ReadOnlySpan<int> groups, ReadOnlySpan<int> labels, Span<int> groupLabels)
    {
        for (int node = 0; node < groups.Length; node++)
        {
            groupLabels[groups[node]] = labels[node];
        }
    }
}
