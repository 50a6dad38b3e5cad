using System.Runtime.InteropServices;

namespace RenEEL.IO;

/// <summary>
/// The nodes of a layered graph, which are states: each is a node of the file in a layer where it has an edge. They are
/// numbered layer by layer, and then by node.
/// </summary>
/// <remarks>
/// A record's time slice is known only when the file ends. So every record is kept until then, and the states are found
/// by one counting sort, in time and memory that follow the records, however many layers there are.
/// </remarks>
internal sealed class LayeredStates(TextInput input, GraphReadOptions options, INodeSet nodes) : INodeSet
{
    private readonly ILayerSet layers =
        options.TimeColumn is null ? new NamedLayers(input, options) : new TimeSlices(input, options);

    /// <summary>The two ends of each record: keys of nodes, and states once the set is closed.</summary>
    private readonly List<int> ends = [];
    private readonly List<int> layerKeys = [];
    private readonly List<int> nodeOfState = [];
    private readonly List<int> layerOfState = [];

    /// <summary>The line of each record, where a repeat is to be refused.</summary>
    private readonly List<long>? lines = options.Duplicates == DuplicateRule.Error ? [] : null;
    private NodeNames nodeNames = NodeNames.From(0, 0);
    private string[] layerNames = [];
    private int layerKey;
    private int numbered;

    /// <summary>Sets the layer or the time of the records that are added next.</summary>
    public void Enter(ReadOnlySpan<char> cell) => layerKey = layers.KeyOf(cell);

    public void Add(int source, int target)
    {
        ends.Add(source);
        ends.Add(target);
        layerKeys.Add(layerKey);
        lines?.Add(input.Line);
    }

    public string Describe(int key) => nodes.Describe(key);

    public NodeNames Close(long edgeRecords)
    {
        nodeNames = nodes.Close(edgeRecords);
        nodes.Number(CollectionsMarshal.AsSpan(ends));
        (int[] layerOfKey, layerNames) = layers.Close();
        var (starts, records) = SortByLayer(layerOfKey);
        Garbage.Drop(layerKeys);
        int[] stateOfNode = new int[nodeNames.Count];
        Array.Fill(stateOfNode, -1);
        for (int layer = 0; layer < layerNames.Length; layer++)
        {
            AddStates(layer, records.AsSpan(starts[layer]..starts[layer + 1]), stateOfNode);
        }

        var names = NamesOf([.. nodeOfState], [.. layerOfState], nodeNames, layerNames);
        if (lines is not null)
        {
            RefuseRepeats(names, lines);
        }

        return names;
    }

    /// <summary>Takes the keys of all records, in the order in which they were added.</summary>
    public void Number(Span<int> keys)
    {
        CollectionsMarshal.AsSpan(ends).Slice(numbered, keys.Length).CopyTo(keys);
        if ((numbered += keys.Length) == ends.Count)
        {
            Garbage.Drop(ends);
        }
    }

    /// <summary>Adds the layers to the graph of the states.</summary>
    public Graph Couple(Graph states) => Graph.FromLayers(
        states, CollectionsMarshal.AsSpan(nodeOfState), CollectionsMarshal.AsSpan(layerOfState),
        options.LayerOrder ?? LayerOrder.Ordinal, options.Coupling ?? 1, nodeNames, layerNames);

    /// <summary>It is static, so that the names do not keep the records alive.</summary>
    private static NodeNames NamesOf(int[] nodeOf, int[] layerOf, NodeNames nodeNames, string[] layerNames) =>
        NodeNames.OfStates(nodeOf.Length, state => (nodeNames[nodeOf[state]], layerNames[layerOf[state]]));

    private (int[] Starts, int[] Records) SortByLayer(int[] layerOfKey)
    {
        // Layer s is counted at s + 2 and filled through s + 1, which leaves its start at s.
        int[] starts = new int[layerNames.Length + 2], records = new int[layerKeys.Count];
        layerKeys.ForEach(key => starts[layerOfKey[key] + 2]++);
        for (int index = 2; index < starts.Length; index++)
        {
            starts[index] += starts[index - 1];
        }

        for (int record = 0; record < records.Length; record++)
        {
            records[starts[layerOfKey[layerKeys[record]] + 1]++] = record;
        }

        return (starts, records);
    }

    /// <summary>Gives the nodes of one layer their states, and puts those in the layer's records.</summary>
    private void AddStates(int layer, ReadOnlySpan<int> records, int[] stateOfNode)
    {
        var all = CollectionsMarshal.AsSpan(ends);
        int first = nodeOfState.Count;
        foreach (int record in records)
        {
            foreach (int node in all.Slice(2 * record, 2))
            {
                if (stateOfNode[node] < first)
                {
                    stateOfNode[node] = first;
                    nodeOfState.Add(node);
                    layerOfState.Add(layer);
                }
            }
        }

        CollectionsMarshal.AsSpan(nodeOfState)[first..].Sort();
        for (int state = first; state < nodeOfState.Count; state++)
        {
            stateOfNode[nodeOfState[state]] = state;
        }

        foreach (int record in records)
        {
            foreach (ref int end in all.Slice(2 * record, 2))
            {
                end = stateOfNode[end];
            }
        }
    }

    private void RefuseRepeats(NodeNames names, List<long> lineOfRecord)
    {
        Dictionary<(int, int), long> seen = [];
        foreach (var (record, line) in lineOfRecord.Index())
        {
            var (source, target) = (ends[2 * record], ends[(2 * record) + 1]);
            var pair = options.IsDirected || source < target ? (source, target) : (target, source);
            if (!seen.TryAdd(pair, line))
            {
                throw input.Error(line, $"This repeats the edge {Wording.Quote(names[source])} - "
                    + Invariant($"{Wording.Quote(names[target])} of line {seen[pair]}. ")
                    + $"To merge repeats, change {Option.Duplicates}.");
            }
        }
    }
}
