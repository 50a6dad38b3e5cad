// Solves with an ensemble strategy of your own:  dotnet run --project samples/CustomLearner [-- GRAPH]

using CustomLearner;
using RenEEL;
using RenEEL.IO;

string path = args is [var given] ? given : Path.Combine(AppContext.BaseDirectory, "karate.txt");
var graph = GraphReader.Read(path).Graph;

// begin-snippet: custom-learner-use
var options = new RenEELOptions { Learner = new ShrinkingLearner() };
// end-snippet

var result = RenEELSolver.Solve(graph, options);
foreach (var step in result.Trace)
{
    Console.WriteLine($"{step.ReducedNodeCount} nodes: best score {step.BestScore:F6}");
}

Console.WriteLine($"{result.Partition}: modularity {result.Modularity:F6}");
