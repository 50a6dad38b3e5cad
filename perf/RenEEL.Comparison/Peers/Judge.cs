namespace RenEEL.Comparison;

/// <summary>Another program that scores a partition, as <c>SCRIPT GRAPH.csv PARTITION.csv [--directed] …</c>.</summary>
internal sealed class Judge(string python, string script)
{
    /// <exception cref="IOException">It gives another modularity.</exception>
    public void Check(Network network, RenEELResult result)
    {
        string partition = Path.Combine(network.Folder, "partition.csv");
        File.WriteAllLines(
            partition, result.Partition.Select((label, node) => $"{node},{label}").Prepend("node,community"));
        var flags = $"{result.Graph.Kind}".ToLowerInvariant().Split(", ").Select(kind => $"--{kind}");
        string edges = network.FileOf("edges.csv", GraphText.EdgeTable);
        double score = Child.Run(network.Folder, python, ["-B", script, edges, partition, .. flags])
            .Number(@"(-?\d\.\d+)");
        if (Math.Abs(score - result.Modularity) > 1e-9)
        {
            throw new IOException($"On {network.Name} the judge gives {score}, and the solver {result.Modularity}.");
        }
    }
}
