using RenEEL.Analysis;

namespace RenEEL.Reports.Tests;

/// <summary>The code that docs/analysis.md and docs/reports.md show.</summary>
public class ManualTests
{
    private readonly Graph graph = Solved.Noisy.Graph;

    [Test]
    public void Comparing_with_known_labels()
    {
        var result = Solved.Noisy;
        int[] knownLabels = [.. Enumerable.Range(0, graph.NodeCount).Select(node => node % 4)];

        // begin-snippet: compare
        var comparison = PartitionComparison.Of(result.Partition, Partition.FromLabels(knownLabels));
        double nmi = comparison.NormalizedMutualInformation;
        // end-snippet

        nmi.ShouldBeGreaterThan(0.5);
    }

    [Test]
    public void Finding_the_least_stable_node()
    {
        var result = Solved.Noisy;

        // begin-snippet: stability
        var stability = NodeStability.Measure(result);
        int leastStable = Enumerable.Range(0, graph.NodeCount).MinBy(node => stability.Values[node]);
        // end-snippet

        stability.Values[leastStable].ShouldBeLessThan(0.5);
    }

    [Test]
    public void Reading_and_ordering_the_co_clustering()
    {
        // begin-snippet: co-clustering
        var result = RenEELSolver.Solve(graph, new RenEELOptions { Learner = Learners.Extremal, KeepEnsembles = true });
        CoClustering[] stages = [.. result.Ensembles.Select(CoClustering.Of)];   // first, middle, last
        double together = stages[0].Frequency(0, 4);

        var order = NodeOrder.Anneal(stages);
        double[][] picture = stages[0].ToMatrix(order.Nodes, size: 40);
        // end-snippet

        var (groups, members) = (result.Ensembles[0].CoreGroups, result.Ensembles[0].Members);
        together.ShouldBe(members.Average(member => member[groups[0]] == member[groups[4]] ? 1 : 0));
        picture[0][0].ShouldBeGreaterThan(picture[0][20]);
    }

    [Test]
    [NonParallelizable]
    public void Writing_a_report() => InScratchFolder(() =>
    {
        // begin-snippet: report
        (string From, string To)[] calls = [("Ann", "Bob"), ("Bob", "Cy"), ("Cy", "Dee"), ("Dee", "Eve")];
        var result = RenEELSolver.Solve(KeyedGraph.FromEdges(calls, call => call.From, call => call.To));

        using (var file = File.Create("report.html"))
        {
            HtmlReport.Write(result, file, new HtmlReportOptions { Title = "Calls", Interactive = true });
        }
        // end-snippet

        File.ReadAllText("report.html").ShouldContain(">Eve</a>");
    });

    [Test]
    [NonParallelizable]
    public void Drawing_figures() => InScratchFolder(() =>
    {
        // begin-snippet: figures
        var graph = KeyedGraph.FromEdges(["AB", "BC", "CA", "CD", "DE", "EF", "FD"], pair => pair[0], pair => pair[1]);
        var result = RenEELSolver.Solve(graph);

        Figures.CommunityMap(result).Save("map.svg");
        Figures.CommunitySizes(result).Save("sizes.png");
        // end-snippet

        Svg.Texts(File.ReadAllText("map.svg")).ShouldContain("1: D, E, F");
        File.ReadAllBytes("sizes.png").ShouldBe(Figures.CommunitySizes(result).ToPng());
    });

    private static void InScratchFolder(Action action)
    {
        var (before, folder) = (Environment.CurrentDirectory, Directory.CreateTempSubdirectory());
        Environment.CurrentDirectory = folder.FullName;
        try
        {
            action();
        }
        finally
        {
            Environment.CurrentDirectory = before;
            folder.Delete(recursive: true);
        }
    }
}
