namespace RenEEL.Comparison;

/// <summary>
/// How much of a solve no second thread can share, and what follows for many cores. Figures are medians.
/// </summary>
internal static class SerialTable
{
    private const int Cores = 16;

    public static void Print(Study study)
    {
        Table.Header("Network", "Effort", OnThreads(1), "Serial share", $"Times as fast on {Cores} cores, estimated");
        foreach (var network in study.Networks)
        {
            study.Solve(network, new() { Effort = Effort.Fast, Threads = 1 }, seed: 0);
            foreach (var effort in study.Efforts)
            {
                var runs = study.InTurns([seed => Measure(study, network, effort, seed)])[0];
                Table.Row(
                    network.Name, $"{effort}", Time(runs.Select(run => run.Seconds).Median()),
                    $"{100 * runs.Select(run => run.SerialShare).Median():F1}%",
                    $"{runs.Select(run => run.Speedup).Median():F1}");
            }
        }
    }

    private static (double Seconds, double SerialShare, double Speedup) Measure(
        Study study, Network network, Effort effort, int seed)
    {
        using var threads = new SimulatedThreads(Cores);
        double started = SimulatedThreads.Now;
        study.Solve(network, new() { Effort = effort, WorkerThreads = threads }, seed);
        double seconds = SimulatedThreads.Now - started;
        return (seconds, 1 - (threads.Shared / seconds), seconds / (seconds - threads.Saved));
    }
}
