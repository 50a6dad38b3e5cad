using System.Globalization;

namespace RenEEL.IO;

/// <summary>
/// Notices a partition that numbers its nodes from 0 for a graph that does so from 1, or the reverse.
/// </summary>
internal static class Numbering
{
    /// <summary>Returns sentences that say so, or null.</summary>
    public static string? Mismatch(IReadOnlyList<string> fileNames, IReadOnlyList<string> graphNames) =>
        fileNames.Count == graphNames.Count && (FirstOf(fileNames), FirstOf(graphNames)) is (int file, int graph)
            && file != graph
            ? $"The file counts its nodes from {(file == 0 ? "0, and the graph from 1" : "1, and the graph from 0")}. "
                + $"If they are the same nodes, {(file == 0 ? "add 1 to" : "subtract 1 from")} the file's numbers, "
                + "or give only the labels, one a line."
            : null;

    /// <summary>Returns 0 or 1 if the names are the whole numbers from there on, in any order.</summary>
    private static int? FirstOf(IReadOnlyList<string> names)
    {
        HashSet<int> numbers = [];
        foreach (string name in names)
        {
            if (!int.TryParse(name, NumberStyles.None, CultureInfo.InvariantCulture, out int number)
                || !numbers.Add(number))
            {
                return null;
            }
        }

        return numbers.Count > 1 && numbers.Min() is <= 1 and var first && numbers.Max() - first == numbers.Count - 1
            ? first
            : null;
    }
}
