using System.Diagnostics;

namespace RenEEL.Comparison;

/// <summary>
/// How time and memory grow with the number of time slices. Each cell is a new process that builds a generated network
/// from its records and solves it on one thread. Times are CPU times, and memory is the peak above that of a tiny run.
/// </summary>
internal static class SliceTable
{
    /// <summary>Makes this program the process of one cell.</summary>
    public const string ChildFlag = "--solve-slices";

    public const int EdgesInSlice = 5000;

    private const int NodesInSlice = 1000;
    private const int GroupCount = 20;

    public static void Print(Study study)
    {
        Table.Header(
            "Nodes", "Effort", "Slices", "Edges", "Modularity", "Building", "Solving", "Growth", "Memory", "Growth");
        foreach (var (nodeCount, effort) in new[] { NodesInSlice, 100 * NodesInSlice }
            .SelectMany(count => study.Efforts.Select(effort => (count, effort))))
        {
            (double? Seconds, double? Bytes) last = default;
            foreach (int slices in (int[])[10, 100, 1000])
            {
                string[] cell = [ChildFlag, $"{nodeCount}", $"{slices}", $"{effort}"];
                var runs = study.InTurns<Child>([seed => Child.Run(".", Child.Self, [.. cell, $"{seed}"])])[0];
                double? Median(string name) => runs.Select(run => run.Number($@"{name} (\S+)")).Median();
                var (seconds, bytes) = (Median("solving"), Median("bytes"));
                Table.Row(
                    $"{nodeCount:N0}", $"{effort}", $"{slices:N0}", $"{slices * EdgesInSlice:N0}",
                    Score(Median("score")),
                    Time(Median("building")), Time(seconds), Ratio(seconds / last.Seconds), $"{bytes / 1e6:F0} MB",
                    Ratio(bytes / last.Bytes));
                last = (seconds, bytes);
            }
        }
    }

    public static void SolveAndPrint(int nodeCount, int slices, Effort effort, int seed)
    {
        var options = new RenEELOptions { Effort = effort, Threads = 1, Seed = seed };
        RenEELSolver.Solve(Build(nodeCount, slices: 2, edgesInSlice: 300), options);
        var (start, baseline) = (Environment.CpuUsage.TotalTime, PeakBytes());
        var graph = Build(nodeCount, slices, EdgesInSlice);
        var built = Environment.CpuUsage.TotalTime;
        double score = RenEELSolver.Solve(graph, options).Score;
        var (building, solving) = ((built - start).TotalSeconds, (Environment.CpuUsage.TotalTime - built).TotalSeconds);
        Console.WriteLine($"score {score} building {building} solving {solving} bytes {PeakBytes() - baseline}");
    }

    public static long PeakBytes()
    {
        using var process = Process.GetCurrentProcess();
        return process.PeakWorkingSet64;
    }

    private static KeyedGraph<LayerKey<int, int>> Build(int nodeCount, int slices, int edgesInSlice) =>
        KeyedGraph.FromLayeredEdges(
            Contacts(nodeCount, slices, edgesInSlice), edge => edge.U, edge => edge.V, edge => edge.Slice,
            LayerOrder.Ordinal);

    /// <summary>
    /// Each slice draws its nodes afresh, so with many nodes a node's slices lie far apart. 2% of those drawn change
    /// their group, and 70% of the edges lie within a group.
    /// </summary>
    public static IEnumerable<(int U, int V, int Slice)> Contacts(int nodeCount, int slices, int edgesInSlice)
    {
        var random = new Random(1);
        int[] nodes = [.. Enumerable.Range(0, nodeCount)], groups = Array.ConvertAll(nodes, node => node % GroupCount);
        for (int slice = 0; slice < slices; slice++)
        {
            for (int place = 0; place < NodesInSlice; place++)
            {
                int drawn = random.Next(place, nodeCount);
                (nodes[place], nodes[drawn]) = (nodes[drawn], nodes[place]);
                groups[nodes[place]] = random.NextDouble() < 0.02 ? random.Next(GroupCount) : groups[nodes[place]];
            }

            var members = nodes.Take(NodesInSlice).GroupBy(node => groups[node])
                .ToDictionary(group => group.Key, group => group.ToArray());
            for (int edge = 0; edge < edgesInSlice; edge++)
            {
                int source = nodes[random.Next(NodesInSlice)];
                int[] own = members[groups[source]];
                bool isInner = random.NextDouble() < 0.7;
                yield return (source, isInner ? own[random.Next(own.Length)] : nodes[random.Next(NodesInSlice)], slice);
            }
        }
    }
}
