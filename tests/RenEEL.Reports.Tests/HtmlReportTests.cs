using System.Text;
using AngleSharp.Html.Parser;
using RenEEL.Analysis;
using static RenEEL.Reports.Tests.Pages;

namespace RenEEL.Reports.Tests;

public class HtmlReportTests
{
    private static readonly RenEELResult TwoCliques = Solved.Scripted(Solved.Cliques(2, 5), node => node / 5);

    private static IEnumerable<TestCaseData> Solves =>
    [
        new(new RenEELOptions { Effort = Effort.Instant }) { TestName = "{m}(instant)" },
        new(new RenEELOptions()) { TestName = "{m}(default)" },
        new(new RenEELOptions { Learner = Learners.Naive }) { TestName = "{m}(naive)" },
        new(new RenEELOptions { Learner = Learners.Cggci }) { TestName = "{m}(cggci)" },
        new(new RenEELOptions { TimeLimit = TimeSpan.FromTicks(1) }) { TestName = "{m}(no time)" },
        new(Solved.Small with { Objective = Objective.ConstantPotts(0.2) }) { TestName = "{m}(cpm)" },
        new(Solved.Small with { Objective = Objective.ModularityDensity() }) { TestName = "{m}(density)" },
    ];

    [Test]
    public void The_page_folds_the_diagnostics_away_last_and_runs_and_loads_nothing()
    {
        var page = Parse(Solved.Noisy);

        page.QuerySelectorAll("main > [id]").Select(section => section.Id)
            .ShouldBe(["network", "communities", "least-stable", "diagnostics"]);
        Texts(page, "details#diagnostics:not([open]) h3").ShouldBe(["How the score rose", "Co-clustering"]);
        page.QuerySelectorAll("figure").Length.ShouldBe(3);
        page.QuerySelector("meta[http-equiv]")!.GetAttribute("content")
            .ShouldBe("default-src 'none'; img-src data:; style-src 'unsafe-inline'");
        page.Images.ShouldAllBe(image => image.AlternativeText!.Length > 20);
        page.QuerySelectorAll("script, iframe, object, embed, a").ShouldBeEmpty();
        page.All.SelectMany(element => element.Attributes).Where(attribute => attribute.Name is "src" or "href")
            .ShouldAllBe(attribute => attribute.Value.StartsWith("data:", StringComparison.Ordinal));
        Texts(page, "style").Single().ShouldNotMatch("url|@import");
        FigureText(page).ShouldContain("(a) Iteration 1:");
    }

    [Test]
    public void Every_node_is_drawn_and_listed_in_the_one_color_of_its_community()
    {
        var page = Parse(Solved.Noisy);

        Dictionary<string, string> colors = [];
        var rows = page.QuerySelectorAll("#communities tbody tr");
        foreach (var (row, dots) in rows.Zip(page.QuerySelectorAll(".dots > g")))
        {
            string label = Texts(row, ".community").Single();
            var members = Solved.Noisy.Communities.Single(community => $"{community.Label}" == label).Members;
            Texts(row, ".node").ShouldBe(members.Select(node => $"{node}"), ignoreOrder: true);
            Texts(dots, "circle").ShouldBe(Texts(row, ".node"));
            colors.Add(label, $"background:{dots.GetAttribute("fill")}");
        }

        colors.Values.Distinct().Count().ShouldBe(Solved.Noisy.Partition.CommunityCount);
        page.QuerySelectorAll(".community").ShouldAllBe(
            mention => mention.FirstElementChild!.GetAttribute("style") == colors[mention.TextContent]);
        page.QuerySelectorAll(".edges path").Sum(path => path.GetAttribute("d")!.Count(letter => letter == 'M'))
            .ShouldBe(Enumerable.Range(0, 80).Sum(node => Solved.Noisy.Graph.Neighbors(node).Length) / 2);
    }

    [Test]
    public void The_same_result_gives_the_same_page_on_any_number_of_threads([Values] bool interactive) =>
        Write(Solved.Noisy, new() { Interactive = interactive, Threads = 1 })
            .ShouldBe(Write(Solved.Noisy, new() { Interactive = interactive, Threads = 3 }));

    [Test]
    public void The_tables_give_the_result_and_each_community()
    {
        var page = Parse(
            TwoCliques, new HtmlReportOptions { NodeNames = [.. "abcdefghij".Select(letter => $"{letter}")] });

        Texts(page, ".headlines dd").ShouldBe(["2", "0.452381", "10", "21"]);
        Texts(page, "#communities tbody tr:first-child td").ShouldBe(["0", "5", "10", "1", "1.00", "e\na\nb\nc\nd"]);
        page.Body!.TextContent.ShouldContain("Every node has stability 1");
    }

    [Test]
    public void The_least_stable_node_comes_first_with_where_its_edges_go()
    {
        var stability = NodeStability.Of(TwoCliques.Partition, [Partition.FromLabels([0, 0, 0, 0, 1, 1, 1, 1, 1, 1])]);

        var page = Parse(TwoCliques, new HtmlReportOptions { Stability = stability });

        Texts(page, "#least-stable .node").ShouldBe(["4", "0", "1", "2", "3"]);
        Texts(page, "#least-stable tbody tr:first-child td").ShouldBe(["4", "0.00", "0", "5", "80%", "1 (20%)"]);
    }

    [TestCase("<script>alert(1)</script>")]
    [TestCase("</td></table></title><img src=x onerror=alert(1)><!--")]
    [TestCase("\"' &amp; {0} ]]>")]
    [TestCase("  東京 \u202Eمرحبا 🙂")]
    public void Names_stay_text(string name)
    {
        string[] names = [.. Enumerable.Repeat(name, 10)];

        var page = Parse(TwoCliques, new() { Title = name, NodeNames = names, Details = [new(name, name)] });

        Texts(page, "h1, title, .node, .details div:last-child > *").ShouldBe(Enumerable.Repeat(name, 24));
        page.QuerySelectorAll("script, [onerror]").ShouldBeEmpty();
    }

    [Test]
    public void Unprintable_and_endless_names_are_made_visible_and_cut()
    {
        string[] names =
            ["a\0b\n", "\ud800", new string('x', 1_000_000), null!, .. "efghij".Select(letter => $"{letter}")];

        Texts(Parse(TwoCliques, new HtmlReportOptions { NodeNames = names }), ".node")[1..5]
            .ShouldBe(["a␀b␊", "\ufffd", new string('x', 200) + "…", ""]);
    }

    [Test]
    public void With_no_trace_and_no_ensemble_the_page_says_so_and_draws_independent_runs()
    {
        var page = Parse(TwoCliques);

        page.Body!.TextContent.ShouldContain("reported no iterations");
        FigureText(page).ShouldContain("20 independent runs");
    }

    [TestCaseSource(nameof(Solves))]
    public void Every_learner_and_objective_gets_a_page(RenEELOptions options)
    {
        var result = RenEELSolver.Solve(Solved.Noisy.Graph, options with { KeepEnsembles = true });

        var page = Parse(result);

        page.QuerySelectorAll("#communities tbody tr").Length.ShouldBe(result.Partition.CommunityCount);
        Texts(page, ".headlines dd").ShouldContain(Wording.Number(result.Score));
        FigureText(page).ShouldContain("Never together");
    }

    [Test]
    public void The_empty_graph_gets_a_page()
    {
        var page = Parse(RenEELSolver.Solve(new GraphBuilder().Build()));

        Texts(page, ".headlines dd").ShouldBe(["0", "0", "0", "0"]);
        page.Body!.TextContent.ShouldContain("has no nodes");
    }

    [TestCase(1, 1, 1)]
    [TestCase(1, 4, 1)]
    [TestCase(3, 3, 0)]
    [TestCase(3, 3, 1e-200)]
    [TestCase(3, 3, 1e200)]
    public void Odd_graphs_get_a_page_with_no_broken_number(int cliques, int size, double weight)
    {
        var page = Parse(RenEELSolver.Solve(Solved.Cliques(cliques, size, weight), Solved.Small));

        page.QuerySelectorAll(".dots circle").Length.ShouldBe(cliques * size);
        (page.Body!.TextContent + page.QuerySelector("svg")!.OuterHtml + FigureText(page))
            .ShouldNotMatch("NaN|Infinity");
    }

    [Test]
    public void A_large_graph_gets_a_small_page_that_says_what_it_left_out()
    {
        var result = Solved.Scripted(Solved.Cliques(10_000, 3), node => node / 3);

        string html = Write(result);

        html.Length.ShouldBeLessThan(1_000_000);
        var page = new HtmlParser().ParseDocument(html);
        Texts(page, "#coverage").Single().ShouldContain("more than 5,000 nodes, so the picture shows communities");
        Texts(page, "#coverage").Single().ShouldContain("450 nodes in 150 communities");
        page.QuerySelectorAll(".dots circle").Length.ShouldBe(450);
        Texts(page, "#communities").Single().ShouldContain("the 150 largest of 10,000 communities");
        Figures.CommunityMap(result).Text().ShouldContain("the 40 largest of 10,000 communities");
        FigureText(page).ShouldContain("groups of like nodes, not one by one");
        FigureText(page).ShouldContain("Close-up of rows");
    }

    [Test]
    public void A_dense_graph_says_which_edges_are_drawn() =>
        Texts(Parse(Solved.Scripted(Solved.Cliques(1, 250), _ => 0)), "#coverage").Single()
            .ShouldContain("more than 25,000 edges, so only the 100 heaviest at each are drawn");

    [Test]
    [SetCulture("de-DE")]
    public void A_stream_gets_the_same_page_as_UTF8_in_any_culture()
    {
        using var stream = new MemoryStream();

        HtmlReport.Write(TwoCliques, stream);

        string html = Encoding.UTF8.GetString(stream.ToArray());
        html.ShouldStartWith("<!DOCTYPE html>");
        html.ShouldContain("0.452381");
        html.ShouldContain("node’s");
        stream.CanWrite.ShouldBeTrue();
    }

    [Test]
    public void Options_that_do_not_fit_and_cancellation_leave_nothing_written()
    {
        using var writer = new StringWriter();
        var foreign = NodeStability.Measure(Solved.Noisy);

        Should.Throw<ArgumentException>(() => HtmlReport.Write(TwoCliques, writer, new() { NodeNames = ["a", "b"] }))
            .Message.ShouldContain("2 node names, and the graph has 10 nodes");
        Should.Throw<ArgumentException>(() => HtmlReport.Write(TwoCliques, writer, new() { Stability = foreign })).Message
            .ShouldContain("another partition");
        Should.Throw<OperationCanceledException>(
            () => HtmlReport.Write(TwoCliques, writer, null, new CancellationToken(canceled: true)));
        writer.ToString().ShouldBeEmpty();
    }
}
