namespace RenEEL;

/// <summary>
/// One task of the recursive learner. With the graph, the objective and the base algorithms, it determines its result.
/// </summary>
/// <param name="Seed">The seed of the solve.</param>
/// <param name="Index">Its place in the order of tasks, from which its random stream follows.</param>
/// <param name="ReducedEnsembleSize">k' for its small runs.</param>
/// <param name="IsGreedy">Whether its base runs are greedy, where the user chose no algorithms.</param>
/// <param name="AnnealingWork">The work to spend on annealing. With one parent, that is the whole task.</param>
/// <param name="Parents">The members to learn from. With none, it founds a new member.</param>
internal sealed record SearchTask(
    long Seed, int Index, int ReducedEnsembleSize, bool IsGreedy, long AnnealingWork, Partition[] Parents);

/// <summary>What a task found.</summary>
/// <param name="Partition">A polished partition of the search graph.</param>
/// <param name="ReducedNodeCount">The size of the network that it searched.</param>
/// <param name="Work">The work that it took, as <see cref="Workspace.Work"/> counts it.</param>
/// <param name="AnnealingGain">The part of its score that it owes to annealing.</param>
internal sealed record TaskResult(Partition Partition, int ReducedNodeCount, long Work, double AnnealingGain);
