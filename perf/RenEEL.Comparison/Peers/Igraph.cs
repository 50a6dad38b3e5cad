namespace RenEEL.Comparison;

/// <summary>igraph, on one thread. The times are those of its calls alone.</summary>
internal sealed class Igraph(string python)
{
    private static readonly string Script = Path.Combine(AppContext.BaseDirectory, "Peers", "igraph_peer.py");

    /// <summary>Leiden, with modularity and two iterations.</summary>
    public Func<int, Run> On(Network network)
    {
        string file = network.FileOf("edges.txt", graph => GraphText.EdgeList(GraphText.Edges(graph)));
        return seed =>
        {
            var child = Child.Run(network.Folder, python, Script, "leiden", file, $"{seed}");
            return new Run(child.Number(@"modularity (\S+)"), child.Number(@"seconds (\S+)"));
        };
    }

    public Child Load(Network network, string file, int loads) =>
        Child.Run(network.Folder, python, Script, "load", file, $"{loads}");
}
