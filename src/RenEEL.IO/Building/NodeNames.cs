using System.Collections;
using System.Globalization;

namespace RenEEL.IO;

/// <summary>
/// The names of nodes, with their sides where they have any. A number becomes a string only on demand.
/// </summary>
/// <remarks>One name may stand on both sides, so whatever matches such names has to ask for the sides too.</remarks>
internal sealed class NodeNames(int count, Func<int, string> nameOf, Func<int, BipartiteSide?>? sideOf = null)
    : IReadOnlyList<string>
{
    public int Count => count;

    /// <summary>The node and the layer of each name, or null unless these are the states of a layered graph.</summary>
    public Func<int, (string Node, string Layer)>? StateOf { get; private init; }

    public string this[int node]
    {
        get
        {
            ArgumentOutOfRangeException.ThrowIfNegative(node);
            ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(node, Count);
            return nameOf(node);
        }
    }

    public static NodeNames From(int first, int count) =>
        new(count, node => (first + node).ToString(CultureInfo.InvariantCulture));

    public static NodeNames Of(long[] numbers, IReadOnlyList<string> texts) => new(numbers.Length + texts.Count, node =>
        node < numbers.Length ? numbers[node].ToString(CultureInfo.InvariantCulture) : texts[node - numbers.Length]);

    public static NodeNames OfStates(int count, Func<int, (string Node, string Layer)> stateOf) =>
        new(count, state => stateOf(state) is var (node, layer) && layer != "" ? $"{node}@{layer}" : node)
        {
            StateOf = stateOf,
        };

    public BipartiteSide? SideOf(int node) => sideOf?.Invoke(node);

    public NodeNames On(Func<int, BipartiteSide?> sides) => new(count, nameOf, sides);

    /// <summary>These nodes, and after them others.</summary>
    public NodeNames Then(NodeNames others) => new(
        count + others.Count,
        node => node < count ? nameOf(node) : others[node - count],
        node => node < count ? SideOf(node) : others.SideOf(node - count));

    public IEnumerator<string> GetEnumerator() => Enumerable.Range(0, Count).Select(node => this[node]).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
