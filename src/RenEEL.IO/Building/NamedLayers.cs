namespace RenEEL.IO;

/// <summary>
/// The layers that a column names. Ordinal layers go by value, so 1 and 1.0 are one, which keeps its first spelling.
/// Categorical layers go by their first mention.
/// </summary>
internal sealed class NamedLayers(TextInput input, GraphReadOptions options) : ILayerSet
{
    private readonly Dictionary<string, int> keyOfText = [];
    private readonly Dictionary<decimal, int> keyOfValue = [];
    private readonly List<string> names = [];
    private readonly OrderedCells? ordered = options.LayerOrder == LayerOrder.Ordinal ? new(input, options) : null;

    public int KeyOf(ReadOnlySpan<char> cell)
    {
        if (keyOfText.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(cell, out int key))
        {
            return key;
        }

        string text = NodeLabels.Checked(input, cell).ToString();
        return keyOfText[text] =
            ordered is null ? KeyIn(keyOfText, Spelling.Composed(text)) : KeyIn(keyOfValue, ordered.ValueOf(text));

        int KeyIn<T>(Dictionary<T, int> keys, T identity)
            where T : notnull
        {
            if (keys.TryAdd(identity, names.Count))
            {
                names.Add(text);
            }

            return keys[identity];
        }
    }

    public (int[] LayerOfKey, string[] Names) Close()
    {
        if (ordered is null)
        {
            NoticeDoubtfulNames();
        }

        int[] keys = [.. ordered is null
            ? Enumerable.Range(0, names.Count)
            : keyOfValue.OrderBy(layer => layer.Key).Select(layer => layer.Value)];
        int[] layers = new int[keys.Length];
        for (int layer = 0; layer < keys.Length; layer++)
        {
            layers[keys[layer]] = layer;
        }

        return (layers, Array.ConvertAll(keys, key => names[key]));
    }

    private void NoticeDoubtfulNames()
    {
        if (Spelling.FindLookalikes(names, []) is var (one, other))
        {
            input.Notice($"Layers that look alike, such as {Wording.Quote(one)} and {Wording.Quote(other)}, "
                + "were read as different layers.");
        }

        if (names.Find(name => Vocabulary.IsMissing(name) || Vocabulary.IsSpreadsheetError(name)) is { } missing)
        {
            input.Notice($"{Wording.Quote(missing)} was read as a layer, though it may mark a missing value.");
        }
    }
}
