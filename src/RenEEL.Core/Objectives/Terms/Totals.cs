using System.Runtime.CompilerServices;

namespace RenEEL;

/// <summary>What a term knows of a set of nodes: w_c, K_c and n_c.</summary>
internal struct Totals
{
    public double Inner;
    public double Strength;

    /// <summary>The number of nodes of the original graph.</summary>
    public double Size;

    /// <summary>The set's term of the score. Keeping it saves a gain half of its arithmetic.</summary>
    public double Term;

    /// <summary>p_c: the inner weight per pair of nodes, and 0 for a single node, which has no inner weight.</summary>
    public readonly double Density
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => 2 * Inner / double.MaxNative(Size * (Size - 1), 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Totals Of(Level graph, int node) =>
        new() { Inner = graph.Nodes.Loops[node], Strength = graph.Nodes.Strengths[node], Size = graph.Nodes.Sizes[node] };

    /// <summary>Sums the totals of each community, and returns the sum of their terms.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Sum<TTerm>(CsrGraph graph, ReadOnlySpan<int> labels, TTerm term, Span<Totals> communities)
        where TTerm : struct, ITerm
    {
        communities.Clear();
        var adjacency = new Adjacency(graph);
        for (int node = 0; node < labels.Length; node++)
        {
            ref var community = ref communities[labels[node]];
            community = community.With(Of(graph, node), InnerWeight.At(adjacency, node, labels) / 2);
        }

        double sum = 0;
        foreach (ref var community in communities)
        {
            sum += community.Term = community.Size > 0 ? term.Of(community) : 0;
        }

        return sum;
    }

    /// <summary>The union with another set, to which this one has <paramref name="weight"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Totals With(in Totals other, double weight) =>
        new() { Inner = Inner + other.Inner + weight, Strength = Strength + other.Strength, Size = Size + other.Size };

    /// <summary>What is left without a part that has <paramref name="weight"/> to the rest.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Totals Without(in Totals part, double weight) =>
        new() { Inner = Inner - part.Inner - weight, Strength = Strength - part.Strength, Size = Size - part.Size };
}
