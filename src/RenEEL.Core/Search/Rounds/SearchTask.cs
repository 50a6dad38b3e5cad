namespace RenEEL;

internal enum TaskKind : byte
{
    /// <summary>Makes a new member by a small run on the whole graph, and may anneal it.</summary>
    CreateMember,

    /// <summary>Makes a small run on the core groups of its parents.</summary>
    Recombine,

    /// <summary>Anneals its one parent.</summary>
    Anneal,

    /// <summary>Shares out communities of its first parent among the others.</summary>
    Dissolve,
}

/// <summary>
/// One task of the recursive learner. With the graph, the objective and the base algorithms, it determines its result.
/// </summary>
/// <param name="Seed">The seed of the solve.</param>
/// <param name="Index">Its place in the order of tasks, from which its random stream follows.</param>
/// <param name="Kind">What it does.</param>
/// <param name="ReducedEnsembleSize">k' for its small runs.</param>
/// <param name="IsGreedy">Whether its base runs are greedy, where the user chose no algorithms.</param>
/// <param name="AnnealingWork">The work to spend on annealing at its end.</param>
/// <param name="Parents">The members to learn from.</param>
internal sealed record SearchTask(
    long Seed, int Index, TaskKind Kind, int ReducedEnsembleSize, bool IsGreedy, long AnnealingWork, Partition[] Parents);

/// <summary>What a task found.</summary>
/// <param name="Partition">A polished partition of the search graph.</param>
/// <param name="ReducedNodeCount">The size of the network that it searched.</param>
/// <param name="Work">The work that it took, as <see cref="Workspace.Work"/> counts it.</param>
/// <param name="Gain">
/// What its annealing gained or, if it had none, by how much it beat the parent that it began from.
/// </param>
internal sealed record TaskResult(Partition Partition, int ReducedNodeCount, long Work, double Gain);
