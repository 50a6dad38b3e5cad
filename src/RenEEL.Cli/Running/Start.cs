namespace RenEEL.Cli;

/// <summary>The partition that a search starts from, matched with a graph that may have changed since.</summary>
/// <param name="File">The partition as it was read.</param>
/// <param name="Labels">The label of each of the graph's nodes, or −1.</param>
/// <param name="Gone">The names of the file's nodes that the graph does not have.</param>
internal sealed record Start(PartitionFile File, int[] Labels, IReadOnlyList<string> Gone)
{
    public static Start Match(PartitionFile start, GraphFile graph) =>
        new(start, start.ToLabels(graph.NodeNames, out var gone), gone);

    /// <summary>
    /// What the file calls each node's community. Nodes that are gone count, since their ids were in use.
    /// </summary>
    public IEnumerable<KeyValuePair<NodeKey, string>> Ids(KeyedGraph<NodeKey> graph)
    {
        var gone = Gone.ToHashSet();
        var departed = File.NodeNames.Zip(gone.Count == 0 ? [] : File.ToLabels(File.NodeNames))
            .Where(node => gone.Contains(node.First))
            .Select(node => (new NodeKey(-1, node.First), node.Second));
        return graph.Keys.Zip(Labels).Concat(departed)
            .Where(node => node.Item2 >= 0)
            .Select(node => KeyValuePair.Create(node.Item1, File.LabelNames[node.Item2]));
    }
}
