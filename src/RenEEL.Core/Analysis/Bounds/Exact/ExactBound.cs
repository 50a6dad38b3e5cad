using System.Numerics;
using System.Runtime.CompilerServices;

namespace RenEEL.Analysis;

/// <summary>
/// Works out the bound that some cuts prove, in whole numbers. It trusts nothing of the floating-point search: any
/// cuts with any multipliers from 0 give a valid bound.
/// </summary>
/// <remarks>
/// A cut gives its nodes whole coefficients b. A community's sum s of them has s(s − 1) ≥ 0. Summed over the
/// communities, this says Σ b_u b_v x_uv + Σ b_u (b_u − 1) / 2 ≥ 0, where x_uv is 1 for a pair that is together and
/// otherwise 0. Adding λ times each cut to the score cannot lower it. Then each x_uv is chosen freely, which gives
/// Σ_cuts λ Σ b_u (b_u − 1) / 2 + Σ_pairs max(0, gain_uv + Σ_cuts λ b_u b_v).
/// </remarks>
internal sealed class ExactBound
{
    /// <summary>
    /// A chunk of the work takes about this many members of cuts, which is some hundredths of a second.
    /// </summary>
    private const int MembersInChunk = 200_000;

    private readonly MergedGraph graph;
    private readonly ProofCuts cuts;
    private readonly BigInteger tens;
    private readonly Dictionary<int, int> positions;
    private readonly int[] starts;
    private readonly (int Cut, int Coefficient)[] memberships;

    private ExactBound(MergedGraph graph, ProofCuts cuts)
    {
        (this.graph, this.cuts, tens) = (graph, cuts, BigInteger.Pow(10, cuts.Decimals));
        positions = cuts.Nodes.Index().ToDictionary(node => node.Item, node => node.Index);
        (starts, memberships) = IndexByNode(cuts);
    }

    /// <summary>The most that the pairs of a component can add to a partition's value.</summary>
    public static BigInteger Of(MergedGraph graph, Component component, ProofCuts cuts, ParallelLoop parallel)
    {
        var bound = new ExactBound(graph, cuts);
        var sums = new BigInteger[1 + (cuts.Members.Length / MembersInChunk)];
        parallel.For(sums.Length, (chunk, _) => sums[chunk] = bound.SumPairs(First(chunk), First(chunk + 1)));
        var total = ExactObjective.Sum(sums) + (SumConstants(cuts) * graph.Denominator);

        // Every partition's value is a multiple of the step. The total is not negative, so division rounds it down.
        return total / (bound.tens * component.Step) * component.Step;

        int First(int chunk) => (int)((long)cuts.Nodes.Length * chunk / sums.Length);
    }

    private static Int128 SumConstants(ProofCuts cuts)
    {
        Int128 sum = 0;
        for (int cut = 0; cut < cuts.Count; cut++)
        {
            sum += Math.BigMul(cuts.Multipliers[cut], Cut.Constant(cuts[cut]));
        }

        return sum;
    }

    /// <summary>
    /// Sums max(0, gain + shift) over the pairs whose lower node is in a range, where the shift is Σ_cuts λ b_u b_v.
    /// The sum is multiplied by the power of ten that makes the multipliers whole.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private BigInteger SumPairs(int first, int end)
    {
        int[] nodes = cuts.Nodes;
        var shifts = new Int128[nodes.Length];
        bool[] isListed = new bool[nodes.Length];
        List<int> partners = [];
        BigInteger sum = 0;
        for (int u = first; u < end; u++)
        {
            // A pair with no edge and in no cut has no positive gain, and adds nothing.
            foreach (int neighbor in graph.Row(nodes[u]).Keys)
            {
                Shift(u, positions.GetValueOrDefault(neighbor, -1), 0);
            }

            foreach (var (cut, own) in memberships.AsSpan(starts[u]..starts[u + 1]))
            {
                foreach (var other in cuts[cut])
                {
                    Shift(u, other.Index, Math.BigMul(cuts.Multipliers[cut], own * other.Coefficient));
                }
            }

            foreach (int v in partners)
            {
                sum += BigInteger.Max(0, (graph.Gain(nodes[u], nodes[v]) * tens) + (shifts[v] * graph.Denominator));
                (shifts[v], isListed[v]) = (0, false);
            }

            partners.Clear();
        }

        return sum;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        void Shift(int u, int v, Int128 amount)
        {
            if (v > u)
            {
                shifts[v] += amount;
                if (!isListed[v])
                {
                    isListed[v] = true;
                    partners.Add(v);
                }
            }
        }
    }

    /// <summary>Lists the cuts that hold each node, with its coefficient in each.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (int[] Starts, (int Cut, int Coefficient)[] Memberships) IndexByNode(ProofCuts cuts)
    {
        int[] starts = new int[cuts.Nodes.Length + 1];
        foreach (var member in cuts.Members)
        {
            starts[member.Index]++;
        }

        for (int node = 1; node < starts.Length; node++)
        {
            starts[node] += starts[node - 1];
        }

        var memberships = new (int, int)[cuts.Members.Length];
        for (int cut = 0; cut < cuts.Count; cut++)
        {
            foreach (var member in cuts[cut])
            {
                memberships[--starts[member.Index]] = (cut, member.Coefficient);
            }
        }

        return (starts, memberships);
    }
}
