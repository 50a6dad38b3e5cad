namespace RenEEL;

/// <summary>Turns the user's full or partial labels into a partition to start from.</summary>
internal static class WarmStart
{
    /// <summary>
    /// Takes over labels. Unplaced nodes start alone, and one Leiden iteration finds places for them. Labels that break
    /// a limit are repaired.
    /// </summary>
    public static ScoredPartition Complete(Solve solve, int[] labels)
    {
        bool isPartial = labels.AsSpan().Contains(NodeLabels.None);
        NodeLabels.SeparateUnlabeled(labels);
        var start = isPartial ? solve.Polish(labels, solve.NextStream(), Cycle.Leiden) : solve.Finish(labels);
        var separated = solve.Options.Objective.SeparateIsolatedNodes(solve.Graph, start.Partition);

        // Under a density, nodes with no edges can score higher together.
        return separated != start.Partition && solve.Scored(separated) is var other && !start.Score.Beats(other.Score)
            ? other
            : start;
    }
}
