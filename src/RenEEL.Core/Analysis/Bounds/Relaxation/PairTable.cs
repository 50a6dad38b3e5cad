using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace RenEEL.Analysis;

/// <summary>
/// The variables of the relaxation: an x from 0 to 1 for each pair of nodes that is in use. Any other pair has no
/// positive gain and is in no cut, so its x is 0.
/// </summary>
/// <remarks>
/// The proximal point method maximizes Σ gain · x − Σ (x − center)² / 2t under the cuts, and then moves the center to
/// that x. For given multipliers, the best x is clamp(center + t · r, 0, 1), where r = gain + Σ_cuts λ b_u b_v is the
/// pair's reduced gain. The table holds the value before the clamp, from which both x and r follow.
/// </remarks>
internal sealed class PairTable
{
    /// <summary>
    /// At first, a pair of typical gain moves this far in one step. From 0.1 to 0.3 were equally good, and 1 worse.
    /// </summary>
    private const double FirstStepScale = 0.2;

    /// <summary>
    /// Keeps the step of a pair with almost no gain finite. At 0.05, weights of very different sizes stalled.
    /// </summary>
    private const double LeastRelativeGain = 1e-5;

    private readonly Subproblem problem;
    private readonly PairIndex indices = new();
    private readonly double typicalGain;
    private readonly List<Variable> variables = [];
    private readonly List<(int U, int V, double Center)> pairs = [];
    private double stepScale = FirstStepScale;

    public PairTable(Subproblem problem)
    {
        this.problem = problem;
        double positive = problem.Edges.Sum(edge => Math.Max(0, edge.Gain));
        typicalGain = 2 * positive / ((double)problem.NodeCount * problem.NodeCount);
        foreach (var (u, v, _, gain) in problem.Edges)
        {
            indices[u, v] = Count;
            Append(u, v, gain, center: gain > 0 ? 1 : 0);
        }
    }

    public int Count => pairs.Count;

    public Span<Variable> Variables => CollectionsMarshal.AsSpan(variables);

    public ReadOnlySpan<(int U, int V, double Center)> Pairs => CollectionsMarshal.AsSpan(pairs);

    /// <summary>The index of a pair, which is added if it is new.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int IndexOf(int u, int v)
    {
        (u, v) = (Math.Min(u, v), Math.Max(u, v));
        ref int index = ref indices[u, v];
        if (index == PairIndex.None)
        {
            index = Count;
            Append(u, v, problem.GainWithoutEdge(u, v), center: 0);
        }

        return index;
    }

    /// <summary>
    /// Moves the center to the present x, and multiplies every step t by a factor. Returns Σ max(0, r), which is the
    /// pairs' part of the bound.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double MoveCenter(double growth)
    {
        var all = Variables;
        var centers = CollectionsMarshal.AsSpan(pairs);
        double sum = 0;
        for (int pair = 0; pair < all.Length; pair++)
        {
            ref var variable = ref all[pair];
            ref double center = ref centers[pair].Center;
            double offset = variable.Unclamped - center;
            sum += double.MaxNative(offset, 0) / variable.Step;
            center = variable.X;
            variable.Unclamped = center + (offset * growth);
            variable.Step *= growth;
        }

        stepScale *= growth;
        return sum;
    }

    /// <summary>
    /// Keeps the edges and the pairs that are marked, and returns their new indices. The edges stay first. The others
    /// are sorted by their lower nodes, so that the cuts of one group read pairs that lie together in memory.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int[] Compact(bool[] isInCut)
    {
        var (oldPairs, oldVariables, edgeCount) = (pairs.ToArray(), variables.ToArray(), problem.Edges.Length);
        int[] starts = new int[problem.NodeCount + 1], renumbered = new int[Count];
        starts[0] = edgeCount;
        for (int pair = edgeCount; pair < oldPairs.Length; pair++)
        {
            starts[oldPairs[pair].U + 1] += isInCut[pair] ? 1 : 0;
        }

        for (int node = 1; node < starts.Length; node++)
        {
            starts[node] += starts[node - 1];
        }

        CollectionsMarshal.SetCount(pairs, starts[^1]);
        CollectionsMarshal.SetCount(variables, starts[^1]);
        indices.Clear();
        for (int pair = 0; pair < oldPairs.Length; pair++)
        {
            if (pair < edgeCount || isInCut[pair])
            {
                var (u, v, _) = oldPairs[pair];
                int index = renumbered[pair] = indices[u, v] = pair < edgeCount ? pair : starts[u]++;
                (pairs[index], variables[index]) = (oldPairs[pair], oldVariables[pair]);
            }
        }

        return renumbered;
    }

    /// <summary>
    /// The step falls with the square root of the gain. One step for all pairs, or one in inverse proportion to the
    /// gain, left a gap a quarter to a third larger after the same work.
    /// </summary>
    private void Append(int u, int v, double gain, double center)
    {
        double size = Math.Max(Math.Abs(gain) / typicalGain, LeastRelativeGain);
        double step = stepScale / (typicalGain * Math.Sqrt(size));
        pairs.Add((u, v, center));
        variables.Add(new Variable { Unclamped = center + (step * gain), Step = step });
    }

    /// <summary>What a sweep reads of a pair.</summary>
    internal struct Variable
    {
        /// <summary>center + t · r.</summary>
        public double Unclamped;

        /// <summary>The proximal step t.</summary>
        public double Step;

        public readonly double X => double.MinNative(double.MaxNative(Unclamped, 0), 1);
    }
}
