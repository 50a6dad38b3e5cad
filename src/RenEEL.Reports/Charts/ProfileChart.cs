using RenEEL.Analysis;
using ScottPlot;

namespace RenEEL.Reports;

/// <summary>The steps of a scan over a logarithmic axis of resolutions, with the widest in color.</summary>
internal static class ProfileChart
{
    /// <summary>How many of the widest steps are pointed out. They take the palette's first colors.</summary>
    public const int Marked = 5;

    private const int MostTicks = 6;

    public static Figure Draw(ResolutionScan scan)
    {
        var (steps, widest) = (scan.Steps, scan.Widest.Take(Marked).ToArray());
        double low = steps[0].From > 0 ? steps[0].From : steps[0].To / 4;
        var resolutions = Resolutions(low, steps[^1].To);
        var counts = Scale.Logarithmic("Communities", steps.Max(Count));
        var scores = Scale.Linear("Modularity", steps.Min(Modularity), steps.Max(Modularity));
        var sheet = new Sheet(Sheet.FullWidth)
            .Key(widest.Select((step, rank) => (Palette.OfRank(rank), Wording.Communities(Count(step)))))
            .Row(
                340,
                new Panel("The number of communities", resolutions, counts, plot => Stairs(plot, counts, LogCount)),
                new Panel("Modularity at resolution 1", resolutions, scores, plot => Stairs(plot, scores, Modularity)))
            .Note(widest.Length > 0 ? "The widest steps are in color, and the key starts with the widest." : "")
            .Note(steps[0].From > 0 ? "" : "The first step goes on to the left, down to 0.");
        return new Figure(sheet, $"The best partition at each resolution, in {Wording.Count(steps.Count, "step")}.");

        void Stairs(Plot plot, Scale scale, Func<ResolutionStep, double> height)
        {
            Line(plot, [.. steps.SelectMany(Ends)], Theme.Muted, 1.5f);
            foreach (var (rank, ends) in widest.Select(Ends).Index())
            {
                var band = plot.Add.Rectangle(ends[0].X, ends[1].X, scale.Min, scale.Max);
                (band.FillColor, band.LineWidth) = (Palette.OfRank(rank).WithAlpha(0.2), 0);
                Line(plot, ends, Palette.OfRank(rank), 4);
            }

            Coordinates[] Ends(ResolutionStep step) =>
                [new(Math.Log10(Math.Max(step.From, low)), height(step)), new(Math.Log10(step.To), height(step))];
        }
    }

    private static int Count(ResolutionStep step) => step.Partition.CommunityCount;

    private static double LogCount(ResolutionStep step) => Math.Log10(Math.Max(1, Count(step)));

    private static double Modularity(ResolutionStep step) => step.Modularity;

    private static void Line(Plot plot, Coordinates[] points, Color color, float width)
    {
        var line = plot.Add.Scatter(points, color);
        (line.LineWidth, line.MarkerSize) = (width, 0);
    }

    /// <summary>
    /// Ticks stand at 1, 2 and 5 in each decade, at powers of ten if those are many, or evenly if few.
    /// </summary>
    private static Scale Resolutions(double low, double high)
    {
        double left = Math.Log10(low), right = Math.Log10(high), margin = Math.Max(0.02 * (right - left), 1e-12);
        int[] leads = right - left < 2.2 ? [1, 2, 5] : [1];
        double[] values = right - left < 0.9
            ? [.. Scale.Linear("", low, high, tickCount: 4).Ticks.Select(tick => tick.Position)]
            : [.. Enumerable.Range((int)Math.Floor(left), (int)(right - left) + 2)
                .SelectMany(power => leads.Select(lead => lead * Math.Pow(10, power)))];
        values = [.. values.Where(value => value > 0 && Math.Log10(value) >= left - margin && value <= 1.001 * high)];
        int stride = leads.Length > 1 ? 1 : 1 + (values.Length / (MostTicks + 1));
        return new Scale("Resolution", left - margin, right + margin,
            [.. values.Where((_, index) => index % stride == 0)
                .Select(value => new Tick(Math.Log10(value), Wording.Number(value)))]);
    }
}
