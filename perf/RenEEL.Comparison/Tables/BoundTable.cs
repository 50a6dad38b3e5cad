using System.Diagnostics;
using RenEEL.Analysis;

namespace RenEEL.Comparison;

/// <summary>
/// The bound on a result of default effort, against igraph's exact solver. Both get the study's time limit.
/// </summary>
internal static class BoundTable
{
    /// <summary>A proof that is quicker than this is timed once for each of the study's seeds, for a median.</summary>
    private const double RepeatedSeconds = 2;

    /// <summary>igraph makes three constraints for every three nodes, which is four million at this size.</summary>
    private const int MostNodesForIgraph = 200;

    public static void Print(Study study)
    {
        Table.Header("Network", "Nodes", "Best score", "Upper bound", "Time", "igraph's exact solver");
        foreach (var network in study.Networks)
        {
            var result = RenEELSolver.Solve(network.Graph, new() { Threads = study.Threads });
            var options = new BoundOptions { Threads = study.Threads, TimeLimit = study.Limit };

            // This warms up the code.
            ScoreBound.Prove(result, options with { TimeLimit = TimeSpan.FromSeconds(0.3) });
            var runs = study.InTurns([_ => Measure(result, options)], run => run.Seconds > RepeatedSeconds)[0];
            var best = runs[0].Bound.Better ?? runs[0].Bound;
            Table.Row(
                network.Name,
                $"{network.Graph.NodeCount:N0}",
                Score(best.Score),
                best.IsOptimal ? "proved" : Score(Math.Ceiling(best.UpperBound * 1e6) / 1e6),
                Time(runs.Select(run => run.Seconds).Median()),
                network.Graph.NodeCount > MostNodesForIgraph ? "not run" : Peer(study, network, best));
        }
    }

    private static (ScoreBound Bound, double Seconds) Measure(RenEELResult result, BoundOptions options)
    {
        var clock = Stopwatch.StartNew();
        return (ScoreBound.Prove(result, options), clock.Elapsed.TotalSeconds);
    }

    private static string Peer(Study study, Network network, ScoreBound ours) =>
        study.Igraph.Optimal(network, study.Limit) switch
        {
            null => $"stopped after {Time(study.Limit.TotalSeconds)}",
            { } run when run.Score > ours.UpperBound + 1e-9 =>
                throw new IOException(
                    $"On {network.Name} igraph scores {run.Score}, above our bound of {ours.UpperBound}."),
            { } run => $"{Score(run.Score)} in {Time(run.Seconds)}",
        };
}
