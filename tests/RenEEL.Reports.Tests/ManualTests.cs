namespace RenEEL.Reports.Tests;

/// <summary>The code that docs/reports.md shows.</summary>
public class ManualTests
{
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
