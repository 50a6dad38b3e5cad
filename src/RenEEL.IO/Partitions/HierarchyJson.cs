using System.Text.Json;
using RenEEL.Analysis;

namespace RenEEL.IO;

/// <summary>
/// Writes and reads a hierarchy as the JSON that <see cref="JsonSerializer"/> makes of one. In a bipartite graph a name
/// may stand on both sides, so a node is then an object with its name and its side.
/// </summary>
internal static class HierarchyJson
{
    public const string Roots = "roots";

    private const string Id = "id", Members = "members", Children = "children", Node = "node";

    public static void Write(Stream stream, GraphFile source, Hierarchy<int> hierarchy)
    {
        using var json = new Utf8JsonWriter(stream, JsonText.WriterOptions);
        json.WriteStartObject();
        WriteNodes("nodes", hierarchy.Nodes);
        WriteCommunities(Roots, hierarchy.Roots);
        json.WriteEndObject();
        json.Flush();
        stream.WriteByte((byte)'\n');

        void WriteCommunities(string name, IEnumerable<NestedCommunity<int>> communities)
        {
            json.WriteStartArray(name);
            foreach (var community in communities)
            {
                json.WriteStartObject();
                json.WriteNumber(Id, community.Id);
                json.WriteNumber("level", community.Level);
                WriteNodes(Members, community.Members);
                WriteCommunities(Children, community.Children);
                json.WriteEndObject();
            }

            json.WriteEndArray();
        }

        void WriteNodes(string name, IEnumerable<int> nodes)
        {
            json.WriteStartArray(name);
            foreach (int node in nodes)
            {
                WriteNode(json, source, node);
                if (json.BytesPending > 1 << 16)
                {
                    json.Flush();
                }
            }

            json.WriteEndArray();
        }
    }

    public static void Read(TextInput input, JsonElement roots, MemberCollector members)
    {
        ReadCommunities(roots, level: 0, parent: null);

        void ReadCommunities(JsonElement communities, int level, string? parent)
        {
            string levelText = Invariant($"{level}");
            foreach (var community in communities.EnumerateArray())
            {
                string id = Text(community.Property(Id));
                foreach (var member in List(community.Property(Members)).EnumerateArray())
                {
                    string name = Text(member.Property(Node) ?? member), side = $"{member.Property(Vocabulary.Side)}";
                    if (parent is null)
                    {
                        members.Add(name, id, side);
                    }
                    else
                    {
                        members.AddBelow(name, side, levelText, id, parent);
                    }
                }

                if (community.Property(Children) is { ValueKind: not JsonValueKind.Null } children)
                {
                    ReadCommunities(List(children), level + 1, id);
                }
            }
        }

        string Text(JsonElement? value) =>
            value is { ValueKind: JsonValueKind.String or JsonValueKind.Number } text
                ? text.ToString()
                : throw NoHierarchy();

        JsonElement List(JsonElement? value) => value is { ValueKind: JsonValueKind.Array } list
            ? list
            : throw NoHierarchy();

        GraphFileException NoHierarchy() => input.Error(0, "The JSON is no hierarchy. "
            + """Expected {"roots": [{"id": 0, "members": ["a", ...], "children": [...]}, ...]}.""");
    }

    private static void WriteNode(Utf8JsonWriter json, GraphFile source, int node)
    {
        if (source.Graph.Kind.HasFlag(GraphKind.Bipartite))
        {
            json.WriteStartObject();
            json.WriteString(Node, source.NodeNames[node]);
            json.WriteString(Vocabulary.Side, Vocabulary.NameOf(source.Graph.SideOf(node)));
            json.WriteEndObject();
        }
        else
        {
            json.WriteStringValue(source.NodeNames[node]);
        }
    }
}
