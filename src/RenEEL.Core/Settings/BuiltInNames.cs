namespace RenEEL;

/// <summary>Finds the built-in learners and base algorithms by the names that they print, in any letter case.</summary>
internal static class BuiltInNames
{
    public static IEnsembleLearner Learner(string name) =>
        Find(name, "learner", [Learners.Recursive, Learners.Extremal, Learners.Cggci, Learners.Naive]);

    public static IBaseAlgorithm Algorithm(string name) => Find(
        name,
        "base algorithm",
        [
            BaseAlgorithms.RandomizedGreedy, BaseAlgorithms.Leiden, BaseAlgorithms.Louvain,
            BaseAlgorithms.ClausetNewmanMoore, BaseAlgorithms.Spectral,
        ]);

    public static T Find<T>(string name, string kind, T[] choices)
        where T : notnull
    {
        int found =
            Array.FindIndex(choices, choice => name.Trim().Equals($"{choice}", StringComparison.OrdinalIgnoreCase));
        return found >= 0 ? choices[found] : throw new ArgumentException(
            $"No {kind} is named '{name}'. Use {string.Join(", ", choices[..^1])} or {choices[^1]}.");
    }
}
