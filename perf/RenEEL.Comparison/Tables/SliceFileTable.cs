using RenEEL.IO;

namespace RenEEL.Comparison;

/// <summary>
/// How reading and writing grow with the number of time slices, on the networks of <see cref="SliceTable"/>. Each cell
/// is a new process that reads the edges, writes a partition and reads that back. Times are CPU times, and memory is
/// the peak above that of a tiny run.
/// </summary>
internal static class SliceFileTable
{
    /// <summary>Makes this program the process of one cell.</summary>
    public const string ChildFlag = "--read-slices";

    private static readonly string[] Measures = ["reading", "writing", "matching", "bytes"];

    public static void Print(Study study)
    {
        Table.Header(
            "Nodes", "Column", "Slices", "Edges", "Reading", "Growth", "Writing", "Growth", "Reading back", "Growth",
            "Memory", "Growth");
        string folder = Directory.CreateTempSubdirectory("reneel-slices").FullName;
        try
        {
            foreach (var (nodeCount, column) in new[] { (1000, "layer"), (100_000, "layer"), (1000, "time") })
            {
                Write(Path.Combine(folder, "tiny.csv"), nodeCount, slices: 2, column);
                double?[] last = new double?[Measures.Length];
                foreach (int slices in (int[])[10, 100, 1000])
                {
                    Write(Path.Combine(folder, "edges.csv"), nodeCount, slices, column);
                    var runs = study.InTurns<Child>([_ => Child.Run(folder, Child.Self, ChildFlag, column)])[0];
                    var now = Array.ConvertAll(
                        Measures, name => runs.Select(run => run.Number($@"{name} (\S+)")).Median());
                    Table.Row(
                        $"{nodeCount:N0}", column, $"{slices:N0}", $"{slices * SliceTable.EdgesInSlice:N0}",
                        Time(now[0]), Ratio(now[0] / last[0]), Time(now[1]), Ratio(now[1] / last[1]),
                        Time(now[2]), Ratio(now[2] / last[2]), $"{now[3] / 1e6:F0} MB", Ratio(now[3] / last[3]));
                    last = now;
                }
            }
        }
        finally
        {
            Directory.Delete(folder, recursive: true);
        }
    }

    public static void ReadAndPrint(string column)
    {
        GraphReadOptions options = column == "time"
            ? new() { TimeColumn = column, Slice = "1d", CollectGarbage = true }
            : new() { LayerColumn = column, LayerOrder = LayerOrder.Ordinal, CollectGarbage = true };
        Measure("tiny.csv", options);
        long baseline = SliceTable.PeakBytes();
        Console.WriteLine($"{Measure("edges.csv", options)} bytes {SliceTable.PeakBytes() - baseline}");
    }

    private static string Measure(string path, GraphReadOptions options)
    {
        var last = Environment.CpuUsage.TotalTime;
        var file = GraphReader.Read(path, options);
        double reading = Lap();
        var partition = Partition.FromLabels([.. file.Graph.Layers!.NodeOfState.ToArray().Select(node => node % 20)]);
        PartitionWriter.Write("partition.csv", file.Graph, partition, file.NodeNames);
        double writing = Lap();
        return PartitionReader.Read("partition.csv").ToPartition(file.NodeNames) == partition
            ? $"reading {reading} writing {writing} matching {Lap()}"
            : throw new IOException("The partition was not read back as it was written.");

        double Lap() => -(last - (last = Environment.CpuUsage.TotalTime)).TotalSeconds;
    }

    /// <summary>As a time, a slice is a day, and each edge has an ISO date and a second of its own.</summary>
    private static void Write(string path, int nodeCount, int slices, string column) => File.WriteAllLines(
        path,
        SliceTable.Contacts(nodeCount, slices, SliceTable.EdgesInSlice).Select((edge, row) => column == "time"
            ? $"{edge.U},{edge.V},{DateTime.UnixEpoch.AddDays(edge.Slice).AddSeconds(row % SliceTable.EdgesInSlice):s}"
            : $"{edge.U},{edge.V},{edge.Slice}").Prepend($"source,target,{column}"));
}
