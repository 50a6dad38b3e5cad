namespace RenEEL;

/// <summary>Which states of a node are coupled. A state is a node in one layer.</summary>
public enum LayerOrder
{
    /// <summary>
    /// The layers follow each other, as time slices do. Each state is coupled to the node's next, across any gap.
    /// </summary>
    Ordinal,

    /// <summary>The layers have no order, as kinds of tie do. Every two states of a node are coupled.</summary>
    Categorical,
}
