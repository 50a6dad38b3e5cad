// Solves with an ensemble strategy of your own:  dotnet run --project samples/CustomLearner [-- GRAPH]

using CustomLearner;
using RenEEL;
using RenEEL.IO;

var graph = GraphReader.Read(args is [var path] ? path : Path.Combine(AppContext.BaseDirectory, "karate.txt")).Graph;

// begin-snippet: custom-learner-use
var result = RenEELSolver.Solve(graph, new RenEELOptions { Learner = new ShrinkingLearner() });
// end-snippet

foreach (var step in result.Trace)
{
    Console.WriteLine($"{step.ReducedNodeCount} nodes: best score {step.BestScore:F6}");
}

Console.WriteLine($"{result.Partition}: modularity {result.Modularity:F6}");
