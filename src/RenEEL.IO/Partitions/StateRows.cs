namespace RenEEL.IO;

/// <summary>The rows of a partition file that gives layers, with each state once, in the file's order.</summary>
/// <remarks>A row with an empty layer stands for every state of its node that has no row of its own.</remarks>
internal sealed class StateRows(Origin origin, NodeNames nodeNames)
{
    private readonly OrderedDictionary<(int Node, int Layer), (int Label, int Line)> rows = [];
    private readonly OrderedDictionary<string, int> layers = new() { [""] = 0 };

    /// <summary>The layers that are numbers or dates. Saving a table again may turn 1 into 1.0.</summary>
    private readonly Dictionary<decimal, int> layerOfValue = [];

    public NodeNames Names => field ??= NodeNames.OfStates(rows.Count, row =>
        (nodeNames[rows.GetAt(row).Key.Node], layers.GetAt(rows.GetAt(row).Key.Layer).Key));

    public void Add(int node, string layer, int label, int line)
    {
        if (layers.TryAdd(Spelling.Composed(layer), 0, out int number) && ValueOf(layer) is { } value)
        {
            layerOfValue.TryAdd(value, number);
        }

        if (!rows.TryAdd((node, number), (label, line), out int row) && rows.GetAt(row).Value is var earlier
            && earlier.Label != label)
        {
            throw origin.Error(line, $"The node {Wording.Quote(nodeNames[node])} is already in another community in "
                + $"the layer {Wording.Quote(layer)}"
                    + (earlier.Line > 0 ? Invariant($", on line {earlier.Line}.") : "."));
        }
    }

    /// <summary>Returns the label of each of a graph's states, or -1.</summary>
    /// <param name="states">The graph's states.</param>
    /// <param name="findNode">Returns the file's node with a name, or -1.</param>
    /// <param name="unknown">The rows that fit no state.</param>
    public int[] Match(NodeNames states, Func<string, int> findNode, out List<int> unknown)
    {
        int[] matched = new int[states.Count];
        bool[] used = new bool[rows.Count];
        var found = LayersOf(states);
        for (int state = 0; state < matched.Length; state++)
        {
            var (name, layerName) = states.StateOf!(state);
            int node = findNode(name), layer = found[layerName];
            int row = rows.IndexOf((node, layer)) is >= 0 and var own ? own : rows.IndexOf((node, 0));
            matched[state] = row < 0 ? -1 : rows.GetAt(row).Value.Label;
            if (row >= 0)
            {
                used[row] = true;
            }
        }

        unknown = [.. Enumerable.Range(0, used.Length).Where(row => !used[row])];
        return matched;
    }

    /// <summary>
    /// Refuses the file for a graph with no layers, unless each node has one community in all of its rows.
    /// </summary>
    public void CheckOneLabelEach(int[] labelOfNode)
    {
        foreach (var ((node, _), (label, line)) in rows)
        {
            if (label != labelOfNode[node])
            {
                throw origin.Error(
                    line, $"This is a layered partition, in which the node {Wording.Quote(nodeNames[node])} "
                    + $"has several communities, and the graph has no layers. Read the graph with {Option.Layer} or "
                    + $"{Option.Time}.");
            }
        }
    }

    public GraphFileException Unknown(int row, NodeNames states)
    {
        var (node, layer) = Names.StateOf!(row);
        var all = Enumerable.Range(0, states.Count).Select(states.StateOf!);
        var known = LayersOf(states);
        return origin.Error(rows.GetAt(row).Value.Line,
            layer != "" && !known.ContainsValue(rows.GetAt(row).Key.Layer)
                ? $"The layer {Wording.Quote(layer)} is unknown. The known layers are {Wording.QuoteAll(known.Keys)}."
                : all.Any(state => state.Node == node)
                ? $"The node {Wording.Quote(node)} has no edge in the layer {Wording.Quote(layer)}, so it can have no "
                    + "community there."
                : $"The node {Wording.Quote(node)} is unknown.");
    }

    private static decimal? ValueOf(string layer) =>
        Times.TryParse(layer, null, out decimal value, out _) ? value : null;

    /// <summary>
    /// Finds the file's layer for each of a graph's, or -1: by name, or else by a value that none took by name.
    /// </summary>
    private OrderedDictionary<string, int> LayersOf(NodeNames states)
    {
        OrderedDictionary<string, int> found =
            new(Enumerable.Range(0, states.Count).Select(state => states.StateOf!(state).Layer)
            .Distinct().Select(name => KeyValuePair.Create(name, layers.IndexOf(Spelling.Composed(name)))));
        var taken = found.Values.ToHashSet();
        foreach (string name in found.Keys.Where(name => found[name] < 0).ToList())
        {
            if (ValueOf(name) is { } value && layerOfValue.TryGetValue(value, out int layer) && taken.Add(layer))
            {
                found[name] = layer;
            }
        }

        return found;
    }
}
