namespace RenEEL.Analysis;

/// <summary>Brings results to one numbering. Graphs with the same keys may number them differently.</summary>
internal static class KeyAlignment
{
    /// <summary>Returns a result's partition, with the nodes numbered as in another graph.</summary>
    public static Partition Align<TKey>(KeyedGraph<TKey> graph, RenEELResult<TKey> result, string parameter)
        where TKey : notnull
    {
        ArgumentNullException.ThrowIfNull(result, parameter);
        if (result.KeyedGraph == graph)
        {
            return result.Partition;
        }

        int[] labels = new int[graph.NodeCount];
        Array.Fill(labels, -1);
        foreach (var (key, label) in result.KeyedGraph.Keys.Zip(result.Partition))
        {
            int node = graph.IndexOf(key);
            if (node < 0 || labels[node] >= 0)
            {
                throw Fault(key, node < 0 ? "is not in the first result" : "is a second key for one node");
            }

            labels[node] = label;
        }

        return labels.IndexOf(-1) is var missing and >= 0
            ? throw Fault(graph.Keys[missing], "is only in the first result")
            : Partition.FromLabels(labels);

        ArgumentException Fault(TKey key, string cause) =>
            new($"The key {KeyedGraph.Quote(key)} {cause}. The results must have the same keys.", parameter);
    }
}
