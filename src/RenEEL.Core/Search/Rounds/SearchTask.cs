namespace RenEEL;

/// <summary>One task of the default learner. With the graph, the objective and the base algorithms, it fixes its result.</summary>
/// <param name="Seed">The seed of the solve.</param>
/// <param name="Index">Its place in the order of tasks, from which its random stream follows.</param>
/// <param name="ReducedEnsembleSize">k' for its runs of the scheme.</param>
/// <param name="IsGreedy">Whether its base runs are greedy, where the user chose no algorithms.</param>
/// <param name="Dissolves">Whether it changes its first parent by dissolving communities, and not by annealing.</param>
/// <param name="AnnealingWork">The work to spend on annealing single nodes.</param>
/// <param name="NewRunCount">The number of base runs to make on the whole graph.</param>
/// <param name="Parents">The members to learn from. With none, the task creates a member.</param>
/// <param name="BaseRuns">Base runs of earlier tasks, which split the core groups as new ones would.</param>
internal sealed record SearchTask(
    long Seed,
    int Index,
    int ReducedEnsembleSize,
    bool IsGreedy,
    bool Dissolves,
    long AnnealingWork,
    int NewRunCount,
    Partition[] Parents,
    Partition[] BaseRuns);

/// <summary>What a task found.</summary>
/// <param name="Partition">A partition of the search graph.</param>
/// <param name="BaseRuns">Its new base runs, for later tasks to use again.</param>
/// <param name="ReducedNodeCount">The size of the network that it searched.</param>
/// <param name="Work">The work that it took, as <see cref="Workspace.Work"/> counts it.</param>
internal sealed record TaskResult(Partition Partition, Partition[] BaseRuns, int ReducedNodeCount, long Work);
