namespace RenEEL.Analysis;

/// <summary>When a split is forced. A fresh split and its update must agree on that.</summary>
internal readonly struct SplitRules(int leafSize)
{
    /// <summary>A child with more than this share of its parent's nodes has only been peeled.</summary>
    private const double PeeledShare = 0.8;

    /// <summary>Whether plain modularity may split what the objective leaves whole.</summary>
    public static bool FallsBackToModularity(Objective objective) =>
        objective is not { Name: "modularity", Parameter: >= 1 };

    public bool IsPeeled(int size, Branch? parent) => size > leafSize && size > PeeledShare * parent?.Nodes.Length;
}
