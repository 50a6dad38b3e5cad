using System.Globalization;

namespace RenEEL.IO;

/// <summary>
/// What is written for each state of a layered graph: its node and its layer. Its name is node@layer.
/// </summary>
internal sealed class StateCells
{
    private readonly GraphLayers layers;
    private readonly string[] layerNames;

    private StateCells(GraphLayers layers)
    {
        // Keys may print alike or as nothing, and could then not be read back.
        this.layers = layers;
        var numbers = Enumerable.Range(0, layers.LayerCount);
        string[] names = [.. numbers.Select(layers.LayerName)];
        layerNames = names.Where(name => !string.IsNullOrWhiteSpace(name)).Distinct().Count() == names.Length
            ? names
            : [.. numbers.Select(layer => Invariant($"{layer}"))];
        AreLayersNumeric = Array.TrueForAll(layerNames, name =>
            int.TryParse(name, CultureInfo.InvariantCulture, out int number) && name == Invariant($"{number}"));
    }

    public GraphLayers Layers => layers;

    /// <summary>Whether every layer is a whole number, and would be read back as the same text.</summary>
    public bool AreLayersNumeric { get; }

    /// <summary>Returns null for a graph with no layers.</summary>
    public static StateCells? Of(IGraph graph) =>
        graph.Kind.HasFlag(GraphKind.Layered) ? new StateCells(Graph.From(graph).Layers!) : null;

    public string LayerOf(int state) => layerNames[layers.LayerOfState[state]];

    public int LayerNumberOf(int state) => int.Parse(LayerOf(state), CultureInfo.InvariantCulture);

    /// <summary>Takes the layer off a state's name, if it ends in that.</summary>
    public string NodeIn(string name, int state) =>
        LayerOf(state) is var layer && name.EndsWith(layer, StringComparison.Ordinal)
            && name.AsSpan(..^layer.Length) is [_, .., '@']
            ? name[..^(layer.Length + 1)]
            : name;
}
