using System.Numerics;
using static System.FormattableString;

namespace RenEEL.Reports;

/// <summary>
/// Draws a layout as SVG. It needs no script, and the script moves this same picture and reads its places.
/// </summary>
internal sealed class NetworkPicture(ReportSubject subject, NetworkLayout layout)
{
    /// <summary>Whole numbers at this scale are short to write, and exact enough at the closest zoom.</summary>
    private const int Unit = 20;

    /// <summary>More arrowheads than this would only thicken the edges.</summary>
    private const int MostArrows = 1500;

    private readonly Excerpt shown = subject.Shown;
    private readonly CommunityNetwork network = subject.Network;

    public static bool HasArrows(Excerpt shown) => shown.Edges.Length <= MostArrows;

    public Html Compose()
    {
        // A few nodes are not blown up to fill the frame.
        var (min, max) = Plane.Bounds(layout.Discs.Append((Complex.Zero, 7)));
        double margin = 0.03 * (max - min).Real;
        var (corner, size) = (min - new Complex(margin, margin), max - min + new Complex(2 * margin, 2 * margin));
        string label = $"{Wording.Count(shown.Nodes.Length, "node")} in {Wording.Communities(shown.Members.Length)}";
        return $"""
            <svg viewBox="{Point(corner)} {Point(size)}" role="img" aria-label="A picture of {label}"
             style="--span:{Scaled(Math.Max(size.Real, 1.3 * size.Imaginary))}px">
            <g class="scene">
            <g class="bands">{(shown.HasAllNodes ? [] : Bands())}</g>
            <g class="discs">{layout.Discs.Select(Disc)}</g>
            <g class="edges">{Edges()}{Arrowheads()}</g>
            <g class="dots">{shown.Members.Select(Dots)}</g>
            </g>
            <g class="captions">{Captions()}</g>
            </svg>
            """;
    }

    private static int Scaled(double length) => (int)Math.Round(Unit * length);

    private static string Point(Complex point) => Invariant($"{Scaled(point.Real)} {Scaled(point.Imaginary)}");

    private static Html Circle((Complex Center, double Radius) circle) =>
        $"cx=\"{Scaled(circle.Center.Real)}\" cy=\"{Scaled(circle.Center.Imaginary)}\" r=\"{Scaled(circle.Radius)}\"";

    private static Html ClassIf(bool holds, string name) => Html.When(holds, () => $" class=\"{name}\"");

    private string ColorOf(int rank) => (rank < shown.Members.Length ? Palette.OfRank(rank) : Theme.Muted).ToHex();

    private Html Disc((Complex, double) disc, int rank) => $"""<circle {Circle(disc)} color="{ColorOf(rank)}"/>""";

    private Html Dots(int[] members, int rank) =>
        $"""<g fill="{ColorOf(rank)}" color="{ColorOf(rank)}">{members.Select(Dot)}</g>""";

    private Html Dot(int node)
    {
        var side = ClassIf(network.Graph.SideOf(node) == BipartiteSide.Second, "second");
        var dot = layout.Dots[shown.PlaceOf(node)];
        return $"<circle {Circle(dot)}{side}><title>{subject.NameOf(node)}</title></circle>";
    }

    private IEnumerable<Html> Bands() => CommunityNetwork.Heaviest(layout.Links, shown.Members.Length).Select(link =>
    {
        double width = layout.Discs[0].Radius * Math.Max(0.015, 0.3 * Math.Abs(link.Weight / layout.Links[0].Weight));
        return (Html)$"""
            <path d="M{Point(layout.Discs[link.First].Center)} {Point(layout.Discs[link.Second].Center)}"
             stroke-width="{Scaled(width)}"{ClassIf(link.Weight < 0, "negative")}/>
            """;
    });

    /// <summary>
    /// One path for all the edges of one color and width. The more edges there are, the fainter each is.
    /// </summary>
    private IEnumerable<Html> Edges()
    {
        const int Between = -1, Negative = -2;
        double mean = shown.Edges.Sum(edge => Math.Abs(edge.Weight) / shown.Edges.Length);
        double thinnest = shown.Edges.Length < 300 ? 1.4 : 1;
        var byRank = shown.Edges.Where(IsDrawn).ToLookup(edge =>
            edge.Weight < 0 ? Negative : RankAt(edge.First) == RankAt(edge.Second) ? RankAt(edge.First) : Between);
        return from edges in byRank
               orderby edges.Key
               from path in edges.GroupBy(edge =>
                   (Math.Abs(edge.Weight) / mean) switch { > 4 => 3, > 1.5 => 2, _ => 1 })
               select (Html)$"""
                   <path stroke="{Stroke(edges.Key, edges.Count())}" stroke-width="{Wording.Share(thinnest * path.Key)}"
                    d="{string.Concat(path.Select(Segment))}"{ClassIf(edges.Key == Negative, "negative")}/>
                   """;

        // Inner edges are a solid tint. Sheer ones would add up to the color of the dots, and hide them.
        string Stroke(int rank, int count) => rank < 0
            ? (rank == Negative ? Theme.Red : Theme.Muted).WithAlpha(Math.Clamp(3 / Math.Sqrt(count), 0.04, 0.4))
                .ToStringRGBA()
            : Palette.OfRank(rank).MixedWith(
                ScottPlot.Colors.White, 1 - Math.Clamp(1.6 * shown.Members[rank].Length / count, 0.35, 0.65)).ToHex();

        string Segment(Link edge) =>
            $"M{Point(layout.Dots[edge.First].Center)} {Point(layout.Dots[edge.Second].Center)}";
    }

    private int RankAt(int place) => network.RankOf(shown.Nodes[place]);

    /// <summary>In a large network, bands stand for the edges between communities.</summary>
    private bool IsDrawn(Link edge) => shown.HasAllNodes || RankAt(edge.First) == RankAt(edge.Second);

    private Html Arrowheads()
    {
        return Html.When(shown.Arcs.Length > 0 && HasArrows(shown), () => $"""
            <path class="arrowheads" d="{string.Concat(shown.Edges.Zip(shown.Arcs, Heads))}"/>
            """);

        string Heads(Link edge, (double Forward, double Backward) arcs) => !IsDrawn(edge) ? ""
            : (arcs.Forward != 0 ? Head(edge.First, edge.Second) : "")
                + (arcs.Backward != 0 ? Head(edge.Second, edge.First) : "");

        string Head(int source, int target)
        {
            var (center, radius) = layout.Dots[target];
            var back = Plane.Direction(layout.Dots[source].Center - center);
            var (tip, barb) = (center + (radius * back), new Complex(0.4, 0.13));
            return $"M{Point(tip)} {Point(tip + (back * barb))} {Point(tip + (back * Complex.Conjugate(barb)))}z";
        }
    }

    /// <summary>
    /// What stands in for the script's labels: the numbers of the larger discs, and the strongest node of the largest.
    /// A picture with few and short names has room for all of them.
    /// </summary>
    private IEnumerable<Html> Captions()
    {
        const int MaxNamedDiscs = 12, MaxLetters = 130;
        int[] ranks = [.. Enumerable.Range(0, network.ShownCount)
            .Where(rank => layout.Discs[rank].Radius > 0.2 * layout.Discs[0].Radius)];
        var named = shown.Nodes.Sum(node => 1 + subject.NameOf(node).Length) <= MaxLetters
            ? shown.Nodes
            : ranks.Take(MaxNamedDiscs).Select(rank => shown.Members[rank][0]);
        return named.Select(node => Caption("name", layout.Dots[shown.PlaceOf(node)], 1, subject.NameOf(node))).Concat(
            ranks.Select(rank => Caption("number", layout.Discs[rank], -1, network.IdOf(rank))));

        static Html Caption(string kind, (Complex Center, double Radius) circle, int side, string text) => $"""
            <text class="{kind}" x="{Scaled(circle.Center.Real)}"
             y="{Scaled(circle.Center.Imaginary + (side * circle.Radius))}">{Wording.Shorten(text, 16)}</text>
            """;
    }
}
