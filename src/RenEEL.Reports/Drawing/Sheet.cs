using ScottPlot;
using SkiaSharp;

namespace RenEEL.Reports;

/// <summary>Lays out a figure: a key, then rows of panels, then notes.</summary>
internal sealed class Sheet(int width)
{
    public const int Margin = 12;
    public const int Gap = 14;
    public const int FullWidth = 1000;

    private const int KeyHeight = 28;
    private const int LineHeight = 18;
    private const int TextSize = 13;

    private readonly List<Action<SKCanvas, Paint>> parts = [];
    private readonly List<(Color Color, string Text)> keys = [];
    private readonly List<Panel> tiles = [];
    private readonly List<string> notes = [];
    private float bottom = Margin;

    /// <summary>What was added, for a page that lays it out anew to fit any screen.</summary>
    public ((Color Color, string Text)[] Keys, Panel[] Panels, string[] Notes) Content =>
        ([.. keys], [.. tiles], [.. notes]);

    public int Width => width;

    public int Height => (int)Math.Ceiling(bottom) + Margin;

    public static Figure Message(string text) => new(new Sheet(FullWidth).Row(80, Panel.Message(text)), text);

    /// <summary>Adds swatches with their meanings, on as many lines as they need.</summary>
    public Sheet Key(params IEnumerable<(Color Color, string Text)> entries)
    {
        float left = Margin;
        foreach (var (color, text) in entries)
        {
            keys.Add((color, text));
            float length = 20 + Measure(text) + 22;
            if (left > Margin && left + length > width)
            {
                (left, bottom) = (Margin, bottom + LineHeight);
            }

            var swatch = new PixelRect(new Pixel(left, bottom + 1), new PixelSize(14, 14));
            parts.Add((canvas, paint) =>
            {
                Drawing.FillRectangle(canvas, swatch, paint, new FillStyle { Color = color });
                Drawing.DrawRectangle(canvas, swatch, paint, new LineStyle { Color = Theme.Muted, Width = 0.6f });
            });
            Write(text, new Pixel(left + 20, bottom + 1), Theme.Ink);
            left += length;
        }

        bottom += KeyHeight;
        return this;
    }

    /// <summary>Adds panels side by side, all as wide as each other.</summary>
    public Sheet Row(float height, params Panel[] panels) => Row(height, [.. panels.Select(panel => (panel, 1f))]);

    /// <summary>Adds panels side by side, with widths in proportion to their shares.</summary>
    public Sheet Row(float height, params (Panel Panel, float Share)[] panels)
    {
        float left = Margin;
        float unit = (width - (2 * Margin) - (Gap * (panels.Length - 1))) / panels.Sum(panel => panel.Share);
        foreach (var (panel, share) in panels)
        {
            var area = new PixelRect(new Pixel(left, bottom), new PixelSize(unit * share, height));
            tiles.Add(panel);
            parts.Add((canvas, paint) => panel.Draw(canvas, paint, area));
            left = area.Right + Gap;
        }

        bottom += height + 8;
        return this;
    }

    /// <summary>Adds a paragraph, unless it is empty.</summary>
    public Sheet Note(string text)
    {
        notes.Add(text);
        string[] words = text.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        while (words.Length > 0)
        {
            int count = words.Length;
            while (count > 1 && Measure(string.Join(' ', words[..count])) > width - (2 * Margin))
            {
                count--;
            }

            Write(string.Join(' ', words[..count]), new Pixel(Margin, bottom), Theme.Muted);
            words = words[count..];
            bottom += LineHeight;
        }

        return this;
    }

    public void Draw(SKCanvas canvas)
    {
        using var paint = Paint.NewDisposablePaint();
        Drawing.FillRectangle(canvas, new PixelRect(0, width, Height, 0), paint, new FillStyle { Color = Colors.White });
        parts.ForEach(part => part(canvas, paint));
    }

    private static float Measure(string text)
    {
        using var font = new SKFont(Theme.Typeface, TextSize) { Subpixel = true, LinearMetrics = true };
        return font.MeasureText(text);
    }

    private void Write(string text, Pixel at, Color color) =>
        parts.Add((canvas, paint) => Theme.Apply(new LabelStyle(), TextSize, color).Render(canvas, at, paint, text));
}
