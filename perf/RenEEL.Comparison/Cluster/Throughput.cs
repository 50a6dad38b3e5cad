using RenEEL.Distribution;

namespace RenEEL.Comparison;

/// <summary>Times the same solves on local threads and on silos, in turns. Both do the very same tasks.</summary>
internal sealed class Throughput(Graph graph, ITaskRunner runner, int threads)
{
    /// <summary>Returns the client's processor time for each task of the longest solve, in seconds.</summary>
    public double Print(int seeds)
    {
        Table.Header("Solves", "Tasks", "Local, s", "Silos, s", "Throughput", "Range");
        PrintRow("Default effort, the first in each process", [Time(Effort.Default, 0)]);
        PrintRow($"Default effort, the next {seeds}",
            [.. Enumerable.Range(1, seeds).Select(seed => Time(Effort.Default, seed))]);
        var thorough = Time(Effort.Thorough, 1);
        PrintRow("Thorough effort, one", [thorough]);
        return thorough.Client / thorough.Tasks;
    }

    private static void PrintRow(string name, Timing[] timings)
    {
        double local = timings.Sum(timing => timing.Local), silos = timings.Sum(timing => timing.Silos);
        var ratios = timings.Select(timing => 100 * timing.Local / timing.Silos);
        string range = timings.Length == 1 ? "" : $"{ratios.Min():F0} to {ratios.Max():F0}%";
        int tasks = timings.Sum(timing => timing.Tasks);
        Table.Row(name, $"{tasks}", $"{local:F1}", $"{silos:F1}", $"{100 * local / silos:F0}%", range);
    }

    private Timing Time(Effort effort, int seed)
    {
        var options = new RenEELOptions { Effort = effort, Seed = seed, Threads = threads };
        var local = RenEELSolver.Solve(graph, options);
        var before = Environment.CpuUsage.TotalTime;
        var silos = RenEELSolver.Solve(graph, options with { TaskRunner = runner });
        var client = Environment.CpuUsage.TotalTime - before;
        return silos.Partition == local.Partition
            ? new Timing(local.Trace.Count, local.Elapsed.TotalSeconds, silos.Elapsed.TotalSeconds, client.TotalSeconds)
            : throw new InvalidOperationException($"The cluster returned another partition for seed {seed}.");
    }

    private sealed record Timing(int Tasks, double Local, double Silos, double Client);
}
