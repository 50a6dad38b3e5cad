namespace RenEEL.Comparison;

/// <summary>Another program that scores a partition, as <c>SCRIPT GRAPH.csv PARTITION.csv [--directed] …</c>.</summary>
internal sealed class Judge(string python, string script)
{
    /// <exception cref="IOException">It gives another modularity.</exception>
    public void Check(Network network, RenEELResult result)
    {
        string partition = Path.Combine(network.Folder, "partition.csv");
        var layers = result.Graph.Layers;
        var rows = result.Partition.Select((label, node) =>
            layers is null ? $"{node},{label}" : $"{layers.NodeOfState[node]},{label},{layers.LayerOfState[node]}");
        File.WriteAllLines(partition, rows.Prepend(layers is null ? "node,community" : "node,community,layer"));
        var flags = layers is null
            ? $"{result.Graph.Kind}".ToLowerInvariant().Split(", ").Select(kind => $"--{kind}")
            : ["--order", $"{layers.Order}".ToLowerInvariant(), "--coupling", $"{layers.Coupling}"];
        string edges = network.FileOf("judged.csv", layers is null ? GraphText.EdgeTable : GraphText.LayeredEdgeTable);
        double score = Child.Run(network.Folder, python, ["-B", script, edges, partition, .. flags])
            .Number(@"(-?\d\.\d+)");
        if (Math.Abs(score - result.Modularity) > 1e-9)
        {
            throw new IOException($"On {network.Name} the judge gives {score}, and the solver {result.Modularity}.");
        }
    }
}
