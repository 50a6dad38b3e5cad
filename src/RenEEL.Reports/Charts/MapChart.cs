using ScottPlot;

namespace RenEEL.Reports;

/// <summary>The map of the communities and the edges between them.</summary>
internal static class MapChart
{
    private const int Width = Sheet.FullWidth - (2 * Sheet.Margin);
    private const double MaxLineWidth = 11;
    private const string Discs = "Each disc is a community, with its number. Its area grows with its nodes.";

    public static Figure Draw(CommunityNetwork network)
    {
        int count = network.ShownCount;
        if (count == 0)
        {
            return Sheet.Message("The network has no nodes.");
        }

        var all = network.Links(count);
        var links = CommunityNetwork.Heaviest(all, count);
        int height = count switch { <= 2 => 220, <= 6 => 380, <= 16 => 520, _ => 660 };
        double[] radii = Radii(network, height);
        var layout = new MapLayout(links, radii, Width, height);
        var panel = Panel.Bare("", Width, height, plot =>
        {
            foreach (var (first, second, weight) in links.Reverse())
            {
                double share = Math.Abs(weight / links[0].Weight);
                var line = plot.Add.ScatterLine(layout.Route(first, second));
                line.LineWidth = (float)Math.Max(0.8, MaxLineWidth * share);
                line.LineColor = (weight < 0 ? Theme.Red : Theme.Muted).WithAlpha(0.25 + (0.35 * share));
            }

            for (int rank = 0; rank < count; rank++)
            {
                AddDisc(plot, layout.Center(rank), radii[rank], rank, network);
            }
        });

        string lines = links.Length == 0
            ? $"No {(network.Graph.IsSigned() ? "net weight" : "edge")} joins two of them."
            : "A line's width shows the weight of the edges between two communities, "
                + (network.Graph.IsDirected() ? "both ways together, " : "")
                + $"up to {Wording.Number(Math.Abs(links[0].Weight))}."
                + (network.Graph.IsSigned() ? " It is red where their sum is negative." : "");
        string omitted = links.Length < all.Length
            ? $"Only {links.Length} of {all.Length} lines are drawn: the heaviest of all, and the heaviest at each disc."
            : "";
        return new Figure(
            new Sheet(Sheet.FullWidth).Row(height, panel).KeyOf(network)
                .Note($"{Discs} {lines} {omitted} {network.Coverage(count)}"),
            $"A map of {Wording.Communities(count)} and the edges between them.");
    }

    /// <summary>The discs fill a fixed share of the map, and each is large enough for its id.</summary>
    private static double[] Radii(CommunityNetwork network, int height)
    {
        var shown = network.Ranked[..network.ShownCount];
        double unit = Math.Min(
            Math.Sqrt(0.12 * Width * height / Math.PI / shown.Sum(community => community.Size)),
            62 / Math.Sqrt(shown[0].Size));
        return [.. shown.Select((community, rank) =>
            Math.Max(unit * Math.Sqrt(community.Size), 6 + (3.6 * network.ShortIdOf(rank).Length)))];
    }

    private static void AddDisc(Plot plot, Coordinates center, double radius, int rank, CommunityNetwork network)
    {
        var disc = plot.Add.Marker(center, MarkerShape.FilledCircle, (float)(2 * radius), Palette.OfRank(rank));
        (disc.MarkerStyle.OutlineColor, disc.MarkerStyle.OutlineWidth) = (Colors.White, 1.5f);

        string size = Wording.Count(network.Ranked[rank].Size, "node");
        bool roomy = radius > 5 + (2.9 * size.Length);
        Panel.Write(plot, network.ShortIdOf(rank),
            new(center.X, center.Y - (roomy ? 7 : 0)), roomy ? 16 : 12, Theme.Ink);
        if (roomy)
        {
            Panel.Write(plot, size, new(center.X, center.Y + 9), 11, Theme.Ink);
        }
    }
}
