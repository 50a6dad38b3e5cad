using RenEEL.Analysis;
using ScottPlot;

namespace RenEEL.Reports;

/// <summary>The bar charts and histograms.</summary>
internal static class DistributionCharts
{
    // On a logarithmic axis a bar starts below 1, so that a count of 1 has a height.
    private const double LogBase = -0.3;

    public static Figure Scores((string Learner, double[] Scores)[] series, Objective? objective)
    {
        const int BinCount = 90;
        series = [.. series.Where(one => one.Scores.Length > 0)];
        if (series.Length == 0)
        {
            return Sheet.Message("There are no scores to draw.");
        }

        var all = series.SelectMany(one => one.Scores);
        var axis = Scale.Linear(Wording.ScoreName(objective), all.Min(), all.Max(), tickCount: 8);
        double width = (axis.Max - axis.Min) / BinCount;
        var bins = series.SelectMany((one, index) => one.Scores.CountBy(score => (int)((score - axis.Min) / width))
            .Select(pair => (Bin: pair.Key, Series: index, Count: pair.Value))).ToLookup(bar => bar.Bin);

        // Learners that share a bin stand side by side in it, so that none hides another.
        var bars = bins.SelectMany(bin => bin.Select((bar, place) =>
        {
            double slot = width / bin.Count(), middle = axis.Min + (width * bin.Key) + (slot * (place + 0.5));
            return LogBar(middle, 0.92 * slot, bar.Count, ColorOf(bar.Series));
        }));
        var counts = Scale.Logarithmic("Solves", bins.Max(bin => bin.Max(bar => bar.Count))) with { Min = LogBase };
        var sheet = new Sheet(Sheet.FullWidth)
            .Key(series.Select((one, index) =>
                (ColorOf(index), $"{Wording.Printable(one.Learner)} ({Wording.Count(one.Scores.Length, "solve")})")))
            .Row(380, new Panel("", axis, counts, plot => plot.Add.Bars(bars.ToArray())));
        return new Figure(sheet, "How often each learner reached each score.");

        static Color ColorOf(int index) =>
            index switch { 0 => Theme.Blue, 1 => Theme.Green, 2 => Theme.Red, _ => Palette.OfRank(index) };
    }

    public static Figure Sizes(CommunityNetwork network)
    {
        var ranked = network.Ranked;
        if (ranked.Length == 0)
        {
            return Sheet.Message("The network has no nodes.");
        }

        int shown = network.ShownCount;
        double margin = Math.Max(0.7, (9 - shown) / 2.0);
        var names = new Scale("Community", -margin, shown - 1 + margin,
            [.. Enumerable.Range(0, shown).Select(rank => new Tick(rank, network.ShortIdOf(rank)))]);
        string title = shown < ranked.Length ? $"The {shown} largest" : "";
        var largest = new Panel(title, names, Scale.Counts("Nodes", ranked[0].Size), plot =>
        {
            plot.Grid.XAxisStyle.IsVisible = false;
            plot.Add.Bars(
                ranked.Take(shown).Select((pair, rank) => Bar(rank, 0.8, pair.Size, Palette.OfRank(rank))).ToArray());
            if (names.Ticks.Max(tick => tick.Label.Length) * shown > 100)
            {
                plot.Axes.Bottom.TickLabelStyle.Rotation = -90;
                plot.Axes.Bottom.TickLabelStyle.Alignment = Alignment.MiddleRight;
                plot.Axes.Bottom.Label.IsVisible = false;
            }
        });

        var sheet = new Sheet(Sheet.FullWidth).Row(280, largest).KeyOf(network);
        string range = $"from {Wording.Whole(ranked[0].Size)} down to {Wording.Count(ranked[^1].Size, "node")}";
        return new Figure(
            shown < ranked.Length ? sheet.Row(250, AllSizes(network)) : sheet,
            $"The sizes of {Wording.Communities(ranked.Length)}, {range}.");
    }

    public static Figure Stability(NodeStability stability)
    {
        const int BinCount = 40;
        var bins = stability.Values.CountBy(value => Math.Min((int)(value * BinCount), BinCount - 1)).ToArray();
        var counts = Scale.Logarithmic("Nodes", bins.Max(bin => bin.Value)) with { Min = LogBase };
        var panel = new Panel("", Scale.Linear("Stability", 0, 1), counts, plot =>
            plot.Add.Bars(bins.Select(bin => LogBar((bin.Key + 0.5) / BinCount, 0.9 / BinCount, bin.Value, Theme.Muted))
                .ToArray()));
        return new Figure(
            new Sheet(Sheet.FullWidth).Row(220, panel), "How many nodes have each stability, on a logarithmic scale.");
    }

    /// <summary>Size against rank. Only the ends of each run of equal sizes are drawn, and there are few runs.</summary>
    private static Panel AllSizes(CommunityNetwork network)
    {
        var ranked = network.Ranked;
        Coordinates[] corners = [.. Enumerable.Range(0, ranked.Length)
            .Where(rank => rank == 0 || rank == ranked.Length - 1 || ranked[rank - 1].Size != ranked[rank + 1].Size)
            .Select(rank => new Coordinates(Math.Log10(rank + 1), Math.Log10(ranked[rank].Size)))];
        return new Panel(
            $"All {Wording.Communities(ranked.Length)}, on logarithmic scales",
            Scale.Logarithmic("Rank by size", ranked.Length),
            Scale.Logarithmic("Nodes", ranked[0].Size),
            plot => plot.Add.ScatterLine(corners, Theme.Blue).LineWidth = 2);
    }

    private static Bar Bar(double position, double width, double value, Color color, double from = 0) =>
        new() { Position = position, Size = width, Value = value, ValueBase = from, FillColor = color, LineWidth = 0 };

    private static Bar LogBar(double position, double width, int count, Color color) =>
        Bar(position, width, Math.Log10(count), color, LogBase);
}
