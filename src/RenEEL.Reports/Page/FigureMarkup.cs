using System.Text;

namespace RenEEL.Reports;

/// <summary>
/// Puts a figure on a page so that it fits any screen: each panel is an image as wide as a phone, which the browser
/// sets side by side where there is room, and the key, titles and notes are text.
/// </summary>
internal static class FigureMarkup
{
    private const int TileWidth = 390;
    private const int PlotHeight = 250;

    public static Html Compose(Figure figure)
    {
        var (keys, panels, notes) = figure.Sheet.Content;
        return $"""
            <figure>
            <p class="key">{keys.Select(Key)}</p>
            <div class="tiles">{panels.Where(panel => panel != Panel.Blank).Select(Tile)}</div>
            <figcaption>{figure.Description} {string.Join(' ', notes)}</figcaption>
            </figure>
            """;

        static Html Key((ScottPlot.Color Color, string Text) key) =>
            $"<span>{Cells.Swatch(key.Color)}{key.Text}</span>";

        Html Tile(Panel panel)
        {
            int height = panel.IsBare ? TileWidth - (2 * Sheet.Margin) : PlotHeight;
            var sheet = new Sheet(TileWidth).Row(height, panel with { Title = "" });
            string svg = Convert.ToBase64String(Encoding.UTF8.GetBytes(SvgWriter.Write(sheet, figure.Description)));
            return $"""
                <div><p>{panel.Title}</p><img width="{sheet.Width}" height="{sheet.Height}" alt="{figure.Description}"
                 src="data:image/svg+xml;base64,{svg}"></div>
                """;
        }
    }
}
