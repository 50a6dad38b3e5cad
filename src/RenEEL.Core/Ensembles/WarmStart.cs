using static System.FormattableString;

namespace RenEEL;

/// <summary>Turns the user's full or partial labels into a partition to start from.</summary>
internal static class WarmStart
{
    private const int Unplaced = -1;
    private const string Rule = "Give each node a label from 0 up, or -1 to leave it unplaced.";

    /// <summary>Checks the user's labels, and copies them.</summary>
    public static int[]? Read(IReadOnlyList<int>? given, int nodeCount)
    {
        if (given is null)
        {
            return null;
        }

        int[] labels = [.. given];
        if (labels.Length != nodeCount)
        {
            throw new ArgumentException(
                Invariant($"InitialPartition has {labels.Length} labels, and the graph has {nodeCount} nodes. {Rule}"));
        }

        return labels.AsSpan().IndexOfAnyInRange(int.MinValue, Unplaced - 1) is var bad and >= 0
            ? throw new ArgumentException(Invariant($"InitialPartition gives node {bad} the label {labels[bad]}. {Rule}"))
            : labels;
    }

    /// <summary>Takes over labels. Unplaced nodes start alone, and one Leiden iteration finds places for them.</summary>
    public static ScoredPartition Complete(Solve solve, int[] labels)
    {
        bool isPartial = labels.AsSpan().Contains(Unplaced);
        for (int node = 0; node < labels.Length; node++)
        {
            labels[node] = labels[node] == Unplaced ? ~node : labels[node];
        }

        Labeling.CanonicalizeAny(labels);
        var start = isPartial ? solve.Polish(labels, solve.NextStream()) : solve.Settle(labels);
        var separated = Connectivity.SeparateIsolatedNodes(solve.Graph, start.Partition);

        // Under a density, nodes with no edges can score higher together.
        return separated != start.Partition && solve.Scored(separated) is var other && !start.Score.Beats(other.Score)
            ? other
            : start;
    }
}
