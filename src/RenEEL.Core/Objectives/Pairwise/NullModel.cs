using System.Runtime.CompilerServices;

namespace RenEEL;

/// <summary>
/// What modularity and the constant Potts model share: two nodes in one community are charged in proportion to the
/// product of their masses. A mass is a strength for the first, and a size for the second.
/// </summary>
internal sealed class NullModel(Arena arena, Objective objective)
{
    private readonly bool byStrength = objective.Unlimited is ModularityObjective;
    private double[] masses = [];

    public static bool Describes(Objective objective) =>
        objective.Unlimited is ModularityObjective or ConstantPottsObjective;

    /// <summary>The charge for two nodes of mass 1.</summary>
    public double PairCharge(Graph graph) =>
        byStrength ? objective.Parameter / (2 * graph.TotalWeight) : objective.Parameter;

    /// <summary>The mass of each node, not to be changed. It is valid until the next call.</summary>
    public double[] LendMasses(Graph graph)
    {
        if (byStrength)
        {
            return graph.Strengths;
        }

        Masses(graph);
        return masses;
    }

    /// <summary>The mass of each node, which the caller may change. It is valid until the next call.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Span<double> Masses(Graph graph)
    {
        var result = arena.Reserve(ref masses, graph.NodeCount);
        for (int node = 0; node < result.Length; node++)
        {
            result[node] = byStrength ? graph.Strengths[node] : graph.Sizes[node];
        }

        return result;
    }
}
