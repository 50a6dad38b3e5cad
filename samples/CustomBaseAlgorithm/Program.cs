// Gives the learners a base algorithm of your own:  dotnet run --project samples/CustomBaseAlgorithm [-- GRAPH]

using CustomBaseAlgorithm;
using RenEEL;
using RenEEL.IO;

string path = args is [var given] ? given : Path.Combine(AppContext.BaseDirectory, "karate.txt");
var graph = GraphReader.Read(path).Graph;

// begin-snippet: custom-algorithm-use
var options = new RenEELOptions
{
    Learner = Learners.Extremal,
    BaseAlgorithms = [new LabelPropagation()],
    ReducedBaseAlgorithms = [BaseAlgorithms.RandomizedGreedy],
};
// end-snippet

var result = RenEELSolver.Solve(graph, options);
var once = RenEELSolver.Solve(graph, options with { Learner = Learners.Naive, EnsembleSize = 1 });
Console.WriteLine($"One run of label propagation: modularity {once.Modularity:F6}");
Console.WriteLine($"RenEEL over label propagation: modularity {result.Modularity:F6}");
