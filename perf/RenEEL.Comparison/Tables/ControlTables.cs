using System.Diagnostics;

namespace RenEEL.Comparison;

/// <summary>How one solve uses its threads, and how soon it stops.</summary>
internal static class ControlTables
{
    public static void Threads(Study study)
    {
        Table.Header("Network", "Learner", OnThreads(1), OnThreads(study.Threads), "Times as fast", "Same score");
        var options = new RenEELOptions { Learner = study.Learner };
        foreach (var network in study.Networks)
        {
            var runs = study.InTurns([study.Warm(network, options with { Threads = 1 }), study.Warm(network, options)]);
            var pairs = runs[0].Zip(runs[1]);
            Table.Row(
                network.Name,
                $"{study.Learner}",
                Time(runs[0].MedianSeconds()),
                Time(runs[1].MedianSeconds()),
                Ratio(pairs.Select(pair => pair.First.Seconds / pair.Second.Seconds).Median()),
                pairs.All(pair => pair.First.Score == pair.Second.Score) ? "yes" : "NO");
        }
    }

    public static void Stop(Study study)
    {
        double[] moments = [0.01, 0.05, 0.2, 0.5, 1, 1.5, 2.5];
        Table.Header("Network", "Learner", "Longest overrun of a limit", "Longest wait for a cancellation");
        var options = new RenEELOptions { Learner = study.Learner, Threads = study.Threads };
        foreach (var network in study.Networks)
        {
            double overrun = moments.Max(moment =>
                study.Solve(network, options with { TimeLimit = TimeSpan.FromSeconds(moment) }, seed: 1).Seconds
                - moment);
            double wait = moments.Max(moment =>
            {
                var clock = Stopwatch.StartNew();
                using var source = new CancellationTokenSource(TimeSpan.FromSeconds(moment));
                Task.WaitAny(RenEELSolver.SolveAsync(network.Graph, options, source.Token));
                return clock.Elapsed.TotalSeconds - moment;
            });
            Table.Row(network.Name, $"{study.Learner}", Time(overrun), Time(wait));
        }
    }
}
