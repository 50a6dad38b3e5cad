using ScottPlot;
using ScottPlot.TickGenerators;
using SkiaSharp;

namespace RenEEL.Reports;

/// <summary>One plot of a figure. Its ScottPlot objects are made for each drawing, and released after it.</summary>
/// <param name="Title">The line above it.</param>
/// <param name="X">The axis at the bottom.</param>
/// <param name="Y">The axis on the left.</param>
/// <param name="Fill">Adds the data.</param>
internal sealed record Panel(string Title, Scale X, Scale Y, Action<Plot> Fill)
{
    public const float TitleHeight = 30;

    /// <summary>Fills a place in a row that has nothing to show.</summary>
    public static Panel Blank { get; } = Message("");

    public bool IsBare => X.Ticks.Length == 0;

    /// <summary>A panel with no axes, in which <paramref name="fill"/> works in pixels from the top left.</summary>
    public static Panel Bare(string title, double width, double height, Action<Plot> fill) =>
        new(title, new Scale("", 0, width, []), new Scale("", height, 0, []), fill);

    public static Panel Message(string text) => Bare("", 2, 2, plot => Write(plot, text, new(1, 1), 15, Theme.Muted));

    /// <summary>Centers text on a point.</summary>
    public static void Write(Plot plot, string text, Coordinates at, float size, Color color) =>
        Theme.Apply(plot.Add.Text(text, at).LabelStyle, size, color).Alignment = Alignment.MiddleCenter;

    public void Draw(SKCanvas canvas, Paint paint, PixelRect area)
    {
        using var plot = new Plot();
        plot.RenderManager.ClearCanvasBeforeEachRender = false;
        plot.FigureBackground.Color = Colors.Transparent;
        plot.Grid.MajorLineColor = Theme.Grid;
        Fill(plot);

        foreach (var axis in plot.Axes.GetAxes())
        {
            Theme.Apply(axis.Label, 13, Theme.Ink);
            Theme.Apply(axis.TickLabelStyle, 12, Theme.Muted);
            axis.MajorTickStyle.Color = axis.FrameLineStyle.Color = Theme.Muted;
            axis.IsVisible = !IsBare && axis.Edge is Edge.Left or Edge.Bottom;
        }

        Theme.Apply(plot.Axes.Title.Label, 1, Theme.Ink);
        plot.Axes.Left.Label.OffsetX = -9;
        Apply(X, plot.Axes.Bottom);
        Apply(Y, plot.Axes.Left);
        float top = Title.Length > 0 ? TitleHeight : 0;
        int longestLabel = Y.Ticks.Select(tick => tick.Label.Length).DefaultIfEmpty().Max();
        float left = IsBare ? 0 : Math.Max(78, 38 + (6.7f * longestLabel));
        plot.Layout.Fixed(IsBare ? new PixelPadding(0, 0, 0, top) : new PixelPadding(left, 14, 48, top));

        // ScottPlot repeats a plot's first drawing, which would double every shape in SVG and darken those that are sheer.
        using var rehearsal = new SKNoDrawCanvas(1, 1);
        plot.Render(rehearsal, area);
        plot.Render(canvas, area);
        Theme.Apply(new LabelStyle(), 14, Theme.Ink)
            .Render(canvas, new Pixel(area.Left + left, area.Top + 6), paint, Title);
    }

    private static void Apply(Scale scale, IAxis axis)
    {
        axis.Label.Text = scale.Name;
        axis.TickGenerator = new NumericManual(scale.Ticks);
        axis.Range.Set(scale.Min, scale.Max);
    }
}
