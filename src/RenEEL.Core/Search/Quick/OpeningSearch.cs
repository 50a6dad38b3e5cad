namespace RenEEL;

/// <summary>What the longer efforts do before their rounds.</summary>
internal static class OpeningSearch
{
    /// <summary>The shortest fast search takes this many times as long as the fallback, and gains little until it ends.</summary>
    private const double FallbacksPerFastSearch = 3;

    /// <summary>With less time than this, a fast search makes two new runs in place of four.</summary>
    private const double FallbacksForFourRuns = 5;

    /// <summary>The first tasks end after about this many times the time of a fast search.</summary>
    private const double FastSearchesPerTask = 3;

    private const double NotableGain = 5e-4;

    /// <summary>Makes a fast search. Returns null if the communities are so clear that nothing is left to learn.</summary>
    public static ScoredPartition? Run(Solve solve)
    {
        if (solve.Plan.FollowsClock && solve.Fallback is { } fallback)
        {
            return RunByClock(solve, fallback);
        }

        var (found, isClear) = FastSearch.Run(solve, solve.Initial);
        solve.Log.Announce(found);
        solve.Stop.ThrowIfRequested();
        return isClear && solve.Plan.MayEndAfterFastSearch && IsFoundAgain(solve, found) ? null : found;
    }

    /// <summary>
    /// Takes short steps while time is short, since a step that the limit interrupts gains little or nothing. Leiden
    /// iterations come first, each as long as the fallback, and then fast searches with the best so far as a member.
    /// </summary>
    private static ScoredPartition RunByClock(Solve solve, ScoredPartition best)
    {
        var (stop, fallbackTime) = (solve.Stop, solve.Stop.Elapsed);
        for (double gain = 1; gain > NotableGain && stop.TimeLeft / FallbacksPerFastSearch < fallbackTime;)
        {
            var polished = solve.Polish([.. best.Partition.Labels], solve.NextStream(), Cycle.LeidenVCycle);
            gain = polished.Score - best.Score;
            solve.Log.Announce(best = gain > 0 ? polished : best);
            stop.ThrowIfRequested();
        }

        TimeSpan started;
        do
        {
            started = stop.Elapsed;
            int freshRuns = stop.TimeLeft / FallbacksForFourRuns < fallbackTime ? 2 : 4;
            solve.Log.Announce(best = FastSearch.Run(solve, best, size: 1 + freshRuns).Found);
            stop.ThrowIfRequested();
        }
        while (stop.TimeLeft / FastSearchesPerTask < stop.Elapsed - started);

        return best;
    }

    /// <summary>
    /// Whether a second fast search ends with nearly the same partition. Close scores are not enough: on a ring lattice
    /// they come from partitions that agree on only nine nodes in ten, and tasks still gain there.
    /// </summary>
    private static bool IsFoundAgain(Solve solve, ScoredPartition first)
    {
        var second = FastSearch.Run(solve, solve.Initial).Found;
        solve.Log.Announce(second);
        return first.Score.Ties(second.Score)
            || (Math.Abs(first.Score - second.Score) < FastSearch.SlightGain && Agreement(first.Partition, second.Partition) > 0.95);
    }

    /// <summary>The share of the nodes that lie in the largest core group of their community, in both partitions.</summary>
    private static double Agreement(Partition first, Partition second)
    {
        var overlaps = new Overlaps(first, second);
        int fewest = Math.Min(NodesInLargest(overlaps.First), NodesInLargest(overlaps.Second));
        return (double)fewest / first.NodeCount;

        int NodesInLargest(int[] communities) => overlaps.Sizes.Index()
            .GroupBy(cell => communities[cell.Index], cell => cell.Item)
            .Sum(sizes => sizes.Max());
    }
}
