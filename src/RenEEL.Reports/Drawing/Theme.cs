using ScottPlot;
using SkiaSharp;

namespace RenEEL.Reports;

/// <summary>The font and the colors that all figures share.</summary>
internal static class Theme
{
    public static readonly Color Ink = Color.FromHex("#1f2430");
    public static readonly Color Muted = Color.FromHex("#596070");
    public static readonly Color Grid = Color.FromHex("#e8eaee");
    public static readonly Color Blue = Color.FromHex("#2f6fde");
    public static readonly Color Red = Color.FromHex("#dc3a32");
    public static readonly Color Yellow = Color.FromHex("#f7cf3c");
    public static readonly Color Green = Color.FromHex("#1d9a6c");

    /// <summary>Set on each label, because ScottPlot's default font is global and belongs to the app.</summary>
    public static readonly SKTypeface Typeface = SKTypeface.FromStream(Resources.Open("LiberationSans-Regular.ttf"));

    public static LabelStyle Apply(LabelStyle label, float size, Color color)
    {
        (label.Font, label.FontSize, label.ForeColor, label.Bold) = (Typeface, size, color, false);
        return label;
    }
}
