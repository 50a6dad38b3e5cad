// Finds communities among named people:  dotnet run --project samples/FirstSolve

// begin-snippet: first-solve
using RenEEL;

(string From, string To, double Count)[] messages =
[
    ("Ann", "Bob", 5), ("Bob", "Cy", 4), ("Cy", "Ann", 6),
    ("Dee", "Eve", 7), ("Eve", "Flo", 3), ("Flo", "Dee", 4),
    ("Cy", "Dee", 1),
];

var graph = KeyedGraph.FromEdges(messages, m => m.From, m => m.To, m => m.Count);
var result = RenEELSolver.Solve(graph);

foreach (var community in result.Communities)
{
    Console.WriteLine(string.Join(", ", community.Members));    // Ann, Bob, Cy, and then Dee, Eve, Flo
}
// end-snippet

// begin-snippet: first-result
var team = result.CommunityOf("Eve");
Console.WriteLine($"Modularity {result.Modularity:F3}");
Console.WriteLine($"Eve is one of {team.Size}, who sent each other {team.InnerWeight} messages");
// end-snippet

var builder = new KeyedGraphBuilder<string>(StringComparer.OrdinalIgnoreCase);
foreach (var (from, to, count) in messages)
{
    builder.AddEdge(from, to, count);
}

builder.AddEdge("Gus", "EVE", 2);    // The same Eve as before.
builder.AddNode("Hal");              // With no edges, he gets a community of his own.
var grown = builder.Build();

var options = new RenEELOptions
{
    InitialPartition = grown.ToLabels(result.ToDictionary(), ignoreUnknownKeys: true),
    Effort = Effort.Fast,
};
var updated = RenEELSolver.Solve(grown, options);
Console.WriteLine($"A day later: {string.Join(" | ", updated.Communities.Select(c => string.Join(", ", c.Members)))}");

var numbered = new GraphBuilder();
numbered.AddEdge(0, 1);
numbered.AddEdge(2, 3, weight: 2.5);
Partition partition = RenEELSolver.Solve(numbered.Build()).Partition;

var same = Graph.FromCsr(offsets: [0, 1, 2, 3, 4], neighbors: [1, 0, 3, 2], weights: [1, 1, 2.5, 2.5]);
double modularity = ModularityEvaluator.Evaluate(same, partition);
Console.WriteLine($"By number: {string.Join(" ", partition)}, with modularity {modularity:F3}");
