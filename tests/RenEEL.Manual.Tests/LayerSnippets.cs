using RenEEL.Analysis;

namespace RenEEL.Manual.Tests;

/// <summary>The code of docs/layers.md.</summary>
public class LayerSnippets : SnippetFixture
{
    [Test]
    public void Following_a_node_and_its_communities_through_time()
    {
        // begin-snippet: layers-solve
        (string A, string B, int Year)[] papers =
        [
            ("Ann", "Bob", 2023), ("Bob", "Cy", 2023), ("Cy", "Ann", 2023), ("Dee", "Eve", 2023),
            ("Ann", "Bob", 2024), ("Cy", "Dee", 2024), ("Dee", "Eve", 2024), ("Eve", "Cy", 2024), ("Flo", "Gus", 2024),
        ];
        var graph = KeyedGraph.FromLayeredEdges(
            papers, p => p.A, p => p.B, p => p.Year, LayerOrder.Ordinal, coupling: 0.5);

        var result = RenEELSolver.Solve(graph);
        var groups = LayeredPartition.Of(result);
        Console.WriteLine(string.Join(", ", groups.HistoryOf("Cy")));   // [2023, 0], [2024, 1]
        // end-snippet

        // begin-snippet: layers-transitions
        foreach (var step in groups.GetTransitions())
        {
            Console.WriteLine(step);    // 2023 to 2024: 1 appeared, 0 vanished, 0 merged and 0 split
        }
        // end-snippet

        Printed.ShouldBe(["[2023, 0], [2024, 1]", "2023 to 2024: 1 appeared, 0 vanished, 0 merged and 0 split"]);

        // begin-snippet: layers-warm
        papers = [.. papers, ("Ann", "Bob", 2025), ("Cy", "Dee", 2025)];
        var longer = KeyedGraph.FromLayeredEdges(
            papers, p => p.A, p => p.B, p => p.Year, LayerOrder.Ordinal, coupling: 0.5);

        var next = RenEELSolver.Solve(longer, new() { InitialPartition = longer.ToLabels(result.ToDictionary()) });
        // end-snippet

        LayeredPartition.Of(next).HistoryOf("Cy").ToArray().ShouldBe([new(2023, 0), new(2024, 1), new(2025, 1)]);
    }
}
