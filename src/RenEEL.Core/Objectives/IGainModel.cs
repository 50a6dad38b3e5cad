namespace RenEEL;

/// <summary>
/// All that the kernels know of an objective. A kernel selects a node or a community, asks what that selection would
/// gain in each place, and moves it. Implementations are structs, so each kernel is compiled for each objective and
/// makes no call per edge.
/// </summary>
/// <remarks>A gain is the change of score times the total weight, counted from the selection standing alone.</remarks>
internal interface IGainModel
{
    /// <summary>The gain of the selection where it is now.</summary>
    double StayGain { get; }

    /// <summary>The least difference between two gains of the selection that cannot be a rounding error.</summary>
    double Tolerance { get; }

    /// <summary>Whether the selection may be a community of its own.</summary>
    bool MayStandAlone { get; }

    /// <summary>
    /// Selects a node, which has <paramref name="weight"/> to the rest of its community. <paramref name="links"/> are its
    /// edges by community, valid for this call only. They may be missing if <see cref="Objective.AllowsParallelMoves"/>.
    /// </summary>
    void SelectNode(int node, int community, double weight, scoped Links links);

    /// <summary>Selects a whole community. <paramref name="links"/> are its edges to the others.</summary>
    void SelectCommunity(int community, scoped Links links);

    /// <summary>
    /// The gain of the selection in a community to which it has <paramref name="weight"/>. Kernels save a branch by
    /// asking about a node's own community too. The answer to that must not be above <see cref="StayGain"/>.
    /// </summary>
    /// <returns>
    /// The exact gain, or −∞ where a limit forbids the move. A costly model may also answer −∞ for a community that
    /// looks worse than one it was asked about earlier.
    /// </returns>
    double Gain(int target, double weight);

    /// <summary>Asks for the totals of a community to be brought into the cache. Any number will do.</summary>
    void Prefetch(int community);

    /// <summary>Moves the selected node to another community, which may be empty.</summary>
    void MoveNode(int target, double weight);

    /// <summary>Merges two communities, with <paramref name="weight"/> between them. Either may be the selection.</summary>
    void Merge(int absorbed, int survivor, double weight);
}
