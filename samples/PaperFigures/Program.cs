// Redraws the figures of Guo, Singh and Bassler (2019) for any network, as PNG and SVG.
using RenEEL;
using RenEEL.Analysis;
using RenEEL.IO;
using RenEEL.Reports;

string network = args.ElementAtOrDefault(0) ?? Path.Combine(AppContext.BaseDirectory, "example.edges");
string folder = args.ElementAtOrDefault(1) ?? Path.Combine("artifacts", "figures");
if (args.Length > 3 || network.StartsWith('-')
    || !int.TryParse(args.ElementAtOrDefault(2) ?? "20", out int solves) || solves < 1)
{
    Console.Error.WriteLine("""
        Usage: PaperFigures [NETWORK [FOLDER [SOLVES]]]
          NETWORK  A graph file. The default is a small example.
          FOLDER   Where the figures go. The default is artifacts/figures.
          SOLVES   The solves with each learner, at least 1. The default is 20, and the paper has 250.
        """);
    return 2;
}

try
{
    var graph = GraphReader.Read(network).Graph;
    Directory.CreateDirectory(folder);
    DrawOneSolve(graph);
    DrawManySolves(graph);
    return 0;
}
catch (Exception error)
    when (error is GraphFileException or IOException or UnauthorizedAccessException or ArgumentException)
{
    Console.Error.WriteLine(error.Message);
    return 2;
}

void DrawOneSolve(Graph graph)
{
    var result = RenEELSolver.Solve(graph, new RenEELOptions { Learner = Learners.Extremal, KeepEnsembles = true });
    Save(Figures.EnsembleEvolution(result), "ensemble-evolution");

    // A solve whose first runs all agree has no iteration, and so no ensemble but its result.
    var order = NodeOrder.Anneal(
        result.Ensembles.Select(CoClustering.Of).DefaultIfEmpty(CoClustering.Of([result.Partition])));
    Save(Figures.CoClusteringMatrices(order), "co-clustering");
    Save(Figures.CoreGroupGrowth(order), "core-group-growth");
}

void DrawManySolves(Graph graph)
{
    // Each learner's defaults are the paper's: an ensemble of 100 runs of randomized greedy.
    var figure = Figures.ScoreDistribution(
    [
        ("Naive ensemble", Scores(Learners.Naive)),
        ("CGGCi", Scores(Learners.Cggci)),
        ("RenEEL", Scores(Learners.Extremal)),
    ]);
    Save(figure, "score-distribution");

    double[] Scores(IEnsembleLearner learner)
    {
        double[] scores = [.. Enumerable.Range(1, solves).Select(seed =>
            RenEELSolver.Solve(graph, new RenEELOptions { Learner = learner, Seed = seed }).Modularity)];
        Console.WriteLine($"{learner}: modularity from {scores.Min():F6} to {scores.Max():F6}");
        return scores;
    }
}

void Save(Figure figure, string name)
{
    string path = Path.Combine(folder, name);
    figure.Save(path + ".png");
    figure.Save(path + ".svg");
    Console.WriteLine($"Wrote {path}.png and .svg");
}
