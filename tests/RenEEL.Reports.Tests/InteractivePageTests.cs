using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;
using RenEEL.Analysis;
using static RenEEL.Reports.Tests.Pages;

namespace RenEEL.Reports.Tests;

/// <summary>What can be told of the page with a script without running it. The tests in tests/browser run it.</summary>
public class InteractivePageTests
{
    private static readonly HtmlReportOptions Interactive = new() { Interactive = true };

    [Test]
    public void It_reads_as_the_page_with_no_script_does()
    {
        const string Content = "h1, h2, dt, dd, th, td, figure, svg";

        Texts(Parse(Solved.Noisy, Interactive), Content).ShouldBe(Texts(Parse(Solved.Noisy), Content));
    }

    [Test]
    public void Its_policy_lets_only_its_own_script_run_and_nothing_load()
    {
        var page = Parse(Solved.Noisy, Interactive);

        byte[] hash = SHA256.HashData(Encoding.UTF8.GetBytes(Texts(page, "script[type=module]").Single()));

        page.QuerySelector("meta[http-equiv]")!.GetAttribute("content").ShouldBe(
            "default-src 'none'; img-src data:; style-src 'unsafe-inline'; "
            + $"script-src 'sha256-{Convert.ToBase64String(hash)}'");
        page.QuerySelectorAll("a").ShouldAllBe(link => link.GetAttribute("href")!.StartsWith('#'));
    }

    [TestCase("</script><script>alert(1)</script>")]
    [TestCase("<!--<script>")]
    [TestCase("\"\\ \u2028 東京 🙂")]
    public void A_name_cannot_leave_the_data(string name)
    {
        var page = Parse(Solved.Noisy, Interactive with { NodeNames = [.. Enumerable.Repeat(name, 80)] });

        page.Scripts.Length.ShouldBe(2);
        JsonNode.Parse(Texts(page, "#data").Single())!["names"]!.AsArray().GetValues<string>()
            .ShouldBe(Enumerable.Repeat(name, 80));
    }

    [Test]
    public void The_data_holds_each_nodes_community_stability_and_edges()
    {
        var (result, stability) = (Solved.Noisy, NodeStability.Measure(Solved.Noisy));

        var data = JsonNode.Parse(Texts(Parse(result, Interactive with { Stability = stability }), "#data").Single())!;

        int[] nodes = [.. data["names"]!.AsArray().GetValues<string>().Select(int.Parse)];
        nodes.Order().ShouldBe(Enumerable.Range(0, 80));
        data["labels"]!.AsArray().GetValues<string>().Select(int.Parse)
            .Zip(Numbers("heldCounts"), Enumerable.Repeat).SelectMany(labels => labels)
            .ShouldBe(nodes.Select(node => result.Partition[node]));
        Numbers("stabilities").Zip(nodes)
            .ShouldAllBe(pair => Math.Abs(pair.First - (100 * stability.Values[pair.Second])) < 0.501);
        var (edges, rebuilt) = (new Queue<(int, int)>(Numbers("gaps").Zip(Numbers("weights"))), new GraphBuilder(80));
        foreach (var (place, count) in Numbers("laterCounts").Index())
        {
            for (int edge = 0, other = place; edge < count; edge++)
            {
                var (gap, weight) = edges.Dequeue();
                rebuilt.AddEdge(nodes[place], nodes[other += gap], weight);
            }
        }

        IGraph copy = rebuilt.Build(), graph = result.Graph;
        nodes.ShouldAllBe(node => copy.GetNeighbors(node).ToHashSet()
            .SetEquals(graph.GetNeighbors(node).Where(neighbor => neighbor.Node != node)));

        int[] Numbers(string name) => [.. data[name]!.AsArray().GetValues<int>()];
    }
}
