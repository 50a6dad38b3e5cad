namespace RenEEL.Comparison;

/// <summary>igraph, on one thread. The times are those of its calls alone.</summary>
internal sealed class Igraph(string python)
{
    private static readonly string Script = Path.Combine(AppContext.BaseDirectory, "Peers", "igraph_peer.py");

    /// <summary>Leiden, with modularity and two iterations.</summary>
    public Func<int, Run> On(Network network)
    {
        // Its reader of weighted lists numbers the nodes anew, which changes the time. So weights have their own file.
        var edges = GraphText.EdgesWithWeights(network.Graph);
        string file = network.FileOf("pairs.txt", _ => GraphText.EdgeList(edges, withWeights: false));
        string[] weights = GraphText.HasWeights(network.Graph)
            ? [network.FileOf("weights.txt", _ => edges.Select(edge => $"{edge.Weight}"))]
            : [];
        return seed =>
        {
            var child = Child.Run(network.Folder, python, [Script, "leiden", file, $"{seed}", .. weights]);
            return new Run(child.Number(@"modularity (\S+)"), child.Number(@"seconds (\S+)"));
        };
    }

    /// <summary>The exact solver, or null if it is not done within the limit.</summary>
    public Run? Optimal(Network network, TimeSpan limit)
    {
        string script = Path.Combine(AppContext.BaseDirectory, "Peers", "igraph_optimal.py");
        var child = Child.Run(
            network.Folder, python, script, network.FileOf("edges.csv", GraphText.EdgeTable), $"{limit.TotalSeconds}");
        return child.Output.Contains("stopped", StringComparison.Ordinal)
            ? null
            : new Run(child.Number(@"modularity (\S+)"), child.Number(@"seconds (\S+)"));
    }

    public Child Load(Network network, string file, int loads) =>
        Child.Run(network.Folder, python, Script, "load", file, $"{loads}");
}
