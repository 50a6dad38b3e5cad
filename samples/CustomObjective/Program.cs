// Maximizes a score of your own:  dotnet run --project samples/CustomObjective [-- GRAPH]
// The score is Significance (Traag, Krings and Van Dooren 2013), for graphs with no weights and no self-loops.

using RenEEL;
using RenEEL.IO;

// begin-snippet: custom-objective
var significance = Objective.FromTerm("significance", community =>
{
    double pairs = community.Size * (community.Size - 1) / 2;
    double inside = community.InnerWeight / pairs;
    double overall = community.GraphWeight / (community.GraphSize * (community.GraphSize - 1) / 2);

    // The Kullback-Leibler divergence of the two densities. It counts against a community that is sparser.
    double divergence = Part(inside, overall) + Part(1 - inside, 1 - overall);
    return pairs == 0 ? 0 : Math.Sign(inside - overall) * pairs * divergence;

    static double Part(double q, double p) => q > 0 ? q * Math.Log(q / p) : 0;
});
var options = new RenEELOptions { Objective = significance };
// end-snippet

var graph = GraphReader.Read(args is [var path] ? path : Path.Combine(AppContext.BaseDirectory, "karate.txt")).Graph;
var result = RenEELSolver.Solve(graph, options);
Console.WriteLine(result);
