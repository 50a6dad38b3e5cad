using System.Runtime.CompilerServices;
using CommunityToolkit.HighPerformance.Buffers;

namespace RenEEL;

/// <summary>What a null model takes as the masses of a node.</summary>
internal enum MassSource
{
    /// <summary>Half its strength each way: modularity of an undirected graph.</summary>
    Strength,

    /// <summary>Half its size each way: the constant Potts model.</summary>
    Size,

    /// <summary>The weights of its arcs: modularity of a directed, bipartite or signed graph.</summary>
    Arcs,

    /// <summary>Its number of nodes on each side: the constant Potts model of a bipartite graph.</summary>
    Sides,
}

/// <summary>
/// The one statement of modularity and the constant Potts model. Each node has the <see cref="Masses"/> O⁺, I⁺, O⁻ and
/// I⁻, and a community has their sums. With w_c as the weight inside community c, and W as the total weight,
/// <code>score = (1 / W) Σ_c [ w_c − r⁺ O⁺_c I⁺_c + r⁻ O⁻_c I⁻_c ].</code>
/// The objectives differ only in their masses and in the rates r. Joining two sets of nodes gains the weight between them
/// less their <see cref="ExpectedWeight"/>, which <see cref="MassGain"/> and <see cref="ArcGain"/> compute quickly.
/// </summary>
internal readonly struct NullModel
{
    // The rates are these charges over the divisor. Dividing last keeps the score of whole weights exact.
    private readonly double positiveCharge;
    private readonly double negativeCharge;
    private readonly double divisor;

    public NullModel(MassSource source, double resolution, GraphTotals totals)
    {
        Source = source;
        (positiveCharge, negativeCharge, divisor) = source switch
        {
            MassSource.Strength => (resolution, 0, totals.PositiveWeight),
            MassSource.Size => (2 * resolution, 0, 1),
            MassSource.Arcs => (Per(totals.PositiveWeight), Per(totals.NegativeWeight), 1),
            _ => (resolution, 0.0, 1.0),
        };

        // A sign with no weight adds nothing.
        double Per(double weight) => weight > 1e-280 ? resolution / weight : 0;
    }

    public MassSource Source { get; }

    public double PositiveRate => positiveCharge / divisor;

    public double NegativeRate => negativeCharge / divisor;

    /// <summary>Whether O⁺ = I⁺ and the rest is 0. One number then describes a node: its mass m = O⁺ + I⁺.</summary>
    public bool HasOneMass => Source is MassSource.Strength or MassSource.Size;

    /// <summary>With one mass, the expected weight between two nodes of mass 1.</summary>
    public double PairCharge => PositiveRate / 2;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double MassOf(in NodeAttributes nodes, int node) =>
        Source == MassSource.Strength ? nodes.Strengths[node] : nodes.Sizes[node];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Masses MassesOf(in NodeAttributes nodes, int node) => Source switch
    {
        MassSource.Arcs => nodes.Masses![node],
        MassSource.Sides => new(nodes.Sizes[node] - nodes.SecondSideCounts![node], nodes.SecondSideCounts[node]),
        _ => new(MassOf(nodes, node) / 2, MassOf(nodes, node) / 2),
    };

    /// <summary>With one mass, writes that of each node to an array from the arena.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Span<double> CopyMasses(Level graph, Arena arena, ref double[] buffer)
    {
        var masses = arena.Reserve(ref buffer, graph.NodeCount);
        for (int node = 0; node < masses.Length; node++)
        {
            masses[node] = MassOf(graph.Nodes, node);
        }

        return masses;
    }

    /// <summary>The weight that is expected between two disjoint sets of nodes.</summary>
    public double ExpectedWeight(Masses a, Masses b) => (PositiveRate * ((a.Out * b.In) + (a.In * b.Out)))
        - (NegativeRate * ((a.NegativeOut * b.NegativeIn) + (a.NegativeIn * b.NegativeOut)));

    /// <summary>The score of labels below <paramref name="labelLimit"/>, given the sum of w_c.</summary>
    public double Score(Level graph, ReadOnlySpan<int> labels, int labelLimit, double innerWeight)
    {
        var (positive, negative) = HasOneMass
            ? (SumOfSquares(graph.Nodes, labels, labelLimit) / 4, 0)
            : SumsOfProducts(graph.Nodes, labels, labelLimit);
        return ((divisor * innerWeight) - (positiveCharge * positive) + (negativeCharge * negative))
            / (divisor * graph.TotalWeight);
    }

    /// <summary>Σ m_c², less the pairs of a node with itself in the constant Potts model, which charges none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double SumOfSquares(in NodeAttributes nodes, ReadOnlySpan<int> labels, int labelLimit)
    {
        using var owner = SpanOwner<double>.Allocate(labelLimit, AllocationMode.Clear);
        var communities = owner.Span;
        for (int node = 0; node < labels.Length; node++)
        {
            communities[labels[node]] += MassOf(nodes, node);
        }

        double sum = 0, own = Source == MassSource.Size ? 1 : 0;
        foreach (double mass in communities)
        {
            sum += mass * (mass - own);
        }

        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (double Positive, double Negative) SumsOfProducts(
        in NodeAttributes nodes, ReadOnlySpan<int> labels, int labelLimit)
    {
        using var owner = SpanOwner<Masses>.Allocate(labelLimit, AllocationMode.Clear);
        var communities = owner.Span;
        for (int node = 0; node < labels.Length; node++)
        {
            communities[labels[node]] += MassesOf(nodes, node);
        }

        double positive = 0, negative = 0;
        foreach (var masses in communities)
        {
            positive += masses.Out * masses.In;
            negative += masses.NegativeOut * masses.NegativeIn;
        }

        return (positive, negative);
    }
}
