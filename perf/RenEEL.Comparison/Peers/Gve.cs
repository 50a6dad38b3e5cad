namespace RenEEL.Comparison;

/// <summary>GVE-Leiden. It takes no seed, and varies with its threads. The time is the one that it reports.</summary>
internal sealed class Gve(string program)
{
    public Func<int, Run> On(Network network)
    {
        string file = network.FileOf("general.mtx", graph => GraphText.MatrixMarket(
            graph.NodeCount, GraphText.Edges(graph).SelectMany(edge => new[] { (edge.V, edge.U), edge }), "general"));
        return _ =>
        {
            var child = Child.Run(network.Folder, program, file, "1", "0");
            return new Run(
                child.Number(@"([\d.]+) modularity.*leidenStatic"), child.Number(@"\{([\d.]+)ms.*leidenStatic") / 1000);
        };
    }
}
