// The worked example of docs/example.md. It works in the folder that you name, or else in artifacts/karate.
using System.Globalization;
using RenEEL;
using RenEEL.Analysis;
using RenEEL.IO;
using RenEEL.Reports;

CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
Environment.CurrentDirectory = Directory.CreateDirectory(args is [var folder] ? folder : "artifacts/karate").FullName;
foreach (string data in Directory.GetFiles(Path.Combine(AppContext.BaseDirectory, "data")))
{
    File.Copy(data, Path.GetFileName(data), overwrite: true);
}

// begin-snippet: example-solve
var file = GraphReader.Read("karate.txt");
var graph = KeyedGraph.From(file.Graph, file.NodeNames);
var result = RenEELSolver.Solve(graph);
Console.WriteLine(result);
// end-snippet

// begin-snippet: example-read
foreach (var community in result.GetLargestFirst())
{
    Console.WriteLine($"Community {community.Label}: {community.Size} members, "
        + $"{community.InnerWeight} edges inside, {community.OuterWeight} to the rest");
}

using (var page = File.Create("karate.html"))
{
    HtmlReport.Write(result, page, new HtmlReportOptions { Title = "The karate club", Interactive = true });
}
// end-snippet

// begin-snippet: example-scan
var scan = ResolutionScan.Run(graph, from: 0.1, to: 10);
foreach (var step in scan.Widest.Take(2))
{
    Console.WriteLine($"{step.Partition.CommunityCount} communities from resolution {step.From:F2} to {step.To:F2}");
}

Figures.ResolutionProfile(scan).Save("karate-resolutions.svg");
// end-snippet

// begin-snippet: example-compare
var halves = RenEELSolver.Solve(graph, new RenEELOptions { Objective = Objective.Modularity(resolution: 0.5) });
var clubs = PartitionReader.Read("karate-clubs.csv").ToPartition(file.NodeNames);

// Node 0 is the instructor. Who is on his side in one partition, and not in the other?
var missed = graph.Keys.Where((_, node) =>
    (halves.Partition[node] == halves.Partition[0]) != (clubs[node] == clubs[0]));
Console.WriteLine($"On the wrong side: {string.Join(", ", missed)}");
Console.WriteLine($"Adjusted Rand index {PartitionComparison.Of(halves.Partition, clubs).AdjustedRandIndex:F2}");
// end-snippet

// begin-snippet: example-chance
var test = Significance.Measure(graph, sampleCount: 99);
Console.WriteLine($"Random graphs score {test.NullMean:F2} on average. p = {test.P:F2}");
// end-snippet

// begin-snippet: example-prove
Console.WriteLine(ScoreBound.Prove(result));
// end-snippet
