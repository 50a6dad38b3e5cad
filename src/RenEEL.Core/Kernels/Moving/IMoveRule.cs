namespace RenEEL;

/// <summary>Where a rule would put the selected node.</summary>
internal struct Move
{
    /// <summary>As a target: any community that is empty.</summary>
    public const int Alone = -1;

    /// <summary>The community, which is the node's own if it stays.</summary>
    public int Target;

    /// <summary>The weight from the node to the target.</summary>
    public double Weight;

    public double Gain;

    /// <summary>What the gain must beat, over that of staying, for the move to be made. Below 0, it may lose.</summary>
    public double Margin;
}

/// <summary>
/// How a kernel that moves single nodes chooses a community. The choice is the same whether the nodes are visited one
/// by one, or side by side in <see cref="BatchMoving{TModel}"/>. A rule changes nothing that other threads read.
/// </summary>
internal interface IMoveRule
{
    /// <summary>Whether only a node that is alone in its community may move.</summary>
    static abstract bool MovesOnlySingletons { get; }

    /// <summary>Chooses for the selected node, and empties its links.</summary>
    /// <param name="model">The model in which the node is selected.</param>
    /// <param name="links">The node's edges by community.</param>
    /// <param name="node">The node.</param>
    /// <param name="current">Its community.</param>
    /// <param name="random">The stream for the node.</param>
    /// <param name="staysActive">Whether to visit it again even if no neighbor moves.</param>
    Move Choose<TModel>(
        ref TModel model, scoped ref Links links, int node, int current, scoped ref RandomStream random,
        out bool staysActive)
        where TModel : IGainModel, allows ref struct;
}
