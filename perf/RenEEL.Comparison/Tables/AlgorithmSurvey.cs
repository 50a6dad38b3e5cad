using System.Diagnostics;

namespace RenEEL.Comparison;

/// <summary>
/// How well each base algorithm does in one run, and how much the paper's scheme can learn from its runs.
/// </summary>
internal static class AlgorithmSurvey
{
    private const int Runs = 11;

    private static readonly IBaseAlgorithm[] Algorithms =
    [
        BaseAlgorithms.RandomizedGreedy, BaseAlgorithms.Leiden, BaseAlgorithms.Louvain,
        BaseAlgorithms.ClausetNewmanMoore, BaseAlgorithms.Spectral,
    ];

    public static void Print(Study study)
    {
        Table.Header("Network", "Algorithm", "One run: Q", "One run: ms", "Under RenEEL: Q", "Under RenEEL: s");
        foreach (var network in study.Networks)
        {
            foreach (var algorithm in Algorithms)
            {
                var learned = study.EachSeed(network, new()
                {
                    Learner = Learners.Extremal,
                    BaseAlgorithms = [algorithm],
                    EnsembleSize = 20,
                    ReducedEnsembleSize = 4,
                });
                var timed = new Timed(algorithm);
                study.Solve(network, Alone(timed, Runs), seed: 1);
                Table.Row(
                    network.Name,
                    $"{algorithm}",
                    $"{timed.Results.MedianScore():F4}",
                    $"{1000 * timed.Results.MedianSeconds():F1}",
                    $"{learned.MedianScore():F4}",
                    $"{learned.MedianSeconds():F2}");
            }
        }
    }

    /// <summary>For shapes that make careless code quadratic: a star, a path and separate pairs.</summary>
    public static void PrintOneRun(Study study)
    {
        RenEELOptions[] runs =
        [
            .. Algorithms.Select(algorithm => Alone(algorithm, 1)),
            .. Algorithms[..3]
                .Select(algorithm => Alone(algorithm, 1) with { Objective = Objective.ModularityDensity() }),
        ];
        Table.Header(["Network", .. runs.Select(run => $"{run.BaseAlgorithms![0]}, {run.Objective}")]);
        foreach (var network in study.Networks)
        {
            Table.Row([network.Name, .. runs.Select(run => Time(study.Solve(network, run, seed: 1).Seconds))]);
        }
    }

    private static RenEELOptions Alone(IBaseAlgorithm algorithm, int runs) =>
        new() { Learner = Learners.Naive, BaseAlgorithms = [algorithm], EnsembleSize = runs, Threads = 1 };

    /// <summary>Records each run of an algorithm. For one thread only.</summary>
    private sealed class Timed(IBaseAlgorithm algorithm) : IBaseAlgorithm
    {
        public List<Run> Results { get; } = [];

        public void Run(BaseAlgorithmContext context, Span<int> labels)
        {
            long start = Stopwatch.GetTimestamp();
            algorithm.Run(context, labels);
            double seconds = Stopwatch.GetElapsedTime(start).TotalSeconds;
            Results.Add(new Run(context.Evaluate(labels), seconds));
        }
    }
}
