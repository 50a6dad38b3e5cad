namespace RenEEL.Comparison;

/// <summary>NetworKit's PLMR: parallel Louvain with refinement. The time is that of its call alone.</summary>
internal sealed class NetworKit(string python, int threads)
{
    private static readonly string Script = Path.Combine(AppContext.BaseDirectory, "Peers", "networkit_peer.py");

    public Func<int, Run> On(Network network)
    {
        string file = network.FileOf("networkit.txt", graph =>
            GraphText.EdgeList(GraphText.EdgesWithWeights(graph), GraphText.HasWeights(graph)));
        return seed =>
        {
            var child = Child.Run(network.Folder, python, Script, file, $"{threads}", $"{seed}");
            return new Run(child.Number(@"modularity (\S+)"), child.Number(@"seconds (\S+)"));
        };
    }
}
