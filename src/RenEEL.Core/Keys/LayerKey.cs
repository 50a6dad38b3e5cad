using static System.FormattableString;

namespace RenEEL;

/// <summary>The key of a state, which is a node in one layer.</summary>
/// <typeparam name="TNode">The type of the nodes' keys.</typeparam>
/// <typeparam name="TLayer">The type of the layers' keys.</typeparam>
/// <param name="Node">The node.</param>
/// <param name="Layer">The layer.</param>
public readonly record struct LayerKey<TNode, TLayer>(TNode Node, TLayer Layer)
    where TNode : notnull
    where TLayer : notnull
{
    /// <summary>The node, an @ and the layer, as text in the invariant culture.</summary>
    public override string ToString() => Invariant($"{Node}@{LayerKeys.Text(Layer)}");
}

internal static class LayerKeys
{
    /// <summary>The invariant culture writes the month first, which most readers of a date would misread.</summary>
    public static string Text(object? layer) => layer switch
    {
        DateOnly day => Invariant($"{day:O}"),
        DateTime time => Invariant($"{time:yyyy-MM-ddTHH:mm:ss.FFFFFFFK}"),
        DateTimeOffset time => Invariant($"{time:yyyy-MM-ddTHH:mm:ss.FFFFFFFK}"),
        _ => Invariant($"{layer}"),
    };
}
