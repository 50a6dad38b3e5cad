namespace RenEEL.Comparison;

/// <summary>GVE-Leiden. It takes no seed, and varies with its threads. The time is the one that it reports.</summary>
internal sealed class Gve(string program)
{
    public Func<int, Run> On(Network network)
    {
        bool hasWeights = GraphText.HasWeights(network.Graph);
        var entries = GraphText.EdgesWithWeights(network.Graph)
            .SelectMany(edge => new[] { (edge.V, edge.U, edge.Weight), edge });
        string file = network.FileOf(
            "general.mtx", graph => GraphText.MatrixMarket(graph.NodeCount, entries, hasWeights, "general"));
        return _ =>
        {
            var child = Child.Run(network.Folder, program, file, "1", hasWeights ? "1" : "0");
            return new Run(
                child.Number(@"([\d.]+) modularity.*leidenStatic"), child.Number(@"\{([\d.]+)ms.*leidenStatic") / 1000);
        };
    }
}
