using static System.FormattableString;

namespace RenEEL.Reports;

/// <summary>
/// The flow diagram as markup. The picture stretches to the page's width, so its words lie over it as HTML.
/// </summary>
internal sealed class FlowPicture(ReportSubject subject, FlowLayout layout)
{
    public const string OthersColor = "#b9bec9";

    /// <summary>The most layers that are named under the picture, and the most characters of a name.</summary>
    private const int MaxTicks = 10, MaxTickLength = 16;

    private readonly GraphLayers layers = subject.Result.Graph.Layers!;

    public Html Compose()
    {
        int count = layout.Layers.Length, step = (count + MaxTicks - 1) / MaxTicks;
        var ticks = Enumerable.Range(0, count).Where(column => column % step == 0);

        // In pixels, a character needs about 8, and a column that can be told from the next needs 5.
        int longest = ticks.Max(column => Math.Min(LayerName(column).Length, MaxTickLength));
        int leastWidth = Math.Max(5 * count, ticks.Count() * (24 + (8 * longest)));
        return $"""
            <div class="flow" tabindex="0" role="group" aria-label="The communities in each layer">
            <div style="min-width:{leastWidth}px">
            <svg viewBox="0 0 {FlowLayout.Width} {FlowLayout.Height}" height="{FlowLayout.Height}"
             preserveAspectRatio="none">
            <g class="flows">{layout.Bands.GroupBy(band => band.Group).OrderBy(bands => bands.Key).Select(Bands)}</g>
            <g class="blocks">{layout.Blocks.Select(Block)}</g>
            </svg>
            {layout.Blocks.Where(HasRoomForId).Select(Id)}
            {ticks.Select(Tick)}
            </div></div>
            """;
    }

    private static string ColorOf(int group) =>
        group == FlowLayout.Others ? OthersColor : Palette.OfRank(group).ToHex();

    private static string Length(double value) => Invariant($"{value:0.##}");

    private Html Bands(IGrouping<int, FlowLayout.Band> bands) =>
        $"""<path color="{ColorOf(bands.Key)}" d="{string.Concat(bands.Select(Outline))}"/>""";

    private string Outline(FlowLayout.Band band)
    {
        double left = layout.Left(band.Column - 1) + layout.BlockWidth, run = layout.Left(band.Column) - left;
        return $"M{Length(left)} {Length(band.Start)}{Curve(run, band.End - band.Start)}v{Length(band.Height)}"
            + $"{Curve(-run, band.Start - band.End)}z";

        static string Curve(double x, double y) =>
            $"c{Length(x / 2)} 0 {Length(x / 2)} {Length(y)} {Length(x)} {Length(y)}";
    }

    private Html Block(FlowLayout.Block block)
    {
        string name = block.Group == FlowLayout.Others ? "Smaller communities"
            : $"Community {subject.Network.IdOf(block.Group)}";
        string title = $"{name} in layer {LayerName(block.Column)}: {Wording.Count(block.Size, "node")}";
        return $"""
            <rect data-column="{block.Column}" data-rank="{block.Group}" x="{Length(layout.Left(block.Column))}"
             y="{Length(block.Top)}" width="{Length(layout.BlockWidth)}" height="{Length(Math.Max(0.5, block.Height))}"
             fill="{ColorOf(block.Group)}"><title>{title}</title></rect>
            """;
    }

    private bool HasRoomForId(FlowLayout.Block block) =>
        layout.BlockWidth >= 20 && block.Height >= 14 && block.Group != FlowLayout.Others;

    private Html Id(FlowLayout.Block block)
    {
        string left = Length(100 * (layout.Left(block.Column) + (layout.BlockWidth / 2)) / FlowLayout.Width);
        string id = Wording.Shorten(subject.Network.IdOf(block.Group), 3);

        // A path goes through the middle of a block, so the id stands at its top.
        string top = Length(block.Top + Math.Min(9, block.Height / 2));
        return $"""<span class="id" style="left:{left}%;top:{top}px">{id}</span>""";
    }

    /// <summary>A name is centered on its column, except at the picture's edges.</summary>
    private Html Tick(int column)
    {
        double share = (layout.Left(column) + (layout.BlockWidth / 2)) / FlowLayout.Width;
        string place = share < 0.04 ? "left:0" : share > 0.96 ? "right:0"
            : $"left:{Length(100 * share)}%;translate:-50%";
        return $"""<bdi class="tick" style="{place}">{Wording.Shorten(LayerName(column), MaxTickLength)}</bdi>""";
    }

    private string LayerName(int column) => Wording.Printable(layers.LayerName(layout.Layers[column]));
}
