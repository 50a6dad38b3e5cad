using System.Diagnostics;
using RenEEL.IO;

namespace RenEEL.Comparison;

/// <summary>
/// Reads one graph in several formats, with its edges in random order. Each seed is a new process for each reader.
/// </summary>
internal static class LoadTable
{
    /// <summary>Makes this program a reader's process.</summary>
    public const string ChildFlag = "--load-and-print";

    private const int Loads = 4;

    public static void Print(Study study)
    {
        Table.Header("Network", "Reader", "First load", "Speed against igraph", "Later loads", "Speed against igraph");
        foreach (var network in study.Networks)
        {
            var edges = GraphText.Edges(network.Graph).ToArray();
            new Random(1).Shuffle(edges);
            string list = network.FileOf("shuffled.txt", _ => GraphText.EdgeList(edges));
            (string Name, Func<Child> Load)[] readers =
            [
                ("igraph, edge list", () => study.Igraph.Load(network, list, Loads)),
                ("Edge list", Ours(list)),
                ("METIS", Ours(network.FileOf("rows.graph", GraphText.Metis))),
                ("Matrix Market", Ours(network.FileOf("shuffled.mtx", graph => GraphText.MatrixMarket(
                    graph.NodeCount, edges.Select(edge => (edge.U, edge.V, 1.0)), withWeights: false, "symmetric")))),
                ("CSV", Ours(network.FileOf(
                    "shuffled.csv", _ => GraphText.EdgeList(edges, ',').Prepend("source,target")))),
            ];
            var medians = study.InTurns([.. readers.Select(reader => Timed(reader.Name, reader.Load, edges.Length))])
                .Select(runs =>
                    (Cold: runs.Select(run => run[0]).Median(), Warm: runs.SelectMany(run => run[1..]).Median()))
                .ToArray();
            foreach (var (reader, (cold, warm)) in readers.Zip(medians))
            {
                Table.Row(
                    network.Name, reader.Name, Time(cold), $"{medians[0].Cold / cold:F1}×", Time(warm),
                    $"{medians[0].Warm / warm:F1}×");
            }

            Func<Child> Ours(string file) => () => Child.Run(network.Folder, Child.Self, ChildFlag, file);
        }
    }

    public static void LoadAndPrint(string path)
    {
        for (int load = 0; load < Loads; load++)
        {
            long start = Stopwatch.GetTimestamp();
            long edges = GraphReader.Read(path, new() { CollectGarbage = true }).Graph.EdgeCount;
            double seconds = Stopwatch.GetElapsedTime(start).TotalSeconds;
            Console.WriteLine($"seconds {seconds} edges {edges}");
        }
    }

    /// <summary>Gives the seconds of each load in one process, and checks that each read the whole graph.</summary>
    private static Func<int, double[]> Timed(string name, Func<Child> load, int edgeCount) => _ =>
        load() is var child && child.Numbers(@"edges (\d+)").Count(edges => edges == edgeCount) == Loads
            ? child.Numbers(@"seconds (\S+)")
            : throw new IOException($"The reader '{name}' did not find {edgeCount} edges:\n{child.Output}");
}
