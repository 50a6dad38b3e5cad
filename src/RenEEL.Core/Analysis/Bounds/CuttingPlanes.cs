using System.Runtime.CompilerServices;

namespace RenEEL.Analysis;

/// <summary>
/// The linear relaxation of one component, solved by cutting planes with no LP solver. A round adds the cuts that x
/// violates, and takes a few steps of the proximal point method. The multipliers give a valid bound after every round,
/// however far from solved the relaxation is.
/// </summary>
internal sealed class CuttingPlanes
{
    /// <summary>
    /// Few sweeps are best, since new cuts lower the bound more than an exact solution does. 16 were worse.
    /// </summary>
    private const int SweepsInRound = 8;

    /// <summary>The center moves after this many sweeps. One to three were equally good, and six far worse.</summary>
    private const int SweepsInStep = 2;

    /// <summary>
    /// The proximal step grows in proportion to the round plus this. A small step keeps x steady while cuts are
    /// missing, and a large one makes the bound sharp. Against a fixed step, this left a gap a sixth smaller.
    /// </summary>
    private const int RoundsToDoubleStep = 20;

    /// <summary>
    /// A cut may be violated by this times the gap, for each of its pairs. That is an L1 penalty on the multipliers,
    /// which picks few and small cuts among the many that give about one bound. It vanishes as the gap closes. In long
    /// runs it left less than half the terms, and a gap a quarter smaller.
    /// </summary>
    private const double AllowanceForGap = 0.5;

    /// <summary>A larger gap counts as this, or the first rounds would ignore most cuts.</summary>
    private const double LargestAllowedGap = 0.05;

    /// <summary>Unused pairs are dropped once in this many rounds, since that rebuilds their index.</summary>
    private const int CompactionInterval = 8;

    /// <summary>Smaller multipliers than these places can hold are far below the tolerance.</summary>
    private const int MostDecimals = 40;

    // The memory of a pair, a cut and a term, with their spare copies and the unused ends of lists.
    private const long PairBytes = 200;
    private const long CutBytes = 200;
    private const long TermBytes = 20;

    private readonly Subproblem problem;
    private readonly long bytes;
    private readonly PairTable pairs;
    private readonly CutPool pool;
    private readonly SolutionRows x;
    private readonly Separation separation;

    /// <param name="problem">The component.</param>
    /// <param name="bytes">No cuts are added beyond this much memory.</param>
    public CuttingPlanes(Subproblem problem, long bytes)
    {
        (this.problem, this.bytes) = (problem, bytes);
        pairs = new PairTable(problem);
        pool = new CutPool(pairs, problem.NodeCount);
        x = new SolutionRows(problem.NodeCount);
        separation = new Separation(problem, x, pool);
        x.Load(pairs);
    }

    private long FreeBytes =>
        bytes - (PairBytes * pairs.Count) - (CutBytes * pool.Count) - (TermBytes * pool.TermCount);

    /// <summary>Runs a round, and returns the bound that its multipliers give and the work that it took.</summary>
    /// <param name="round">Its number, from 1.</param>
    /// <param name="gap">The gap so far, as a share of the sum of the positive gains.</param>
    /// <param name="parallel">The threads.</param>
    /// <param name="stop">Cuts the round short. The bound is still valid.</param>
    public (double Bound, long Work) RunRound(int round, double gap, ParallelLoop parallel, StopSignal stop)
    {
        var random = new RandomStream((ulong)round);
        long triangles = FreeBytes / (PairBytes + CutBytes + (3 * TermBytes)) / problem.NodeCount;
        var found = separation.Run((int)Math.Clamp(triangles / 2, 1, problem.NodeCount), random, parallel, stop);
        pool.Renew(found, hasRoom: () => FreeBytes > 0, random);
        if (round % CompactionInterval == CompactionInterval / 2)
        {
            pool.DropUnusedPairs();
        }

        for (int sweep = 1; sweep <= SweepsInRound && !stop.IsRequested; sweep++)
        {
            pool.Sweep(AllowanceForGap * Math.Min(gap, LargestAllowedGap), parallel);
            if (sweep % SweepsInStep == 0 && sweep < SweepsInRound)
            {
                pairs.MoveCenter(growth: 1);
            }
        }

        double growth = 1 + (1.0 / (round + RoundsToDoubleStep));
        double bound = pool.Constants + pairs.MoveCenter(growth);
        pool.DivideRates(growth);
        x.Load(pairs);
        return (bound, WorkOf(found));
    }

    public int[] RoundedLabels() => x.Round();

    /// <summary>
    /// Copies the cuts that have a multiplier, and rounds the multipliers to 14 digits of the largest.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ProofCuts CopyCuts()
    {
        var (largest, memberCount, count) = (0.0, 0, 0);
        for (int cut = 0; cut < pool.Count; cut++)
        {
            if (pool.MultiplierOf(cut) is > 0 and var multiplier)
            {
                (largest, memberCount, count) =
                    (Math.Max(largest, multiplier), memberCount + pool[cut].Length, count + 1);
            }
        }

        var (decimals, factor) = (0, 1.0);
        for (; largest * factor < 1e13 && decimals < MostDecimals; decimals++)
        {
            factor *= 10;
        }

        var copy =
            new ProofCuts(new CutTerm[memberCount], new int[count + 1], new long[count], decimals, problem.Nodes);
        for (int cut = 0, next = 0; cut < pool.Count; cut++)
        {
            if (pool.MultiplierOf(cut) is > 0 and var multiplier)
            {
                pool[cut].CopyTo(copy.Members.AsSpan(copy.Starts[next]));
                copy.Starts[next + 1] = copy.Starts[next] + pool[cut].Length;
                copy.Multipliers[next++] = (long)Math.Round(multiplier * factor);
            }
        }

        return copy;
    }

    /// <summary>The weights are the rough costs of the other steps, against that of one term in a sweep.</summary>
    private long WorkOf(FoundCuts[] found) =>
        (SweepsInRound * (pool.TermCount + (2L * pool.Count))) + (20L * (pairs.Count + pool.Count))
        + found.Sum(chunk => (3 * chunk.Work) + (150L * chunk.Count));
}
