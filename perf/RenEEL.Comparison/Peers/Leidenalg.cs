namespace RenEEL.Comparison;

/// <summary>
/// leidenalg, on one thread, with two iterations. The time is that of making and improving its partition.
/// </summary>
internal sealed class Leidenalg(string python)
{
    private static readonly string Script = Path.Combine(AppContext.BaseDirectory, "Peers", "leidenalg_peer.py");

    /// <summary>Its partitions are scored here, since it has no one score for a signed graph.</summary>
    public Func<int, Run> On(Case row)
    {
        var (network, graph) = (row.Network, row.Network.Graph);
        string file = network.FileOf("edges.csv", GraphText.EdgeTable);
        string shape = (graph.Kind & ~GraphKind.Signed) == GraphKind.Undirected ? "edges" : "arcs";
        return seed => Scored(graph, Child.Run(
            network.Folder, python, Script, file, $"{graph.NodeCount}", shape,
            $"{row.Options.MaxCommunitySize ?? 0}", $"{seed}"));
    }

    /// <summary>
    /// On a layered network it iterates until it gains nothing, and the time is the CPU time of that search.
    /// </summary>
    public Func<int, Run> OnLayers(Network network)
    {
        string script = Path.Combine(AppContext.BaseDirectory, "Peers", "leidenalg_layers.py");
        string states = network.FileOf("states.csv", GraphText.StateTable);
        string edges = network.FileOf("edges.csv", GraphText.EdgeTable);
        var layers = network.Graph.Layers ?? throw new ArgumentException($"{network.Name} has no layers.");
        return seed => Scored(network.Graph, Child.Run(
            network.Folder, python, script, states, edges, $"{layers.Order}".ToLowerInvariant(), $"{layers.Coupling}",
            $"{seed}"));
    }

    /// <summary>The partitions of its resolution profile. Each has the modularity Inner − γ Expected.</summary>
    public ((double Inner, double Expected)[] Lines, double Seconds) Profile(Network network, double from, double to)
    {
        string script = Path.Combine(AppContext.BaseDirectory, "Peers", "leidenalg_profile.py");
        string file = network.FileOf("edges.txt", graph => GraphText.EdgeList(GraphText.Edges(graph)));
        var child = Child.Run(network.Folder, python, script, file, $"{from}", $"{to}");
        var lines = child.Numbers(@"inner (\S+)").Zip(child.Numbers(@"expected (\S+)"));
        return ([.. lines], child.Number(@"seconds (\S+)"));
    }

    private static Run Scored(Graph graph, Child child)
    {
        var partition = Partition.FromLabels([.. child.Numbers(@"label (\d+)").Select(label => (int)label)]);
        return new Run(ModularityEvaluator.Evaluate(graph, partition), child.Number(@"seconds (\S+)"));
    }
}
