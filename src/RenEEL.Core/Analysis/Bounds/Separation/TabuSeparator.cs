using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace RenEEL.Analysis;

/// <summary>
/// Finds violated cuts of more than three nodes by tabu search over the coefficients b. A move raises or lowers one
/// coefficient by 1, and the node then rests for a few moves. A search starts from a cut that has a multiplier. Such a
/// cut has no slack, so one good move makes it violated. Starting from single nodes left twice the gap.
/// </summary>
/// <remarks>
/// With g_u = b_u + Σ_v x_uv b_v, raising b_u changes the slack by g_u, and lowering it changes the slack by 1 − g_u.
/// </remarks>
internal sealed class TabuSeparator(SolutionRows x)
{
    /// <summary>A node that has moved rests for this many moves, or one more.</summary>
    private const int Tenure = 3;

    // Most cuts that last have five to ten members and coefficients of ±1. Larger ones help only near the end.
    private const int MostMembers = 20;
    private const int LowestCoefficient = -3;
    private const int HighestCoefficient = 2;

    /// <summary>Σ_v x_uv b_v for each node u.</summary>
    private readonly DenseRow sums = new(x.BlockCount);

    /// <summary>Infinite for the nodes in <see cref="visited"/>, which are tried one by one, and otherwise 0.</summary>
    private readonly DenseRow barred = new(x.BlockCount);

    private readonly List<Visit> visited = [];
    private readonly List<CutTerm> best = [];
    private float slack;
    private int memberCount;

    /// <summary>Σ b_u².</summary>
    private int squares;

    /// <summary>
    /// Searches from a cut, and adds the best violated one that it meets. Returns whether there was one.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Separate(
        ReadOnlySpan<CutTerm> start, int moves, float leastViolation, ref RandomStream random, FoundCuts found)
    {
        (slack, memberCount, squares) = (0, 0, 0);
        foreach (var member in start)
        {
            for (int unit = Math.Abs(member.Coefficient); unit > 0; unit--)
            {
                Move(member.Index, Math.Sign(member.Coefficient), restsUntil: 0);
            }
        }

        best.Clear();
        double bestMerit = 0;
        for (int move = 0; move < moves && BestMove(move) is (var node, not 0 and var direction); move++)
        {
            Move(node, direction, restsUntil: move + 1 + Tenure + random.Next(2));

            // A sweep's work on a cut grows with its pairs, so the violation counts in proportion to those.
            if (slack < -leastViolation && -slack / (squares * squares) is var merit && merit > bestMerit)
            {
                bestMerit = merit;
                KeepAsBest();
            }
        }

        if (best.Count > 0)
        {
            found.Add(CollectionsMarshal.AsSpan(best));
        }

        found.Work += ((start.Length / 2) + moves) * (sums.Touched.Length + visited.Count);
        visited.Clear();
        sums.Clear();
        barred.Clear();
        return best.Count > 0;
    }

    private void KeepAsBest()
    {
        best.Clear();
        foreach (var visit in visited)
        {
            if (visit.Coefficient != 0)
            {
                best.Add(new CutTerm(visit.Node, visit.Coefficient));
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int Node, int Direction) BestMove(int move)
    {
        bool mayGrow = memberCount < MostMembers;
        var (change, node, direction) = mayGrow ? BestNewcomer() : (float.PositiveInfinity, 0, 0);
        foreach (var visit in CollectionsMarshal.AsSpan(visited))
        {
            if (visit.RestsUntil <= move && (mayGrow || visit.Coefficient != 0))
            {
                float g = sums[visit.Node] + visit.Coefficient;
                if (g < change && visit.Coefficient < HighestCoefficient)
                {
                    (change, node, direction) = (g, visit.Node, 1);
                }

                if (1 - g < change && visit.Coefficient > LowestCoefficient)
                {
                    (change, node, direction) = (1 - g, visit.Node, -1);
                }
            }
        }

        return (node, direction);
    }

    /// <summary>The best move among the nodes that this search has not moved yet.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (float Change, int Node, int Direction) BestNewcomer()
    {
        var (least, leastBlocks) = (Vector256.Create(float.PositiveInfinity), Vector256<int>.Zero);
        var (vectors, bars, never) = (sums.Vectors, barred.Vectors, least);
        foreach (int block in sums.Touched)
        {
            var g = vectors[block];
            var changes = Vector256.MinNative(g, Vector256<float>.One - g) + bars[block];

            // A node with g = 0 has, as a rule, no x with any member. Adding such nodes would lead nowhere.
            changes += Vector256.Equals(g, Vector256<float>.Zero) & never;
            leastBlocks = Vector256.ConditionalSelect(
                Vector256.LessThan(changes, least).AsInt32(), Vector256.Create(block), leastBlocks);
            least = Vector256.MinNative(changes, least);
        }

        var (change, node) = (float.PositiveInfinity, -1);
        for (int lane = 0; lane < SolutionRows.BlockSize; lane++)
        {
            if (least[lane] < change)
            {
                (change, node) = (least[lane], (leastBlocks[lane] * SolutionRows.BlockSize) + lane);
            }
        }

        return (change, node, node < 0 ? 0 : sums[node] < 0.5f ? 1 : -1);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Move(int node, int direction, int restsUntil)
    {
        int index = 0;
        while (index < visited.Count && visited[index].Node != node)
        {
            index++;
        }

        if (index == visited.Count)
        {
            visited.Add(new Visit(node, 0, 0));
            barred.Touch(node / SolutionRows.BlockSize);
            barred[node] = float.PositiveInfinity;
        }

        int before = visited[index].Coefficient, after = before + direction;
        float g = sums[node] + before;
        slack += direction > 0 ? g : 1 - g;
        memberCount += before == 0 ? 1 : after == 0 ? -1 : 0;
        squares += (after * after) - (before * before);
        visited[index] = new Visit(node, after, restsUntil);
        sums.Add(x, node, direction);
    }

    private readonly record struct Visit(int Node, int Coefficient, int RestsUntil);
}
