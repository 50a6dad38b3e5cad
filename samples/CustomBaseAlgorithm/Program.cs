// Gives the learners a base algorithm of your own:  dotnet run --project samples/CustomBaseAlgorithm [-- GRAPH]

using CustomBaseAlgorithm;
using RenEEL;
using RenEEL.IO;

var graph = GraphReader.Read(args is [var path] ? path : Path.Combine(AppContext.BaseDirectory, "karate.txt")).Graph;

// begin-snippet: custom-algorithm-use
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
