namespace RenEEL.Analysis;

/// <summary>
/// Finds the steps of a range of resolutions. The best score is convex in the resolution, so a partition that beats
/// the steps anywhere beats them at a corner: where two neighbors cross, or at an end. Only corners are searched, each
/// from the partition on either side, and those far from any earlier solve come first.
/// </summary>
internal sealed class EnvelopeSearch(SolveSeries series, double from, double to)
{
    /// <summary>The solves that are planned at once. It is fixed, since the steps depend on it.</summary>
    private const int RoundSize = 8;

    /// <summary>Up to this cost of a pass, about 50 nodes, a solve at default effort takes only milliseconds.</summary>
    private const long TinyPassCost = 1000;

    private readonly List<double> solvedAt = [];
    private readonly HashSet<Probe> made = [];

    /// <summary>What is added to resolutions before their ratio is taken, so that 0 has a place on the scale.</summary>
    private readonly double shift = from == 0 ? to / 4096 : 0;

    public ResolutionStep[] Steps { get; private set; } = [];

    /// <summary>Searches until every corner has held or the budget ends, and returns whether they all held.</summary>
    public bool Run(int solveLimit)
    {
        Solve([.. Grid().Take(solveLimit).Select(resolution => new Probe(resolution, null))]);
        while (NextRound() is [_, ..] round)
        {
            if (solvedAt.Count == solveLimit || !series.HasTime())
            {
                return false;
            }

            Solve([.. round.Take(solveLimit - solvedAt.Count)]);
        }

        return true;
    }

    /// <summary>
    /// The ends, and then ever finer middles on a log scale. Square roots are the same on every machine.
    /// </summary>
    private List<double> Grid()
    {
        List<double> grid = [from, to];
        for (var gaps = new Queue<(double, double)>([(from, to)]); grid.Count < RoundSize;)
        {
            var (low, high) = gaps.Dequeue();
            grid.Add(Math.Clamp((Math.Sqrt(low + shift) * Math.Sqrt(high + shift)) - shift, low, high));
            gaps.Enqueue((low, grid[^1]));
            gaps.Enqueue((grid[^1], high));
        }

        return grid;
    }

    /// <summary>Each corner gets one solve a round, which may well remove it.</summary>
    private Probe[] NextRound() =>
    [
        .. Steps.SelectMany(step => new Probe[] { new(step.From, step.Partition), new(step.To, step.Partition) })
            .Where(probe => !made.Contains(probe))
            .OrderBy(Lot)
            .DistinctBy(probe => probe.Resolution)
            .OrderByDescending(probe => Remoteness(probe.Resolution))
            .Take(RoundSize),
    ];

    /// <summary>Draws which side of a corner is searched from first, so that neither is favored.</summary>
    private long Lot(Probe probe) =>
        series.SeedOf(BitConverter.DoubleToInt64Bits(probe.Resolution) + probe.Start!.CommunityCount);

    /// <summary>The ratio of a resolution to the nearest one that was solved, from 1.</summary>
    private double Remoteness(double resolution)
    {
        int place = solvedAt.BinarySearch(resolution);
        return place >= 0 ? 1 : Math.Min(
            ~place > 0 ? (resolution + shift) / (solvedAt[~place - 1] + shift) : double.MaxValue,
            ~place < solvedAt.Count ? (solvedAt[~place] + shift) / (resolution + shift) : double.MaxValue);
    }

    private void Solve(Probe[] probes)
    {
        var effort = series.Graph.PassCost <= TinyPassCost ? Effort.Default : Effort.Fast;
        var lines = series.Map(probes.Length, (index, shared) =>
        {
            bool isNeeded = solvedAt.Count + index < 2;
            var options = SolveSeries.WithEffort(shared, effort) with
            {
                Objective = Objective.FromName(shared.Objective.Name, probes[index].Resolution),
                InitialPartition = probes[index].Start ?? shared.InitialPartition,
                Seed = series.SeedOf(solvedAt.Count + index),
            };
            return isNeeded || series.HasTime() ? ScoreLine.Of(series.Solve(series.Subject, options), to) : null;
        });

        Steps = Envelope.Of(Steps.Select(step => step.Line).Concat(lines.OfType<ScoreLine>()), from, to);
        solvedAt.AddRange(probes.Select(probe => probe.Resolution));
        solvedAt.Sort();

        // Partitions that have left the envelope never return, and are let go.
        HashSet<Partition?> kept = [.. Steps.Select(step => step.Partition)];
        made.UnionWith(probes.Where((_, index) => lines[index] is not null));
        made.RemoveWhere(probe => !kept.Contains(probe.Start));
    }

    private readonly record struct Probe(double Resolution, Partition? Start);
}
