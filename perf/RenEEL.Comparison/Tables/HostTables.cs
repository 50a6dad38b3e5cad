using System.Diagnostics;

namespace RenEEL.Comparison;

/// <summary>What many solves at once do to the process that hosts them. The thread pool keeps its defaults.</summary>
internal static class HostTables
{
    private const int LongSolves = 12;

    public static void SmallGraphs(Study study)
    {
        const int Graphs = 10_000, Batch = 2000;
        Table.Header("Graphs solved", "Managed heap", "Working set", "Time", "Same as one at a time");
        for (int first = 0; first < Graphs; first += Batch)
        {
            var clock = Stopwatch.StartNew();
            var together = new Partition[Batch];
            Parallel.For(0, Batch, new ParallelOptions { MaxDegreeOfParallelism = 16 }, index =>
                together[index] = SolveSmall(first + index));
            double seconds = clock.Elapsed.TotalSeconds;
            bool same = together.SequenceEqual(Enumerable.Range(first, Batch).Select(SolveSmall));
            Table.Row($"{first + Batch:N0}", $"{GC.GetTotalMemory(true) / 1e6:F1} MB",
                $"{Environment.WorkingSet / 1e6:F0} MB", Time(seconds), same ? "yes" : "NO");
        }
    }

    /// <summary>A pool that has starved keeps its extra threads, so give this table a process of its own.</summary>
    public static void Pool(Study study)
    {
        Table.Header("Network", "Solves under way", "Pool items", "Median wait", "Longest wait", "Pool threads");
        var options = new RenEELOptions
        {
            Learner = study.Learner,
            Threads = study.Threads,
            TimeLimit = study.Limit + TimeSpan.FromHours(1),
        };
        foreach (var network in study.Networks)
        {
            foreach (int count in (int[])[0, LongSolves])
            {
                using var stop = new CancellationTokenSource();
                Task[] solves = [.. Enumerable.Range(1, count)
                    .Select(seed => RenEELSolver.SolveAsync(network.Graph, options with { Seed = seed }, stop.Token))];
                var waits = ProbePool(study.Limit);
                Table.Row(
                    network.Name, $"{solves.Count(solve => !solve.IsCompleted)}", $"{waits.Count}",
                    Time(waits.Median()), Time(waits.Max()), $"{ThreadPool.ThreadCount}");
                stop.Cancel();
                var all = Task.WhenAll(solves);
                Task.WaitAny(all);
                all.Exception?.Handle(error => error is OperationCanceledException);
            }
        }
    }

    /// <summary>Queues one item at a time, 10 ms apart, and returns how long each waited for a thread.</summary>
    private static List<double> ProbePool(TimeSpan duration)
    {
        List<double> waits = [];
        var clock = Stopwatch.StartNew();
        do
        {
            var started = new TaskCompletionSource<double>();
            long queued = Stopwatch.GetTimestamp();
            ThreadPool.QueueUserWorkItem(_ => started.SetResult(Stopwatch.GetElapsedTime(queued).TotalSeconds));
            waits.Add(started.Task.Result);
            Thread.Sleep(10);
        }
        while (clock.Elapsed < duration);
        return waits;
    }

    private static Partition SolveSmall(int seed)
    {
        var random = new Random(seed);
        var builder = new GraphBuilder(random.Next(5, 30));
        for (int edge = 0; edge < 2 * builder.NodeCount; edge++)
        {
            builder.AddEdge(random.Next(builder.NodeCount), random.Next(builder.NodeCount));
        }

        return RenEELSolver.Solve(builder.Build()).Partition;
    }
}
