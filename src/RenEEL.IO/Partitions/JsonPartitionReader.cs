using System.Text.Json;

namespace RenEEL.IO;

/// <summary>
/// Reads our own JSON, and what scripts usually dump: labels by name, lists of members, or a list of labels.
/// </summary>
internal static class JsonPartitionReader
{
    public static void Read(TextInput input, MemberCollector members) =>
        JsonText.Read(input, root => ReadRoot(input, root, members));

    private static void ReadRoot(TextInput input, JsonElement root, MemberCollector members)
    {
        if (root.ValueKind == JsonValueKind.Object
            && root.Property("nodes") is { ValueKind: JsonValueKind.Array } nodes)
        {
            root = nodes;
        }

        if (root.ValueKind == JsonValueKind.Object)
        {
            // The tool's summary counts its nodes, and would otherwise pass for labels by name.
            bool isSummary = root.Property("nodes") is not null && root.Property("modularity") is not null;
            foreach (var property in isSummary ? throw NoPartition() : root.EnumerateObject())
            {
                members.Add(property.Name, Text(property.Value));
            }

            return;
        }

        var items = root.EnumerateArray();
        if (items.DistinctBy(item => item.ValueKind is JsonValueKind.Object or JsonValueKind.Array).Count() > 1)
        {
            throw NoPartition();
        }

        foreach (var (index, item) in items.Index())
        {
            if (item.ValueKind == JsonValueKind.Object)
            {
                members.Add(Text(item.Property("node", "id")), Text(item.Property(Vocabulary.Community)),
                    item.Property(Vocabulary.Side)?.ToString());
            }
            else if (item.ValueKind == JsonValueKind.Array)
            {
                foreach (var member in item.EnumerateArray())
                {
                    members.Add(Text(member), Invariant($"{index}"));
                }
            }
            else
            {
                members.Add(Text(item));
            }
        }

        string? Text(JsonElement? value) => value?.ValueKind switch
        {
            JsonValueKind.String => value.Value.GetString(),
            JsonValueKind.Number => value.Value.GetRawText(),
            JsonValueKind.Null => null,
            _ => throw NoPartition(),
        };

        GraphFileException NoPartition() => input.Error(
            0, """The JSON is no partition. Expected {"nodes": [{"node": "a", "community": 0}, ...]}.""");
    }
}
