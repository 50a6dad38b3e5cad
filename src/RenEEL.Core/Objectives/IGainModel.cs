namespace RenEEL;

/// <summary>
/// What the kernels know of an objective: they take a node or a community in hand, ask what it would gain in each
/// place, and move it. Implementations are structs, so each kernel is compiled for each with no call per edge.
/// </summary>
/// <remarks>A gain is the change of score times the total weight, counted from the thing in hand standing alone.</remarks>
internal interface IGainModel
{
    /// <summary>The gain of the thing in hand where it is now.</summary>
    double StayGain { get; }

    /// <summary>The least difference of gains that is no rounding error, for the thing in hand.</summary>
    double Tolerance { get; }

    /// <summary>Whether the thing in hand may be a community of its own.</summary>
    bool MayStandAlone { get; }

    /// <summary>
    /// Takes a node in hand, which has <paramref name="weight"/> to the rest of its community. <paramref name="links"/>
    /// are its edges by community, valid for this call only. A model that allows <see cref="Sharing"/> may get none.
    /// </summary>
    void SelectNode(int node, int community, double weight, scoped Links links);

    /// <summary>Takes a whole community in hand. <paramref name="links"/> are its edges to the others.</summary>
    void SelectCommunity(int community, scoped Links links);

    /// <summary>
    /// The gain of the thing in hand in a community to which it has <paramref name="weight"/>. Kernels save a branch
    /// by asking about a node's own community too: the answer to that must not be above <see cref="StayGain"/>.
    /// </summary>
    /// <returns>The exact gain, or −∞ where that is costly and a community asked about earlier looks better.
    /// It is −∞ too where a limit forbids the move.</returns>
    double Gain(int target, double weight);

    /// <summary>Asks for the totals of a community to be brought into the cache. Any number will do.</summary>
    void Prefetch(int community);

    /// <summary>Moves the node in hand to another community, which may be empty.</summary>
    void MoveNode(int target, double weight);

    /// <summary>
    /// Merges two communities, with <paramref name="weight"/> between them. Either may be the one in hand.
    /// </summary>
    void Merge(int absorbed, int survivor, double weight);
}
