using System.Globalization;
using System.Text.Json;

namespace RenEEL.IO;

/// <summary>What is written for each node's community: its label, or an id that the caller gave it.</summary>
internal sealed class CommunityColumn
{
    private readonly Partition partition;
    private readonly string[] texts;

    /// <param name="partition">The communities.</param>
    /// <param name="ids">What stands for each label, or null for the label itself.</param>
    public CommunityColumn(Partition partition, IEnumerable<string>? ids = null)
    {
        this.partition = partition;
        texts = [.. ids ?? Enumerable.Range(0, partition.CommunityCount).Select(label => Invariant($"{label}"))];
        IsNumeric = ids is null || Array.TrueForAll(texts, text =>
            int.TryParse(text, CultureInfo.InvariantCulture, out int number) && text == Invariant($"{number}"));
    }

    public int CommunityCount => texts.Length;

    /// <summary>Whether every id is a whole number, and would be read back as the same text.</summary>
    public bool IsNumeric { get; }

    public string this[int node] => texts[partition[node]];

    /// <summary>Groups the nodes by their ids.</summary>
    public static CommunityColumn Of(IReadOnlyList<string> communityIds, int nodeCount)
    {
        ArgumentNullException.ThrowIfNull(communityIds);
        if (communityIds.Count != nodeCount || communityIds.Any(string.IsNullOrWhiteSpace))
        {
            throw new ArgumentException(
                Invariant($"There must be an id that is not blank for each of the {nodeCount} nodes."),
                nameof(communityIds));
        }

        OrderedDictionary<string, int> known = [];
        int[] labels = new int[nodeCount];
        for (int node = 0; node < nodeCount; node++)
        {
            known.TryAdd(communityIds[node], known.Count, out labels[node]);
        }

        return new CommunityColumn(Partition.FromLabels(labels), known.Keys);
    }

    public string CellOf(int node) => IsNumeric ? this[node] : CsvCell.Write(this[node]);

    public void WriteProperty(Utf8JsonWriter json, int node)
    {
        if (IsNumeric)
        {
            json.WriteNumber(Vocabulary.Community, int.Parse(this[node], CultureInfo.InvariantCulture));
        }
        else
        {
            json.WriteString(Vocabulary.Community, this[node]);
        }
    }
}
