namespace RenEEL;

/// <summary>
/// The rules of the long search that can be switched off, so that the <c>rules</c> table in <c>perf</c> can measure what
/// each one earns. docs/results.md has the figures, under "What each rule earns".
/// </summary>
[Flags]
internal enum SearchRule
{
    None = 0,

    /// <summary>A leaf joins its neighbor for good. It pays on social networks.</summary>
    FoldLeaves = 1 << 0,

    /// <summary>The search ends at once if a second fast search finds the same partition. It pays on web crawls.</summary>
    EndWhenFoundAgain = 1 << 1,

    /// <summary>Tasks use the base runs of earlier tasks again.</summary>
    ReuseBaseRuns = 1 << 2,

    /// <summary>The more a short annealing gains at the start, the more of the budget goes to annealing.</summary>
    ScaleAnnealing = 1 << 3,

    /// <summary>A task searches its reduced network again and again.</summary>
    RepeatOnReducedNetwork = 1 << 4,

    /// <summary>After a fast search, the first round always works on its best member.</summary>
    BestParentsFirst = 1 << 5,

    /// <summary>On a small graph, every second round uses randomized greedy.</summary>
    GreedyRounds = 1 << 6,

    /// <summary>A round ends when it slows, if there is room for more rounds.</summary>
    EndSlowRounds = 1 << 7,

    /// <summary>The search ends once many new members have the best score. It pays on small graphs.</summary>
    EndWhenMembersAgree = 1 << 8,

    /// <summary>In a long search, tasks also dissolve communities.</summary>
    Dissolve = 1 << 9,

    /// <summary>Base runs are of several kinds, and not Leiden alone.</summary>
    MixBaseRuns = 1 << 10,

    /// <summary>Where reduced networks are tiny, a task splits its core groups by more base runs.</summary>
    FitReducedNetwork = 1 << 11,
}
