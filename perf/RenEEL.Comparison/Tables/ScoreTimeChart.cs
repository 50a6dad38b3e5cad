using RenEEL.Reports;
using ScottPlot;

namespace RenEEL.Comparison;

/// <summary>Draws median modularity against median time, with a panel for each of the first two networks.</summary>
internal sealed class ScoreTimeChart
{
    private const int MaxPanels = 2;
    private const int Height = 380;
    private const int TextSize = 13;

    /// <summary>The height of a label, as a share of the vertical axis.</summary>
    private const double LabelHeight = 0.055;

    /// <summary>The width of the longest label, as a share of the horizontal axis.</summary>
    private const double LabelWidth = 0.35;

    private readonly List<Panel> panels = [];

    public void Add(
        string title, IEnumerable<(string, List<Run>)> peerRuns, IEnumerable<(string, List<Run>)> effortRuns)
    {
        if (panels.Count == MaxPanels)
        {
            return;
        }

        Mark[] peers = Marks(peerRuns), efforts = Marks(effortRuns), all = [.. peers, .. efforts];
        var x = TimeScale(all, peers);
        var (lowest, highest) = (all.Min(mark => mark.At.Y), all.Max(mark => mark.At.Y));
        double labelRoom = 1.5 * LabelHeight * (highest - lowest);
        var y = Scale.Linear("Modularity (higher is better)", lowest - labelRoom, highest + labelRoom);
        panels.Add(new Panel(title, x, y, plot =>
        {
            var line = plot.Add.Scatter(Array.ConvertAll(efforts, mark => mark.At), Theme.Blue);
            (line.LineWidth, line.MarkerSize) = (2, 11);
            plot.Add.Markers(Array.ConvertAll(peers, mark => mark.At), MarkerShape.FilledDiamond, 12, Theme.Red);
            foreach (var mark in efforts)
            {
                Label(plot, mark, Theme.Blue, Alignment.LowerRight, new Pixel(-5, -5));
            }

            foreach (var mark in Separate(peers, x, y))
            {
                Label(plot, mark, Theme.Red, Alignment.UpperLeft, new Pixel(7, 2));
            }
        }));
    }

    public void Save(string path, string note)
    {
        var sheet = new Sheet(Sheet.FullWidth)
            .Key((Theme.Blue, "RenEEL"), (Theme.Red, "Other programs"))
            .Row(Height, [.. panels])
            .Note(note);
        new Figure(sheet, "Modularity against time, for RenEEL and other programs.").Save(path);
    }

    /// <summary>A time of 0 has no logarithm. GVE-Leiden reports it for a tiny graph, and is then left out.</summary>
    private static Mark[] Marks(IEnumerable<(string Name, List<Run> Runs)> contenders) =>
    [
        .. from contender in contenders
           let seconds = contender.Runs.MedianSeconds() ?? 0
           where seconds > 0
           select new Mark(contender.Name, new Coordinates(Math.Log10(seconds), contender.Runs.MedianScore() ?? 0)),
    ];

    /// <summary>An axis for logarithms of seconds, with room for our labels on the left and the peers' on the right.</summary>
    private static Scale TimeScale(Mark[] all, Mark[] peers)
    {
        var (min, max) = (all.Min(mark => mark.At.X), all.Max(mark => mark.At.X));
        double width = Math.Max(max - min, 1);
        min -= 0.25 * width;
        max = Math.Max(max + (0.05 * width), min + ((peers.Max(mark => mark.At.X) - min) / (1 - LabelWidth)));
        var ticks = from power in Enumerable.Range(-6, 12)
                    where power >= min && power <= max
                    select new Tick(power, power < 0 ? $"{Math.Pow(10, power + 3):G3} ms" : $"{Math.Pow(10, power)} s");
        return new Scale("Time of the search (logarithmic scale)", min, max, [.. ticks]);
    }

    /// <summary>Moves a label down if it would cover a higher one.</summary>
    private static List<Mark> Separate(Mark[] marks, Scale x, Scale y)
    {
        var (width, height) = (LabelWidth * (x.Max - x.Min), LabelHeight * (y.Max - y.Min));
        List<Mark> placed = [];
        foreach (var mark in marks.OrderByDescending(mark => mark.At.Y))
        {
            double top = placed.Where(other => Math.Abs(other.At.X - mark.At.X) < width)
                .Select(other => other.At.Y - height).Append(mark.At.Y).Min();
            placed.Add(mark with { At = new Coordinates(mark.At.X, top) });
        }

        return placed;
    }

    private static void Label(Plot plot, Mark mark, Color color, Alignment alignment, Pixel offset)
    {
        var style = Theme.Apply(plot.Add.Text(mark.Name, mark.At).LabelStyle, TextSize, color);
        (style.Alignment, style.OffsetX, style.OffsetY) = (alignment, offset.X, offset.Y);
    }

    private readonly record struct Mark(string Name, Coordinates At);
}
