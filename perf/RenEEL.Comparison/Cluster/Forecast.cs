namespace RenEEL.Comparison;

/// <summary>Estimates larger clusters, by playing out the window's rule on tasks drawn from those measured.</summary>
internal static class Forecast
{
    private const int TaskCount = 50_000;
    private const double RoundTripSeconds = 0.001;
    private const double BytesPerSecond = 1e9 / 8;

    public static void Print(IReadOnlyList<TaskCost> costs, double clientSeconds)
    {
        double[] times = [.. costs.Select(cost => cost.Seconds * 1000)];
        Console.WriteLine($"""

            {costs.Count} tasks took {times.Average():F0} ms on average, from {times.Min():F0} to {times.Max():F0}.
            A task is {costs.Average(cost => cost.TaskBytes) / 1000:F0} kB on average.
            An answer is {costs.Average(cost => cost.AnswerBytes) / 1000:F0} kB on average.
            The client spent {clientSeconds * 1000:F1} ms of processor time for each task, setting up included.

            """);
        Table.Header("Workers", "Window", "Estimated speed-up over one thread");
        foreach (int workers in (int[])[2, 16, 128])
        {
            foreach (int window in new SortedSet<int> { 4, Math.Max(4, workers), 2 * workers, 4 * workers })
            {
                Table.Row($"{workers}", $"{window}", $"{SpeedUp(costs, workers, window, clientSeconds):F1}");
            }
        }
    }

    /// <summary>Task i starts once task i − window is merged and a worker is free. The client merges one at a time.</summary>
    private static double SpeedUp(IReadOnlyList<TaskCost> costs, int workers, int window, double clientSeconds)
    {
        var random = new Random(1);
        var free = new PriorityQueue<double, double>(Enumerable.Repeat((0.0, 0.0), workers));
        double[] merged = new double[TaskCount];
        double work = 0;
        for (int task = 0; task < TaskCount; task++)
        {
            var cost = costs[random.Next(costs.Count)];
            double start = Math.Max(free.Dequeue(), task < window ? 0 : merged[task - window]);
            double end = start + cost.Seconds + RoundTripSeconds + ((cost.TaskBytes + cost.AnswerBytes) / BytesPerSecond);
            free.Enqueue(end, end);
            merged[task] = Math.Max(end, task == 0 ? 0 : merged[task - 1]) + clientSeconds;
            work += cost.Seconds;
        }

        return work / merged[^1];
    }
}
