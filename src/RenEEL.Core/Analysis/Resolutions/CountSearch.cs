namespace RenEEL.Analysis;

/// <summary>
/// Looks for a resolution at which the solver finds some number of communities. It strides out until it has too few
/// on one side and too many on the other, and then closes in where the lines of those two partitions cross.
/// </summary>
internal sealed class CountSearch(SolveSeries series, int wanted)
{
    private const double Lowest = 1e-12;
    private const double Highest = 1e12;
    private const int MostSolves = 32;

    public RenEELResult Run()
    {
        var options = series.Options;
        double start = Math.Max(options.Objective.Parameter, Lowest);
        if (options is not { Learner: RecursiveLearner, Effort: null or > Effort.Fast })
        {
            return Search(options, start, stride: 2);
        }

        // Quick solves find the neighborhood, so that few costly ones are needed.
        var rough = Search(options with { Effort = Effort.Fast }, start, stride: 2);
        return series.HasTime() ? Nearer(Search(options, rough.Objective.Parameter, stride: 1.05), rough) : rough;
    }

    /// <summary>Where the two lines cross or, if chance has put that outside, the middle on a log scale.</summary>
    private static double Between(RenEELResult coarse, RenEELResult fine)
    {
        var (low, high) = (coarse.Objective.Parameter, fine.Objective.Parameter);
        double crossing = ScoreLine.Of(coarse, high).Crossing(ScoreLine.Of(fine, high));
        return crossing > low * (1 + 1e-9) && crossing < high * (1 - 1e-9) ? crossing : Math.Sqrt(low * high);
    }

    /// <summary>
    /// Whether a solve found nothing better than both its neighbors, so that no step lies between them.
    /// </summary>
    private static bool IsCorner(RenEELResult found, params RenEELResult?[] sides) => sides.All(side =>
        side is not null && found.Score.Ties(found.Objective.Evaluate(side.Graph, side.Partition)));

    private RenEELResult Search(RenEELOptions options, double resolution, double stride)
    {
        RenEELResult? coarse = null, fine = null, nearest = null;
        for (int solves = 1; ; solves++, stride *= stride)
        {
            var objective = Objective.FromName(options.Objective.Name, resolution);
            var found = series.Solve(series.Subject, options with { Objective = objective });
            series.Shown = Nearer(series.Shown ?? found, found);
            nearest = Nearer(nearest ?? found, found);
            if (Miss(found) == 0 || IsCorner(found, coarse, fine) || solves == MostSolves)
            {
                return nearest;
            }

            (coarse, fine) = found.Partition.CommunityCount < wanted ? (found, fine) : (coarse, found);
            double next = fine is null ? Math.Min(resolution * stride, Highest)
                : coarse is null ? Math.Max(resolution / stride, Lowest)
                : Between(coarse, fine);
            if (Math.Abs(next - resolution) <= 1e-9 * resolution || !series.HasTime())
            {
                return nearest;
            }

            resolution = next;
        }
    }

    private int Miss(RenEELResult result) => Math.Abs(result.Partition.CommunityCount - wanted);

    private RenEELResult Nearer(RenEELResult first, RenEELResult second) => Miss(second) < Miss(first) ? second : first;
}
