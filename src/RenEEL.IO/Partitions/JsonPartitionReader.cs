using System.Text.Json;
using static RenEEL.IO.NodeLinkDocument;

namespace RenEEL.IO;

/// <summary>
/// Reads our own JSON, the nodes of a graph, and what scripts usually dump: labels by name, lists of members, or a
/// list of labels.
/// </summary>
internal static class JsonPartitionReader
{
    public static void Read(TextInput input, bool ignoreLabels, MemberCollector members) =>
        JsonText.Read(input, root => ReadRoot(input, root, ignoreLabels, members));

    private static void ReadRoot(TextInput input, JsonElement root, bool ignoreLabels, MemberCollector members)
    {
        if (root.Property(HierarchyJson.Roots) is { ValueKind: JsonValueKind.Array } roots)
        {
            HierarchyJson.Read(input, roots, members);
            return;
        }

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

        if (items.Any(item => item.ValueKind == JsonValueKind.Object))
        {
            ReadNodes([.. items.Select(item => item.ValueKind == JsonValueKind.Object ? item : throw NoPartition())]);
            return;
        }

        foreach (var (index, item) in items.Index())
        {
            if (item.ValueKind == JsonValueKind.Array)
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

        void ReadNodes(List<JsonElement> nodes)
        {
            var attribute = new CommunityAttribute();
            foreach (string name in nodes.SelectMany(Fields).Select(field => field.Name).Distinct())
            {
                attribute.Offer(name);
            }

            attribute.Notice(input);
            string title = attribute.Name ?? Vocabulary.Community;
            if (!nodes.Exists(node => (node.Property(title) ?? Field(node, title)) is not null))
            {
                throw NoPartition();
            }

            var ids = nodes.ConvertAll(node => Text(Field(node, "node", "id", "key", "name", "label")) ?? "");
            var labels = nodes.ConvertAll(node =>
                ignoreLabels || Field(node, "node") is not null ? null : Field(node, "label", "name")?.ToString());
            var sides = nodes.ConvertAll(node => Field(node, Vocabulary.Side)?.ToString());

            // A graph that is read from this file names its nodes by their labels, and any other may go by their ids.
            var names = labels.TrueForAll(label => label is null) ? null
                : NodeLabels.Distinct(input, ids, node => labels[node], node => Vocabulary.SideNamed(sides[node]));
            foreach (var (index, node) in nodes.Index())
            {
                var community = Field(node, title);
                members.Add(ids[index], community is null ? null : Text(community), sides[index], names?[index]);
                members.AddLayer(Field(node, Vocabulary.Layer)?.ToString());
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
