using System.Text.Json;
using RenEEL.Analysis;

namespace RenEEL.Tests;

/// <summary>The code of the manual's pages on analysis and on updates.</summary>
public class AnalysisManualTests
{
    private readonly KeyedGraph<string> graph = Shapes.RingOfCliques(6, 4).Keyed();

    [Test]
    public void Communities()
    {
        // begin-snippet: largest-community
        var result = RenEELSolver.Solve(graph);
        Community<string> largest = result.GetLargestFirst()[0];
        double leakiness = largest.Conductance;
        KeyedGraph<string> inside = graph.GetSubgraph(largest.Members);
        // end-snippet

        (leakiness, inside.Graph.EdgeCount).ShouldBe((2.0 / 14, 6));
    }

    [Test]
    public void Tree()
    {
        // begin-snippet: hierarchy
        Hierarchy<string> tree = Hierarchy.Build(graph, leafSize: 10);
        var leaves = tree.Communities.Where(community => community.Children.Count == 0);
        Dictionary<string, int> secondLevel = graph.ToDictionary(tree.Cut(level: 1));
        // end-snippet

        (leaves.Count(), secondLevel["n23"]).ShouldBe((6, 5));
    }

    [Test]
    public void TreeUpdate()
    {
        var tree = Hierarchy.Build(graph, leafSize: 10);
        var changedGraph = new TestGraph(25, [.. Shapes.RingOfCliques(6, 4).Edges, (24, 0, 1)]).Keyed();
        Dictionary<int, string> summaries = [];

        // begin-snippet: hierarchy-update
        string json = JsonSerializer.Serialize(tree);
        var stored = JsonSerializer.Deserialize<Hierarchy<string>>(json)!;

        HierarchyUpdate<string> update = Hierarchy.Update(changedGraph, stored, leafSize: 10);
        foreach (int id in update.Changed)
        {
            summaries[id] = string.Join(", ", update.Tree.GetCommunity(id).Members);
        }
        // end-snippet

        summaries.Single().ShouldBe(new(0, "n0, n1, n2, n3, n24"));
    }

    [Test]
    public void Ids()
    {
        // begin-snippet: keep-ids
        Dictionary<string, int> stored = [];  // From each key to its community's id. Empty the first time.

        var update = CommunityIds.Update(graph, stored);
        stored = update.ToDictionary();
        // end-snippet

        (update.Appeared.Count, CommunityIds.Update(graph, stored).Appeared.Count).ShouldBe((6, 0));
    }

    [Test]
    public void Resolutions()
    {
        // begin-snippet: scan
        ResolutionStep widest = ResolutionScan.Run(graph, from: 0.1, to: 10).Widest[0];
        Dictionary<string, int> communities = graph.ToDictionary(widest.Partition);

        var three = ResolutionScan.SolveForCount(graph, communityCount: 3);
        double resolution = three.Objective.Parameter;
        // end-snippet

        (communities["n23"], three.Communities.Count).ShouldBe((5, 3));
        resolution.ShouldBeLessThanOrEqualTo(widest.From);
    }

    [Test]
    public void Chance()
    {
        // begin-snippet: significance
        var test = Significance.Measure(graph, new RenEELOptions { Effort = Effort.Fast }, sampleCount: 99);
        bool beatsChance = test.P <= 0.01;
        // end-snippet

        beatsChance.ShouldBeTrue();
    }
}
