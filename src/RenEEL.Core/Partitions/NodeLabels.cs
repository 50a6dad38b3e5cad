using static System.FormattableString;

namespace RenEEL;

/// <summary>The labels that a user gives to some of the nodes, with −1 for the rest.</summary>
internal static class NodeLabels
{
    public const int None = -1;

    private const string Rule = "Give each node a label from 0 up, or -1 to leave it free.";

    /// <summary>Checks the labels of an option, and copies them.</summary>
    public static int[] Read(IReadOnlyList<int> given, int nodeCount, string option)
    {
        int[] labels = [.. given];
        if (labels.Length != nodeCount)
        {
            throw new ArgumentException(
                Invariant($"{option} has {labels.Length} labels, and the graph has {nodeCount} nodes. {Rule}"));
        }

        return labels.AsSpan().IndexOfAnyInRange(int.MinValue, None - 1) is var bad and >= 0
            ? throw new ArgumentException(Invariant($"{option} gives node {bad} the label {labels[bad]}. {Rule}"))
            : labels;
    }

    /// <summary>
    /// Gives each node with no label one of its own, and makes them all canonical. Returns how many there are.
    /// </summary>
    public static int SeparateUnlabeled(Span<int> labels)
    {
        for (int node = 0; node < labels.Length; node++)
        {
            labels[node] = labels[node] == None ? ~node : labels[node];
        }

        return Labeling.CanonicalizeAny(labels);
    }
}
