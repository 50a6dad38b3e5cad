using static System.FormattableString;

namespace RenEEL;

/// <summary>
/// The layers of a graph. Each node of a layered <see cref="Graph"/> is a state: one of the network's nodes in one
/// layer. Here, "node" means a node of the network. Immutable, and safe to share among threads.
/// </summary>
/// <remarks>
/// Nodes and layers are numbered from 0, and each has at least one state. Ordinal layers go in their order.
/// </remarks>
public sealed class GraphLayers
{
    private readonly Grouping nodes;
    private readonly Grouping layers;
    private readonly Func<int, string> nodeNameOfState;
    private readonly Func<int, string> layerNameOfState;

    /// <summary>Takes over the node and the layer of each state. They may leave gaps, which are closed.</summary>
    internal GraphLayers(
        int[] nodeOfState, int[] layerOfState, LayerOrder order, double coupling,
        Func<int, string> nodeNameOfState, Func<int, string> layerNameOfState)
    {
        CheckCoupling(order, coupling);
        (Order, Coupling) = (order, coupling);
        (this.nodeNameOfState, this.layerNameOfState) = (nodeNameOfState, layerNameOfState);
        layers = new Grouping(layerOfState, Enumerable.Range(0, layerOfState.Length));
        nodes = new Grouping(nodeOfState, layers.States);
        for (int node = 0; node < NodeCount; node++)
        {
            CouplingCount += CouplingsAmong(StatesOf(node).Length);
        }
    }

    /// <summary>
    /// The most couplings that categorical layers can have: 50 million. A node in n layers has n(n − 1) / 2.
    /// </summary>
    internal static long MaxCategoricalCouplings => 50_000_000;

    /// <summary>Which states of a node are coupled.</summary>
    public LayerOrder Order { get; }

    /// <summary>ω, the weight of one coupling.</summary>
    public double Coupling { get; }

    /// <summary>The number of coupled pairs of states.</summary>
    public long CouplingCount { get; }

    /// <summary>The number of nodes of the network. The number of states is <see cref="Graph.NodeCount"/>.</summary>
    public int NodeCount => nodes.Count;

    /// <summary>The number of layers.</summary>
    public int LayerCount => layers.Count;

    /// <summary>The node of each state.</summary>
    public ReadOnlySpan<int> NodeOfState => nodes.GroupOfState;

    /// <summary>The layer of each state.</summary>
    public ReadOnlySpan<int> LayerOfState => layers.GroupOfState;

    /// <summary>The states of a node, in the order of their layers.</summary>
    /// <param name="node">A node, from 0 to <see cref="NodeCount"/> − 1.</param>
    public ReadOnlySpan<int> StatesOf(int node) => nodes.StatesOf(node, nameof(node));

    /// <summary>The states in a layer, in rising order.</summary>
    /// <param name="layer">A layer, from 0 to <see cref="LayerCount"/> − 1.</param>
    public ReadOnlySpan<int> StatesIn(int layer) => layers.StatesOf(layer, nameof(layer));

    /// <summary>The name or key that a node was given, as text in the invariant culture.</summary>
    /// <param name="node">A node, from 0 to <see cref="NodeCount"/> − 1.</param>
    public string NodeName(int node) => nodeNameOfState(StatesOf(node)[0]);

    /// <summary>The name or key that a layer was given, as text. Dates follow ISO 8601.</summary>
    /// <param name="layer">A layer, from 0 to <see cref="LayerCount"/> − 1.</param>
    public string LayerName(int layer) => layerNameOfState(StatesIn(layer)[0]);

    /// <inheritdoc/>
    public override string ToString() =>
        Invariant(
            $"{NodeCount} nodes in {LayerCount} {Order.ToString().ToLowerInvariant()} layers, coupling {Coupling}");

    internal static void CheckCoupling(LayerOrder order, double coupling)
    {
        if (!Enum.IsDefined(order))
        {
            throw new ArgumentOutOfRangeException(nameof(order), $"{order} is no order of layers.");
        }

        if (!double.IsFinite(coupling) || coupling < 0)
        {
            throw new ArgumentOutOfRangeException(
                nameof(coupling), Invariant($"The coupling is {coupling}. It must be finite and not negative."));
        }
    }

    /// <summary>The number of couplings of a node that has so many states.</summary>
    internal long CouplingsAmong(long stateCount) =>
        Order == LayerOrder.Ordinal ? stateCount - 1 : stateCount * (stateCount - 1) / 2;

    /// <summary>The layers of a copy that has some of the states, and whose weights are divided.</summary>
    internal GraphLayers Select(int[] states, double divisor) => new(
        Array.ConvertAll(states, state => NodeOfState[state]),
        Array.ConvertAll(states, state => LayerOfState[state]),
        Order,
        Coupling / divisor,
        state => nodeNameOfState(states[state]),
        state => layerNameOfState(states[state]));

    /// <summary>The states by node, or by layer.</summary>
    private sealed class Grouping
    {
        private readonly int[] starts;

        /// <param name="ids">The id of each state's group. Groups are numbered in the order of their ids.</param>
        /// <param name="order">All states, in the order that they are to have within a group.</param>
        public Grouping(int[] ids, IEnumerable<int> order)
        {
            int[] distinct = [.. ids.Distinct().Order()];
            bool hasGaps = distinct.Length > 0 && distinct[^1] >= distinct.Length;
            GroupOfState = hasGaps ? Array.ConvertAll(ids, id => Array.BinarySearch(distinct, id)) : ids;
            (Count, starts, States) = (distinct.Length, new int[distinct.Length + 2], new int[ids.Length]);
            foreach (int group in GroupOfState)
            {
                starts[group + 2]++;
            }

            for (int index = 1; index < starts.Length; index++)
            {
                starts[index] += starts[index - 1];
            }

            foreach (int state in order)
            {
                States[starts[GroupOfState[state] + 1]++] = state;
            }
        }

        public int Count { get; }

        public int[] GroupOfState { get; }

        /// <summary>All states, group by group.</summary>
        public int[] States { get; }

        public ReadOnlySpan<int> StatesOf(int group, string name) => (uint)group < (uint)Count
            ? States.AsSpan(starts[group]..starts[group + 1])
            : throw new ArgumentOutOfRangeException(
                name, Invariant($"The {name} {group} is out of range: there are {Count} {name}s, numbered from 0."));
    }
}
