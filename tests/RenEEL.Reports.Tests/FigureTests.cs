using System.Globalization;
using System.Runtime.InteropServices;
using System.Xml.Linq;
using RenEEL.Analysis;
using SkiaSharp;

namespace RenEEL.Reports.Tests;

public class FigureTests
{
    private static readonly NodeOrder Order = NodeOrder.Anneal(Solved.Noisy.Ensembles.Select(CoClustering.Of));

    private static readonly Dictionary<string, Func<Figure>> ByText = new()
    {
        ["(c) After iteration"] = () => Figures.CoClusteringMatrices(Order),
        ["first stage at which"] = () => Figures.CoreGroupGrowth(Order),
        ["(d) Size of the ensemble"] = () => Figures.EnsembleEvolution(Solved.Noisy),
        ["naive (3 solves)"] = () => Figures.ScoreDistribution([("naive", [0.41, 0.42, 0.42]), ("RenEEL", [0.42])]),
        ["Worst of the ensemble"] = () => Figures.ScoreHistory(Solved.Noisy),
        ["Community"] = () => Figures.CommunitySizes(Solved.Noisy),
        ["Each disc is a community"] = () => Figures.CommunityMap(Solved.Noisy),
    };

    private static IEnumerable<string> Texts => ByText.Keys;

    [TestCaseSource(nameof(Texts))]
    public void Each_figure_is_drawn_as_PNG_and_as_SVG_in_the_embedded_font(string text)
    {
        var figure = ByText[text]();

        using var bitmap = SKBitmap.Decode(figure.ToPng());

        (bitmap.Width, bitmap.Height).ShouldBe((2 * figure.Width, 2 * figure.Height));
        Share(bitmap, SKColors.White).ShouldBeInRange(0.02, 0.99);
        Share(bitmap, Theme.Ink.ToSKColor()).ShouldBeGreaterThan(0, "The text has vanished.");
        figure.Text().ShouldContain(text);
        XElement.Parse(figure.ToSvg()).Descendants().Attributes("font-family").Select(family => family.Value).Distinct()
            .ShouldHaveSingleItem().ShouldStartWith("Liberation Sans,");
    }

    [Test]
    public void The_matrix_is_colored_in_core_groups_and_grey_by_frequency()
    {
        // Of 16 pairs, 6 are always together, 4 are half the time and 6 never are.
        var stage = CoClustering.Of([Partition.FromLabels([0, 0, 0, 1]), Partition.FromLabels([0, 0, 1, 2])]);

        using var bitmap = SKBitmap.Decode(Figures.CoClusteringMatrices(NodeOrder.Anneal([stage])).ToPng());

        double core = Share(bitmap, Theme.Blue.ToSKColor());
        (Share(bitmap, new SKColor(128, 128, 128)) / core).ShouldBe(4.0 / 6, tolerance: 0.02);
        (Share(bitmap, SKColors.Black) / core).ShouldBe(1, tolerance: 0.02);
    }

    [Test]
    public void Growth_gives_each_pair_the_color_of_the_first_stage_that_joins_it()
    {
        int[][] stages = [[0, 1, 2, 3], [0, 0, 1, 2], [0, 0, 0, 0]];
        var order = NodeOrder.Anneal(stages.Select(labels => CoClustering.Of([Partition.FromLabels(labels)])));

        using var bitmap = SKBitmap.Decode(Figures.CoreGroupGrowth(order).ToPng());

        double first = Share(bitmap, Theme.Blue.ToSKColor());
        (Share(bitmap, Theme.Red.ToSKColor()) / first).ShouldBe(2.0 / 4, tolerance: 0.03);
        (Share(bitmap, Theme.Yellow.ToSKColor()) / first).ShouldBe(10.0 / 4, tolerance: 0.05);
    }

    [Test]
    public void A_figure_says_when_groups_were_ordered_and_only_then()
    {
        var grouped = NodeOrder.Anneal(Order.Stages, new NodeOrderOptions { MaxItemCount = 20 });

        Figures.CoClusteringMatrices(grouped).Text().ShouldContain("groups of like nodes");
        Figures.CoreGroupGrowth(grouped).Text().ShouldContain("groups of like nodes");
        Figures.CoClusteringMatrices(Order).Text().ShouldNotContain("groups of like nodes");
    }

    [Test]
    public void A_long_trace_is_thinned_and_scores_that_are_not_finite_are_left_out()
    {
        var scores = Enumerable.Range(0, 50_000).Select(index => index % 7 == 0 ? double.NaN : 0.4 + (index * 1e-6));
        var figure = Figures.EnsembleEvolution(
            Solved.Scripted(Solved.Cliques(2, 5), node => node / 5, scores.Append(double.NegativeInfinity)));

        figure.ToSvg().Length.ShouldBeLessThan(400_000);
        figure.Text().ShouldContain("Of the 50,001 iterations");
        figure.Text().ShouldNotMatch("NaN|Infinity");
    }

    [Test]
    public void With_nothing_to_show_a_figure_says_why()
    {
        var empty = RenEELSolver.Solve(new GraphBuilder().Build());
        var order = NodeOrder.Anneal([CoClustering.Of([empty.Partition])]);

        Figure[] ofNodes = [Figures.CommunityMap(empty), Figures.CommunitySizes(empty),
            Figures.CoreGroupGrowth(order), Figures.CoClusteringMatrices(order)];
        ofNodes.Select(Svg.Text).Distinct().ShouldBe(["The network has no nodes."]);
        Figures.EnsembleEvolution(empty).Text().ShouldContain("no iterations");
        Figures.ScoreHistory(empty).Text().ShouldContain("no iterations");
        Figures.ScoreDistribution([("naive", [])]).Text().ShouldContain("no scores");
    }

    [Test]
    public void A_learners_name_stays_text_in_SVG() =>
        Figures.ScoreDistribution([("<b>&\"\u0001", [0.5])]).Text().ShouldContain("<b>&\"");

    [TestCase(0.5828, 0.58283)]
    [TestCase(0.42, 0.42)]
    [TestCase(0, 0)]
    [TestCase(-3, 12_000)]
    [TestCase(1e-200, 3e-200)]
    [TestCase(1e200, 1.00001e200)]
    [SetCulture("de-DE")]
    public void Ticks_differ_and_read_as_their_places(double min, double max)
    {
        var scale = Scale.Linear("", min, max);

        scale.Ticks.Length.ShouldBeInRange(2, 9);
        scale.Ticks.ShouldAllBe(tick =>
            Math.Abs(double.Parse(tick.Label, CultureInfo.InvariantCulture) - tick.Position)
            < 1e-3 * (scale.Max - scale.Min));
    }

    [Test]
    public void Discs_of_the_map_stay_inside_it_and_off_each_other(
        [Values(1, 2, 7, 40)] int count, [Values(0, 1, 3)] int linksEach)
    {
        double[] radii = [.. Enumerable.Range(0, count).Select(disc => 12 + (50.0 / (disc + 1)))];
        Link[] links = [.. from disc in Enumerable.Range(0, count)
                           from hub in Enumerable.Range(0, Math.Min(disc, linksEach))
                           select new Link(disc, hub, 1.0 + disc)];

        var layout = new MapLayout(links, radii, 976, 660);

        foreach (int disc in Enumerable.Range(0, count))
        {
            layout.Center(disc).X.ShouldBeInRange(radii[disc], 976 - radii[disc]);
            layout.Center(disc).Y.ShouldBeInRange(radii[disc], 660 - radii[disc]);
            Enumerable.Range(0, disc)
                .ShouldAllBe(other => layout.Center(disc).Distance(layout.Center(other)) > radii[disc] + radii[other]);
        }
    }

    [Test]
    public void The_first_60_communities_have_colors_of_their_own() =>
        Enumerable.Range(0, 60).Select(rank => Palette.OfRank(rank).ToHex()).ShouldBeUnique();

    [Test]
    public void One_figure_can_be_drawn_on_many_threads()
    {
        var figure = Figures.CommunityMap(Solved.Noisy);

        Enumerable.Range(0, 8).AsParallel().Select(_ => Convert.ToBase64String(figure.ToPng(scale: 1)))
            .Distinct().Count().ShouldBe(1);
    }

    [Test]
    public void Saving_follows_the_ending_and_bad_input_is_refused()
    {
        var figure = Figures.CommunitySizes(Solved.Noisy);
        var folder = Directory.CreateTempSubdirectory();
        try
        {
            figure.Save(Path.Combine(folder.FullName, "a.PNG"));
            figure.Save(Path.Combine(folder.FullName, "a.svg"));

            File.ReadAllBytes(Path.Combine(folder.FullName, "a.PNG")).ShouldBe(figure.ToPng());
            File.ReadAllText(Path.Combine(folder.FullName, "a.svg")).ShouldStartWith("<svg");
            Should.Throw<ArgumentException>(() => figure.Save(Path.Combine(folder.FullName, "a.pdf")))
                .Message.ShouldContain(".png or .svg");
            Should.Throw<ArgumentOutOfRangeException>(() => figure.ToPng(double.NaN))
                .Message.ShouldContain("from 0.25 to 8");
            Should.Throw<ArgumentException>(() => Figures.ScoreDistribution([("naive", [double.NaN])]))
                .Message.ShouldContain("naive");
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static double Share(SKBitmap bitmap, SKColor color) =>
        (double)MemoryMarshal.Cast<SKColor, uint>(bitmap.Pixels).Count((uint)color) / (bitmap.Width * bitmap.Height);
}
