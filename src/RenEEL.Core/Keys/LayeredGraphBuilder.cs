using static System.FormattableString;
using static RenEEL.KeyedGraph;

namespace RenEEL;

/// <summary>Collects edges between keys in layers, and builds one layered graph from them.</summary>
/// <remarks>States are numbered layer by layer, which keeps neighbors close in memory, and then by node.</remarks>
internal sealed class LayeredGraphBuilder<TNode, TLayer>
    where TNode : notnull
    where TLayer : notnull
{
    private readonly OrderedDictionary<TNode, int> nodes;
    private readonly OrderedDictionary<TLayer, int> layers = [];
    private readonly OrderedDictionary<(int Layer, int Node), int> states = [];
    private readonly EdgeLog edges = new();
    private readonly IComparer<TLayer>? layerComparer;
    private readonly LayerOrder order;
    private readonly double coupling;
    private readonly GraphKind kind;
    private double totalWeight;

    public LayeredGraphBuilder(
        LayerOrder order, double coupling, GraphKind kind, IEqualityComparer<TNode>? comparer,
        IComparer<TLayer>? layerComparer)
    {
        (this.order, this.coupling, this.kind, nodes) = (order, coupling, kind & ~GraphKind.Layered, new(comparer));
        GraphLayers.CheckCoupling(order, coupling);
        LayerCoupling.CheckKind(this.kind, nameof(kind));
        this.layerComparer = layerComparer ?? (order == LayerOrder.Ordinal ? Comparer<TLayer>.Default : null);
        var type = typeof(TLayer);
        bool isText = type == typeof(string);
        bool hasOrder = type.IsAssignableTo(typeof(IComparable<TLayer>)) || type.IsAssignableTo(typeof(IComparable));
        if (order == LayerOrder.Ordinal && layerComparer is null && (isText || !hasOrder))
        {
            throw new ArgumentException(
                "Ordinal layers go by value, and "
                + (isText ? "as text '10' would come before '2'. " : $"the type {type.Name} has no order. ")
                + $"Give numbers or dates as layers, give a {nameof(layerComparer)}, or use LayerOrder.Categorical.",
                nameof(layerComparer));
        }
    }

    public void AddEdge(TNode source, TNode target, TLayer layer, double weight)
    {
        if (source is null || target is null || layer is null)
        {
            throw new ArgumentNullException(
                source is null ? nameof(source) : target is null ? nameof(target) : nameof(layer),
                $"The edge {Quote(source)}-{Quote(target)} in the layer {Quote(layer)} has a null key.");
        }

        if (!GraphChecks.IsValidWeight(weight, kind))
        {
            throw new ArgumentOutOfRangeException(
                nameof(weight),
                Invariant(
                    $"The edge {Quote(source)}-{Quote(target)} in the layer {Quote(layer)} has the weight {weight}. ")
                + "In a layered graph, a weight must be finite and not negative.");
        }

        if (!double.IsFinite(2 * (totalWeight += weight)))
        {
            throw GraphChecks.Overflow(Quote(source), Quote(target), weight);
        }

        int layerNumber = Number(layers, layer);
        edges.Add(StateOf(source), StateOf(target), weight);
        GraphChecks.CheckSize(states.Count, edges.Count);

        int StateOf(TNode node) => Number(states, (layerNumber, Number(nodes, node)));
    }

    /// <summary>It can be called only once.</summary>
    public KeyedGraph<LayerKey<TNode, TLayer>> Build(DuplicateEdges duplicates)
    {
        GraphChecks.CheckRule(duplicates);
        GraphChecks.CheckMemory(states.Count, edges.Count);
        int[] ranks = RankLayers(), mentions = [.. Enumerable.Range(0, states.Count)];
        long[] places = [.. states.Keys.Select(state => ((long)ranks[state.Layer] << 32) + state.Node)];
        Array.Sort(places, mentions);

        int[] numbers = new int[states.Count];
        var keys = new LayerKey<TNode, TLayer>[states.Count];
        Dictionary<LayerKey<TNode, TLayer>, int> index = new(states.Count, new KeyComparer(nodes.Comparer));
        for (int state = 0; state < keys.Length; state++)
        {
            var (layer, node) = states.GetAt(mentions[state]).Key;
            keys[state] = new(nodes.GetAt(node).Key, layers.GetAt(layer).Key);
            numbers[mentions[state]] = state;
            index.Add(keys[state], state);
        }

        edges.Renumber(numbers);
        var plain = GraphFactory.Make(
            edges.ToRows(keys.Length, kind.Has(GraphKind.Directed), duplicates), kind, new NodeAttributes());
        var layout = new GraphLayers(
            Array.ConvertAll(places, place => (int)place), Array.ConvertAll(places, place => (int)(place >> 32)),
            order, coupling, state => Invariant($"{keys[state].Node}"), state => LayerKeys.Text(keys[state].Layer));
        return new(LayerCoupling.Couple(plain, layout), keys, index);
    }

    /// <summary>The comparer of the nodes of a graph that was built here.</summary>
    public static IEqualityComparer<TNode>? NodeComparerOf(KeyedGraph<LayerKey<TNode, TLayer>> graph) =>
        (graph.Comparer as KeyComparer)?.Nodes;

    private static int Number<TKey>(OrderedDictionary<TKey, int> numbers, TKey key)
        where TKey : notnull
    {
        numbers.TryAdd(key, 0, out int number);
        return number;
    }

    /// <summary>The place of each layer: by value if there is a comparer, and otherwise by first mention.</summary>
    private int[] RankLayers()
    {
        var mentioned = layers.Keys.Index();
        var sorted =
            (layerComparer is null ? mentioned : mentioned.OrderBy(layer => layer.Item, layerComparer)).ToArray();
        int[] ranks = new int[sorted.Length];
        foreach (var (rank, (mention, layer)) in sorted.Index())
        {
            ranks[mention] = rank;
            if (order == LayerOrder.Ordinal && layer is double.NaN or float.NaN)
            {
                throw new ArgumentException("A layer is NaN, which has no place among ordinal layers.");
            }

            if (order == LayerOrder.Ordinal && rank > 0 && layerComparer!.Compare(sorted[rank - 1].Item, layer) == 0)
            {
                throw new ArgumentException(
                    $"The layers {Quote(sorted[rank - 1].Item)} and {Quote(layer)} differ, "
                    + "but neither comes before the other. Give each layer one key.");
            }
        }

        return ranks;
    }

    private sealed record KeyComparer(IEqualityComparer<TNode> Nodes) : IEqualityComparer<LayerKey<TNode, TLayer>>
    {
        public bool Equals(LayerKey<TNode, TLayer> x, LayerKey<TNode, TLayer> y) =>
            Nodes.Equals(x.Node, y.Node) && EqualityComparer<TLayer>.Default.Equals(x.Layer, y.Layer);

        public int GetHashCode(LayerKey<TNode, TLayer> key) =>
            HashCode.Combine(key.Node is null ? 0 : Nodes.GetHashCode(key.Node), key.Layer);
    }
}
