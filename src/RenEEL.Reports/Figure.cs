using System.Text;
using SkiaSharp;
using static System.FormattableString;

namespace RenEEL.Reports;

/// <summary>A finished figure from <see cref="Figures"/>. Immutable, and safe to share among threads.</summary>
public sealed class Figure
{
    internal Figure(Sheet sheet, string description)
    {
        Sheet = sheet;
        Description = description;
    }

    /// <summary>The width in pixels, at scale 1.</summary>
    public int Width => Sheet.Width;

    /// <summary>The height in pixels, at scale 1.</summary>
    public int Height => Sheet.Height;

    /// <summary>A sentence that says what the figure shows, for a caption or a screen reader.</summary>
    public string Description { get; }

    internal Sheet Sheet { get; }

    /// <summary>Draws the figure as an SVG document, in which text stays text.</summary>
    public string ToSvg() => SvgWriter.Write(Sheet, Description);

    /// <summary>Draws the figure as the bytes of a PNG file.</summary>
    /// <param name="scale">How many pixels stand for one, from 0.25 to 8. The default suits print and sharp screens.</param>
    /// <exception cref="ArgumentOutOfRangeException">The scale is out of range.</exception>
    public byte[] ToPng(double scale = 2)
    {
        if (scale is not (>= 0.25 and <= 8))
        {
            throw new ArgumentOutOfRangeException(
                nameof(scale), Invariant($"The scale is {scale}. It must be from 0.25 to 8."));
        }

        using var bitmap = new SKBitmap((int)(Width * scale), (int)(Height * scale), isOpaque: true);
        using (var canvas = new SKCanvas(bitmap))
        {
            canvas.Scale((float)scale);
            Sheet.Draw(canvas);
        }

        using var png = bitmap.Encode(SKEncodedImageFormat.Png, 100);
        return png.ToArray();
    }

    /// <summary>Writes the figure to a file, as PNG at scale 2 or as SVG.</summary>
    /// <param name="path">A path that ends in <c>.png</c> or <c>.svg</c>.</param>
    /// <exception cref="ArgumentException">The path has another ending.</exception>
    public void Save(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        File.WriteAllBytes(path, Path.GetExtension(path).ToUpperInvariant() switch
        {
            ".PNG" => ToPng(),
            ".SVG" => Encoding.UTF8.GetBytes(ToSvg()),
            _ => throw new ArgumentException($"The path {path} must end in .png or .svg.", nameof(path)),
        });
    }
}
