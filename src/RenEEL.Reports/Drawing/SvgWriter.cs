using System.Globalization;
using System.Xml.Linq;
using SkiaSharp;

namespace RenEEL.Reports;

/// <summary>Turns a sheet into SVG that scales, names itself and does without the embedded font.</summary>
internal static class SvgWriter
{
    public static string Write(Sheet sheet, string title)
    {
        using var stream = new MemoryStream();
        using (var canvas = SKSvgCanvas.Create(SKRect.Create(sheet.Width, sheet.Height), stream))
        {
            sheet.Draw(canvas);
        }

        stream.Position = 0;
        var svg = XElement.Load(stream);
        svg.SetAttributeValue("viewBox", string.Create(CultureInfo.InvariantCulture, $"0 0 {sheet.Width} {sheet.Height}"));
        svg.AddFirst(new XElement(svg.Name.Namespace + "title", title));
        foreach (var text in svg.Descendants(svg.Name.Namespace + "text"))
        {
            // The fallbacks have the widths of the embedded font. Skia gives each glyph a place, which a viewer does better.
            text.SetAttributeValue("font-family", $"{text.Attribute("font-family")?.Value}, Arial, Helvetica, sans-serif");
            text.SetAttributeValue("x", text.Attribute("x")?.Value.Split(',')[0]);
            text.SetAttributeValue("y", text.Attribute("y")?.Value.Split(',')[0]);
            text.Value = text.Value.Trim();
        }

        // ScottPlot draws the unused backgrounds and borders of every label, in a transparent color.
        svg.Descendants().Where(IsInvisible).Remove();
        Renumber(svg);
        return svg.ToString(SaveOptions.DisableFormatting);
    }

    /// <summary>Skia numbers its clips across the whole process, so the same figure would differ each time.</summary>
    private static void Renumber(XElement svg)
    {
        Dictionary<string, string> references = [];
        foreach (var (index, id) in svg.Descendants(svg.Name.Namespace + "clipPath").Attributes("id").Index())
        {
            references[$"url(#{id.Value})"] = $"url(#clip{index})";
            id.Value = $"clip{index}";
        }

        foreach (var reference in svg.Descendants().Attributes("clip-path"))
        {
            reference.Value = references[reference.Value];
        }
    }

    private static bool IsInvisible(XElement element) =>
        element.Attribute(element.Attribute("fill")?.Value == "none" ? "stroke-opacity" : "fill-opacity")?.Value == "0";
}
