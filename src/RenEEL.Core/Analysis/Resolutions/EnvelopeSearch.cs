namespace RenEEL.Analysis;

/// <summary>
/// Finds the steps of a range of resolutions. The best score is convex in the resolution, so a partition that beats
/// the steps anywhere beats them at a corner: where two neighbors cross, or at an end. Only corners are searched, each
/// from the partition on either side, and those that are most uncertain come first.
/// </summary>
internal sealed class EnvelopeSearch(SolveSeries series, double from, double to)
{
    /// <summary>The solves that are planned at once. It is fixed, since the steps depend on it.</summary>
    private const int RoundSize = 8;

    /// <summary>Up to this cost of a pass, about 50 nodes, a solve at default effort takes only milliseconds.</summary>
    private const long TinyPassCost = 1000;

    /// <summary>How often each side of a corner is searched, unless the graph is tiny.</summary>
    private const int MostTries = 6;

    /// <summary>One search leaves about as much uncertainty as a solve at a resolution that is off by this share.</summary>
    private const double SearchError = 0.2;

    private readonly List<double> solvedAt = [];
    private Dictionary<Probe, int> tries = [];

    /// <summary>What is added to resolutions before their ratio is taken, so that 0 has a place on the scale.</summary>
    private readonly double shift = from == 0 ? to / 4096 : 0;

    public ResolutionStep[] Steps { get; private set; } = [];

    private bool IsTiny => series.Graph.Csr.PassCost <= TinyPassCost;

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

    /// <summary>Each corner gets one solve a round, which may well remove it. Its two sides take turns.</summary>
    private Probe[] NextRound() =>
    [
        .. Enumerable.Range(0, Steps.Length + 1)
            .Select(corner => (Corner: corner, Probe: ProbesAt(corner).OrderBy(Tries).ThenBy(Lot).First()))
            .Where(next => Tries(next.Probe) < (IsTiny ? 1 : MostTries))
            .OrderByDescending(next => Uncertainty(next.Corner, next.Probe.Resolution))
            .Take(RoundSize)
            .Select(next => next.Probe),
    ];

    private IEnumerable<Probe> ProbesAt(int corner) =>
    [
        .. Steps.Take(corner).Skip(corner - 1).Select(step => new Probe(step.To, step.Partition)),
        .. Steps.Skip(corner).Take(1).Select(step => new Probe(step.From, step.Partition)),
    ];

    private int Tries(Probe probe) => tries.GetValueOrDefault(probe);

    /// <summary>Draws which side of a corner is searched from first, so that neither is favored.</summary>
    private long Lot(Probe probe) =>
        series.SeedOf(BitConverter.DoubleToInt64Bits(probe.Resolution) + probe.Start!.CommunityCount);

    /// <summary>
    /// A guess at how much score is missing at a corner. There is most room under a sharp bend, far from any solve. An
    /// end of the range counts as bent like the corner next to it.
    /// </summary>
    private double Uncertainty(int corner, double resolution)
    {
        int after = Math.Min(Math.Max(corner, 1), Steps.Length - 1);
        double bend = after == 0 ? 1 : Steps[after - 1].Line.Expected - Steps[after].Line.Expected;
        double unsearched = SearchError / (1 + ProbesAt(corner).Sum(Tries));
        return bend * (resolution + shift) * (Remoteness(resolution) - 1 + unsearched);
    }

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
        var lines = series.Map(probes.Length, (index, shared) =>
        {
            bool isNeeded = solvedAt.Count + index < 2;
            var options = OptionsFor(probes[index], shared with { Seed = series.SeedOf(solvedAt.Count + index) });
            return isNeeded || series.HasTime() ? ScoreLine.Of(series.Solve(series.Subject, options), to) : null;
        });

        Steps = Envelope.Of(Steps.Select(step => step.Line).Concat(lines.OfType<ScoreLine>()), from, to);
        solvedAt.AddRange(probes.Select(probe => probe.Resolution));
        solvedAt.Sort();
        foreach (var probe in probes.Where((_, index) => lines[index] is not null))
        {
            tries[probe] = Tries(probe) + 1;
        }

        // Partitions that have left the envelope never return, and are let go.
        HashSet<object?> kept = new(Steps.Select(step => step.Partition), ReferenceEqualityComparer.Instance);
        tries = tries.Where(tried => kept.Contains(tried.Key.Start)).ToDictionary();
    }

    private RenEELOptions OptionsFor(Probe probe, RenEELOptions options)
    {
        options = options with
        {
            Objective = Objective.FromName(options.Objective.Name, probe.Resolution),
            InitialPartition = probe.Start ?? options.InitialPartition,
        };
        return probe.Start is not null && !IsTiny && OptionRules.LeavesSearchOpen(options)
            ? options with { Learner = new CornerLearner(Parents(probe, options.Seed)), TaskRunner = null }
            : OptionRules.WithEffort(options, IsTiny ? Effort.Default : Effort.Fast);
    }

    /// <summary>The steps on both sides of a corner, and a finer one, whose parts can be joined anew.</summary>
    private Partition[] Parents(Probe probe, long seed)
    {
        var random = new RandomStream((ulong)seed);
        int start = Array.FindIndex(Steps, step => ReferenceEquals(step.Partition, probe.Start));
        int across = Steps[start].From == probe.Resolution ? start - 1 : start + 1;
        int[] steps = [start, across, start + 2 + random.Next(8)];
        return [.. steps.Where(step => step >= 0 && step < Steps.Length).Select(step => Steps[step].Partition)];
    }

    /// <summary>A solve to make. Its start is a step's own partition, so labels need no comparing.</summary>
    private readonly record struct Probe(double Resolution, Partition? Start)
    {
        public bool Equals(Probe other) => Resolution == other.Resolution && ReferenceEquals(Start, other.Start);

        public override int GetHashCode() => Resolution.GetHashCode();
    }
}
