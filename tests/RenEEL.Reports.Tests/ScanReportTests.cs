using System.Text;
using RenEEL.Analysis;

namespace RenEEL.Reports.Tests;

public class ScanReportTests
{
    private static readonly Graph Triangles = KeyedGraph.FromEdges(
        "ab bc ac de ef df cd".Split(' '), edge => edge[0], edge => edge[1]).Graph;

    [Test]
    public void The_page_points_out_the_widest_step_and_shows_its_title_as_text()
    {
        using var bytes = new MemoryStream();

        ScanReport.Write(ResolutionScan.Run(Triangles, 0.1, 1.5), bytes, new() { Title = "<script>x</script>" });

        string page = Encoding.UTF8.GetString(bytes.ToArray());
        page.ShouldNotContain("<script");
        page.ShouldContain("&lt;script&gt;x");
        page.Split("The widest steps</h2>")[1].Split("<details")[0].ShouldContain("5.25</td>");
    }

    [Test]
    public void Only_the_page_of_a_layered_graph_tells_states_from_nodes([Values] bool isLayered)
    {
        var graph = !isLayered ? Triangles : KeyedGraph.FromLayeredEdges(
            ["ab1", "cd1", "ab2", "ef2"], edge => edge[0], edge => edge[1], edge => edge[2], LayerOrder.Ordinal).Graph;
        using var bytes = new MemoryStream();

        ScanReport.Write(ResolutionScan.Run(graph, 0.5, 1.5, solveLimit: 2), bytes);

        string page = Encoding.UTF8.GetString(bytes.ToArray());
        page.ShouldContain("<dt>Nodes</dt><dd>6</dd>");
        page.Contains("<dt>States</dt><dd>8</dd>", StringComparison.Ordinal).ShouldBe(isLayered);
        page.Contains("a node counts once for each layer", StringComparison.Ordinal).ShouldBe(isLayered);
    }

    [TestCase(0, 10, "0.1")]
    [TestCase(1e-9, 1e9, "1,000")]
    [TestCase(0.9, 1.1, "1.05")]
    public void The_profile_has_ticks_for_any_range(double from, double to, string tick) =>
        Figures.ResolutionProfile(ResolutionScan.Run(Triangles, from, to)).Sheet.Content.Panels[0].X.Ticks
            .Select(each => each.Label).ShouldContain(tick);

    [Test]
    public void A_graph_with_no_nodes_has_a_profile_of_one_step() =>
        Figures.ResolutionProfile(ResolutionScan.Run(new GraphBuilder().Build(), 0, 1)).ToSvg()
            .ShouldContain("in 1 step.");

    [Test]
    public void A_report_refuses_ids_that_do_not_tell_its_communities_apart() =>
        Should.Throw<ArgumentException>(
            () => Pages.Write(RenEELSolver.Solve(Triangles), new() { CommunityIds = ["4", "4"] }))
            .Message.ShouldContain("CommunityIds");

    [Test]
    public void A_report_shows_any_ids_as_text()
    {
        string page = Pages.Write(
            RenEELSolver.Solve(Triangles), new() { CommunityIds = ["R&D", "<marquee>"], Interactive = true });

        page.ShouldContain("href=\"#community=R%26D\"");
        page.ShouldContain("&lt;marquee&gt;");
        page.ShouldNotContain("<marquee");
    }
}
