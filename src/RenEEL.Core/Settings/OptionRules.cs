namespace RenEEL;

/// <summary>How updates and analyses read the options of a solve.</summary>
internal static class OptionRules
{
    /// <summary>Refuses an option that has no meaning in an update or an analysis.</summary>
    public static void Refuse(bool isSet, string option, string reason)
    {
        if (isSet)
        {
            throw new ArgumentException($"{option} must be left out of {reason}.", option);
        }
    }

    /// <summary>Whether the options say nothing of how to search, so that an analysis may do it its own way.</summary>
    public static bool LeavesSearchOpen(RenEELOptions options) => options is
    {
        Effort: null, Learner: RecursiveLearner, BaseAlgorithms: null, ReducedBaseAlgorithms: null, EnsembleSize: null,
        ReducedEnsembleSize: null, Window: null,
    };

    /// <summary>Fills in an effort where none was given, unless the learner takes none.</summary>
    public static RenEELOptions WithEffort(RenEELOptions options, Effort fallback) =>
        options is { Effort: null, Learner: RecursiveLearner or not BuiltInLearner }
            ? options with { Effort = fallback }
            : options;
}
