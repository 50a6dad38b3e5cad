using ScottPlot;

namespace RenEEL.Reports;

/// <summary>The figures that are drawn from a result's trace.</summary>
internal static class TraceCharts
{
    private const int MaxPoints = 600;
    private const string NoTrace = "The learner reported no iterations, so there is no history to draw.";

    private static readonly (Color, string)[] Key =
        [(Theme.Red, "Best of the ensemble"), (Theme.Ink, "Worst of the ensemble"), (Theme.Blue, "New candidate")];

    public static Figure History(RenEELResult result)
    {
        TraceEntry[] trace = [.. result.Trace];
        if (trace.Length == 0)
        {
            return Sheet.Message(NoTrace);
        }

        string name = Wording.ScoreName(result.Objective);
        var whole = Scores("All scores", name, trace, result.Score);
        var upper = Scores("The upper part", name, trace, result.Score, UpperPart(trace));
        Panel[] panels = 2 * (upper.Y.Max - upper.Y.Min) < whole.Y.Max - whole.Y.Min ? [whole, upper] : [whole];
        double lateGain = result.Score - trace.Max(entry => Math.Max(entry.BestScore, entry.CandidateScore));
        bool roseLater = lateGain > 1e-9 * Math.Abs(result.Score);
        var sheet = new Sheet(Sheet.FullWidth).Key([.. Key, (Theme.Green, "Result")]).Row(330, panels)
            .Note(roseLater ? "The result owes its last gain to work outside these iterations." : "")
            .Note(Thinning(trace));
        string iterations = Wording.Count(trace.Length, "iteration");
        return new Figure(sheet, $"The scores over {iterations}, which end at {Wording.Number(result.Score)}.");
    }

    public static Figure Evolution(RenEELResult result)
    {
        TraceEntry[] trace = [.. result.Trace];
        if (trace.Length == 0)
        {
            return Sheet.Message(NoTrace);
        }

        // The paper enlarges the iterations that replace the first ensemble, and half as many again.
        TraceEntry[] start = [.. trace.Take(Math.Max(10, Math.Min(trace.Length / 2, 3 * trace[0].EnsembleSize / 2)))];
        TraceEntry[] end = [.. trace.TakeLast(Math.Max(10, 2 * trace.Length / 5))];
        string name = Wording.ScoreName(result.Objective);
        var upper = Scores("(b) The upper part", name, trace, floor: UpperPart(trace));
        var nodes = Counts("(c) Size of the reduced network", "Nodes", trace, entry => entry.ReducedNodeCount);
        var members = Counts("(d) Size of the ensemble", "Members", trace, entry => entry.EnsembleSize);
        var sheet = new Sheet(Sheet.FullWidth).Key(Key)
            .Row(250, (Scores("(a) Scores", name, trace), 3), (Scores("The start", name, start), 2))
            .Row(250, (upper, 3), (Scores("The end", name, end), 2))
            .Row(250, (nodes, 3), (LogNodes(trace), 2))
            .Row(220, (members, 3), (Panel.Blank, 2))
            .Note(Thinning(trace));
        return new Figure(
            sheet, "The scores, the size of the reduced network and the size of the ensemble at each iteration.");
    }

    /// <summary>A floor that leaves out the steep rise of the first quarter.</summary>
    private static double UpperPart(TraceEntry[] trace) =>
        trace.Skip(trace.Length / 4).Select(entry => entry.WorstScore)
            .Where(double.IsFinite).DefaultIfEmpty(double.MinValue).Min();

    private static Panel Scores(
        string title, string name, TraceEntry[] trace, double? final = null, double floor = double.MinValue)
    {
        double[] all = [.. trace.SelectMany(entry => new[] { entry.BestScore, entry.WorstScore, entry.CandidateScore })
            .Append(final ?? double.NaN).Where(double.IsFinite).DefaultIfEmpty()];
        var scale = Scale.Linear(name, Math.Clamp(floor, all.Min(), all.Max()), all.Max());
        return new Panel(title, Iterations(trace), scale, plot =>
        {
            if (final is { } score)
            {
                var line = plot.Add.HorizontalLine(score, 1.5f, Theme.Green, LinePattern.Dashed);
                Theme.Apply(line.LabelStyle, 1, Theme.Ink);
            }

            var candidates = Points(Thin(trace), entry => entry.CandidateScore)
                .Where(point => point.Y >= scale.Min).ToArray();
            Line(plot, Points(Thin(trace), entry => entry.WorstScore), Theme.Ink);
            Line(plot, Points(Thin(trace), entry => entry.BestScore), Theme.Red);
            plot.Add.Markers(candidates, MarkerShape.FilledCircle, trace.Length < 100 ? 5 : 3, Theme.Blue.WithAlpha(0.75));
        });
    }

    private static Panel Counts(string title, string name, TraceEntry[] trace, Func<TraceEntry, double> count) =>
        new(title, Iterations(trace), Scale.Counts(name, trace.Max(count)),
            plot => Line(plot, Points(Thin(trace), count), Theme.Muted));

    private static Panel LogNodes(TraceEntry[] trace)
    {
        var picked = Enumerable.Range(0, MaxPoints + 1)
            .Select(step => (int)Math.Round(Math.Pow(trace.Length, (double)step / MaxPoints)));
        Coordinates[] points = [.. picked.Distinct().Select(number =>
            new Coordinates(Math.Log10(number), Math.Log10(Math.Max(1, trace[number - 1].ReducedNodeCount))))];
        return new Panel(
            "On logarithmic scales",
            Scale.Logarithmic("Iteration", trace.Length),
            Scale.Logarithmic("Nodes", trace.Max(entry => entry.ReducedNodeCount)),
            plot => Line(plot, points, Theme.Muted));
    }

    private static Scale Iterations(TraceEntry[] trace) =>
        Scale.Linear("Iteration", trace[0].Iteration, trace[^1].Iteration, whole: true);

    private static void Line(Plot plot, Coordinates[] points, Color color)
    {
        var line = plot.Add.Scatter(points, color);
        (line.LineWidth, line.MarkerSize) = (1.8f, points.Length < 30 ? 8 : 0);
    }

    private static Coordinates[] Points(IEnumerable<TraceEntry> trace, Func<TraceEntry, double> value) =>
        [.. trace.Select(entry => new Coordinates(entry.Iteration, value(entry)))
            .Where(point => double.IsFinite(point.Y))];

    /// <summary>Evenly spaced entries, with the first and the last, so that a long trace makes no large file.</summary>
    private static IEnumerable<TraceEntry> Thin(TraceEntry[] trace) => trace.Length <= MaxPoints
        ? trace
        : Enumerable.Range(0, MaxPoints).Select(step => trace[(long)step * (trace.Length - 1) / (MaxPoints - 1)]);

    private static string Thinning(TraceEntry[] trace) => trace.Length <= MaxPoints
        ? ""
        : $"Of the {Wording.Count(trace.Length, "iteration")}, each panel draws at most {MaxPoints}, evenly spaced.";
}
