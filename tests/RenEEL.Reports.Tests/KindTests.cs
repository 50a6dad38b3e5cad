using System.Text.Json;
using RenEEL.Analysis;
using static RenEEL.Reports.Tests.Pages;

namespace RenEEL.Reports.Tests;

public class KindTests
{
    private const string Camps = "ab2 bc2 ca1 de2 ef2 fd2 cd1 ce-4 af-3";

    [Test]
    public void Shares_are_of_the_positive_weight_and_sums_keep_their_signs()
    {
        var result = Solve(Camps, GraphKind.Signed);
        var stability = NodeStability.Of(result.Partition, [Partition.FromLabels([0, 0, 1, 1, 1, 1])]);

        var page = Parse(result, new() { Stability = stability });

        Texts(page, "#least-stable tbody tr:first-child td").ShouldBe(["c", "0.00", "0", "8", "75%", "1 (25%)"]);
        Texts(page, "#communities td[data-head='Weight to others']").ShouldBe(["-6", "-6"]);
        page.QuerySelectorAll(".edges .negative").Sum(path => path.GetAttribute("d")!.Count('M')).ShouldBe(2);
        Figures.CommunityMap(result).Text().ShouldContain("up to 6. It is red where their sum is negative.");
    }

    [Test]
    public void Arcs_keep_their_directions()
    {
        var page = Parse(Solve("ab2 ba5 cb1", GraphKind.Directed), new() { Interactive = true });

        var data = JsonDocument.Parse(page.GetElementById("data")!.TextContent).RootElement;
        $"{data.GetProperty("names")} {data.GetProperty("arcs")}".ShouldBe("""["b","a","c"] [5,2,0,1]""");
        page.QuerySelector(".arrowheads")!.GetAttribute("d")!.Count('z').ShouldBe(3);
        Texts(page, ".headlines div").ShouldContain("Arcs3");
    }

    [Test]
    public void A_name_on_both_sides_is_told_apart()
    {
        (int User, int Item)[] purchases = [(1, 1), (1, 2), (3, 1)];
        var result = RenEELSolver.Solve(
            KeyedGraph.FromBipartiteEdges(purchases, p => p.User, p => p.Item), new() { MinCommunitySize = 4 });

        var page = Parse(result);

        Texts(page, "#communities .node").ShouldBe(["1 (first)", "1 (second)", "2", "3"]);
        Texts(page, ".dots .second").ShouldBe(["1 (second)", "2"]);
        Texts(page, "td[data-head='By side']").ShouldBe(["2 + 2"]);
        Figures.CommunitySizes(result).Text().ShouldContain("0: 1 (first), 1 (second), 2");
    }

    [Test]
    public void The_page_names_the_limits_and_an_own_objective()
    {
        var result = RenEELSolver.Solve(Solved.Cliques(3, 4), Solved.Small with
        {
            Objective = Objective.FromTerm("<mine>", community => community.InnerWeight - community.Size),
            MinCommunitySize = 2,
            MaxCommunitySize = 4,
            Pins = [7, 7, .. Enumerable.Repeat(-1, 9), 0],
        });

        var page = Parse(result);

        Texts(page, ".details div").ShouldBe(["Least size2", "Largest size4", "Pins2"]);
        Texts(page, ".headlines div").ShouldContain("Score (<mine>)6");
    }

    [Test]
    public void Weights_that_are_all_negative_or_cancel_leave_no_bad_number(
        [Values("ab-1 cb-2 cd-1", "ab1 ab-1 cd0", "ab1 ab1 cd2 cb-1 ad1")] string edges,
        [Values(GraphKind.Directed, GraphKind.Bipartite)] GraphKind kind)
    {
        var result = Solve(edges, kind | GraphKind.Signed);

        var page = Parse(result, new() { Interactive = true });

        $"{page.QuerySelector("main")!.InnerHtml} {Figures.CommunityMap(result).Text()}"
            .ShouldNotMatch(@"\b(NaN|Infinity|2147483647|2147483648)\b|-\d+%|(r|width)=""-");
    }

    /// <summary>Each edge is two letters and a weight.</summary>
    private static RenEELResult<char> Solve(string edges, GraphKind kind) => RenEELSolver.Solve(
        KeyedGraph.FromEdges(
            edges.Split(' '), edge => edge[0], edge => edge[1], kind, edge => int.Parse(edge[2..], null)),
        Solved.Small);
}
