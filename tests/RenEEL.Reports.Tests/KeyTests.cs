using static RenEEL.Reports.Tests.Pages;

namespace RenEEL.Reports.Tests;

/// <summary>The reports take a plain result, and must find the keys of one that has them.</summary>
public class KeyTests
{
    private static readonly RenEELResult Friends = Triangles("Ann", "Bob", "Cy", "Dee", "Eve", "Flo");

    [Test]
    public void The_report_names_nodes_by_their_keys([Values] bool interactive)
    {
        var page = Parse(Friends, new() { Interactive = interactive });

        Texts(page, "#communities .node").ShouldBe(["Cy", "Ann", "Bob", "Dee", "Eve", "Flo"]);
        Texts(page, ".dots title").ShouldBe(["Cy", "Ann", "Bob", "Dee", "Eve", "Flo"]);
    }

    [Test]
    public void Given_names_go_before_keys() =>
        Texts(Parse(Friends, new() { NodeNames = ["a", "b", "c", "d", "e", "f"] }), "#communities .node")
            .ShouldBe(["c", "a", "b", "d", "e", "f"]);

    [Test]
    [SetCulture("de-DE")]
    public void Keys_of_any_type_are_spelled_alike_in_any_culture() =>
        Texts(Parse(Triangles(0.5, 1.5, 2.5, 3.5, 4.5, 5.5)), "#communities .node")[..3]
            .ShouldBe(["2.5", "0.5", "1.5"]);

    [Test]
    public void The_figures_of_communities_name_their_strongest_keys()
    {
        Figures.CommunityMap(Friends).Text().ShouldContain("0: Cy, Ann, Bob 1: Dee, Eve, Flo");
        Figures.CommunitySizes(Friends).Text().ShouldContain("0: Cy, Ann, Bob 1: Dee, Eve, Flo");
        Figures.CommunitySizes(Solved.Noisy).Text().ShouldNotContain(":");
    }

    [Test]
    public void A_figure_keeps_markup_as_text_and_passes_over_a_key_that_its_font_cannot_draw() =>
        Figures.CommunityMap(Triangles("<b>&", "Жук", "東京", "d", "e", "f")).Text().ShouldContain("0: <b>&, Жук, …");

    private static RenEELResult<TKey> Triangles<TKey>(params TKey[] keys)
        where TKey : notnull
    {
        (int From, int To)[] edges = [(0, 1), (1, 2), (2, 0), (3, 4), (4, 5), (5, 3), (2, 3)];
        return RenEELSolver.Solve(KeyedGraph.FromEdges(edges, edge => keys[edge.From], edge => keys[edge.To]));
    }
}
