// Gives the learners a base algorithm of your own:  dotnet run --project samples/CustomBaseAlgorithm [-- GRAPH]

using CustomBaseAlgorithm;
using RenEEL;
using RenEEL.IO;

// begin-snippet: custom-algorithm-use
string path = args is [var given] ? given : Path.Combine(AppContext.BaseDirectory, "karate.txt");
var graph = GraphReader.Read(path).Graph;
var options = new RenEELOptions
{
    Learner = Learners.Extremal,
    BaseAlgorithms = [new LabelPropagation()],
    ReducedBaseAlgorithms = [BaseAlgorithms.RandomizedGreedy],
};
var result = RenEELSolver.Solve(graph, options);
// end-snippet

var once = RenEELSolver.Solve(graph, options with { Learner = Learners.Naive, EnsembleSize = 1 });
Console.WriteLine($"One run of label propagation: modularity {once.Modularity:F6}");
Console.WriteLine($"RenEEL over label propagation: modularity {result.Modularity:F6}");
